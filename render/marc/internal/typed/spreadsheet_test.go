package typed

import "testing"

func TestSpreadsheet(t *testing.T) {
	checkLayouts(t, map[string]layoutCase{
		"spreadsheet": {
			input: "sep=;\nPolje;Indikatorja;Podpolja\n1;;7\n210;02;$aGoriški muzej$cNova Gorica\n300;0#;\"$aPrva vrstica;\n830 druga \"\"vrstica\"\"\"\n;;\n1;##;$an$bx\n200;1;$aCankar$bIvan",
			want:  "001 7\n210 02 $aGoriški muzej$cNova Gorica\n300 0# $aPrva vrstica; 830 druga \"vrstica\"\n\n001 ## $an$bx\n200 #1 $aCankar$bIvan",
		},
		"spreadsheet, commas": {
			input: "\"LDR\",\"\",\"\",\"" + smithLeader + "\"\n\"100\",\"1\",\"\",\"$aSmith, Ann,$d1900-\"\n430,,0,$aPoems, old and new",
			want:  "100 1# $aSmith, Ann,$d1900-\n430 #0 $aPoems, old and new", leader: smithLeader,
		},
		"spreadsheet, padded": {
			input: "1, , 7\n210, 02, \"$aMuzej, stari\"\n, , \n200, #1, $aKos",
			want:  "001 7\n210 02 $aMuzej, stari\n\n200 #1 $aKos",
		},
		"spreadsheet, tabs": {
			input: "210\t2\t$aMuzej\t$cKotor\t\n410\t'01\t\"$a\"\"M\"\"\"\t\t",
			want:  "210 02 $aMuzej$cKotor\n410 01 $a\"M\"", warnings: "lost-zero",
		},
		"spreadsheet, remarks": {
			input: "Vaje;;;\n210;02;$aMuzej;preveri!\n410;02;$a MK;",
			want:  "210 02 $aMuzej\n410 02 $a MK", warnings: "skipped-text skipped-cell",
		},
		"spreadsheet, numbered": {
			input: "1,150,,$a Oaks\n1,550,,$w g $a Trees\n2,550,,$a Elms",
			want:  oaks + "\n\n550 ## $aElms",
		},
		"spreadsheet, the manual's": {
			input: "210;02;aMuzej cKotor\n410;02;5d aMK",
			want:  "210 02 $aMuzej$cKotor\n410 02 $5d$aMK", warnings: "inferred-subfields",
		},
	})
}
