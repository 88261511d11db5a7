package browse

import (
	"math"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

func TestEachEntityHasItsIndex(t *testing.T) {
	s := sitetest.New(t, "001 1\n200 #1 $aBee$bAnn\n\n001 2\n250 ## $aBees\n450 ## $aApis", address.Pages)
	index := Plan(s.Headings, s.Pages.Renderer, math.MaxInt)
	if err := index.Write(t.Context(), s.Pages, nil); err != nil || index.First() != "browse/all/a.html" {
		t.Fatalf("the index starts at %s: %v", index.First(), err)
	}
	for path, want := range map[string]int{"all/a": 1, "all/b": 2, "person/a": 0, "person/b": 1} {
		if got := strings.Count(s.Out.Files["browse/"+path+".html"], "<li data-key"); got != want {
			t.Errorf("%s has %d lines, want %d", path, got, want)
		}
	}
}
