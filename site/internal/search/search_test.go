package search

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

// index returns the files of the index of some records. summarise stands for their pages.
func index(t *testing.T, records string, files int, summarise func(s *Summaries)) map[string]string {
	t.Helper()
	s := sitetest.New(t, records, address.Pages)
	summaries := NewSummaries(s.Headings.File)
	if summarise != nil {
		summarise(summaries)
	}
	if _, err := Write(t.Context(), Input{Headings: s.Headings, Summaries: summaries, Out: s.Out, Files: files}); err != nil {
		t.Fatal(err)
	}
	return s.Out.Files
}

// shards returns the text of each shard of the part for a first byte, in order.
func shards(t *testing.T, files map[string]string, initial byte) (texts []string) {
	t.Helper()
	content := func(name string) string {
		_, text, _ := strings.Cut(files["search/"+name+".js"], ",")
		return strings.TrimSuffix(text, ")\n")
	}
	part := fmt.Sprintf("%02x", initial)
	var list [][]any
	if err := json.Unmarshal([]byte(content(part)), &list); err != nil {
		t.Fatalf("part %s: %v", part, err)
	}
	for _, shard := range list {
		name := shard[1].(string)
		texts = append(texts, content(name[:1]+"/"+part+name[1:]))
	}
	return texts
}

func TestRows(t *testing.T) {
	files := index(t, "001 6208099\n200 #1 $aČop$bMia\n400 #1 $aCop$bN.", 100, func(s *Summaries) {
		s.Add(0, &render.Entry{Description: "Poet"}, []authority.Identifier{{Scheme: "ISNI", Value: "0000 0001 23"}})
	})
	for initial, want := range map[byte]string{
		'c': `[["Čop, Mia",0,"wm6208099","person","","",8,"Poet"],["Cop, N.",2,"wm6208099","person","Čop, Mia","",8]]`,
		'm': `[["Čop, Mia",0,"wm6208099","person","","",8,"Poet"]]`,
		'p': `[["Čop, Mia",0,"wm6208099","person","","",8,"Poet"]]`,
		'6': `[["6208099",3,"wm6208099","person","Čop, Mia","",8,"Poet"]]`,
		'1': `[["0000 0001 23",3,"wm6208099","person","Čop, Mia","",8,"Poet","ISNI"]]`,
	} {
		if got := shards(t, files, initial); !slices.Equal(got, []string{want}) {
			t.Errorf("%c: %s", initial, got)
		}
	}
}

func TestKeys(t *testing.T) {
	for form, want := range map[string]string{
		"Novak, Ana, 1950-": "novak ana 1950|ana novak 1950|1950 novak ana",
		"L'histoire":        "lhistoire histoire|histoire lhistoire",
		"夏目, 漱石":            "夏目漱石|目漱石|漱石|石",
		"NHK放送x":            "nhk放送x|放送x|送x|x nhk放送",
	} {
		var keys []string
		words := string(appendWords(nil, form))
		for start := range wordStarts(words) {
			keys = append(keys, newKey(appendKey(nil, words, start)).String())
		}
		if got := strings.Join(keys, "|"); got != want {
			t.Errorf("%s: %s", form, got)
		}
	}
}

func TestIdentifierKeys(t *testing.T) {
	table, err := os.ReadFile("../../../testdata/identifiers.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(table)) {
		if text, want, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok && identifierKey(text) != want {
			t.Errorf("%s: %s, want %s", text, identifierKey(text), want)
		}
	}
}

func TestACommonWordStartsWithItsWeightiestRecords(t *testing.T) {
	var records strings.Builder
	for i := range 3000 {
		fmt.Fprintf(&records, "001 %d\n200 #1 $aNovak$bAna %04[1]d\n\n", i)
	}
	files := index(t, records.String(), 1000, func(s *Summaries) {
		for n := range 3000 {
			s.Add(n, &render.Entry{Description: "Writer", Notes: make([]render.Note, n/2999)}, nil)
		}
	})
	if got := shards(t, files, 'n'); len(got) < 4 || !strings.HasPrefix(got[0], `[["Novak, Ana 2999"`) {
		t.Errorf("%d shards, from %.40s", len(got), got[0])
	}
	writers := strings.Join(shards(t, files, 'w'), "")
	if count := strings.Count(writers, "Novak"); count != 256 || !strings.Contains(writers, "2999") ||
		!strings.Contains(writers, `["writer"]`) {
		t.Errorf("%d writers: %.100s", count, writers)
	}
}

func TestALongHeadingHasABoundedCost(t *testing.T) {
	for _, format := range []string{"word%d ", "圖書%d"} {
		for _, words := range []int{2000, 20000} {
			var text strings.Builder
			for i := range words {
				fmt.Fprintf(&text, format, i)
			}
			size := 0
			for _, file := range index(t, "001 1\n410 02 $aShort\n210 02 $a"+text.String(), 100, func(s *Summaries) {
				s.Add(0, &render.Entry{Description: text.String()}, []authority.Identifier{{Value: text.String()}})
			}) {
				size += len(file)
			}
			if size > 600_000 {
				t.Errorf("%d times %q give an index of %d bytes", words, format, size)
			}
		}
	}
}

func TestDescriptionsShrinkAsShardsGrow(t *testing.T) {
	for rows, want := range map[int]int{500: 200, 1000: 120, 1500: 60, 4000: 40} {
		if got := descriptionRoom(rows); got != want {
			t.Errorf("%d rows: %d characters", rows, got)
		}
	}
	if got := shortened("Écrivain, auteur de romans", 12); got != "Écrivain…" {
		t.Error(got)
	}
}

func TestInitialsAreListedOnlyWhileFilesArePlenty(t *testing.T) {
	var records strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&records, "001 %d\n200 #1 $aNovak$bX.\n\n", i)
	}
	for files, want := range map[int]bool{100: true, 2: false} {
		if _, got := index(t, records.String(), files, nil)["search/78.js"]; got != want {
			t.Errorf("with %d files, X. is listed: %v", files, got)
		}
	}
}

func TestShardsOfIdentifiersHaveFewerRows(t *testing.T) {
	var records strings.Builder
	for i := range 4000 {
		fmt.Fprintf(&records, "001 7%04d\n200 #0 $aN%04[1]d\n\n", i)
	}
	files := index(t, records.String(), 1000, nil)
	if ids, forms := len(shards(t, files, '7')), len(shards(t, files, 'n')); ids < forms*5/4 {
		t.Errorf("%d shards of ids, %d of forms", ids, forms)
	}
}
