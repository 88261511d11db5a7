package across_test

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

const comarc, unimarc, marc21 = "comarc", "unimarc", "marc21"

func TestNamesakesOfOtherListsAndKinds(t *testing.T) {
	in := func(thesaurus string) string { return "008 860211i| an" + thesaurus + "nnbabn\n" }
	const asthma = "150 ## $aAsthma\n"
	checktest.Expect(t, checktest.Rule, []checktest.Case{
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

func TestOnlyTheFirstFieldOfRulesNamesTheThesaurus(t *testing.T) {
	const subject = "001 2\n152 ## $bsgc\n250 ## $aBees\n\n001 1\n"
	checktest.Expect(t, func(f authority.Finding) string { return f.Rule }, []checktest.Case{
		{unimarc, subject + "152 ## $aAFNOR\n250 ## $aBees", ""},
		{unimarc, subject + "152 ## $cx\n152 ## $bsgc\n250 ## $aBees", "repeated-field, duplicate-heading"},
	})
}

func TestFaultsOfLinksInWordsOrLocalSubfieldsAreWarnings(t *testing.T) {
	pair := func(link, back string) string {
		return "001 1\n150 ## $aA\n550 ## " + link + "\n\n001 2\n150 ## $aB\n550 ## " + back
	}
	const withdrawn = "\n\nLDR 00000dz  a2200000n  4500\n001 3\n150 ## $aC"
	checktest.Expect(t, checktest.Rule, []checktest.Case{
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
	checktest.Expect(t, checktest.Remedy, []checktest.Case{
		{comarc, "200 #0 $aA\n510 02 $5xxxl$aB\n\n210 02 $aB", "add a 500 with $5xxxk to that record"},
		{comarc, "210 02 $aA\n510 02 $5a$aB\n\n210 02 $aB\n510 02 $aA", "put $5b in that record's 510"},
		{unimarc, "200 #0 $aA\n510 02 $5xxxl$aB\n\n210 02 $aB\n500 #0 $5z$0A pour membre :$aA", ""},
		{marc21, "110 2# $aA\n510 2# $wa$aB\n\n110 2# $aB", "add a 510 with $wb to that record"},
		{comarc, "001 1\n200 #0 $aA\n\n001 2\n200 #0 $aA", "merge the records, or tell the persons apart by dates in $f or an addition in $c"},
		{marc21, "001 1\n100 0# $aA\n\n001 2\n100 0# $aA", "merge the records, or tell the persons apart by dates in $d or an addition in $c"},
	})
}

func TestMends(t *testing.T) {
	const own = "ID=1\n210 02 $aOwn\n"
	checktest.Expect(t, checktest.Mend, []checktest.Case{
		{comarc, own + "410 02 $aOwn", "remove"},
		{comarc, own + "510 02 $32$5z$aOld$cX$9slv\n\nID=2\n210 01 $7ba$aNew$bPart", "510 01 $32$5z$aNew$bPart$9slv"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n200 #1 $aNew$bAna$r01", "500 #1 $32$aNew$bAna"},
		{comarc, own + "510 02 $32$7cb$aСтаро\n\nID=2\n210 02 $7ba$aNovo\n210 02 $7cb$aНово", "510 02 $32$7cb$aНово"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n210 02 $7ba$aNovo\n210 02 $7cb$aНово", "none"},
		{marc21, "001 1\n150 ## $aA\n550 ## $wg$aOld$02\n\n001 2\n150 ## $aNew$xPart", "550 ## $wg$aNew$xPart$02"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n001 ## $ad$x3\n210 02 $aOld\n\nID=3\n210 02 $aNew", "510 02 $33$aNew"},
		{comarc, own + "510 02 $32$aOld\n\nID=2\n001 ## $ar$x3,4\n210 02 $aOld\n\nID=3\n210 02 $aNew\n\nID=4\n210 02 $aNewer", "none"},
	})
}

const deleted = "LDR 00000dz  a2200000n  4500\n"

func TestIDsHeadingsAndLinks(t *testing.T) {
	const a, b = "001 1\n210 02 $aA\n", "\n\n001 2\n210 02 $aB\n"
	checktest.Expect(t, checktest.Rule, []checktest.Case{
		{comarc, a + "\n001 1\n210 02 $aB", "error duplicate-id"},
		{comarc, a + "\n001 1~2\n210 02 $aB", ""},
		{comarc, "210 02 $aA\n\n210 02 $aA", "warning duplicate-heading"},
		{comarc, a + "\n001 2\n210 02 $aa.", "warning duplicate-heading"},
		{comarc, a + "\n001 2\n250 ## $aA", ""},
		{comarc, a + "\nID=2\n001 ## $an$by\n210 02 $aA", ""},
		{comarc, a + "410 02 $aB" + b, "warning variant-is-heading"},
		{comarc, a + "410 02 $5n$aA\n410 02 $aB$cX\n410 02 $2lc$39$aB\n450 ## $aA" + b, ""},
		{comarc, a + "510 02 $39$aX" + b, "error missing-target"},
		{comarc, a + "510 02 $3<nnn>$aX\n510 02 $31$aA" + b, ""},
		{comarc, a + "510 02 $32$aOld" + b, "warning stale-heading"},
		{comarc, a + "510 02 $32$aB." + b + "500 #0 $33$aC$csaint$f1033\n\n001 3\n200 #0 $aC$f1033$csaint", ""},
		{comarc, a + "510 02 $32$aOther" + b + "710 02 $aOther", ""},
		{comarc, a + "510 02 $5a$aB" + b, "warning missing-return-link"},
		{comarc, a + "510 02 $5a$aB" + b + "510 02 $5b$aA", ""},
		{comarc, "001 1\n210 02 $aA\n510 02 $5a$aA\n\n001 2\n210 02 $aA\n510 02 $5b$aA", "warning duplicate-heading"},
		{comarc, a + "510 02 $5g$31$aA" + b, "error broader-loop"},
		{comarc, a + "510 02 $5h$31$aA" + b, "error broader-loop"},
		{marc21, "150 ## $aAa\n550 ## $wg$aBb\n\n150 ## $aBb", ""},
		{marc21, "150 ## $aAa\n550 ## $wg$aBb\n\n150 ## $aBb\n550 ## $wh$aCc\n\n150 ## $aCc\n550 ## $wg$aBb", "warning missing-return-link"},
		{marc21, "150 ## $aAa\n550 ## $wg$aBb\n\n150 ## $aBb\n550 ## $wg$aCc\n\n150 ## $aCc\n550 ## $wg$aAa", "error broader-loop"},
		{marc21, deleted + "001 1\n150 ## $aAa\n550 ## $aX$09\n\n001 2\n150 ## $aAa", ""},
	})
}

func TestAnExtractHasItsLinksOnlyCounted(t *testing.T) {
	records := func(leaving, staying int) string {
		text := "001 1\n210 02 $aA\n"
		for i := range leaving {
			text += fmt.Sprintf("510 02 $3x%d$aX\n", i)
		}
		for i := range staying {
			text += fmt.Sprintf("\n001 s%d\n210 02 $aS%d\n510 02 $31$aA\n", i, i)
		}
		return text
	}
	errors := func(count int) string { return strings.Repeat(", error missing-target", count)[2:] }
	checktest.Expect(t, checktest.Rule, []checktest.Case{
		{comarc, records(0, 0), ""},
		{comarc, records(1, 0), "note links-leave-file"},
		{comarc, records(10, 1), errors(10)},
		{comarc, records(11, 98), "note links-leave-file"},
		{comarc, records(11, 99), errors(11)},
	})
}

func TestMergedRecords(t *testing.T) {
	const survivor = "001 a2\n003 X\n035 ## $z(X)a1$z(Y)7\n150 ## $aKites\n\n"
	const other = "001 a9\n003 X\n150 ## $aToys\n"
	describe := func(f authority.Finding) string {
		return checktest.Rule(f) + ": " + f.Message + "; " + f.Remedy + "; " + checktest.Mend(f)
	}
	const advice = `; link to its successor "Kites", record a2; `
	const disputeAdvice = "; keep the number in one record only, or withdraw the record that was merged; until then it is not forwarded; none"
	checktest.Expect(t, describe, []checktest.Case{
		{marc21, survivor + other + "550 ## $aKites$0(X)a2", ""},
		{marc21, survivor + other + "550 ## $aGliders$0(X)a1",
			"warning merged-target: record (X)a1 was merged into record a2" + advice + "550 ## $aKites$0(X)a2"},
		{marc21, survivor + other + "550 ## $aGliders$0(Z)1$0(Y)7",
			"warning merged-target: record (Y)7 was merged into record a2" + advice + "none"},
		{marc21, survivor + other + "550 ## $aGliders$0(X)a1\n\n" + deleted + "001 a1\n003 X",
			"error deleted-target: record a1 is deleted" + advice + "550 ## $aKites$0(X)a2"},
		{marc21, "001 a2\n035 ## $za1\n150 ## $aKites\n550 ## $wg$aGliders$0a1",
			"warning merged-target: record a1 was merged into record a2; remove the field, which now links the record to itself; remove"},
		{marc21, deleted + survivor + other + "550 ## $aGliders$0a1",
			"warning merged-target: record a1 was merged into record a2; link to the record that took it over; none"},
		{marc21, survivor + "001 a1\n150 ## $aGliders",
			"warning disputed-number: this record claims the cancelled number (X)a1, but record a1 is in use and has it" + disputeAdvice},
		{marc21, survivor + other + "035 ## $z(Y)7",
			"warning disputed-number: this record claims the cancelled number (Y)7, and so does record a9" + disputeAdvice +
				", warning disputed-number: this record claims the cancelled number (Y)7, and so does record a2" + disputeAdvice},
	})
}

func TestFollowingAFormerNumberRaisesNoNewError(t *testing.T) {
	const survivor = "001 a2\n035 ## $za1\n150 ## $aKites\n"
	leaving := ""
	for i := range 10 {
		leaving += fmt.Sprintf("550 ## $aAny$0x%d\n", i)
	}
	checktest.Expect(t, checktest.Rule, []checktest.Case{
		{marc21, survivor + "550 ## $wg$aToys$0a9\n\n001 a9\n150 ## $aToys\n550 ## $wg$aGliders$0a1",
			"warning contradictory-return, warning broader-loop, warning merged-target"},
		{marc21, survivor + leaving + "\n001 a9\n150 ## $aToys\n550 ## $aGliders$0a1", "warning merged-target, note links-leave-file"},
	})
}

func TestCheckAgainstALoadedFile(t *testing.T) {
	loaded := checktest.Read(t, comarc, "001 1\n210 02 $aA\n510 02 $32$5b$aB\n\n001 2\n035 ## $z3\n210 02 $aB")
	for records, want := range map[string]string{
		"210 02 $aA":                          "duplicate-heading",
		"001 1\n250 ## $aX":                   "duplicate-id",
		"001 2\n210 02 $aB\n510 02 $31$5a$aA": "",
		"001 2\n210 02 $aB\n510 02 $31$5b$aA": "contradictory-return",
		"210 02 $aC\n410 02 $aB":              "variant-is-heading",
		"210 02 $aC\n510 02 $37$aX":           "missing-target",
		"210 02 $aC\n510 02 $33$aX":           "merged-target",
	} {
		got := ""
		for _, f := range checktest.Read(t, comarc, records).Check(authority.CheckOptions{Against: loaded}) {
			got += f.Rule
		}
		if got != want {
			t.Errorf("%q: %q, want %q", records, got, want)
		}
	}
}
