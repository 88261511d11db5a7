package render

import (
	"fmt"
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
