package authority_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

type checkCase struct {
	dialect       authority.Dialect
	records, want string
}

// expectFindings compares what describe says of each finding, joined by commas.
func expectFindings(t *testing.T, describe func(authority.Finding) string, cases []checkCase) {
	t.Helper()
	for _, c := range cases {
		var all []string
		for _, f := range typed(t, c.dialect, c.records).Check(authority.CheckOptions{}) {
			all = append(all, describe(f))
		}
		if got := strings.Join(all, ", "); got != c.want {
			t.Errorf("%s %q:\ngot  %s\nwant %s", c.dialect, c.records, got, c.want)
		}
	}
}

func severityAndRule(f authority.Finding) string { return f.Severity + " " + f.Rule }

func inXML(fields string) string {
	return "<record>" + fields + `<datafield tag="110" ind1="2" ind2=" "><subfield code="a">A</subfield></datafield></record>`
}

func TestTablesOfEachDialect(t *testing.T) {
	const body21, body = "110 2# $aOwn\n", "210 02 $aOwn\n"
	expectFindings(t, severityAndRule, []checkCase{
		{marc21, "100 7# $aSmith, John,$d1950-$d1951-", "warning wrong-indicator, warning repeated-subfield"},
		{marc21, body21 + "450 ## $aX$qY", "warning unknown-subfield"},
		{marc21, body21 + "670 ## $aX$aY", "warning repeated-subfield"},
		{marc21, body21 + "040 ## $aX\n040 ## $aY", "warning repeated-field"},
		{marc21, body21 + "040 ## $aX$benglish", "warning unknown-language"},
		{marc21, body21 + "412 ## $aX", "warning unknown-field"},
		{marc21, body21 + "462 ## $iX", "warning missing-subfield"},
		{marc21, body21 + "880 2# $6410-00$aX$aY$jZ", "warning repeated-subfield, warning unknown-subfield"},
		{marc21, body21 + "150 ## $aX", "error repeated-field"},
		{marc21, body21 + "410 2# $aX$aY", "error repeated-subfield"},
		{marc21, body21 + "410 2# $bX", "error missing-subfield"},
		{marc21, "110 2# $6880-01$aOwn$01$9local\n880 2# $6110-01$aСвој\n590 99 $qX\nCAT ## $aX", ""},
		{marc21, "180 ## $xMaps\n480 ## $xAtlases", ""},
		{marc21, inXML(`<controlfield tag="001">a</controlfield><controlfield tag="001">b</controlfield>`), "warning repeated-field"},

		{unimarc, "210 92 $aOwn$qX$fY$fZ", "warning wrong-indicator, warning unknown-subfield, warning repeated-subfield"},
		{unimarc, body + "412 ## $aX", "warning unknown-field"},
		{unimarc, body + "152 ## $aX\n152 ## $aY", "warning repeated-field"},
		{unimarc, body + "440 ## $1200#1$aX$bY$qZ$1230##$aT", "warning unknown-subfield"},
		{unimarc, body + "410 02 $aX$aY", "error repeated-subfield"},
		{unimarc, body + "440 ## $1001123$1200#1$aX$bY$1230##$aT", ""},
		{unimarc, "008 Tb5\n210 || $90$aOwn\n210 02 $7ba0yca0y$aСвој", ""},
		{unimarc, body + "410 02 $8fre###$aX\n410 02 $8fre   $aY\n410 02 $8|||eng$aZ\n410 02 $8   eng$aW", ""},
		{unimarc, "250 ## $xCartes", ""},

		{comarc, "001 7\n001 ## $an\n210 02 $aOwn", ""},
		{comarc, body + "300 9# $aX", "warning wrong-indicator"},
		{comarc, body + "415 ## $aX${U+0431}Y", "warning unknown-subfield"},
		{comarc, body + "231 ## $aX", "warning unknown-field"},
		{comarc, "ID=1\n215 ## $aA\n215 ## $aB", "error repeated-field"},
		{comarc, "250 ## $xZgodovina", "error missing-subfield"},
		{comarc, "210 02 $aOwn$4x", "error unknown-subfield"},
		{"", "210 02 $aOwn$4x", "warning unknown-subfield"},
		{"", "001 ## $an\n210 02 $aOwn$4x", "error unknown-subfield"},
	})
}

func TestNothingIsRaisedOnAGuess(t *testing.T) {
	expectFindings(t, severityAndRule, []checkCase{
		{comarc, "250 99 $aOwn$qX$qY\n150 ## $ay\n150 ## $qy\n330 99 $qX\n020 ## $aX\n676 ## $aX", ""},
		{unimarc, "210 02 $aOwn\n501 99 $aX$aY$qZ\n511 02 $bX\n101 ## $aeng\n101 ## $afre", ""},
	})
}

