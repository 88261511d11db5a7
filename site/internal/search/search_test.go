package search

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

// input has the records with what their pages would show, and as many files as the index wants.
func input(t *testing.T, records string) Input {
	t.Helper()
	table := sitetest.New(t, records, address.Pages).Headings
	summaries, err := summarise(t.Context(), table, nil)
	if err != nil {
		t.Fatal(err)
	}
	return Input{Headings: table, Summaries: summaries, Files: math.MaxInt}
}

func index(t *testing.T, in Input) *Standalone {
	t.Helper()
	s, err := writeStandalone(t.Context(), "en", in)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// repeated formats a record with each number below count.
func repeated(count int, format string) string {
	var records strings.Builder
	for i := range count {
		fmt.Fprintf(&records, format+"\n\n", i)
	}
	return records.String()
}

// shards returns those of the part for a first byte, in order. Each has a line for a record,
// with its fields parted by bars.
func shards(t *testing.T, s *Standalone, initial byte) (texts []string) {
	t.Helper()
	part := fmt.Sprintf("%02x", initial)
	if s.files[part] == "" {
		return nil
	}
	var list [][]any
	if err := json.Unmarshal([]byte(s.files[part]), &list); err != nil {
		t.Fatalf("part %s: %v", part, err)
	}
	for _, shard := range list {
		name := shard[1].(string)
		texts = append(texts, unpacked(t, s.files[name[:1]+"/"+part+name[1:]]))
	}
	return texts
}

func unpacked(t *testing.T, data string) string {
	t.Helper()
	var shard struct{ Addresses, Codes, Words, CutWords string }
	if err := json.Unmarshal([]byte(data), &shard); err != nil {
		t.Fatal(err)
	}
	addresses, words := strings.Fields(shard.Addresses), strings.Split(shard.Words, " ")
	var text strings.Builder
	next := 0
	for _, code := range shard.Codes {
		switch code {
		case ';':
			text.WriteString("\n" + addresses[0][2:])
			addresses = addresses[1:]
		case ',':
			text.WriteString("|")
		case '+':
			text.WriteString(words[next] + " ")
			next++
		default:
			text.WriteString(words[code-']'] + " ")
		}
	}
	if shard.CutWords != "" {
		text.WriteString("\nmore of " + shard.CutWords)
	}
	return strings.TrimSpace(strings.NewReplacer(" |", "|", " \n", "\n").Replace(text.String()))
}

func TestWhatIsListedUnderEachWord(t *testing.T) {
	in := input(t, "001 6208099\n200 #1 $aČop$bMia\n400 #1 $aCop$bN.\n400 #1 $aCop$bN.\n400 #1 $9ger$aTschop$bMia")
	in.Summaries.Add(0, &render.Entry{Description: "Poet, a poet of Zagreb"}, []authority.Identifier{
		{Scheme: "ISNI", Value: "0000 0001 23"}, {Value: "https://example.org/6208099"},
	})
	const record, described = "6208099|person 12|Čop, Mia|", "6208099|person 12|Čop, Mia|Poet, a poet of Zagreb"
	s := index(t, in)
	for initial, want := range map[byte]string{
		'c': described + "|2|Cop, N.",
		'm': described + "|2 de|Tschop, Mia",
		'p': described,
		'6': record + "|3|",
		'1': record + "|3 ISNI|0000 0001 23",
		'n': "", // an initial
		'o': "", // a short word of the description
	} {
		if got := strings.Join(shards(t, s, initial), "\n\n"); got != want {
			t.Errorf("%c: %s", initial, got)
		}
	}
	in.ListsInitials = true
	if got := shards(t, index(t, in), 'n'); !slices.Equal(got, []string{described + "|2|Cop, N."}) {
		t.Errorf("with initials: %s", got)
	}
}

func TestFullness(t *testing.T) {
	for _, c := range []struct {
		entry                  render.Entry
		identifiers, backlinks int
		want                   uint8
	}{
		{want: 0},
		{entry: render.Entry{Notes: make([]render.Note, 1)}, want: 8},
		{identifiers: 3, want: 16},
		{identifiers: 1, backlinks: 3, want: 24},
	} {
		if got := fullness(&c.entry, c.identifiers, c.backlinks); got != c.want {
			t.Errorf("%+v: %d", c, got)
		}
	}
}

func TestWeights(t *testing.T) {
	s := &Summaries{fullness: []uint8{200, 7, 1}}
	if got := weigh(s, nil); !slices.Equal(got, []uint32{200, 7, 1}) {
		t.Errorf("without titles: %v", got)
	}
	titles := func(n int) int { return []int{0, 2, 5_000_000}[n] }
	if got := weigh(s, titles); !slices.Equal(got, []uint32{200, 519, 268_435_201}) {
		t.Errorf("with titles: %v", got)
	}
}

func TestACommonWordStartsWithItsBestRows(t *testing.T) {
	records := repeated(3000, "001 a%d\n200 #1 $aNovak$bAna %04[1]d") +
		"001 forename\n200 #1 $aZupan$bNovak\n\n001 variant\n200 #1 $aKos\n400 #1 $aNovak$bZala"
	in := input(t, records)
	in.Titles = func(n int) int { return n }
	got := shards(t, index(t, in), 'n')
	lines := strings.Split(got[0], "\n")
	for at, want := range map[int]string{0: "a2999|", 47: "a2952|", 48: "a0|"} {
		if !strings.HasPrefix(lines[at], want) {
			t.Errorf("line %d of %d shards: %s", at, len(got), lines[at])
		}
	}
}

func TestAWordOfManyDescriptionsListsTheWeightiest(t *testing.T) {
	for records, want := range map[int]struct {
		listed  int
		last    string
		hasMore bool
	}{256: {256, "\n0|", false}, 257: {256, "\n1|", true}} {
		in := input(t, repeated(records, "001 %d\n200 #1 $aNovak"))
		in.Titles = func(n int) int { return n }
		for n := range records {
			in.Summaries.Add(n, &render.Entry{Description: "Writer"}, nil)
		}
		got := "\n" + strings.Join(shards(t, index(t, in), 'w'), "\n")
		hasMore := strings.HasSuffix(got, "more of writer")
		if strings.Count(got, "Novak") != want.listed || !strings.Contains(got, want.last) || hasMore != want.hasMore {
			t.Errorf("%d records: %.60s … %s", records, got, got[len(got)-60:])
		}
	}
}

func TestDescriptionsListFewerRecordsWhereRoomIsShort(t *testing.T) {
	in := input(t, repeated(40, "001 %d\n200 #1 $aNovak"))
	for n := range 40 {
		in.Summaries.Add(n, &render.Entry{Description: "Writer"}, nil)
	}
	w := &writer{Input: in, weights: weigh(in.Summaries, nil), descriptionRoom: 200}
	for room, want := range map[int]int{40: 40, 39: 32, 16: 16, 1: 4} {
		parts := make([]*part, 256)
		parts['w'] = &part{}
		w.dealDescriptions(parts, room)
		if p := parts['w']; p.rows != want || p.descriptions[0].hasMore != (want < 40) {
			t.Errorf("room for %d: %d rows, %+v", room, p.rows, p.descriptions[0])
		}
	}
}

func TestDescriptionsShrinkAsShardsGrow(t *testing.T) {
	for rows, want := range map[int]int{800: 200, 1500: 88, 2000: 52, 4000: 30} {
		if got := descriptionRoom(rows); got != want {
			t.Errorf("%d rows: %d characters", rows, got)
		}
	}
}

func TestALongHeadingHasABoundedCost(t *testing.T) {
	for _, format := range []string{"word%d ", "圖書%d", "a-b%d-c "} {
		text := strings.ReplaceAll(repeated(5000, format), "\n", "")
		in := input(t, "001 1\n410 02 $aShort\n210 02 $a"+text)
		in.Summaries.Add(0, &render.Entry{Description: text}, []authority.Identifier{{Value: text}})
		size := 0
		for _, file := range index(t, in).files {
			size += len(file)
		}
		if size > 100_000 {
			t.Errorf("%q gives an index of %d bytes", format, size)
		}
	}
}

func TestShardsFitTheFiles(t *testing.T) {
	in := input(t, repeated(8000, "001 7%04d\n200 #0 $aN%04[1]d"))
	s := index(t, in)
	if count := len(shards(t, s, 'n')); count < 8 || count > 12 {
		t.Errorf("%d shards for 8,000 rows", count)
	}
	in.Files = 8
	s = index(t, in)
	if count := len(shards(t, s, '7')) + len(shards(t, s, 'n')); count < 6 || count > 10 {
		t.Errorf("%d shards for 8 files", count)
	}
}

func TestANewRecordChangesFewShards(t *testing.T) {
	records := repeated(8000, "001 7%04d\n200 #0 $aN%04[1]d")
	before := shards(t, index(t, input(t, records)), 'n')
	after := shards(t, index(t, input(t, records+"001 1\n200 #0 $aN0000a")), 'n')
	if before[0] == after[0] || !slices.Equal(before[1:], after[1:]) {
		t.Error("the first shard alone should change")
	}
}

func TestAShardSpellsEachWordOnce(t *testing.T) {
	s := &shardRecords{cutWords: []string{"poet", "poetry"}}
	for _, name := range []string{"Kos, Ana", `Kos,  "<Eva>"`} {
		s.records = append(s.records, shardRecord{
			address: "records/ab/1.html", entity: "person", weight: 8, heading: render.Form{Heading: name},
		})
	}
	const want = `kazalkaRows({"addresses":"ab1 ab1 ","codes":";,++,++,;,]^,_++,",` +
		`"words":"person 8 Kos, Ana  \u0022\u003CEva\u003E\u0022 ","cutWords":"poet poetry"})`
	p := &packer{}
	for range 2 {
		if got := string(p.pack(s)); got != want {
			t.Error(got)
		}
	}
}

func TestAShardMayHaveMoreWordsThanCodes(t *testing.T) {
	words := strings.Join(strings.Fields(repeated(60_000, "w%d")), " ")
	record := shardRecord{address: "records/ab/1.html", entity: "topic", description: words + " w59999 w55201 w55202"}
	data := string((&packer{}).pack(&shardRecords{records: []shardRecord{record}}))
	if got := unpacked(t, data[len(unpackCall):len(data)-1]); got != "1|topic 0||"+record.description {
		t.Errorf("it ends %s", got[len(got)-60:])
	}
}

func TestVocabulary(t *testing.T) {
	records := repeated(8, "001 %d\n200 #1 $aKos$bLi") + "001 a\n200 #1 $aZupan$bB52 圖書館 Abcdefghijklmnopqrstu"
	s := index(t, input(t, records))
	var got []string
	for name, text := range s.files {
		if strings.HasPrefix(name, "words/") {
			got = append(got, name[:len("words/f")]+" "+text)
		}
	}
	slices.Sort(got)
	if want := []string{`words/b "napuz0sok2"`, `words/f "kos2zupan0"`}; !slices.Equal(got, want) {
		t.Error(got)
	}
}

type fullFolder struct{ from string }

var errFull = errors.New("the disk is full")

func (f fullFolder) Write(path string, _ []byte) error {
	if strings.HasPrefix(path, f.from) {
		return errFull
	}
	return nil
}

func TestWritingStopsAtAFault(t *testing.T) {
	in := input(t, "001 1\n200 #1 $aKos")
	for _, from := range []string{"search/", "search/6b.js", "search/words/f", "search/words/b", "search/words.js"} {
		in.Out = fullFolder{from}
		if _, err := Write(t.Context(), in); !errors.Is(err, errFull) {
			t.Errorf("%s: %v", from, err)
		}
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Write(cancelled, in); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}
