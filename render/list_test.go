package render

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kazalka/render/authority"
)

func TestAListGivesTheEntryAndItsReferences(t *testing.T) {
	file := read("001 1\n200 #1 $aCankar$bIvan\n400 #1 $aŽupan$bI.\n400 #1 $aCankar$bIvan\n400 #1 $aČankar$bIvan\n\n" +
		"001 2\n200 #1 $aKette$bDragotin\n400 #1 $aZor$bM.\n400 #1 $5z0$aSkrito\n400 #1 $aКете$bДраготин\n400 #1 $aŠtef\n500 #1 $aSilvester")
	r := must(New(Options{Language: "sl"}))
	list := must(r.List(t.Context(), file, ListOptions{}))
	for n, want := range []string{
		"Cankar, Ivan < Župan, I. < Cankar, Ivan < Čankar, Ivan | Čankar, Ivan | Župan, I.",
		"Kette, Dragotin < Zor, M. < Skrito < Кете, Драготинund-Cyrl < Štef | Silvester | Štef | Zor, M. | Кете, Драготин",
	} {
		entry := must(list.Entry(n, file.Record(n)))
		got := entry.Heading
		for _, v := range entry.Variants {
			got += " < " + v.Heading + v.Lang
		}
		for _, ref := range r.References(entry) {
			got += " | " + ref.Heading
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAListsEntriesEqualTheRenderers(t *testing.T) {
	records := "001 long\n250 ## $a" + strings.Repeat("dolga ", 200) + "\n450 ## $aKratka\n\n" +
		"LDR 00000dx  a2200000   450 \n001 deleted\n200 #1 $aNihče\n400 #1 $aNekdo\n\n" +
		"001 scripts\n200 #1 $aАндрић$bИво\n200 #1 $aAndrić$bIvo\n400 #1 $aAndrić$bIvo\n400 #1 $aAndritch$bIvo\n305 0# $aGlej tudi$bNobel\n\n"
	for i := range 1100 { // more than a block
		records += fmt.Sprintf("001 %d\n200 #1 $aNovak$b%[1]d\n400 #1 $aŽnidar$b%[1]d\n400 #1 $aZupan$b%[1]d\n500 #1 $3%d$aNovak\n\n", i, i+1)
	}
	file := read(records)
	r := must(New(Options{Language: "sl"})).WithLinks(func(id string) string { return id + ".html" })
	none := func(*authority.Record) bool { return false }
	for _, o := range []ListOptions{{}, {NoRelated: true}, {Select: none}} {
		list := must(r.List(t.Context(), file, o))
		for n := range file.Len() {
			display := func(e *Entry) string {
				html := must(r.HTML(e))
				for _, ref := range r.References(e) {
					html += must(r.HTML(ref))
				}
				return string(html)
			}
			if d := cmp.Diff(display(must(r.Entry(file.Record(n)))), display(must(list.Entry(n, file.Record(n))))); d != "" {
				t.Fatalf("record %s: %s", file.ID(n), d)
			}
		}
	}
}

func TestTheListIsInFilingOrder(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	for why, want := range map[string][]string{
		"a qualifier":             {"Mercury", "Mercury (Planet)", "Mercury (Roman deity)", "Mercury mines"},
		"word by word":            {"New York", "New Zealand", "Newark"},
		"numbers by value":        {"Route 9", "Route 66", "Route 101"},
		"equal keys, by the text": {"POLISH", "Polish", "polish"},
		"far into a long key": {
			"International conference on art", "International conference on Éire", "International conference on Zen",
		},
		"just after eight letters": {"abcdefgh", "abcdefgha", "Abcdefghb", "abcdefghc"},
	} {
		records := ""
		for i, heading := range slices.Backward(want) {
			records += fmt.Sprintf("001 %d\n250 ## $a%s\n\n", 9-i, heading)
		}
		list := must(r.List(t.Context(), read(records), ListOptions{}))
		var got []string
		for i := range list.Len() {
			got = append(got, list.Line(i).Heading)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: %q", why, got)
		}
	}
}

func TestWhichLinesAreListed(t *testing.T) {
	const full = "001 1\n250 ## $aAa\n750 ## $aBb\n450 ## $aCc\n450 ## $5z0$aDd\n550 ## $aEe\n305 0# $aSee also$bFf"
	roles := map[Role]string{
		Authorised: "authorised", Explained: "explained", Parallel: "parallel", Variant: "variant",
		Related: "related", Suppressed: "suppressed", Noted: "noted",
	}
	for _, c := range []struct {
		why, records string
		options      ListOptions
		want         string // each line is its heading, role and record's id
	}{
		{"all", full, ListOptions{},
			"Aa authorised 1|Aa noted 1|Bb parallel 1|Cc variant 1|Dd suppressed 1|Ee related 1|"},
		{"no related", full, ListOptions{NoRelated: true}, "Aa authorised 1|Bb parallel 1|Cc variant 1|Dd suppressed 1|"},
		{"some records", full + "\n\n001 2\n250 ## $aZz",
			ListOptions{Select: func(r *authority.Record) bool { return r.ID == "2" }}, "Zz authorised 2|"},
		{"a deleted record", "LDR 00000dx  a2200000   450 \n001 1\n250 ## $aAa\n450 ## $aBb", ListOptions{}, ""},
		{"a reference record", "ID=1\n001 ## $an$by\n250 ## $aAa\n310 1# $aUse$bBb", ListOptions{}, "Aa explained 1|"},
		{"namesakes by id", "001 b\n250 ## $aAa\n\n001 a\n250 ## $aAa", ListOptions{}, "Aa authorised a|Aa authorised b|"},
		{"one heading by role, then by target",
			"001 1\n250 ## $aCc\n450 ## $aXx\n\n001 2\n250 ## $aBb\n450 ## $aXx\n\n001 3\n250 ## $aXx", ListOptions{},
			"Bb authorised 2|Cc authorised 1|Xx authorised 3|Xx variant 2|Xx variant 1|"},
	} {
		file := read(c.records)
		list := must(must(New(Options{})).List(t.Context(), file, c.options))
		got := ""
		for i := range list.Len() {
			line := list.Line(i)
			got += fmt.Sprintf("%s %s %s|", line.Heading, roles[line.Role], file.ID(line.Record))
		}
		if got != c.want {
			t.Errorf("%s: %s, want %s", c.why, got, c.want)
		}
	}
}

func TestItemsHaveAnEntryBeforeTheReferencesFromItsHeading(t *testing.T) {
	file := read("250 ## $aBb\n450 ## $aAa\n550 ## $aCc\n\n250 ## $aCc\n750 ## $aDd")
	list := must(must(New(Options{})).List(t.Context(), file, ListOptions{}))
	var got []string
	for line, ref := range list.Items() {
		got = append(got, fmt.Sprint(line.Heading, " ", ref != nil))
	}
	if want := []string{"Aa true", "Bb false", "Cc false", "Cc true"}; !slices.Equal(got, want) {
		t.Errorf("%q, want %q", got, want)
	}
	line, heading := list.AppendLines(nil, []int32{0})[0], list.AppendHeadings(nil, []int32{0})[0]
	if line.Heading != "Aa" || heading.Heading != "Bb" {
		t.Errorf("the first line is %q, and the first record's heading %q", line.Heading, heading.Heading)
	}
}

// The sort takes a key eight bytes at a time, so each place of a heading must decide.
func TestEveryLetterOfAHeadingCounts(t *testing.T) {
	r := must(New(Options{Language: "sl"}))
	for length := range 26 {
		start := "250 ## $a" + strings.Repeat("a", length)
		list := must(r.List(t.Context(), read(start+"da\n\n"+start+"čz"), ListOptions{}))
		if first := list.Line(0).Heading; !strings.HasSuffix(first, "čz") {
			t.Errorf("%s files first", first)
		}
	}
}
