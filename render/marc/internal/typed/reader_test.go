package typed

import "testing"

func TestWhereRecordsEnd(t *testing.T) {
	checkTexts(t, []textCase{
		{"210 02 $aA\n410 02 $aB\n210 02 $aC", "210 02 $aA\n410 02 $aB\n\n210 02 $aC", ""},
		{"200 #1 $aA\n\n210 02 $aB\n\n410 02 $aC\n\n410 02 $aD", "200 #1 $aA\n\n210 02 $aB\n410 02 $aC\n410 02 $aD", ""},
		{"001 1\n100 1# $aSmith\n001 2\n100 1# $aJones", "001 1\n100 1# $aSmith\n\n001 2\n100 1# $aJones", ""},
		{
			"210 02 $aA\n410 02 $aB\n100 ## $ba\n150 ## $ay\n210 02 $aC",
			"210 02 $aA\n410 02 $aB\n\n100 ## $ba\n150 ## $ay\n210 02 $aC",
			"",
		},
		{"210 02 $aA\nID=2\n210 02 $aB", "210 02 $aA\n\n000 2\n210 02 $aB", ""},
		{"210 02 $aA\nCOBISS.SI-ID 1\n\n210 02 $aB\nCOBISS.SI-ID 2", "210 02 $aA\n000 1\n\n210 02 $aB\n000 2", ""},
		{"ID=1\nLDR x\n210 02 $aA\nID=2\nLDR x\n210 02 $aB", "000 1\n210 02 $aA\n\n000 2\n210 02 $aB", ""},
		{"210 02 $aMuzej\n210 02 $aArhiv", "210 02 $aMuzej\n\n210 02 $aArhiv", "second-heading"},
		{"200 #1 $7ba$aAndrić\n200 #1 $7ca$aАндрић", "", ""},
		{"200 #1 $aAndrić\n200 #1 $aАндрић", "", ""},
		{"200 #1 $7ba$aA\n400 #1 $aB\n200 #1 $7ba$aC", "200 #1 $7ba$aA\n400 #1 $aB\n\n200 #1 $7ba$aC", ""},
		{"001 1\n\n200 #1 $7ba$aA\n\n200 #1 $7ca$aА", "001 1\n200 #1 $7ba$aA\n200 #1 $7ca$aА", ""},
		{"150 ## $aDogs\n\n260 ## $aPets", "150 ## $aDogs\n260 ## $aPets", ""},
		{"210 02 $aA\n410 02 $aB\n\n410 02 $aC", "210 02 $aA\n410 02 $aB\n410 02 $aC", "blank-line"},
		{"100 0# $a50 Cent\n\n150 ## $aRap", "", ""},
		{"100 ## $a20060808aslv\n\n200 #1 $aKos", "100 ## $a20060808aslv\n200 #1 $aKos", ""},
		{"001 1\n210 02 $aA\n210 02 $aB", "", ""},
		{"LDR x\n210 02 $aA\n410 02 $aB\n210 02 $aC", "210 02 $aA\n410 02 $aB\n210 02 $aC", ""},
		{"LDR x\n\n001 1\n\n210 02 $aA", "001 1\n210 02 $aA", ""},
		{"LDR x\n001 1\n\n210 02 $aA", "001 1\n\n210 02 $aA", ""},
		{"005 1\n\n001 2\n\n001 3", "", ""},
		{"210 02 $aA\n\n300 0# $aB", "210 02 $aA\n300 0# $aB", ""},
		{"005 1\n\n005 2", "", ""},
		{"001 1\n005 1\n\n010 ## $ax", "001 1\n005 1\n010 ## $ax", "blank-line"},
		{"210 02 $aA\n\n410 02 $aB\n\n300 0# $aC", "210 02 $aA\n410 02 $aB\n300 0# $aC", "blank-line"},
		{"210 02 $aA\n\nLDR x\n410 02 $aB", "210 02 $aA\n\n410 02 $aB", ""},
		{"FMT AU\nLDR x\n210 02 $aA", "FMT AU\n210 02 $aA", ""},
		{"001 7\n001 ## $an\n210 02 $aA", "", ""},
		{"210 02 $aA\n410 02 $aB\n035 ## $a1\n035 ## $a2\n210 02 $aC", "210 02 $aA\n410 02 $aB\n\n035 ## $a1\n035 ## $a2\n210 02 $aC", ""},
		{"180 ## $xHistory\n\n185 ## $vMaps", "", ""},
		{"150 ## $ay\n\n210 02 $aA", "150 ## $ay\n210 02 $aA", ""},
		{"200 #1 $7ba$aA\n\n200 #1 $7ca$aА", "", ""},
	})
}

func TestAnUnreadableFieldMayHaveBeenTheHeading(t *testing.T) {
	if got := read("001 1\n\n100 Kos\n\n150 ## $aDogs"); got.fields != "001 1\n\n150 ## $aDogs" {
		t.Errorf("%+v", got)
	}
}
