package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// printed returns the pages of the PDF that a command writes, as pdftotext reads them.
func printed(t *testing.T, stdin, args string) (pages []string) {
	t.Helper()
	if testing.Short() {
		t.Skip("it needs a browser")
	}
	for _, tool := range []string{"chromium", "pdftotext"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
			t.Skipf("%s is not installed", tool)
		}
	}
	out := filepath.Join(t.TempDir(), "out.pdf")
	succeed(t, stdin, append(strings.Fields(args), "-o", out)...)
	raw, err := exec.Command("pdftotext", "-raw", out, "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	for page := range strings.SplitSeq(strings.TrimSuffix(string(raw), "\f"), "\f") {
		pages = append(pages, strings.Join(strings.Fields(page), " "))
	}
	return pages
}

// readsBack checks that the texts stand in this order, spaces aside. One that starts with ! must stand nowhere.
func readsBack(t *testing.T, pages []string, wants ...string) {
	t.Helper()
	squeeze := func(text string) string { return strings.ReplaceAll(text, " ", "") }
	all := squeeze(strings.Join(pages, ""))
	rest := all
	for _, want := range wants {
		if unwanted, isUnwanted := strings.CutPrefix(want, "!"); isUnwanted {
			if strings.Contains(all, squeeze(unwanted)) {
				t.Errorf("%q is printed", unwanted)
			}
		} else if _, after, found := strings.Cut(rest, squeeze(want)); found {
			rest = after
		} else {
			t.Errorf("%q is missing or out of order in:\n%s", want, strings.Join(pages, "\n"))
		}
	}
}

// contentsHold checks that the contents, on the first page, give each heading the last page on which it stands.
func contentsHold(t *testing.T, pages []string, headings ...string) {
	t.Helper()
	for _, heading := range headings {
		number := 0
		for i, page := range pages {
			if strings.Contains(page, heading) {
				number = i + 1
			}
		}
		readsBack(t, pages[:1], fmt.Sprint(heading, " ", number))
	}
}

func TestPDFOfALesson(t *testing.T) {
	pages := printed(t, "", "handout ../../docs/handouts/marc21-references.md")
	readsBack(t, pages, "Name:", "100 1# $aOrwell, George, $d1903-1950", "450 See from tracing – topical term (r) MARC 21",
		"SUBFIELD", "$w Control subfield nr", "INDICATOR", "Relationship codes ($w) MARC 21",
		"240115nn#bnannbbbn###########n#ann#####d", "Find the mistakes.", "EXERCISE 4 An author writes",
		"!ANSWER", "!in each record. Both", "!indicator 1 is", "!(broader term)")
	contentsHold(t, pages, "Tracings make references", "A tracing with no reference", "Exercises")
	if !slices.ContainsFunc(pages, regexp.MustCompile(`^(\d+ )?Exercises Write`).MatchString) {
		t.Error("the exercises do not start a page")
	}
}

func TestPDFOfAKey(t *testing.T) {
	pages := printed(t, "", "handout ../../docs/handouts/osebna-imena.md --answers")
	readsBack(t, pages, "Rešitve", "aCankar bIvan", "Normativna točka dostopa – osebno ime (nr) COMARC/A", "Način vnosa imena",
		"Aleksandrov (psevdonim)", "NAPAKE 200", "Cvetko, Dragotin", "Čop, Matija", "Novak, Zora", "Novak Kos, Ana",
		"Zupan, Vitomil", "Župančič, Oton", "VAJA 5", "ODGOVOR Z letnicami", "!Ime in priimek")
	contentsHold(t, pages, "Ena oseba, ena točka dostopa", "Variantne točke dostopa in kazalke", "Vaje")
}

func TestPDFOfAList(t *testing.T) {
	var records strings.Builder
	records.WriteString("210 02 $aAkademija\n510 02 $5a$aBiro\n\n210 02 $aBiro\n\n")
	for n := 100; n < 620; n++ { // long enough to be set letter by letter
		fmt.Fprintf(&records, "005 20240506120000.0\n210 02 $a%s \"%d\"\n\n", []string{"Čaj", "Žir"}[n/400], n)
	}
	pages := printed(t, records.String(), "print - --lang sl --institution Mestna --logo ../../testdata/logo.svg")
	readsBack(t, pages, "MESTNA", "Stanje podatkov: 2024-05-06", "Krepko Normativna točka dostopa", "Ležeče Kazalka",
		"<< Biro (zgodnejše ime) B Biro Glej tudi pod poznejšim imenom: >> Akademija Č")
	if len(pages) < 4 {
		t.Fatalf("there are %d pages", len(pages))
	}
	// A guide word stands on its page a second time. The headings rise, so those are the least and the greatest.
	for i, page := range pages {
		numbers := regexp.MustCompile(`"\d{3}"`).FindAllString(page, -1)
		slices.Sort(numbers)
		first, last := numbers[0], numbers[len(numbers)-1]
		if i == 0 {
			first = "Akademija"
		}
		if strings.Count(page, first) < 2 || strings.Count(page, last) < 2 || len(numbers)-len(slices.Compact(numbers)) > 2 {
			t.Errorf("page %d lacks the guide words %s and %s: %s", i+1, first, last, page)
		}
	}
}

func TestPDFOfAHierarchy(t *testing.T) {
	const records = "150 ## $aApple\n550 ## $wg$aTrees\n\n150 ## $aTrees\n550 ## $wg$aPlants\n\n150 ## $aPlants\n\n" +
		"150 ## $aRocks\n\n100 1# $aLinnaeus"
	pages := printed(t, records, "print - --hierarchy --kind topic")
	readsBack(t, pages, "One level narrower", "P Plants · Trees · · Apple R Rocks", "!Linnaeus")
	readsBack(t, pages, "Plants Rocks")
}

func TestPDFOfCards(t *testing.T) {
	long := "210 02 $aDolgo ime\n" + strings.Repeat("410 02 $aVarianta\n", 14) + "410 02 $aZadnja\n"
	readsBack(t, printed(t, long, "print - --cards"), "Dolgo ime", "Dolgo ime", "< Zadnja", "nastavak (2)", "> Dolgo ime", "!(3)")
}

func TestPreviewOfAHandout(t *testing.T) {
	const document = "../../docs/handouts/corporate-headings.md"
	in, err := new(job).aside().previewInput([]string{sample, document})
	if err != nil || !strings.Contains(string(in.Handout), "(acronym)") || in.File.Len() != 62 || !slices.Contains(in.Watch, document) {
		t.Errorf("watching %v: %v", in.Watch, err)
	}
}
