package handout_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/marc"
	"kazalka/render/message"
)

func list(t *testing.T, records string, o handout.ListOptions) (out []byte, warnings string) {
	t.Helper()
	o.Warn = func(e *marc.Error) { warnings += e.Error() }
	out, err := handout.List(t.Context(), read(t, records), renderer(t, "en"), o)
	if err != nil {
		t.Fatal(err)
	}
	return out, warnings
}

const renamed = `210 02 $aNew school
410 02 $aNS
510 02 $5a$aOld school.

210 02 $aOld school
305 0# $aSee also the annexes.
`

func TestAnEntryAndItsReferencePrintOnce(t *testing.T) {
	out, _ := list(t, renamed, handout.ListOptions{})
	want := "N New school < NS << Old school. (earlier name) NS > New school " +
		"O Old school See also the annexes. See also under later name: >> New school"
	if !strings.HasSuffix(seen(out), want) {
		t.Errorf("the list is %s", seen(out))
	}
	out, _ = list(t, renamed, handout.ListOptions{Cards: true})
	holds(t, string(out), "<b>New school</b>", "<i>NS</i>", "<b>Old school</b>", "annexes", "&gt;&gt; New school", "!<i>Old")
	if n := strings.Count(string(out), `class="card"`); n != 3 {
		t.Errorf("there are %d cards", n)
	}
}

func TestNamesakesShareNoReference(t *testing.T) {
	out, _ := list(t, "200 #0 $aAna\n\n200 #0 $aAna\n\n200 #0 $aZala\n400 #0 $aAna", handout.ListOptions{})
	holds(t, seen(out), "A Ana Ana Ana > Zala")
}

func TestOpening(t *testing.T) {
	o := handout.ListOptions{
		Title: "Names", Institution: "Town <Library>", Logo: "logo.png", Pictures: fstest.MapFS{"logo.png": {Data: []byte("1")}},
		FileDate: time.Date(2025, 3, 4, 12, 0, 0, 0, time.UTC),
	}
	out, _ := list(t, "005 20240506120000.0\n150 ## $aA\n\n005 20190101120000.0\n150 ## $aB", o)
	holds(t, seen(out), "Town <Library> Names Data as of 2024-05-06 Bold Authorised heading Italic Reference =", ">> See also A", "!2025")
	holds(t, string(out), `<img src="data:image/png;base64,MQ=="`)
	o.Logo = "gone.png"
	out, warnings := list(t, "150 ## $aA", o)
	holds(t, seen(out)+warnings, "From a file dated 2025-03-04", "the logo gone.png cannot be read")
}

func TestHierarchy(t *testing.T) {
	const (
		fruit = "250 ## $aPlants\n550 ## $5h$aTrees\n\n250 ## $aTrees\n\n250 ## $aFruit trees\n550 ## $5g$aTrees\n550 ## $5g$aCrops\n\n" +
			"250 ## $aPear\n550 ## $5g$aFruit trees\n\n250 ## $aApple\n550 ## $5g$aFruit trees\n\n250 ## $aCrops\n\n250 ## $aRocks"
		loop = "250 ## $aAnt\n550 ## $5g$aCow\n\n250 ## $aBee\n550 ## $5g$aCow\n\n250 ## $aCow\n550 ## $5g$aBee"
	)
	for _, c := range []struct{ records, match, want, warning string }{
		{records: fruit, want: "C Crops ·Fruit trees ··Apple ··Pear P Plants ·Trees ··Fruit trees ↑ Crops R Rocks"},
		{records: fruit, match: "trees", want: "narrower T Trees ·Fruit trees ··Apple ··Pear"},
		{records: "250 ## $aAnt\n550 ## $5g$aInsects\n\n250 ## $aBee\n550 ## $5g$aInsects", match: "ant", want: "Top term A Ant"},
		{records: "001 ## $ad$bx$cj\n250 ## $aZebu\n\n250 ## $aAnt\n550 ## $5h$aQueen", want: "One level narrower A Ant ·Queen"},
		{records: loop, want: " C Cow ·Ant ·Bee ··Cow ↑ Cow"},
		{records: "210 02 $aLab\n510 02 $5xxxq$aUniversity", want: "No record in this file · One level narrower U University ·Lab"},
		{records: "150 ## $aBee\n550 ## $aAnt\n\n150 ## $aAnt", want: "Related headings A Ant B Bee <<Ant", warning: "no 5XX"},
	} {
		chosen := func(r *authority.Record) bool { return c.match == "" || r.Matches(c.match) }
		out, warnings := list(t, c.records, handout.ListOptions{Hierarchy: true, Select: chosen})
		if !strings.HasSuffix(seen(out), c.want) || !strings.HasPrefix(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("got %s (%s)\nwant %s", seen(out), warnings, c.want)
		}
	}
}

// Each of two terms on a level is broader than both of the next, so there are 2³⁰ paths.
func TestHierarchyGrowsWithItsLinks(t *testing.T) {
	var records strings.Builder
	for level := range 30 {
		for _, side := range "AB" {
			fmt.Fprintf(&records, "250 ## $a%c%d\n550 ## $5h$aA%d\n550 ## $5h$aB%[3]d\n\n", side, level, level+1)
		}
	}
	out, _ := list(t, records.String(), handout.ListOptions{Hierarchy: true})
	if n := strings.Count(string(out), `<p class="term`); n != 122 {
		t.Errorf("there are %d lines", n)
	}
	holds(t, seen(out), " ············A12 ············[13] A13")
}

func TestALongListIsSetLetterByLetter(t *testing.T) {
	var records strings.Builder
	for n := range 1002 {
		fmt.Fprintf(&records, "250 ## $aA %d\n\n", n)
	}
	out, _ := list(t, records.String()+"250 ## $aB", handout.ListOptions{})
	var sizes []int
	for _, section := range strings.Split(string(out), `<div class="list">`)[1:] {
		sizes = append(sizes, strings.Count(section, `class="item"`))
	}
	holds(t, fmt.Sprint(sizes)+string(out), "[1000 2 1]", `<h2 class="letter">A</h2>`, `<h2 class="letter">B</h2>`, "!<h2>")
}

func TestListsThatCannotBePrinted(t *testing.T) {
	none := func(*authority.Record) bool { return false }
	for key, o := range map[string]handout.ListOptions{
		"handout.hierarchy-on-cards": {Cards: true, Hierarchy: true},
		"handout.no-terms":           {Hierarchy: true, Select: none},
		"handout.unknown-paper":      {Paper: "A5"},
	} {
		_, err := handout.List(t.Context(), read(t, renamed), renderer(t, "en"), o)
		if m, ok := errors.AsType[*message.Message](err); !ok || m.Key() != key {
			t.Errorf("got %v, want %s", err, key)
		}
	}
}
