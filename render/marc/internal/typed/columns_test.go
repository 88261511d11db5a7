package typed

import "testing"

func TestColumns(t *testing.T) {
	const two = "210 02 $aMuzej\n\n200 #1 $aKos"
	checkLayouts(t, map[string]layoutCase{
		"an empty first column":           {input: ";210;02;$aMuzej\n;;;\n;200;#1;$aKos", want: two},
		"an empty column after the tags":  {input: "210;;02;$aMuzej\n;;;\n200;;#1;$aKos", want: two},
		"an empty column before the text": {input: "210,02,,$aMuzej\n,,,\n200,#1,,$aKos", want: two},
		"empty columns all over": {
			input: ";1;;210;0;;2;;$aMuzej;;$cKotor\n;2;;200;;;1;;$aKos;;",
			want:  "210 02 $aMuzej$cKotor\n\n200 #1 $aKos",
		},
		"an indicator that is always blank": {input: "100;;1;$aKos", want: "100 #1 $aKos"},
		"subfields first": {
			input: "Subfields;Tag;Indicators\n7;001;\n\"$aMuzej; stari\";210;02",
			want:  "001 7\n210 02 $aMuzej; stari",
		},
		"indicators first": {input: "Indikatorja\tPolje\tPodpolja\n02\t210\t$aMuzej\n\t\t\n#1\t200\t$aKos", want: two},
		"the second indicator first": {
			input: "Tag,Ind2,Ind1,Data\n210,2,0,$aMuzej\n200,1,,$aKos",
			want:  two, warnings: "second-heading",
		},
		"the number last":            {input: "Поле;Подполета;Инд.;Запис\n210;$aMuzej;02;100\n200;$aKos;#1;101", want: two},
		"numbers like tags":          {input: "100;210;02;$aMuzej\n101;200;#1;$aKos", want: two},
		"titles in another language": {input: "Osakentät;Kenttä;Ilmaisimet\n$aMuzej;210;02", want: "210 02 $aMuzej"},
		"MARC 21, reordered":         {input: "Data;Tag;Ind\n$aKos;100;1\n$aK;400;1", want: "100 1# $aKos\n400 1# $aK"},
		"a remark between": {
			input: "Tag;Note;Ind;Text\n210;check;02;$aMuzej",
			want:  "210 02 $aMuzej", warnings: "skipped-cell",
		},
	})
}
