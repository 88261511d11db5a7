package typed

import "testing"

func TestIDsAndControlFields(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"CONOR.SI-ID 7830883\n200 #1 $aTwain\nCONOR.BG-ID: 12\n200 #1 $aВазов\nSGC-ID=3\n250 ## $aPsi",
			"000 7830883\n200 #1 $aTwain\n\n000 12\n200 #1 $aВазов\n\n000 3\n250 ## $aPsi",
			"",
		},
		{"001 a12\n005 2024\n008 ab|a\n009 {U+0023}", "001 a12\n005 2024\n008 ab|a\n009 #", ""},
		{"001 |an|bx\n000 ## $a5", "001 ## $an$bx\n000 ## $a5", ""},
		{"CAT {}x\n001 7", "", ""},
	})
}
