package typed

import "testing"

func TestDelimitedFields(t *testing.T) {
	checkTexts(t, []textCase{
		{"ID=12\n001 ## $an$bx\n210 02 $aX", "000 12\n001 ## $an$bx\n210 02 $aX", ""},
		{"500 #1 $5z|xxx$aX", "", ""},
		{"241 ## $1200#1$aCankar$1231##$aHlapci", "", ""},
		{"250 ## $aChant ** Etude ** <b>x</b> &amp;", "", ""},
		{"210 02 ǂǂaMuzej", "210 02 $aMuzej", ""},
		{"100 1  $aName", "100 1# $aName", ""},
		{"200\t\t1\t$aName", "200 #1 $aName", ""},
		{"443 ul $aZDA", "443 #1 $aZDA", ""},
		{
			"200 #1 $ aCankar$ bIvan$ cpisatelj",
			"200 #1 $aCankar$bIvan$cpisatelj",
			"space-after-delimiter space-after-delimiter space-after-delimiter",
		},
		{"200 #1 $a Cankar $b Ivan\n400 #1 $5 e $a Trošan", "200 #1 $aCankar$bIvan\n400 #1 $5e$aTrošan", ""},
		{"210  || $7 ba0yba0y $8 fre||| $a Musée $c Moirans", "210 || $7ba0yba0y$8fre|||$aMusée$cMoirans", ""},
		{"200  |1 $a Kos $b Ana", "200 |1 $aKos$bAna", ""},
		{"210 0 2\t‡7ba‡aMuzej\n410  0|$$aM", "210 02 $7ba$aMuzej\n410 0| $aM", ""},
		{"200  .| $7ba$aHugo\n400  |. $aH", "200 .| $7ba$aHugo\n400 |. $aH", ""},
		{"210 || |aMuzej|cKotor\n410||$5d$aMK", "210 || $aMuzej$cKotor\n410 || $5d$aMK", ""},
		{"210 02 $aA|bB‡cC", "", ""},
		{"210 02 |aA | bB", "210 02 $aA | bB", ""},
		{"210 02 $aA$   bB", "210 02 $aA{dollar}   bB", ""},
		{"300 0# $aA$ bB", "300 0# $aA$bB", "space-after-delimiter"},
		// A dropped indicator is put back by the table, unless the spaces show where it was.
		{"200 1 $aKos\n400 1$aK\n300 0 $aX\n410 0 $aK", "200 #1 $aKos\n400 #1 $aK\n300 0# $aX\n410 0# $aK", ""},
		{"100 1 $aKos\n400 1 $aK\n430 4 $aThe K", "100 1# $aKos\n400 1# $aK\n430 #4 $aThe K", ""},
		{"100 1 $aKos\n400 1 $aK\n\n200 1 $aKos\n400 1 $aK", "100 1# $aKos\n400 1# $aK\n\n200 #1 $aKos\n400 #1 $aK", ""},
		{"200 1  $aKos\n400 7 $aK", "200 1# $aKos\n400 7# $aK", ""},
		{"200 1 aKos bAna", "200 #1 $aKos$bAna", ""},
		{"=200  1$aKos", "200 #1 $aKos", ""},
	})
}
