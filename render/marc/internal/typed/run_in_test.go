package typed

import "testing"

func TestTwoFieldsOnOneLine(t *testing.T) {
	checkTexts(t, []textCase{
		{"210 02 $aMuzej 410 02 $aMK", "", "run-in-field"},
		{"300 0# $aJavno 830 ## $aZasebno$bx", "300 0# $aJavno\n830 ## $aZasebno$bx", "run-in-field"},
		{"300 0# $aRoom 830 12 $bx", "", ""},
		{"300 0# $aJavno 830 ## {}$aX", "", ""},
		{"210 02 $aA 410 02 $aB 410 02 $aC", "", "run-in-field"},
	})
}
