package typed

import "testing"

func TestTheManualsNotation(t *testing.T) {
	checkTexts(t, []textCase{
		{
			"510 02 36209123 5a aUniverza v Mariboru bInstitut c1990-1992",
			"510 02 $36209123$5a$aUniverza v Mariboru$bInstitut$c1990-1992",
			"",
		},
		{"510 02 3<nnn> 5a aPedagoška akademija", "510 02 $3<nnn>$5a$aPedagoška akademija", ""},
		{
			"410 01 2 lc 3 sh 87004621 5 n 8 eng a Društvo v Rimu c Rim",
			"410 01 $2lc$3sh 87004621$5n$8eng$aDruštvo v Rimu$cRim",
			"",
		},
		{
			"210 12 aParty c(Kent). d(72 <sup>nd</sup> ; f1972 ; eYork)",
			"210 12 $aParty$c(Kent).$d(72nd ;$f1972 ;$eYork)",
			"",
		},
		{"210 02 aAvrora ckrižarka", "210 02 $aAvrora$ckrižarka", ""},
		{"210 02 aZoo and de la c(Los Angeles, Calif.)", "210 02 $aZoo and de la$c(Los Angeles, Calif.)", ""},
		{"| 100 | □□ | <b>ba</b> cslv <b>gba</b> |", "100 ## $ba$cslv$gba", ""},
		{"443 Ul 8slv aZDA tUstava\n(1791)", "443 #1 $8slv$aZDA$tUstava (1791)", ""},
		{"200 #1 aCankar bIvan f1876-1918 cumetnik", "200 #1 $aCankar$bIvan$f1876-1918$cumetnik", ""},
		{"200  1 aNovak bAna cslikarka f1950- 4070", "200 #1 $aNovak$bAna$cslikarka$f1950-$4070", ""},
		{"200 #1 a Novak b Ana r 00123", "200 #1 $aNovak$bAna$r00123", ""},
		{"215\t\taLjubljana xzgodovina z20. st.", "215 ## $aLjubljana$xzgodovina$z20. st.", ""},
		{"41002 5d aMK", "410 02 $5d$aMK", ""},
		{"001 an bx cb", "001 ## $an$bx$cb", ""},
		{"250 ## a slikarstvo y Slovenija", "250 ## $aslikarstvo$ySlovenija", ""},
		{"215 ## a Castilla y León", "215 ## $aCastilla y León", ""},
		{
			`210 02 aSlužba eUprava bOddelek za iPhone in mRNA b"Delo" c[Kranj]`,
			`210 02 $aSlužba eUprava$bOddelek za iPhone in mRNA$b"Delo"$c[Kranj]`,
			"",
		},
		{
			"200 ⊔0 aMarija Luiza cfrancoska cesarica f1791-1847",
			"200 #0 $aMarija Luiza$cfrancoska cesarica$f1791-1847",
			"",
		},
		{
			"500 ⊔0 aFranc dII cavstrijski cesar\n520 ⊔⊔ aHabsburžani cvladarska rodbina",
			"500 #0 $aFranc$dII$cavstrijski cesar\n520 ## $aHabsburžani$cvladarska rodbina",
			"",
		},
		{"200 ⊔0 aJanez od Križa csveti ccerkveni učitelj", "200 #0 $aJanez od Križa$csveti$ccerkveni učitelj", ""},
		{"210 02 aDruštvo cvetličarjev in cestarjev", "210 02 $aDruštvo cvetličarjev in cestarjev", ""},
		{"250 ## aKmetijstvo xekonomski vidik jbibliografije", "250 ## $aKmetijstvo$xekonomski vidik$jbibliografije", ""},
		{"210 02 aMuzej $cKotor", "210 02 $aMuzej$cKotor", ""},
		{"210 02 <strong>a</strong> Johnson &amp; <<The >>Son", "210 02 $aJohnson & <<The >>Son", ""},
		{"210 12 a Dnevi e Kranj\n410 02 a Arte e Cultura", "210 12 $aDnevi$eKranj\n410 02 $aArte e Cultura", ""},
		{"200 #1 a Kos f 1950 4 070", "200 #1 $aKos$f1950$4070", ""},
		{"210 02 aZbor d3 eKranj", "210 02 $aZbor$d3$eKranj", ""},
		{"210 12 aZbor eKranj", "210 12 $aZbor$eKranj", ""},
		{"210 02 a Zbor d 3 e kranj", "210 02 $aZbor$d3$ekranj", ""},
		{"250 ## a Boj z mlini z 1900 y kraj", "250 ## $aBoj z mlini$z1900$ykraj", ""},
		{"200 #1 aKos oAna", "200 #1 $aKos$oAna", ""},
		{"200 #0 aPietro con Maria", "200 #0 $aPietro con Maria", ""},
		{"200 #1 aKos f1950 ali ciganka", "200 #1 $aKos$f1950 ali ciganka", ""},
		{"510 02 3sh 3123 aZbor", "510 02 $3sh 3123$aZbor", ""},
	})
}

func TestInferredSubfieldsGetOneWarning(t *testing.T) {
	if got := read("210 02 aMuzej\n410 02 aM\n\n210 02 aArhiv"); got.warnings != "inferred-subfields" {
		t.Errorf("warnings %q", got.warnings)
	}
}
