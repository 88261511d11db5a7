package detect

import (
	"testing"

	"kazalka/render/authority/internal/testrecord"
)

func TestWeigh(t *testing.T) {
	for text, want := range map[string]Votes{ // for COMARC, UNIMARC and MARC 21
		"210 02 $aA":                         {12, 12, -2},
		"210 02 $aA\n300 ## $aB\n300 ## $aC": {12, 12, -4},
		"210 02 $aA\n999 ## $aB\n190 ## $a1": {12, 12, -2},
		"210 99 $aA$qB":                      {8, 8, -2},
		"001 ## $an$bx":                      {8, 0, 0},
		"100 ## $ba$cslv":                    {8, 0, -1},
		"100 ## $a20200101aslv":              {0, 8, -1},
		"150 ## $ay":                         {8, 8, 0},
		"100 1# $aNovak":                     {-6, -6, 12},
		"219 ## $aA":                         {4, 4, 0},
		"LDR 00000nx\n001 1":                 {-4, 0, 0},
		"LDR 00000nx\n001 1\n000 1":          {0, 0, 0},
		"200 #1 $7ba0yba0y$8frefre$5a0$aA":   {12, 20, -2},
		"240 ## $1200 1$aA":                  {10, 16, -2},
	} {
		if got := Weigh(testrecord.Record(text)); got != want {
			t.Errorf("%q: %v, want %v", text, got, want)
		}
	}
}

func TestAFileDecidesCloseVotes(t *testing.T) {
	unclear, clear := Votes{3, 0, 0}, Votes{0, 0, 4}
	if unclear.IsClear() || !clear.IsClear() || (Votes{2, 0, 0}).Winner(1) != 1 || clear.Winner(1) != 2 || unclear.Winner(1) != 0 {
		t.Error("the usual dialect must weigh three votes")
	}
	files := Files{}
	files.Count("other", unclear)
	for i, votes := range []Votes{clear, unclear, unclear, unclear} {
		files.Count("file", votes)
		if got, want := files.Usual("file"), []int{2, 2, 2, COMARC}[i]; got != want {
			t.Errorf("with one clear record in %d: %d", i+1, got)
		}
	}
}

func TestMayBeUNIMARC(t *testing.T) {
	for text, want := range map[string]bool{
		"200 #1 $aA$7ba$9slv": false, "LDR 00000nx\n200 #1 $aA": true, "LDR 00000nx\n001 ## $an": false, "LDR 00000nx\n100 ## $ba": false,
		"100 ## $a20200101aslv": true, "400 #1 $aA$4070": true, "400 #1 $aA$5a0": true, "300 ## $4x": false,
	} {
		if got := MayBeUNIMARC(testrecord.Record(text)); got != want {
			t.Errorf("%q: %v", text, got)
		}
	}
}
