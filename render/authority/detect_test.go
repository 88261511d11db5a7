package authority_test

import (
	"fmt"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

func TestDialectOfARecord(t *testing.T) {
	const leader, fixed = "LDR 00000nx  a2200000   450 \n", "100 ## $a20010101aengy50      ba0\n"
	for want, records := range map[authority.Dialect][]string{
		comarc: {
			"210 02 $aIZUM", "001 7\n210 02 $aIZUM", "210 02 $aIZUM$4x", "210 02 $aIZUM\n516 ## $aStray", leader + "210 02 $aIZUM",
			"001 ## $an$bx$ca\n200 #1 $aNovak\n400 #1 $0See$4070$6a01$aNowak", "100 ## $ba$cslv\n150 ## $ay\n210 02 $aIZUM",
			"200 #1 $aNovak\n040 ## $aSI", "219 ## $aLocal", "210 02 $aIZUM\n199 ## $aLocal\n590 ## $wa$aLocal\n690 ## $aLocal",
		},
		unimarc: {
			fixed + "200 #1 $aNovak", fixed + "150 ## $ay\n210 02 $aIZUM\n008 Tb5\n667 ## $aStray", "200 #1 $7ba0yba0y$aNovak", "200 #1 $8freeng$aNovak",
			"216 ## $aMega", "260 ## $aFrance$dParis", "240 ## $1200#1$aNovak$1230##$aPesmi", "200 #1 $aNovak\n400 #1 $5z0$aNowak",
			"230 ## $aPesmi\n530 ## $5xxd$aZbirka", "200 #1 $aNovak$4070\n400 #1 $0See$aNowak", leader + "001 7\n200 #1 $aNovak",
		},
		marc21: {
			"100 1# $aSmith, J.", "100 1# $aSmith, J.,$cSir", "100 0# $aLouis$bI", "150 ## $aOaks\n260 ## $aTrees", "150 ## $aC", "180 ## $xMaps",
			"100 1# $aSmith, J.\n299 ## $aLocal\n371 ## $aHome street", "100 1# $aSmith, J.\n200 ## $aStray", "151 ## $aBled\n152 ## $aStray",
			"100 1# $aSmith, J.\n400 1# $7ba0yba0y$aSmyth", leader + "110 2# $aIZUM", "040 ## $aXX$beng\n199 ## $aLocal",
			"LDR 00000dz  a2200000n  4500\n001 7\n682 ## $aGone",
		},
	} {
		for _, record := range records {
			if got := checktest.Read(t, "", record).Record(0).Dialect; got != want {
				t.Errorf("%q: %s, want %s", record, got, want)
			}
		}
	}
}

func TestAFileDecidesOnlyWhatARecordLeavesOpen(t *testing.T) {
	const unimarcRecord, comarcRecord = "100 ## $a20010101aengy50      ba0\n200 #1 $aNovak\n\n", "001 ## $an$bx$ca\n200 #1 $aKos\n\n"
	const bare = "200 #1 $aZupan\n\n"
	for records, want := range map[string]string{
		bare + unimarcRecord + bare:                                    "[unimarc unimarc unimarc]",
		bare + bare + bare + unimarcRecord:                             "[comarc comarc comarc unimarc]",
		unimarcRecord + comarcRecord + comarcRecord + bare:             "[unimarc comarc comarc comarc]",
		"100 1# $aSmith, J.\n\n" + bare + "001 7\n199 ## $aLocal\n":    "[marc21 comarc marc21]",
		comarcRecord + "200 #1 $aZupan$4070\n\n100 1# $aSmith, J.\n\n": "[comarc comarc marc21]",
	} {
		file := checktest.Read(t, "", records)
		var got []authority.Dialect
		for n := range file.Len() {
			got = append(got, file.Record(n).Dialect)
		}
		if fmt.Sprint(got) != want {
			t.Errorf("%q: %v, want %s", records, got, want)
		}
	}
}

// These are the ids that the first release made. They are parts of published addresses.
func TestMadeIDsStayAsTheyWere(t *testing.T) {
	for record, want := range map[string]string{
		"200 #1 $aGorki$bM.$f1868-1936$gMaksim":                    "h92fae8a9a9bb",
		"215 ## $aParis$bTexas":                                    "h38e1922b4018",
		"216 ## $aMega$cDanemark":                                  "h272cda459761",
		"220 ## $aMedici$cfamily$dFirenze":                         "h5f333106d797",
		"223 ## $aPanza$bSancho":                                   "h13cd303ca436",
		"231 ## $aRiver song$cfilm":                                "h68d7e6b99c3c",
		"242 #1 $aNovak, Ana$tRiver song$mEnglish":                 "h10b7d24f0f8f",
		"243 #1 $aPortugal$tTratados$eRússia$f1798":                "hd0eb1403bece",
		"240 ## $1200#1$aCankar$bI.$1230##$aHlapci$bText$xKritike": "h2f7353a729ca",
		"250 ## $aČop$nb$xZgodovina":                               "hf1e81fecc77c",
		"219 ## $aLocal$bOne":                                      "h12804b133543",
		"100 3# $aMedici family":                                   "h5f333106d797",
		"100 1# $aKing, S.$tIt$eauthor":                            "hf3f2638ca2ac",
		"151 ## $aNeustadt$9g:Region":                              "h3ffa6ad33ba6",
		"162 ## $aPiano":                                           "h640385688eb2",
		"180 ## $xMaps":                                            "h3e7b0895a62a",
		"017 7# $a0000-0002-1825-0097$2orcid\n200 #1 $aNovak":      "hb7199a536979",
		"024 7# $aQ1$2wikidata\n200 #1 $aNovak":                    "Q1",
	} {
		if got := checktest.Read(t, "", record).ID(0); got != want {
			t.Errorf("%q: %s, want %s", record, got, want)
		}
	}
}