func TestNameForm(t *testing.T) {
	expectFindings(t, func(f authority.Finding) string { return f.Severity + " " + f.Rule + ": " + f.Message }, []checkCase{
		{comarc, "200 #0 $aAndrić$bIvo", "warning name-form: $b is for a forename after a surname, but indicator 2 is 0, for a name in direct order"},
		{unimarc, "200 #1 $aPetar$dII", "warning name-form: $d is for a numeral after a forename, but indicator 2 is 1, for a name under its surname"},
		{comarc, "200 #1 $aAndrić, Ivo", `warning name-form: $a "Andrić, Ivo" holds more than the surname`},
		{comarc, "200 #1 $aAndrić$bIvo$d1892-1975", `warning name-form: $d "1892-1975" holds dates`},
		{comarc, "200 #1 $aAndrić$bIvo, 1892-1975", `warning name-form: $b "Ivo, 1892-1975" holds dates`},
		{unimarc, "200 #1 $aAndrić$bIvo$c1892-....", `warning name-form: $c "1892-...." holds dates`},
		{marc21, "100 0# $aSmith, John", `warning name-form: $a "Smith, John" has a comma, but indicator 1 is 0, for a name in direct order`},
		{marc21, "100 1# $aPeter$bII", "warning name-form: $b is for a numeral after a forename, but indicator 1 is 1, for a name under its surname"},
		{marc21, "100 1# $aSmith, John, 1950-", `warning name-form: $a "Smith, John, 1950-" holds dates`},
		{comarc, "200 #1 $aBrutus,$bMarcus Junius,$f85?-42 B.C.\n400 #0 $aPetar$dII$ckralj, 1934-1945\n400 #1 $aPrežihov Voranc", ""},
		{marc21, "100 0# $aJohn Paul$bII,$cPope,$d1920-2005\n400 1# $aWojtyła, Karol,$d1920-2005\n400 3# $aMedici, House of\n400 0# $a50 Cent", ""},
	})
}

func TestImpossibleDates(t *testing.T) {
	expectFindings(t, func(f authority.Finding) string { return f.Message + "; " + f.Remedy }, []checkCase{
		{comarc, "200 #1 $aA$f1977-1893", `the dates "1977-1893" end before they begin; correct the dates`},
		{comarc, "200 #0 $aA$f384-322", `the dates "384-322" end before they begin; correct the dates, or say that they are before Christ`},
		{unimarc, "200 #1 $aA\n400 #1 $aB$f1793-1977", `"1793-1977" makes a life of 184 years; correct the dates`},
		{comarc, "210 12 $aA$f1999-1998", `the dates "1999-1998" end before they begin; correct the dates`},
		{marc21, "100 1# $aA,$d1950 February 30-", `the calendar has no day "1950 February 30"; correct the dates`},
		{marc21, "046 ## $f1977$g1893\n100 1# $aA", `the dates "1977 – 1893" end before they begin; correct the dates`},
		{comarc, "220 ## $aA$f1166-1371\n400 #0 $aB$f384-322 pr. n. e.", ""},
		{marc21, "046 ## $s1166$t1371\n100 3# $aA,$d1166-1371", ""},
	})
}

func TestNamesakesOfOtherListsAndKinds(t *testing.T) {
	in := func(thesaurus string) string { return "008 860211i| an" + thesaurus + "nnbabn\n" }
	const asthma = "150 ## $aAsthma\n"
	expectFindings(t, severityAndRule, []checkCase{
		{marc21, "001 1\n" + in("a") + asthma + "\n001 2\n" + in("c") + asthma, ""},
		{marc21, "001 1\n" + in("a") + asthma + "\n001 2\n" + in("c") + "150 ## $aWheeze\n450 ## $aAsthma", ""},
		{marc21, "001 1\n" + in("z") + "040 ## $fyso\n" + asthma + "\n001 2\n" + in("z") + "040 ## $fsao\n" + asthma, ""},
		{marc21, "001 1\n" + in("a") + asthma + "\n001 2\n" + in("c") + asthma + "\n001 3\n" + in("c") + asthma, "warning duplicate-heading"},
		{marc21, "001 1\n" + in("a") + asthma + "\n001 2\n" + asthma, "warning duplicate-heading"},
		{marc21, "001 1\n180 ## $xMaps\n\n001 2\n185 ## $vMaps\n\n001 3\n150 ## $aMaps", ""},
		{marc21, "001 1\n180 ## $xMaps\n\n001 2\n180 ## $xMaps", "warning duplicate-heading"},
		{marc21, "001 1\n150 ## $aArt$xHistory\n\n001 2\n150 ## $aArt history", ""},
		{unimarc, "001 1\n152 ## $brameau\n250 ## $aArt\n\n001 2\n152 ## $bfmesh\n250 ## $aArt", ""},
		{comarc, "ID=1\n152 ## $bsgc\n210 02 $aA\n\nID=2\n152 ## $aPPIAK\n210 02 $aA", ""},
		{comarc, "ID=1\n152 ## $aRDA\n210 02 $aA\n\nID=2\n152 ## $aPPIAK\n210 02 $aA", "warning duplicate-heading"},
	})
}

