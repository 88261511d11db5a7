package browse

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

func TestEachEntityHasItsIndex(t *testing.T) {
	s := sitetest.New(t, "001 1\n200 #1 $aBee$bAnn\n\n001 2\n250 ## $aBees\n450 ## $aApis", address.Pages)
	index := Plan(s.Headings, s.Pages.Renderer, math.MaxInt)
	if err := index.Write(t.Context(), s.Pages, nil, nil); err != nil || First(s.Headings, s.Pages.Renderer) != "browse/all/a.html" {
		t.Fatalf("the index starts at %s: %v", First(s.Headings, s.Pages.Renderer), err)
	}
	for path, want := range map[string]int{"all/a": 1, "all/b": 2, "person/a": 0, "person/b": 1} {
		if got := strings.Count(s.Out.Files["browse/"+path+".html"], "<li data-key"); got != want {
			t.Errorf("%s has %d lines, want %d", path, got, want)
		}
	}
}

func TestScriptsAreNamed(t *testing.T) {
	var records strings.Builder
	for _, heading := range []string{"1984", "Bees", "Пчеле", "Μέλισσες", "蜜蜂", "ንብ"} {
		records.WriteString("250 ## $a" + heading + "\n\n")
	}
	s := sitetest.New(t, records.String(), address.Pages)
	got := ""
	for _, row := range Plan(s.Headings, s.Pages.Renderer, math.MaxInt).Scripts() {
		got += row.Name + ":"
		for _, letter := range row.Letters {
			got += letter.Text + " "
		}
	}
	if want := "Latin:0–9 B Greek:Μ Cyrillic:П Chinese characters:漢 Other scripts:ን "; got != want {
		t.Errorf("%s, want %s", got, want)
	}
}

func TestExamplesAreTheMostLinkedAndTheFullest(t *testing.T) {
	s := sitetest.New(t, "250 ## $aA\n550 ## $aD\n\n250 ## $aB\n450 ## $aBb\n\n250 ## $aC\n\n250 ## $aD", address.Pages)
	kinds := Plan(s.Headings, s.Pages.Renderer, math.MaxInt).Kinds(2)
	if e := kinds[0].Examples; len(kinds) != 1 || kinds[0].Count != 4 || len(e) != 2 || e[0].Heading+e[1].Heading != "BD" {
		t.Errorf("%+v", kinds)
	}
}

func TestReferencesAreMergedAndLeadToTheReadersScript(t *testing.T) {
	s := sitetest.New(t, "001 1\n250 ## $aПчеле\n250 ## $aPčele\n450 ## $aApis.\n\n001 2\n250 ## $aBees\n450 ## $aApis", address.Pages)
	if err := Plan(s.Headings, s.Pages.Renderer, math.MaxInt).Write(t.Context(), s.Pages, nil, nil); err != nil {
		t.Fatal(err)
	}
	for letter, want := range map[string]string{"a": "Apis &gt; Bees &gt; Pčele", "p": "Pčele = Пчеле"} {
		list := regexp.MustCompile(`<ul class="index">.*?</ul>`).FindString(s.Out.Files["browse/all/"+letter+".html"])
		if got := strings.Join(strings.Fields(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(list, " ")), " "); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestAReferenceToVeryManyHeadingsStandsOnce(t *testing.T) {
	var records strings.Builder
	for i := range 260 { // more than two batches
		fmt.Fprintf(&records, "250 ## $aBee %d\n450 ## $aApis\n\n", i)
	}
	s := sitetest.New(t, records.String(), address.Pages)
	if err := Plan(s.Headings, s.Pages.Renderer, math.MaxInt).Write(t.Context(), s.Pages, nil, nil); err != nil {
		t.Fatal(err)
	}
	page := s.Out.Files["browse/all/a.html"]
	if lines, pointers := strings.Count(page, "<li data-key"), strings.Count(page, ">Bee "); lines != 1 || pointers != 260 {
		t.Errorf("%d lines lead to %d headings", lines, pointers)
	}
}

func TestTheIndexStartsAtItsFirstShownLine(t *testing.T) {
	for records, want := range map[string]string{
		"250 ## $aWasps\n450 ## $5z0$aApis\n450 ## $aVespa": "browse/all/v.html",
		"ID=1\n001 ## $ad\n250 ## $aWasps":                  "",
	} {
		s := sitetest.New(t, records, address.Pages)
		if got := First(s.Headings, s.Pages.Renderer); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}
