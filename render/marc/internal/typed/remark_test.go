package typed

import "testing"

func TestRemarks(t *testing.T) {
	checkTexts(t, []textCase{
		{"210 02 aMuzej cKotor (Primer iz naše baze.)", "210 02 $aMuzej$cKotor", "skipped-remark"},
		{
			"210 02 aMuzej (Prva vrsta. V njej je ime (kratko), ki\nga poznamo vsi od nekdaj.)",
			"210 02 $aMuzej",
			"skipped-remark",
		},
		{"210 02 $aMuzej\n(Primer iz naše baze.)", "210 02 $aMuzej", "skipped-remark"},
		{"210 02 $aMuzej *(Primer.)*", "210 02 $aMuzej", "skipped-remark"},
		{"210 02 $aMuzej (Primer iz naše baze.)", "", ""},
		{"210 02 aLaboratory c(University of Calif.)", "210 02 $aLaboratory$c(University of Calif.)", ""},
		{"210 02 a Museum c (Museum of the arts.)", "210 02 $aMuseum$c(Museum of the arts.)", ""},
		{"210 02 aMuzej (Sv. Jurij ob Ščavnici, Slov.)", "210 02 $aMuzej (Sv. Jurij ob Ščavnici, Slov.)", ""},
		{"300 0# aOd 1950 (Prej se je imenoval drugače.)", "300 0# $aOd 1950 (Prej se je imenoval drugače.)", ""},
		{"210 02 aMuzej (Zelo star.)", "210 02 $aMuzej (Zelo star.)", ""},
		{"210 02 aMuzej (Prvi dan ; drugi dan.)", "210 02 $aMuzej (Prvi dan ; drugi dan.)", ""},
		{"210 02 aMuzej (tako se je imenoval.)", "210 02 $aMuzej (tako se je imenoval.)", ""},
		{"210 02 aMuzej (Muzej Nova GORICA.)", "210 02 $aMuzej (Muzej Nova GORICA.)", ""},
		{"300 0# $aJavno *(Primer.)*", "300 0# $aJavno", "skipped-remark"},
	})
}