func TestFaultsOfLinksInWordsOrLocalSubfieldsAreWarnings(t *testing.T) {
	pair := func(link, back string) string {
		return "001 1\n150 ## $aA\n550 ## " + link + "\n\n001 2\n150 ## $aB\n550 ## " + back
	}
	const withdrawn = "\n\nLDR 00000dz  a2200000n  4500\n001 3\n150 ## $aC"
	expectFindings(t, severityAndRule, []checkCase{
		{marc21, pair("$aX$97", "$aA"), "warning missing-target"},
		{marc21, pair("$aX$07", "$aA"), "error missing-target"},
		{marc21, pair("$aC$93", "$aA") + withdrawn, "warning deleted-target"},
		{marc21, pair("$aC$03", "$aA") + withdrawn, "error deleted-target"},
		{marc21, pair("$wr$iPredecessor:$aB", "$wr$iPredecessor:$aA"), "warning contradictory-return, warning contradictory-return"},
		{marc21, pair("$wr$iPredecessor:$aB", "$wr$iSuccessor:$aA"), ""},
		{marc21, pair("$wg$aB", "$wg$aA"), "error contradictory-return, error broader-loop, error contradictory-return"},
		{marc21, pair("$wg$aB", "$4http://www.w3.org/2004/02/skos/core#broader$aA"),
			"warning contradictory-return, warning broader-loop, warning contradictory-return"},
		{marc21, pair("$02", "$aA"), ""},
		{unimarc, "230 ## $aA\n530 ## $5xxb$aB\n\n230 ## $aB\n530 ## $5xxb$aA",
			"warning contradictory-return, warning broader-loop, warning contradictory-return"},
		{marc21, pair("$AB$02", "$aA"), "warning unknown-subfield, error missing-subfield"},
	})
}

func TestRemediesSpeakTheRecordsDialect(t *testing.T) {
	expectFindings(t, func(f authority.Finding) string { return f.Remedy }, []checkCase{
		{comarc, "001 1\n410 02 $aX", "add a 2XX field with $a"},
		{marc21, "001 1\n410 2# $aX", "add a 1XX field with $a"},
		{comarc, "ID=1\n210 02 $aA\n210 02 $aB", "give each its own script in $7, or make one of them a variant in 4XX"},
		{marc21, "110 2# $aA\n110 2# $aB", "keep one heading, and make the other a variant in 4XX or a linking entry in 7XX"},
		{unimarc, "210 02 $aA\n410 02 $5q$aB", "use a code that UNIMARC/A lists for $5; this one gives no label"},
		{marc21, "110 2# $aA\n410 2# $wq$aB", "use a code that MARC 21 lists for $w; this one gives no label"},
		{comarc, "200 #0 $aA\n510 02 $5xxxl$aB\n\n210 02 $aB", "add a 500 with $5xxxk to that record"},
		{comarc, "210 02 $aA\n510 02 $5a$aB\n\n210 02 $aB\n510 02 $aA", "put $5b in that record's 510"},
		{unimarc, "200 #0 $aA\n510 02 $5xxxl$aB\n\n210 02 $aB\n500 #0 $5z$0A pour membre :$aA", ""},
		{marc21, "110 2# $aA\n510 2# $wa$aB\n\n110 2# $aB", "add a 510 with $wb to that record"},
		{comarc, "001 1\n200 #0 $aA\n\n001 2\n200 #0 $aA", "merge the records, or tell the persons apart by dates in $f or an addition in $c"},
		{marc21, "001 1\n100 0# $aA\n\n001 2\n100 0# $aA", "merge the records, or tell the persons apart by dates in $d or an addition in $c"},
	})
}

func TestAHabitIsReportedOnce(t *testing.T) {
	times := func(n int, fields string) (records string) {
		for i := range n {
			records += fmt.Sprintf("001 %d\n210 02 $aOwn %d\n%s\n\n", i+1, i, fields)
		}
		return records
	}
	each := func(n int, text string) string { return strings.TrimSuffix(strings.Repeat(text+", ", n), ", ") }
	expectFindings(t, func(f authority.Finding) string { return f.Message }, []checkCase{
		{unimarc, times(10, "152 ## $qX"), "the field has no subfield $q (such fields in the input: 10; only the first is listed)"},
		{unimarc, times(5, "400 ## $aX\n410 0# $aY"),
			"indicator 2 is blank and must be 0 or 1 (indicators left blank in the input: 10; only the first is listed)"},
		{unimarc, times(9, "152 ## $qX"), each(9, "the field has no subfield $q")},
		{unimarc, times(10, "410 02 $aX$qY"), each(10, "the field has no subfield $q")},
		{unimarc, times(10, "410 07 $aX"), each(10, "indicator 2 is 7 and must be 0, 1 or 2")},
		{comarc, times(10, "412 ## $aX"), each(10, "COMARC/A has no such field")},
	})
}

