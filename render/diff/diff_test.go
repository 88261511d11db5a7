package diff_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/diff"
	"kazalka/render/marc"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var english = sync.OnceValue(func() *render.Renderer { return must(render.New(render.Options{Language: "en"})) })

func read(records string, o authority.Options) *authority.File {
	return must(authority.Read(marc.NewReader(strings.NewReader(records), "test"), o))
}

func snapshot(records string, o authority.Options, r *render.Renderer) *diff.Snapshot {
	return must(diff.Take(context.Background(), read(records, o), r, nil))
}

func changesOf(old, new string) []diff.Change {
	var o authority.Options
	return must(diff.Compare(snapshot(old, o, english()), snapshot(new, o, english())))
}

// told puts changes on one line: id, kind, old and new heading, and then whatever else each has.
func told(changes []diff.Change) string {
	var all []string
	for _, c := range changes {
		text := fmt.Sprint(c.ID, " ", c.Kind, " ", c.OldHeading, ">", c.Heading)
		if c.Merged {
			text += " merged"
		}
		for _, s := range c.Successors {
			text += " => " + s.Heading + "#" + s.Target
		}
		for i, lines := range [][]string{c.Remarks, c.RemovedLines, c.AddedLines} {
			for _, line := range lines {
				text += " " + "*-+"[i:i+1] + " " + line
			}
		}
		all = append(all, text)
	}
	return strings.Join(all, " | ")
}

type testCase struct{ name, old, new, want string }

