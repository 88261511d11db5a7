package survey

import (
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
	"kazalka/render/internal/schema"
)

func TestOf(t *testing.T) {
	const french = "100 ## $a20200101afre"
	for text, want := range map[string]string{
		"marc21 100 1# $aA":                                         "established",
		"marc21 LDR 00000dz\n008 200101n| b":                        "deleted reference",
		"marc21 LDR 00000sz\n008 200101n| \n666 ## $aA":             "split explanatory",
		"marc21 260 ## $aA\n040 ## $bfre":                           "reference fr",
		"unimarc LDR 00000nx\n310 ## $aA":                           "established",
		"unimarc LDR 00000nz\n310 ## $aA":                           "explanatory",
		"unimarc 310 ## $aA":                                        "reference",
		"comarc LDR 00000dx\n001 ## $ar$by":                         "split reference",
		"comarc LDR 00000dx\n001 ## $a1234":                         "deleted established",
		"unimarc " + french:                                         "established fr French",
		"unimarc " + french + "\n801 #0 $aBE":                       "established fr",
		"unimarc 801 #0 $afr\n801 #2 $aBE":                          "established French",
		"unimarc 218 ## $9x$a \n319 ## $aA\n219 ## $aA\n229 ## $aA": "established 219",
		"unimarc 219 ## $aA\n200 #1 $aA":                            "established",
		"unimarc LDR 00000dx\n219 ## $aA":                           "deleted established",
	} {
		dialect, lines, _ := strings.Cut(text, " ")
		s := Of(testrecord.Record(lines), schema.Named(dialect))
		words := []string{s.Status, s.Type, s.Language, map[bool]string{true: "French"}[s.IsFrench], s.LocalHeading}
		if got := strings.Join(strings.Fields(strings.Join(words, " ")), " "); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func TestDayOfChange(t *testing.T) {
	for line, want := range map[string]string{
		"marc21 005 20200229101500.0": "2020-02-29", "marc21 005 20210229": "", "marc21 005 2020022": "", "marc21 005 00010101": "",
		"marc21 008 20200229": "", "unimarc 801 #0 $c20200301": "2020-03-01",
	} {
		if f, row, _ := testrecord.Field(line); DayOfChange(f, row) != want {
			t.Errorf("%s: %q", line, DayOfChange(f, row))
		}
	}
}