func mendOf(f authority.Finding) string {
	switch {
	case f.Mend == nil:
		return "none"
	case f.Mend.Field == nil:
		return "remove"
	}
	lines := strings.Split(strings.TrimSpace(string(marc.AppendTagged(nil, &marc.Record{Fields: []marc.Field{*f.Mend.Field}}))), "\n")
	return lines[len(lines)-1]
}

func TestMends(t *testing.T) {
	const own = "ID=1\n210 02 $aOwn\n"
	expectFindings(t, mendOf, []checkCase{
		{comarc, "200 11 $aA$bB", "200 #1 $aA$bB"},
		{comarc, "200 ## $aA$bB", "200 #1 $aA$bB"},
		{comarc, "200 ## $aA", "none"},
		{comarc, "210 03 $aA", "none"},
		{marc21, "150 #0 $aA", "150 ## $aA"},
		{comarc, "200 #1 $aA${U+0431}B", "200 #1 $aA$bB"},
		{comarc, "210 02 $aA${U+0441}B", "210 02 $aA$cB"},
		{comarc, "230 ## $aA${U+043D}B", "none"}, // $n by its key, $h by its look
		{comarc, "200 #1 $aA$F1950-", "200 #1 $aA$f1950-"},
		{comarc, "200 #1 $aA$bB$BC", "none"},
		{comarc, "200 #1 $aÐurić$bAna", "200 #1 $aĐurić$bAna"},
		{comarc, "210 02 $aМaтица", "210 02 $aМатица"},
		{comarc, "210 02 $aMаtica", "210 02 $aMatica"},
		{comarc, "210 02 $aСрпска кocа", "210 02 $aСрпска коса"},
		{comarc, "210 02 $aСрпска ocа", "210 02 $aСрпска оса"},
		{comarc, "210 02 $aocа", "none"},
		{comarc, "200 #0 $aAndrić$bIvo", "200 #1 $aAndrić$bIvo"},
		{comarc, "200 #1 $aPetar$dII", "200 #0 $aPetar$dII"},
		{comarc, "200 #1 $aAndrić, Ivo$f1892-1975", "200 #1 $aAndrić$bIvo$f1892-1975"},
		{comarc, "200 #1 $aAndrić, Ivo, dr", "none"},
		{comarc, "200 #1 $aAndrić$bIvo$d1892-1975", "200 #1 $aAndrić$bIvo$f1892-1975"},
		{comarc, own + "410 02 $aX\n410 02 $aX", "remove"},
		{comarc, own + "410 02 $aX\n410 01 $aX", "none"},
		{comarc, own + "410 02 $aOwn", "remove"},
		{comarc, own + "106 ## $a0\n106 ## $a0", "remove"},
		{comarc, own + "106 ## $a0\n106 ## $a1", "none"},
		{comarc, own + "510 02 $32$5z$aOld$cX$9slv\n\nID=2\n210 01 $7ba$aNew$bPart", "510 01 $32$5z$aNew$bPart$9slv"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n200 #1 $aNew$bAna$r01", "500 #1 $32$aNew$bAna"},
		{comarc, own + "510 02 $32$7cb$aСтаро\n\nID=2\n210 02 $7ba$aNovo\n210 02 $7cb$aНово", "510 02 $32$7cb$aНово"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n210 02 $7ba$aNovo\n210 02 $7cb$aНово", "none"},
		{marc21, "001 1\n150 ## $aA\n550 ## $wg$aOld$02\n\n001 2\n150 ## $aNew$xPart", "550 ## $wg$aNew$xPart$02"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n001 ## $ad$x3\n210 02 $aOld\n\nID=3\n210 02 $aNew", "510 02 $33$aNew"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n001 ## $ar$x3,4\n210 02 $aOld\n\nID=3\n210 02 $aNew\n\nID=4\n210 02 $aNewer", "none"},
	})
}

func TestAMendOutlastsTheCheck(t *testing.T) {
	var findings []authority.Finding
	for _, f := range typed(t, comarc, "200 #0 $aAndrić$bIvo\n\n200 #1 $aCankar$bIvan").Check(authority.CheckOptions{}) {
		findings = append(findings, f)
	}
	if len(findings) != 1 || mendOf(findings[0]) != "200 #1 $aAndrić$bIvo" {
		t.Errorf("got %v", findings)
	}
}
