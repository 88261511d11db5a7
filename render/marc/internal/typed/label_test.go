package typed

import "testing"

func TestCodesWithLabels(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"200 _ 1 $a Kos\n  $b Ana\n400 _ 1 $5 e - psevdonim\n  $a Burja",
			"200 #1 $aKos$bAna\n400 #1 $5e$aBurja",
			"code-with-label",
		},
		{
			"001 ## $an - nov zapis\n100 ## $ba – potrjen$cslv - slovenski\n200 #1 $7ba - latinica$aKos$4070 - avtor",
			"001 ## $an\n100 ## $ba$cslv\n200 #1 $7ba$aKos$4070",
			"code-with-label",
		},
		{"250 ## $ae - uprava\n450 ## $5e-x$aB", "", ""},
		{"190 ## $a1950 - okoli\n200 #1 $aKos", "", ""},
		{"150 ## $aart - history", "150 ## $a{}art - history", ""},
	})
}
