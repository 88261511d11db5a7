package browse

import (
	"encoding/base64"
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

func indexList(page string) string {
	return regexp.MustCompile(`<ul class="index".*?</ul>`).FindString(page)
}

// writeIndex returns the files of the index of some records.
func writeIndex(t *testing.T, records string) map[string]string {
	t.Helper()
	s := sitetest.New(t, records, address.Pages)
	if err := Plan(s.Headings, s.Pages.Renderer, math.MaxInt).Write(t.Context(), s.Pages, nil, nil); err != nil {
		t.Fatal(err)
	}
	return s.Out.Files
}

// inWords gives the lines of a page, with a heading's own line in stars and each other link in brackets.
func inWords(page string) string {
	text := indexList(page)
	for _, change := range [][2]string{
		{`<b><a[^>]*>(.*?)</a></b>`, "*$1*"}, {`<a [^>]*>(.*?)</a>`, "[$1]"}, {`<li>`, "|"}, {`<p>`, " "}, {`<[^>]*>`, ""},
	} {
		text = regexp.MustCompile(change[0]).ReplaceAllString(text, change[1])
	}
	return strings.TrimPrefix(text, "|")
}

func TestEachEntityHasItsIndex(t *testing.T) {
	s := sitetest.New(t, "001 1\n200 #1 $aBee$bAnn\n\n001 2\n250 ## $aBees\n450 ## $aApis", address.Pages)
	index := Plan(s.Headings, s.Pages.Renderer, math.MaxInt)
	if err := index.Write(t.Context(), s.Pages, nil, nil); err != nil || First(s.Headings, s.Pages.Renderer) != "browse/all/a.html" {
		t.Fatalf("the index starts at %s: %v", First(s.Headings, s.Pages.Renderer), err)
	}
	for path, want := range map[string]int{"all/a": 1, "all/b": 2, "person/a": 0, "person/b": 1} {
		if got := strings.Count(indexList(s.Out.Files["browse/"+path+".html"]), "<li>"); got != want {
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

func TestTheLinesOfAPage(t *testing.T) {
	const twoScripts = "250 ## $aПчеле\n250 ## $aPčele\n450 ## $aApis.\n\n250 ## $aBees\n450 ## $aApis"
	for _, c := range []struct{ why, records, letter, want string }{
		{"references are merged", twoScripts, "a", "Apis see > [Bees] see > [Pčele]"},
		{"the heading in the reader's script leads", twoScripts, "p", "*Pčele*"},
		{"the first heading points to it", twoScripts, "u43f", "Пчеле = [Pčele]"},
		{"a 7XX never leads", "250 ## $aПчеле\n750 ## $aPčele", "p", "Pčele = [Пчеле]"},
		{"a phrase stands for see", "210 02 $aZoo\n410 02 $5d$aAZ", "a", "AZ See under expanded form: > [Zoo]"},
		{"a reference beside a heading", "250 ## $aAa\n\n250 ## $aZz\n450 ## $aAa", "a", "*Aa*|Aa see > [Zz]"},
		{"a reference under a reference record", "ID=1\n001 ## $an$by\n250 ## $aAa\n\n250 ## $aZz\n450 ## $aAa", "a",
			"*Aa* see > [Zz]"},
		{"namesakes", "001 1\n250 ## $aAa\n\n001 2\n250 ## $aAa", "a", "*Aa*|*Aa*"},
		{"a repeated variant", "250 ## $aZz\n450 ## $aAa\n450 ## $aAa.", "a", "Aa see > [Zz]"},
		{"a suppressed variant", "250 ## $aAb\n450 ## $5z0$aAa", "a", "*Ab*"},
	} {
		if got := inWords(writeIndex(t, c.records)["browse/all/"+c.letter+".html"]); got != c.want {
			t.Errorf("%s: %s, want %s", c.why, got, c.want)
		}
	}
}

func TestAKeyLeavesOutWhatThePreviousHas(t *testing.T) {
	long := strings.Repeat("a", 256)
	for _, c := range []struct{ previous, key, want string }{
		{"", "ab", "\x00ab"}, {"abc", "abd", "\x02d"}, {"ab", "ab", "\x02"}, {"ab", "abc", "\x02c"},
		{long, long + "b", "\xffab"},
	} {
		got, err := base64.RawURLEncoding.DecodeString(string(appendKey(nil, c.previous, c.key)))
		if err != nil || string(got) != c.want {
			t.Errorf("%.9q after %.9q: %q, %v", c.key, c.previous, got, err)
		}
	}
	page := writeIndex(t, "250 ## $aAa\n450 ## $aAb\n\n250 ## $aAc\n450 ## $aAb")["browse/all/a.html"]
	if keys := regexp.MustCompile(`data-keys="(.*?)"`).FindStringSubmatch(page)[1]; len(strings.Fields(keys)) != 3 {
		t.Errorf("three lines have the keys %q", keys)
	}
}

func TestALongLetterHasPagesThatLeadToEachOther(t *testing.T) {
	var records strings.Builder
	for i := range 700 {
		fmt.Fprintf(&records, "001 %d\n250 ## $aBee %[1]d\n\n", i)
	}
	files := writeIndex(t, records.String())
	next := regexp.MustCompile(`rel="next" href="../../([^"]*)"`)
	previous, count := "", 0
	for path := "browse/all/b.html"; path != ""; {
		page := files[path]
		lines := strings.Split(inWords(page), "|")
		if len(lines) < 133 || len(lines) > 266 || lines[0] != fmt.Sprintf("*Bee %d*", count) {
			t.Fatalf("after %d lines, %s has %d, from %s", count, path, len(lines), lines[0])
		}
		isFirst := previous == ""
		if strings.Contains(page, `class="pages"`) != isFirst {
			t.Errorf("%s: only the first page lists the others", path)
		}
		if strings.Contains(page, `rel="prev" href="../../`+previous) == isFirst {
			t.Errorf("%s must lead back to %q", path, previous)
		}
		if !strings.Contains(files["browse/all/pages.js"], path) {
			t.Errorf("start from does not know %s", path)
		}
		count += len(lines)
		previous, path = path, ""
		if link := next.FindStringSubmatch(page); link != nil {
			path = link[1]
		}
	}
	if count != 700 {
		t.Errorf("%d lines", count)
	}
}

func TestGuideWordsAreShortened(t *testing.T) {
	for heading, want := range map[string]string{
		"Čebelarska zveza Maribor":          "Čebelarska zveza Maribor",
		"Čebelarska zveza Slovenije":        "Čebelarska zveza Sloven…",
		"Čebelarsko društvo Ig (1920)":      "Čebelarsko društvo Ig…",
		"Kosovel, Srečko (1904-1926)":       "Kosovel, Srečko…",
		"Kosovel, Srečko J, 1904-1926":      "Kosovel, Srečko J…",
		"Kosovel, Ana, 1904-1926 (pesnica)": "Kosovel, Ana, 1904-1926…",
		"1234567890123456789012345":         "12345678901234567890123…",
	} {
		if got := guideWord(heading); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestAReferenceToVeryManyHeadingsStandsOnce(t *testing.T) {
	var records strings.Builder
	for i := range 260 {
		fmt.Fprintf(&records, "250 ## $aBee %d\n450 ## $aApis\n\n", i)
	}
	s := sitetest.New(t, records.String(), address.Pages)
	if err := Plan(s.Headings, s.Pages.Renderer, math.MaxInt).Write(t.Context(), s.Pages, nil, nil); err != nil {
		t.Fatal(err)
	}
	page := s.Out.Files["browse/all/a.html"]
	if lines, pointers := strings.Count(indexList(page), "<li>"), strings.Count(page, ">Bee "); lines != 1 || pointers != 260 {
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
