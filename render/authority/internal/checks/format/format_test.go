package format_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

const comarc, unimarc, marc21 = "comarc", "unimarc", "marc21"

func inXML(fields string) string {
	return "<record>" + fields + `<datafield tag="110" ind1="2" ind2=" "><subfield code="a">A</subfield></datafield></record>`
}

func TestTablesOfEachDialect(t *testing.T) {
	const body21, body = "110 2# $aOwn\n", "210 02 $aOwn\n"
	checktest.Expect(t, checktest.Rule, []checktest.Case{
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
	checktest.Expect(t, checktest.Rule, []checktest.Case{
		{comarc, "250 99 $aOwn$qX$qY\n150 ## $ay\n150 ## $qy\n330 99 $qX\n020 ## $aX\n676 ## $aX", ""},
		{unimarc, "210 02 $aOwn\n501 99 $aX$aY$qZ\n511 02 $bX\n101 ## $aeng\n101 ## $afre", ""},
	})
}

func TestNameForm(t *testing.T) {
	checktest.Expect(t, func(f authority.Finding) string { return f.Severity + " " + f.Rule + ": " + f.Message }, []checktest.Case{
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
	checktest.Expect(t, func(f authority.Finding) string { return f.Message + "; " + f.Remedy }, []checktest.Case{
		{comarc, "200 #1 $aA$f1977-1893", `the dates "1977-1893" end before they begin; correct the dates`},
		{comarc, "200 #0 $aA$f384-322", `the dates "384-322" end before they begin; correct the dates, or say that they are before Christ`},
		{unimarc, "200 #1 $aA\n400 #1 $aB$f1793-1977", `"1793-1977" makes a life of 184 years; correct the dates`},
		{comarc, "210 12 $aA$f1999-1998", `the dates "1999-1998" end before they begin; correct the dates`},
		{marc21, "100 1# $aA,$d1950 February 30-", `the calendar has no day "1950 February 30"; correct the dates`},
		{marc21, "046 ## $f1977$g1893\n100 1# $aA", `the dates "1977 – 1893" end before they begin; correct the dates`},
		{unimarc, "103 ## $a 19770101 $b 1893\n200 #1 $aA", `the dates "19770101 – 1893" end before they begin; correct the dates`},
		{unimarc, "103 ## $a 1977      1893\n200 #1 $aA", `the dates "1977 – 1893" end before they begin; correct the dates`},
		{unimarc, "103 ## $c 1977$d 1893\n200 #1 $aA", `the dates "1977 – 1893" end before they begin; correct the dates`},
		{unimarc, "104 ## $a#1700#####$b#1900#####\n200 #1 $aA", `"1700 – 1900" makes a life of 200 years; correct the dates`},
		{unimarc, "104 ## $a#18500230#\n210 02 $aA", `the calendar has no day "18500230"; correct the dates`},
		{unimarc, "640 3# $f 1977$i 1893\n210 02 $aA", `the dates "1977 – 1893" end before they begin; correct the dates`},
		{unimarc, "104 ## $a#1700#####$b#1900#####\n103 ## $a-0110    ?$b-0028\n210 02 $aA", ""},
		{comarc, "191 11 $a1950$b05$c03\n190 11 $a1950$b05$c04\n200 #1 $aA", `the dates "1950-05-04 – 1950-05-03" end before they begin; correct the dates`},
		{comarc, "190 11 $a1850$b02$c30\n191 11 $a1900\n200 #1 $aA", `the calendar has no day "1850-02-30"; correct the dates`},
		{comarc, "191 11 $a1900$b13\n200 #1 $aA", `the calendar has no day "1900-13"; correct the dates`},
		{comarc, "190 11 $a1700\n191 11 $a1900\n200 #1 $aA", `"1700 – 1900" makes a life of 200 years; correct the dates`},
		{comarc, "190 11 $a1700\n191 11 $a1900\n210 02 $aA", ""},
		{comarc, "220 ## $aA$f1166-1371\n400 #0 $aB$f384-322 pr. n. e.", ""},
		{marc21, "046 ## $s1166$t1371\n100 3# $aA,$d1166-1371", ""},
	})
}

func TestDatesAreCheckedWhereTheSchemaPutsThem(t *testing.T) {
	const wrong = "warning impossible-dates"
	cases := []checktest.Case{
		{unimarc, "216 ## $aMega$f1990-1950", wrong},
		{unimarc, "220 ## $aMedici$f1737-1400", wrong},
		{marc21, "110 2# $aDiet$d1522-1521", wrong},
		{marc21, "111 2# $aCongress$d1990-1950", wrong},
		{marc21, "147 ## $aSiege$d1684-1683", wrong},
		{marc21, "046 ## $f1700$g1900\n100 1# $aA", wrong},
	}
	for _, span := range []string{"kl", "op", "qr", "st"} {
		field := "046 ## $" + span[:1] + "1700$" + span[1:]
		cases = append(cases, checktest.Case{marc21, field + "1600\n130 #0 $aA", wrong}, checktest.Case{marc21, field + "1900\n130 #0 $aA", ""})
	}
	checktest.Expect(t, checktest.Rule, cases)
}

func TestOnlyUNIMARCTracesAWorkByItsTitleAlone(t *testing.T) {
	checktest.Expect(t, checktest.Rule, []checktest.Case{
		{unimarc, "230 ## $aA\n440 ## $tB", ""},
		{marc21, "130 #0 $aA\n400 1# $tB", "error missing-subfield"},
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
	checktest.Expect(t, checktest.Message, []checktest.Case{
		{unimarc, times(10, "152 ## $qX"), "the field has no subfield $q (such fields in the input: 10; only the first is listed)"},
		{unimarc, times(5, "400 ## $aX\n410 0# $aY"),
			"indicator 2 is blank and must be 0 or 1 (indicators left blank in the input: 10; only the first is listed)"},
		{unimarc, times(9, "152 ## $qX"), each(9, "the field has no subfield $q")},
		{unimarc, times(10, "410 02 $aX$qY"), each(10, "the field has no subfield $q")},
		{unimarc, times(10, "410 07 $aX"), each(10, "indicator 2 is 7 and must be 0, 1 or 2")},
		{comarc, times(10, "412 ## $aX"), each(10, "COMARC/A has no such field")},
	})
}

func TestAnAgencysHabitIsOneFinding(t *testing.T) {
	records := ""
	for _, name := range strings.Fields("A B C D E F G H I J") {
		records += "110 2# $a" + name + "\n412 ## $aX\n\n"
	}
	checktest.Expect(t, checktest.Rule, []checktest.Case{{marc21, records, "warning unknown-field"}})
}

func TestAMendOutlastsTheCheck(t *testing.T) {
	var findings []authority.Finding
	for _, f := range checktest.Read(t, comarc, "200 #0 $aAndrić$bIvo\n\n200 #1 $aCankar$bIvan").Check(authority.CheckOptions{}) {
		findings = append(findings, f)
	}
	if len(findings) != 1 || checktest.Mend(findings[0]) != "200 #1 $aAndrić$bIvo" {
		t.Errorf("got %v", findings)
	}
}

func TestRemediesSpeakTheRecordsDialect(t *testing.T) {
	checktest.Expect(t, checktest.Remedy, []checktest.Case{
		{comarc, "001 1\n410 02 $aX", "add a 2XX field with $a"},
		{marc21, "001 1\n410 2# $aX", "add a 1XX field with $a"},
		{comarc, "ID=1\n210 02 $aA\n210 02 $aB", "give each its own script in $7, or make one of them a variant in 4XX"},
		{marc21, "110 2# $aA\n110 2# $aB", "keep one heading, and make the other a variant in 4XX or a linking entry in 7XX"},
		{unimarc, "210 02 $aA\n410 02 $5q$aB", "use a code that UNIMARC/A lists for $5; this one gives no label"},
		{marc21, "110 2# $aA\n410 2# $wq$aB", "use a code that MARC 21 lists for $w; this one gives no label"},
	})
}

func TestMends(t *testing.T) {
	const own = "ID=1\n210 02 $aOwn\n"
	checktest.Expect(t, checktest.Mend, []checktest.Case{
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
		{comarc, own + "106 ## $a0\n106 ## $a0", "remove"},
		{comarc, own + "106 ## $a0\n106 ## $a1", "none"},
	})
}

func TestCodesAndLetters(t *testing.T) {
	const body = "210 02 $aOwn\n"
	checktest.Expect(t, checktest.Rule, []checktest.Case{
		{comarc, "001 1\n410 02 $aX", "error missing-heading"},
		{comarc, "001 ## $ad\n410 02 $aX", ""},
		{comarc, body + "010 ## $a0000 0001 2146 438X", ""},
		{comarc, body + "010 ## $a0000 0001 2146 4380", "error bad-isni"},
		{marc21, "110 2# $aOwn\n024 7# $a1$2ISNI", "error bad-isni"},
		{marc21, "110 2# $aOwn\n880 7# $6024-00$a1$2isni", "warning bad-isni"},
		{marc21, "110 2# $aOwn\n024 7# $a1$2viaf\n024 7# $ahttps://isni.org/1$2isni", ""},
		{comarc, body + "410 02 $9slovene$aX", "warning unknown-language"},
		{comarc, body + "410 02 $9scr$8und$aX", ""},
		{unimarc, body + "410 02 $9slovene$aX", ""},
		{unimarc, body + "410 02 $8q1qeng$aX\n410 02 $8freq1q$aY", "warning unknown-language, warning unknown-language"},
		{comarc, body + "410 02 $7cy$aX\n410 02 $7cb$aY", "warning unknown-script"},
		{comarc, body + "410 02 $5q$aX\n410 02 $5a$aY", "warning unknown-relation"},
		{comarc, body + "410 02 $aX\n410 02 $aX", "warning repeated-tracing"},
		{comarc, body + "410 02 $9eng$aX\n410 02 $9ger$aX", ""},
		{comarc, body + "710 02 $8eng$aX\n710 02 $8eng$aY\n710 02 $8fre$aZ", "error repeated-field"},
		{comarc, "210 02 $7ba$aA\n210 02 $7cb$aБ", ""},
		{comarc, body + "410 02 $aX$dY$dZ$dW", "error repeated-subfield"},
		{comarc, "210 02 $aМaтица", "warning mixed-script"},
		{comarc, "210 02 $aМатица XX, Wi-Fi-мрежа, Wifiмрежа", ""},
		{comarc, "200 #1 $aÐuro$bAnðelić", "warning eth-for-dstroke, warning eth-for-dstroke"},
		{comarc, "200 #1 $aĐurić$bSigurður", ""},
		{comarc, "210 02 $a" + strings.Repeat("Мaтица ", 21), strings.Repeat(", warning mixed-script", 20)[2:]},
		{comarc, "200 #1 $aA$f1800-1925", ""},
		{comarc, "200 #1 $aA$f1800-1927", "warning impossible-dates"},
		{marc21, "100 1# $aKos, Ana.$tPoems,$c1950-1960", ""},
		{marc21, "001 1\n150 ## $aA\n550 ## $02\n\n001 2\n150 ## $aB", ""},
		{marc21, "001 1\n150 ## $aA\n550 ## $02", "error missing-subfield, note links-leave-file"},
	})
}
