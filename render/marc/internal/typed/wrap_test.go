package typed

import "testing"

func TestWrappedLines(t *testing.T) {
	checkTexts(t, []textCase{
		{"210 02 $aAvstro-\nogrska banka\n$cDunaj", "210 02 $aAvstro-ogrska banka$cDunaj", ""},
		{"200 #1 $aCankar$f1876-\n1918$cpisatelj", "200 #1 $aCankar$f1876-1918$cpisatelj", ""},
		{"210 02 $aArts,\nand so $cKent", "210 02 $aArts, and so $cKent", ""},
		{"410 02 $5d\n$aMK", "410 02 $5d$aMK", ""},
		{"210 02 $aUniverza v\n\nLjubljani", "210 02 $aUniverza v Ljubljani", ""},
		{"300 0# $aPraznuje\n100 let obstoja", "300 0# $aPraznuje 100 let obstoja", "joined-line"},
		{"210 02 $aMuzej\nDrugi zgled", "210 02 $aMuzej Drugi zgled", "joined-line"},
		{"210 02 $aMuzej\n\nIzpis\nje tak", "210 02 $aMuzej", "skipped-text skipped-text"},
		{"210 NAZIV KORPORACIJE\n\n210 02 $aMuzej", "210 02 $aMuzej", "skipped-text"},
		{"ID=1\nMuzej\n210 02 $aMuzej", "000 1\n210 02 $aMuzej", "skipped-text"},
		{"210 02 $aMuzej\n   Kotor", "210 02 $aMuzej Kotor", ""},
		{"210 02 $aMuzej,\n\nna primer:", "210 02 $aMuzej,", "skipped-text"},
		{
			"300 0# $aA line that is just as long as a wrapped ONE\nIs",
			"300 0# $aA line that is just as long as a wrapped ONE Is",
			"",
		},
		{
			"300 0# $aA line too short for a wrapped ONE\nIs",
			"300 0# $aA line too short for a wrapped ONE Is",
			"joined-line",
		},
		{"210 02 $aMuzej\n12\n(Kotor)", "210 02 $aMuzej", "skipped-text skipped-text"},
		{"210 02 $aMuzej\n(Kotor)", "210 02 $aMuzej (Kotor)", ""},
		{"210 02 $aMuzej\n\nin arhiv\n\n$cKotor", "210 02 $aMuzej in arhiv$cKotor", "joined-line"},
		{"300 0# $aA line that is just as long as a wrapped ONE\n\fIs", "300 0# $aA line that is just as long as a wrapped ONE Is", "joined-line"},
		{"200 #1 aKos f1950-\ncSlikar", "200 #1 $aKos$f1950-$cSlikar", ""},
		{"830 ## $aGlej,\n830-letnico", "830 ## $aGlej, 830-letnico", ""},
		{"300 0# $aGlej,\n830-letnico\nin drugo", "300 0# $aGlej,", "skipped-text skipped-text"},
		{"300 0# $aGlej,\n200-letnico", "300 0# $aGlej, 200-letnico", ""},
	})
}
