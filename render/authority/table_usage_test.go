package authority_test

import (
	"strings"
	"testing"

	"kazalka/render/authority"
)

func TestDatesAreCheckedWhereTheSchemaPutsThem(t *testing.T) {
	const wrong = "warning impossible-dates"
	cases := []checkCase{
		{unimarc, "216 ## $aMega$f1990-1950", wrong},
		{unimarc, "220 ## $aMedici$f1737-1400", wrong},
		{marc21, "110 2# $aDiet$d1522-1521", wrong},
		{marc21, "111 2# $aCongress$d1990-1950", wrong},
		{marc21, "147 ## $aSiege$d1684-1683", wrong},
		{marc21, "046 ## $f1700$g1900\n100 1# $aA", wrong},
	}
	for _, span := range []string{"kl", "op", "qr", "st"} {
		field := "046 ## $" + span[:1] + "1700$" + span[1:]
		cases = append(cases, checkCase{marc21, field + "1600\n130 #0 $aA", wrong}, checkCase{marc21, field + "1900\n130 #0 $aA", ""})
	}
	expectFindings(t, severityAndRule, cases)
}

func TestOnlyUNIMARCTracesAWorkByItsTitleAlone(t *testing.T) {
	expectFindings(t, severityAndRule, []checkCase{
		{unimarc, "230 ## $aA\n440 ## $tB", ""},
		{marc21, "130 #0 $aA\n400 1# $tB", "error missing-subfield"},
	})
}

func TestAnAgencysHabitIsOneFinding(t *testing.T) {
	records := ""
	for _, name := range strings.Fields("A B C D E F G H I J") {
		records += "110 2# $a" + name + "\n412 ## $aX\n\n"
	}
	expectFindings(t, severityAndRule, []checkCase{{marc21, records, "warning unknown-field"}})
}

func TestALaterFieldForNumbersGivesNoID(t *testing.T) {
	for _, tag := range []string{"017", "033"} {
		if got := typed(t, unimarc, tag+" ## $a42$2x\n250 ## $aBees").ID(0); got != "h4d72100f4caf" {
			t.Errorf("%s gives the id %s", tag, got)
		}
	}
}

func TestALinkWithAnAgencyFindsAMARC21RecordThatNamesNone(t *testing.T) {
	if got := typed(t, marc21, "001 a1\n150 ## $aBees\n\n001 b2\n150 ## $aWasps\n550 ## $0(Any)a1$aApis").Record(1).Related[0].Target; got != "a1" {
		t.Errorf("it leads to %q", got)
	}
}

func TestOnlyTheFirstFieldOfRulesNamesTheThesaurus(t *testing.T) {
	const subject = "001 2\n152 ## $bsgc\n250 ## $aBees\n\n001 1\n"
	expectFindings(t, func(f authority.Finding) string { return f.Rule }, []checkCase{
		{unimarc, subject + "152 ## $aAFNOR\n250 ## $aBees", ""},
		{unimarc, subject + "152 ## $cx\n152 ## $bsgc\n250 ## $aBees", "repeated-field, duplicate-heading"},
	})
}