func run(t *testing.T, cases []testCase) {
	t.Helper()
	for _, c := range cases {
		if got := told(changesOf(c.old, c.new)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

const (
	one     = "ID=1\n210 02 $aOne\n"
	two     = "ID=2\n210 02 $aTwo\n"
	deleted = "ID=1\n001 ## $ad\n210 02 $aOne\n"
	leader  = "LDR 00000nz  a2200000n  4500\n"
	club    = leader + "001 1\n110 2# $aClub\n"
)

func TestKindsOfChange(t *testing.T) {
	run(t, []testCase{
		{"new", one, one + "\n" + two, "2 added >Two"},
		{"new, and first", two, one + "\n" + two, "1 added >One"},
		{"removed", one + "\n" + two, one, "2 removed >Two"},
		{"revived", deleted, one, "1 added >One"},
		{"renamed", one, "ID=1\n210 02 $aUno", "1 heading One>Uno"},
		{"a bare deletion", one, "ID=1\n001 ## $ad", "1 withdrawn >One"},
		{"a bare deletion, again", deleted, "ID=1\n001 ## $ad", ""},
		{"a bare deletion, first seen", two, two + "\nID=1\n001 ## $ad", "1 withdrawn >[1]"},
		{"a deletion regains its heading", "ID=1\n001 ## $ad", deleted, "1 heading >One"},
		{"withdrawn and renamed", one, "ID=1\n001 ## $ad\n210 02 $aUno", "1 withdrawn One>Uno"},
		{"first seen as deleted", two, deleted, "1 withdrawn >One | 2 removed >Two"},
		{"replaced", one + "\n" + two, "ID=1\n001 ## $ad$x2\n210 02 $aOne\n\n" + two, "1 withdrawn >One => Two#2"},
		{"a successor comes later", deleted + "\n" + two, "ID=1\n001 ## $ad$x2\n210 02 $aOne\n\n" + two, "1 other >One + > Two"},
		{"a variant again", one + "410 02 $aX", one + "410 02 $aX\n410 02 $aX", "1 other >One + < X"},
		{"a variant once", one + "410 02 $aX\n410 02 $aX", one + "410 02 $aX", "1 other >One - < X"},
		{"a phrase", one + "410 02 $0See:$aX", one + "410 02 $0Use:$aX", "1 other >One - X: See: + X: Use:"},
		{"no reference", one + "510 02 $aX", one + "510 02 $5z0$aX", "1 other >One + X: no reference"},
		{"an ISNI", one, one + "010 ## $a0000000121666379", "1 other >One + ISNI: 0000000121666379"},
		{"a web address", one, one + "856 4# $uhttps://example.org/a", "1 other >One + https://example.org/a"},
		{"a fact", one + "102 ## $asvn", one + "102 ## $asrb", "1 other >One - Country: Slovenia + Country: Serbia"},
		{"a definition", club, club + "677 ## $aA group.", "1 other >Club + A group."},
		{"a broader heading elsewhere", club, club + "750 #0 $4BM$aGroups", "1 other >Club + broader term: Groups"},
	})
}

// inXML keeps the characters that the reader of typed text would take out.
func inXML(heading string) string {
	return `<record><controlfield tag="001">1</controlfield><datafield tag="210" ind1="0" ind2="2">` +
		`<subfield code="a">` + heading + `</subfield></datafield></record>`
}

func TestWhatIsNoChange(t *testing.T) {
	run(t, []testCase{
		{"a tombstone's variants", deleted, deleted + "410 02 $aNo longer published", ""},
		{"who changed it and when", one + "801 #0 $bA$c20200101", one + "801 #0 $bA$c20200101\n801 #2 $bB$c20240101", ""},
		{"likewise in MARC 21", club + "005 20200101000000.0\n040 ## $aA", club + "005 20240101000000.0\n040 ## $aA$dB", ""},
		{"a record's status", "ID=1\n001 ## $an\n210 02 $aOne", "ID=1\n001 ## $ac\n210 02 $aOne", ""},
		{"a private note", one, one + "830 ## $aSecret", ""},
		{"a local field", club, club + "590 ## $aSecret\n999 ## $aSecret", ""},
		{"the form of accents", "210 02 $aC\u030cop", "210 02 $aČop", ""},
		{"the marks of a character set", "ID=1\n230 ## $a\u0088La \u0089Peste", "ID=1\n230 ## $a\u0098La \u009cPeste", ""},
		{"a mark of direction", inXML("One"), inXML("One &#x200E;"), ""},
		{"an empty field", one, one + "410 02 $a", ""},
		{"an empty subfield", one, "ID=1\n210 02 $aOne$b", ""},
		{
			"the numbers of an 880", club + "410 2# $6880-01$aA\n880 2# $6410-01$aБ",
			club + "410 2# $6880-02$aA\n880 2# $6410-02$aБ", "",
		},
		{"a link's record comes", one + "510 02 $aTwo", one + "510 02 $aTwo\n\n" + two, "2 added >Two"},
		{"a link's record goes", one + "510 02 $aTwo\n\n" + two, one + "510 02 $aTwo", "2 removed >Two"},
	})
}

func TestRecordsThatShareAnID(t *testing.T) {
	named := func(names string) (records string) {
		for _, name := range names {
			records += "ID=1\n210 02 $a" + string(name) + "\n\n"
		}
		return records
	}
	const linking = "ID=3\n210 02 $aLinking\n510 02 $aB\n\n"
	run(t, []testCase{
		{"another order", named("ABCDEFGH"), named("HGFEDCBA"), ""},
		{"one is changed", named("ABCDEFGH"), named("HGFEDCBZ"), "1 heading A>Z"},
		{"two are changed", named("ABC"), named("XBZ"), "1 removed >A | 1 removed >C | 1 added >X | 1 added >Z"},
		{"one for two", named("AB"), named("Z"), "1 removed >A | 1 removed >B | 1 added >Z"},
		{"two for one", named("Z"), named("AB"), "1 added >A | 1 added >B | 1 removed >Z"},
		{"a link to the second", named("AB") + linking, named("BA") + linking, ""},
		{"a tilde of the id's own", one, one + "\nID=7~2\n210 02 $aTwo", "7~2 added >Two"},
	})
}

func TestChangesThatReadTheSame(t *testing.T) {
	const topic = leader + "001 1\n150 ## "
	const namesakes = "\n\n" + leader + "001 2\n100 1# $aMoen, Tora\n\n" + leader + "001 3\n100 1# $aMoen, Tora"
	const first, second = "\n\nID=2\n210 02 $aHive", "\n\nID=3\n210 02 $aHive"
	run(t, []testCase{
		{
			"a tag", topic + "$aBled", leader + "001 1\n151 ## $aBled",
			"1 heading Bled>Bled * moved from field 150 to field 151 - 150 ## $aBled + 151 ## $aBled",
		},
		{
			"a tag with a new name", topic + "$aBled", leader + "001 1\n151 ## $aVeldes",
			"1 heading Bled>Veldes * moved from field 150 to field 151 - 150 ## $aBled + 151 ## $aVeldes",
		},
		{
			"a subdivision", topic + "$aBees$xMaps", topic + "$aBees$vMaps",
			"1 heading Bees -- Maps>Bees -- Maps * the subfields were $a$x and are now $a$v" +
				" - 150 ## $aBees$xMaps + 150 ## $aBees$vMaps",
		},
		{
			"a tag that the format lacks", leader + "001 1\n170 ## $aBled", leader + "001 1\n171 ## $aBled",
			"1 heading Bled>Bled * moved from field 170 to field 171 - 170 ## $aBled + 171 ## $aBled",
		},
		{"a new subdivision", topic + "$aBees", topic + "$aBees$vMaps", "1 heading Bees>Bees -- Maps"},
		{
			"the parting of subfields", club + "400 1# $aMoen$cTora, Lund", club + "400 1# $aMoen, Tora$cLund",
			"1 other >Club * Moen, Tora, Lund: words have moved to another subfield" +
				" - 400 1# $aMoen$cTora, Lund + 400 1# $aMoen, Tora$cLund",
		},
		{
			"an indicator", one, "ID=1\n210 12 $aOne",
			"1 heading One>One * the indicators were 02 and are now 12 - 210 02 $aOne + 210 12 $aOne",
		},
		{
			"a heading's list", one, "ID=1\n210 02 $aOne$2sgc",
			"1 other >One * field 210 has changed - 210 02 $aOne + 210 02 $aOne$2sgc",
		},
		{
			"a variant's tag", one + "400 #1 $aKos$bAna", one + "410 02 $aKos, Ana",
			"1 other >One * Kos, Ana: moved from field 400 to field 410 - 400 #1 $aKos$bAna + 410 02 $aKos, Ana",
		},
		{
			"a variant's indicator and link", one + "400 #1 $aKos$bAna", one + "400 #0 $39$aKos$bAna",
			"1 other >One * Kos, Ana: the indicators were #1 and are now #0; the link 9 is new" +
				" - 400 #1 $aKos$bAna + 400 #0 $39$aKos$bAna",
		},
		{"a variant becomes related", one + "410 02 $aX", one + "510 02 $aX", "1 other >One - < X + << X"},
		{
			"an 880's tag", club + "880 2# $6410-00$aБ", club + "880 2# $6411-00$aБ",
			"1 other >Club * Б: moved from field 410 to field 411 - 880 2# $6410$aБ + 880 2# $6411$aБ",
		},
		{
			"a namesake", club + "500 1# $aMoen, Tora$02" + namesakes, club + "500 1# $aMoen, Tora$03" + namesakes,
			"1 other >Club * Moen, Tora: now leads to record 3, and no longer to record 2" +
				" - 500 1# $aMoen, Tora$02 + 500 1# $aMoen, Tora$03",
		},
		{
			"a namesake, by the heading alone", one + "510 02 $aHive" + first, one + "510 02 $aHive" + second,
			"2 removed >Hive | 3 added >Hive | 1 other >One * Hive: now leads to record 3, and no longer to record 2",
		},
		{
			"one of two namesakes is no longer linked", one + "510 02 $32$aHive\n510 02 $33$aHive" + first + second,
			one + "510 02 $32$aHive" + first + second, "1 other >One - << Hive",
		},
		{
			"a namesake in a note", one + "305 0# $aSee$bHive" + first, one + "305 0# $aSee$bHive" + second,
			"2 removed >Hive | 3 added >Hive | 1 other >One * Hive: now leads to record 3, and no longer to record 2",
		},
		{
			"a namesake in a fact", club + "373 ## $aMoen, Tora$02" + namesakes, club + "373 ## $aMoen, Tora$03" + namesakes,
			"1 other >Club * Moen, Tora: now leads to record 3, and no longer to record 2" +
				" - 373 ## $aMoen, Tora$02 + 373 ## $aMoen, Tora$03",
		},
		{
			"an address", club + "710 27 $aVerein$1https://a.example/1", club + "710 27 $aVerein$1https://a.example/2",
			"1 other >Club * Verein: the link was https://a.example/1 and is now https://a.example/2" +
				" - 710 27 $aVerein$1https://a.example/1 + 710 27 $aVerein$1https://a.example/2",
		},
		{
			"a link out of the file", one + "510 02 $39$aX", one + "510 02 $aX",
			"1 other >One * X: the link 9 is gone - 510 02 $39$aX + 510 02 $aX",
		},
		{
			"7XX that repeat the heading", club + "300 ## $aA", club + "710 20 $aClub\n710 22 $aClub",
			"1 other >Club * Club: field 710 is new * Club: field 710 is new + 710 20 $aClub + 710 22 $aClub",
		},
		{
			"a number that no entry shows", club + "035 ## $a(X)1", club + "035 ## $a(X)2",
			"1 other >Club * (X)1: field 035 is gone * (X)2: field 035 is new - 035 ## $a(X)1 + 035 ## $a(X)2",
		},
		{
			"a field without words", one + "410 02 $aX", one + "410 02 $aY\n410 02 $2a\u009bb",
			"1 other >One * 410: field 410 is new - < X + < Y + 410 02 $2a b",
		},
	})
}

func TestTheLinksOfFactsAndNotes(t *testing.T) {
	const bare, linked = club + "372 ## $aBees", club + "372 ## $aBees$0(X)1"
	run(t, []testCase{
		{"changed", linked, bare + "$0(X)2",
			"1 other >Club * Bees: the link was (X)1 and is now (X)2 - 372 ## $aBees$0(X)1 + 372 ## $aBees$0(X)2"},
		{"added", bare, linked, "1 other >Club * Bees: the link (X)1 is new + 372 ## $aBees$0(X)1"},
		{"removed", linked, bare, "1 other >Club * Bees: the link (X)1 is gone - 372 ## $aBees$0(X)1"},
		{"something else that is not displayed", linked, linked + "$81", ""},
	})
}

func TestMerges(t *testing.T) {
	const (
		tora     = leader + "001 n80000001\n010 ## $an  80000001\n100 1# $aMoen, Tora\n\n"
		double   = leader + "001 n80000002\n010 ## $an  80000002\n100 1# $aMoen, T.\n\n"
		survivor = leader + "001 n80000001\n010 ## $an  80000001$zn  80000002\n100 1# $aMoen, Tora\n\n"
		rival    = leader + "001 n80000003\n010 ## $an  80000003$zn  80000002\n100 1# $aMoen, Tor\n\n"
		stone    = "LDR 00000dz  a2200000n  4500\n001 n80000002\n100 1# $aMoen, T.\n\n"
		merged   = "n80000002 withdrawn >Moen, T. merged => Moen, Tora#n80000001"
		claim    = " | n80000001 other >Moen, Tora * n  80000001: field 010 has changed" +
			" - 010 ## $an  80000001 + 010 ## $an  80000001$zn  80000002"
	)
	copyOf := func(id, numbers string) string {
		return leader + "001 " + id + "\n" + numbers + "\n150 ## $aT" + id + "\n\n"
	}
	byLCCN := copyOf("1", "010 ## $ash 80000001$zsh 80000002")
	bySystem := copyOf("1", "035 ## $a(X)10$z(X)2$z77")
	run(t, []testCase{
		{"gone", tora + double, survivor, merged + claim},
		{"deleted", tora + double, survivor + stone, merged + claim},
		{"deleted, and merged later", tora + stone, survivor + stone, merged + claim},
		{"merged before", survivor + stone, survivor + stone, ""},
		{"two claim it", survivor + rival + double, survivor + rival, "n80000002 removed >Moen, T."},
		{"still in use", survivor + double, survivor + double, ""},
		{"a copy, by its LCCN", byLCCN + copyOf("2", "010 ## $aSH80000002"), byLCCN, "2 withdrawn >T2 merged => T1#1"},
		{"a copy, by its system's number", bySystem + copyOf("5", "035 ## $a(X)2"), bySystem, "5 withdrawn >T5 merged => T1#1"},
		{"an id that is another system's number", bySystem + copyOf("2", "035 ## $a(Y)2"), bySystem, "2 removed >T2"},
		{"a bare number", bySystem + copyOf("5", "035 ## $a77"), bySystem, "5 removed >T5"},
	})
}

func TestStaffSeeMore(t *testing.T) {
	staff := must(render.New(render.Options{Language: "en", Staff: true}))
	old := snapshot(deleted+"005 20200101000000.0\n410 02 $aX", authority.Options{}, staff)
	new := snapshot(deleted+"005 20240101000000.0\n830 ## $aSecret", authority.Options{}, staff)
	if got := told(must(diff.Compare(old, new))); got != "1 other >One - < X + Secret" {
		t.Error(got)
	}
}

func TestWhatALibraryHidesIsNotCompared(t *testing.T) {
	o := authority.Options{Privacy: authority.Privacy{Private: []string{"035", "410$3"}}}
	old := snapshot(one+"035 ## $a(X)1\n410 02 $31$aX", o, english())
	new := snapshot(one+"035 ## $a(X)2\n410 02 $32$aX", o, english())
	if got := told(must(diff.Compare(old, new))); got != "" {
		t.Error(got)
	}
}

func TestChangesAreFoundInEveryBlock(t *testing.T) {
	var old, new strings.Builder
	for n := range 513 {
		fmt.Fprintf(&old, "001 %d\n210 02 $aClub %d\n\n", n, n)
		m, name := 512-n, "Club"
		if m == 0 || m == 255 || m == 256 || m == 257 || m == 512 {
			name = "Society"
		}
		fmt.Fprintf(&new, "001 %d\n210 02 $a%s %d\n\n", m, name, m)
	}
	const want = "0 heading Club 0>Society 0 | 255 heading Club 255>Society 255 | 256 heading Club 256>Society 256 | " +
		"257 heading Club 257>Society 257 | 512 heading Club 512>Society 512"
	if got := told(changesOf(old.String(), new.String())); got != want {
		t.Error(got)
	}
}

func TestProgressIsToldForEachBlock(t *testing.T) {
	for records, want := range map[int]string{256: "[1]", 257: "[0.5 1]"} {
		var steps []float64
		file := read(strings.Repeat(one+"\n", records), authority.Options{})
		must(diff.Take(t.Context(), file, english(), func(done float64) { steps = append(steps, done) }))
		if got := fmt.Sprint(steps); got != want {
			t.Errorf("%d records give %s, want %s", records, got, want)
		}
	}
}

func TestLastChange(t *testing.T) {
	dated := func(date string) string { return "005 " + date + "000000.0\n210 02 $aOne\n\n" }
	for records, want := range map[string]string{
		one: "",
		dated("20200101") + dated("20240506") + strings.Repeat(dated("20220101"), 300): "2024-05-06",
	} {
		if got := snapshot(records, authority.Options{}, english()).LastChange(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

var sample = []diff.Change{
	{ID: "1", Kind: diff.Other, Heading: "A", Remarks: []string{"R"}, RemovedLines: []string{"< X"}, AddedLines: []string{"= Y"}},
	{ID: "2", Kind: diff.Withdrawn, Heading: "B", Successors: []diff.Successor{{"C", "3"}, {"D", ""}}},
	{ID: "04", Kind: diff.Withdrawn, Heading: "E", Merged: true, Successors: []diff.Successor{{"E", "5"}}},
	{ID: "6", Kind: diff.Heading, Heading: "G", OldHeading: "F"},
	{ID: "7", Kind: diff.Heading, Heading: "H", OldHeading: "H"},
}

func TestText(t *testing.T) {
	const want = "Changed headings (2)\n\nF → G [6]\nH [7]\n\nMerged records (1)\n\nE [04]\n  > E [5]\n\n" +
		"Withdrawn headings (1)\n\nB [2]\n  > C\n  > D\n\n" +
		"Changed references and notes (1)\n\nA [1]\n  * R\n  - < X\n  + = Y\n"
	var out strings.Builder
	if err := diff.WriteText(&out, sample, english()); err != nil || out.String() != want {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func TestTable(t *testing.T) {
	const want = "\uFEFFChange;ID;Heading;Old heading;Replaced by;Replaced by (ID);Description;Before;Now\r\n" +
		"Changed headings;6;G;F;;;;;\r\nChanged headings;7;H;H;;;;;\r\nMerged records;\"04\t\";E;;E;5;;;\r\n" +
		"Withdrawn headings;2;B;;C | D;\"3 | ?\t\";;;\r\nChanged references and notes;1;A;;;;R;< X;'= Y\r\n"
	var out strings.Builder
	if err := diff.WriteCSV(&out, sample, english(), ';'); err != nil || out.String() != want {
		t.Errorf("got %q, %v", out.String(), err)
	}
	reader, writer := io.Pipe()
	_ = reader.Close()
	if err := diff.WriteCSV(writer, sample, english(), ';'); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failed write gives %v", err)
	}
}

func TestJSON(t *testing.T) {
	const want = `{"id":"04","change":"withdrawn","heading":"E","successors":[{"heading":"E","target":"5"}],"merged":true}`
	if got := string(must(json.Marshal(sample[2]))); got != want {
		t.Error(got)
	}
}

func TestBulletin(t *testing.T) {
	logo := fstest.MapFS{"logo.png": {Data: []byte("1")}}
	whole := diff.Bulletin{
		Title: "May", Institution: "Library", Old: "a.mrc", New: "b.mrc", Letter: true,
		OldChanged: "2024-04-30", NewChanged: "2024-05-31", Logo: "logo.png", Pictures: logo,
	}
	bare := diff.Bulletin{Old: "a.mrc", Logo: "gone.png", Pictures: logo}
	if whole.CheckLogo() != nil || bare.CheckLogo() == nil {
		t.Errorf("the logos give %v and %v", whole.CheckLogo(), bare.CheckLogo())
	}
	for page, wants := range map[string][]string{
		string(must(whole.Page(sample, english()))): {
			"size: letter", `<img src="data:image/png;base64,MQ=="`, ">Library<", "<h1>May</h1>",
			`a.mrc (latest change <span class="date">2024-04-30)`, `b.mrc (latest change <span class="date">2024-05-31)`,
			"Merged records</h2>", "link to the record that remains", "<b>E</b> <small>[5]</small>", "<em>R</em>",
		},
		string(must(bare.Page(nil, english()))): {
			"size: a4", `<header class="opening"><div><h1>Changes to the authority file</h1><p>Old export: a.mrc</p>`,
			"Nothing has changed.",
		},
	} {
		for _, want := range wants {
			if !strings.Contains(page, want) {
				t.Errorf("%q is not in %s", want, page[strings.Index(page, "<header"):])
			}
		}
	}
}
