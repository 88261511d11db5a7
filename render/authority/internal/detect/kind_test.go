package detect_test

import (
	"strings"
	"testing"

	"kazalka/render/authority/internal/detect"
	"kazalka/render/marc"
)

func TestRecordsThatAreNoAuthorityRecords(t *testing.T) {
	for text, want := range map[string]string{
		"LDR 00000nam a2200000 a 4500\n100 1# $aKos": "bibliographic",
		"LDR 00000na  a2200000 a 4500\n100 1# $aKos": "",
		"LDR 00000nza a2200000 a 4500\n100 1# $aKos": "",
		"245 10 $aPesmi":      "bibliographic",
		"245 ## $aKos$tPesmi": "",
		"245 ## $1200#1$aKos": "",
		"100 ## $a" + strings.Repeat("x", 34) + "\n200 ## $aPesmi": "bibliographic",
		"100 ## $a" + strings.Repeat("x", 33) + "\n200 ## $aKos":   "",
		"001 1\n200 ## $aPesmi\n210 ## $cDZS$d1990":                "bibliographic",
		"001 1\n200 ## $aKos\n210 ## $cKranj":                      "",
		"210 12 $aPosvet$cKranj$d3":                                "",
		"001 1\n200 1# $aPesmi\n215 ## $a90 str.":                  "bibliographic",
		"200 0# $aPesmi\n700 #1 $aKos$4070":                        "bibliographic",
		"200 #1 $aKos\n700 #1 $aKos$4070":                          "",
		"200 1# $aKos\n700 #1 $aKos":                               "",
		"004 7\n852 ## $aShelf":                                    "holdings",
		"LDR 00000nx  a2200000 a 4500\n852 ## $aShelf":             "holdings",
		"004 7\n150 ## $aBees\n852 ## $aShelf":                     "",
		"004 7\n250 ## $aBees\n852 ## $aShelf":                     "",
		"001 7\n852 ## $aShelf":                                    "",
	} {
		m, err := marc.NewReader(strings.NewReader(text), "test").Read()
		if err != nil {
			t.Fatal(err)
		}
		if got := detect.OtherKind(m); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestAStatusThatOnlyMARC21Has(t *testing.T) {
	for leader, want := range map[string]bool{"00000s": true, "00000x": true, "00000d": false, "00000n": false, "": false} {
		if detect.HasMARC21Withdrawal(&marc.Record{Leader: leader}) != want {
			t.Errorf("%q: want %v", leader, want)
		}
	}
}
