package typed

import "testing"

func TestCodesWithNoSpaces(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"200⊔1aCevc bEmilijan r02122\n3000⊔aPsevdonimi\n400⊔15e aRošte bVlado",
			"200 #1 $aCevc$bEmilijan$r02122\n300 0# $aPsevdonimi\n400 #1 $5e$aRošte$bVlado",
			"",
		},
		{
			"200⊔1aMcDonaldbAnnf1920-\n51002362091235aaMuzejcKotor",
			"200 #1 $aMcDonald$bAnn$f1920-\n510 02 $36209123$5a$aMuzej$cKotor",
			"",
		},
		{"100⊔⊔ba cslv gba\n21002aMuzej\n410025d aMK", "100 ## $ba$cslv$gba\n210 02 $aMuzej\n410 02 $5d$aMK", ""},
		{"210⊔2aMacArthurcKent", "210 #2 $aMacArthur$cKent", ""},
		{"200⊔0aFrancdIIf1768", "200 #0 $aFranc$dII$f1768", ""},
		{"200⊔1aWolfGang Jakob2", "200 #1 $aWolfGang Jakob2", ""},
		{"3000⊔aGlejbOpombo", "300 0# $aGlejbOpombo", ""},
	})
}
