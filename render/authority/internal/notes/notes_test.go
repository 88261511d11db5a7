package notes

import (
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
)

func TestPhrases(t *testing.T) {
	for line, want := range map[string]string{
		"marc21 678 ## $aOne$bTwo.$uThree$a(four)$a, five$6x$AX$b ": "One ; Two. Three (four), five",
		"marc21 670 ## $aBook$w(DLC)1":                              "Book",
		"marc21 663 ## $aSee$bA$tT$6x$tU$bB$aand$aalso$bC":          "See [A T U] ; [B] and ; also [C]",
		"marc21 663 ## $tT$aSee":                                    "[T] See",
		"unimarc 835 ## $aNow$bA":                                   "Now ; A",
	} {
		f, row, _ := testrecord.Field(line)
		got := ""
		for _, p := range Append([]Phrase{{Text: "earlier"}}, f, row)[1:] {
			if p.IsHeading {
				p.Text = "[" + p.Text + "]"
			}
			got += p.Before + p.Text
		}
		if got != want || Text(f, row) != strings.NewReplacer("[", "", "]", "").Replace(want) {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}

func TestIsAllFacts(t *testing.T) {
	for line, want := range map[string]bool{
		"unimarc 301 ## $aRouen$7ba": true, "unimarc 301 ## $aRouen$cMore": false, "unimarc 340 ## $cPoet$fThen": false,
		"unimarc 340 ## $aLife$cPoet": false, "unimarc 333 ## $7ba": false,
	} {
		if f, row, _ := testrecord.Field(line); IsAllFacts(f, row) != want {
			t.Errorf("%s: want %v", line, want)
		}
	}
}
