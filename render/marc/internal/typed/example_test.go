package typed

import "testing"

func TestNumberedExamples(t *testing.T) {
	checkTexts(t, []textCase{
		{
			" 1. 200⊔1aKos bA.\n  500⊔1aKos bAna\n 2. 200⊔1aVuk bJon",
			"200 #1 $aKos$bA.\n500 #1 $aKos$bAna\n\n200 #1 $aVuk$bJon",
			"",
		},
		{"1. 21002aMuzej\n2.* 41002aArhiv\n3)410 02 $aM", "210 02 $aMuzej\n\n410 02 $aArhiv\n\n410 02 $aM", ""},
		{"Primer 1: 200 #1 $aKos\nEX 2 **400** #1 $aVuk", "200 #1 $aKos\n\n400 #1 $aVuk", ""},
		{"210 02 $aMuzej\n**Primer 2.**\n410 02 $aM", "210 02 $aMuzej\n\n410 02 $aM", ""},
		{"300 0# $aIma jih,\n1.200 ali več", "300 0# $aIma jih, 1.200 ali več", ""},
	})
}
