package search

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

func TestEachWordLeadsToItsRecord(t *testing.T) {
	s := sitetest.New(t, "001 6208099\n200 #1 $aČop$bMia", address.Pages)
	parts, err := Write(t.Context(), Input{Headings: s.Headings, Out: s.Out, Files: 100})
	if err != nil || !slices.Equal(parts, []string{"36", "63", "6d"}) { // 6, c and m
		t.Fatalf("parts %v: %v", parts, err)
	}
	rows := 0
	for _, text := range s.Out.Files {
		rows += strings.Count(text, `["Čop, Mia",0,"wm6208099","person"`)
	}
	if rows != 2 {
		t.Errorf("%d rows in %v", rows, s.Out.Files)
	}
}

func TestALongHeadingHasABoundedCost(t *testing.T) {
	for _, words := range []int{2000, 20000} {
		var record strings.Builder
		record.WriteString("001 1\n410 02 $aShort\n210 02 $a")
		for i := range words {
			fmt.Fprintf(&record, "word%d ", i)
		}
		s := sitetest.New(t, record.String(), address.Pages)
		if _, err := Write(t.Context(), Input{Headings: s.Headings, Out: s.Out, Files: 100}); err != nil {
			t.Fatal(err)
		}
		size := 0
		for _, text := range s.Out.Files {
			size += len(text)
		}
		if size > 100_000 {
			t.Errorf("%d words give an index of %d bytes", words, size)
		}
	}
}
