package typed

import "testing"

func TestInvisibleCharacters(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"\u200e200\u200b #1 $\u200baCan\u00adkar\u2069$f1876\x1e1918$cav\x1ftor\u2011ica",
			"200 #1 $aCankar$f1876-1918$cavtor-ica",
			"",
		},
		{"200 #1 $aمی\u200cخواهم", "", ""},
		{"\u200f400 1# $\u200eaطاهره\u200e$b\u200eA", "400 1# $aطاهره\u200e$bA", ""},
		{"210 02 $aGoriški mu\u00ad\nzej", "210 02 $aGoriški muzej", ""},
		{"210 02 \x1faMuzej\x1fcKotor\x1e", "210 02 $aMuzej$cKotor", ""},
	})
}
