package authority_test

import (
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

type codeCase struct {
	code     string
	relation authority.Relation
	converse string
	kin      authority.Kin
}

var comarcCodeCases = []codeCase{
	{"a", "earlier-name", "b", authority.Earlier},
	{"b", "later-name", "a", authority.Later},
	{"c", "official-name", "", 0},
	{"d", "acronym", "", 0},
	{"e", "pseudonym", "f", 0},
	{"f", "real-name", "e", 0},
	{"g", "broader-term", "h", authority.Broader},
	{"h", "narrower-term", "g", authority.Narrower},
	{"i", "name-in-religion", "m", 0},
	{"j", "married-name", "k", 0},
	{"k", "name-before-marriage", "j", 0},
	{"l", "shared-pseudonym", "", 0},
	{"m", "secular-name", "i", 0},
	{"n", "different-rules", "", 0},
	{"z", "", "", 0},
	{"xxxc", "descendants", "xxxd", 0},
	{"xxxd", "progenitors", "xxxc", 0},
	{"xxxe", "spouse", "xxxe", 0},
	{"xxxj", "sibling", "xxxj", 0},
	{"xxxg", "parent", "xxxh", 0},
	{"xxxh", "child", "xxxg", 0},
	{"xxxk", "member", "xxxl", 0},
	{"xxxl", "has-member", "xxxk", 0},
	{"xxxm", "founder", "xxxn", 0},
	{"xxxn", "founded", "xxxm", 0},
	{"xxxp", "subordinate-body", "xxxq", authority.Subordinate},
	{"xxxq", "larger-body", "xxxp", authority.Parent},
	{"xxxs", "owner", "xxxt", 0},
	{"xxxt", "owned", "xxxs", 0},
	{"xxxz", "", "", 0},
}

// UNIMARC has these beside COMARC's.
var unimarcCodeCases = []codeCase{
	{"o", "attributed-name", "", 0},
	{"r", "groups", "s", 0},
	{"s", "grouped-by", "r", 0},
	{"u", "", "", 0},
	{"x", "", "", 0},
	{"xxa", "original-work", "xxf", 0},
	{"xxb", "larger-work", "xxc", authority.Broader},
	{"xxc", "part-of-work", "xxb", authority.Narrower},
	{"xxd", "preceding-work", "xxe", authority.Earlier},
	{"xxe", "succeeding-work", "xxd", authority.Later},
	{"xxf", "derivative-work", "xxa", 0},
	{"xxg", "accompanying-work", "xxh", 0},
	{"xxh", "accompanied-work", "xxg", 0},
	{"xxk", "descriptive-work", "xxl", 0},
	{"xxl", "described-work", "xxk", 0},
	{"xxm", "similar-work", "", 0},
	{"xxz", "", "", 0},
	{"xxxxa", "creator", "", 0},
	{"xxxxb", "contributor", "", 0},
	{"xxxxz", "", "", 0},
}

var marc21CodeCases = []codeCase{
	{"a", "earlier-heading", "b", authority.Earlier},
	{"b", "later-heading", "a", authority.Later},
	{"d", "acronym", "", 0},
	{"f", "musical-composition", "", 0},
	{"g", "broader-term", "h", authority.Broader},
	{"h", "narrower-term", "g", authority.Narrower},
	{"t", "parent-body", "", authority.Parent},
	{"i", "", "", 0},
	{"n", "", "", 0},
	{"r", "", "", 0},
}

// linkedPair makes two records. The first links to the second with the code,
// and the second links back if there is a code for that.
func linkedPair(t *testing.T, d authority.Dialect, code, back string) *authority.File {
	t.Helper()
	heading, link := "210 02 ", "510 02 $5"
	switch {
	case d == marc21:
		heading, link = "110 2# ", "510 2# $w"
	case len(code) == 3:
		heading, link = "230 ## ", "530 ## $5"
	case slices.Contains([]string{"e", "f", "i", "j", "k", "l", "m", "xxxe", "xxxg", "xxxh", "xxxj"}, code):
		heading, link = "200 #0 ", "500 #0 $5"
	}
	records := "001 1\n" + heading + "$aOne\n" + link + code + "$aTwo\n\n001 2\n" + heading + "$aTwo\n"
	if back != "" {
		records += link + back + "$aOne"
	}
	return checktest.Read(t, d, records)
}

func brokenRules(file *authority.File) string {
	var names []string
	for _, finding := range file.Check(authority.CheckOptions{}) {
		names = append(names, finding.Rule)
	}
	return strings.Join(names, " ")
}

func TestRelationshipCodes(t *testing.T) {
	for d, cases := range map[authority.Dialect][]codeCase{
		comarc: comarcCodeCases, unimarc: slices.Concat(comarcCodeCases, unimarcCodeCases), marc21: marc21CodeCases,
	} {
		for _, c := range cases {
			oneWay := linkedPair(t, d, c.code, "")
			if got := oneWay.Record(0).Related[0]; got.Relation != c.relation || got.Kin != c.kin {
				t.Errorf("%s %s: %q of kin %d, want %q of kin %d", d, c.code, got.Relation, got.Kin, c.relation, c.kin)
			}
			// Outside COMARC, a thesaurus may record its broader terms alone.
			want := ""
			if c.converse != "" && (c.kin != authority.Broader || d == comarc) {
				want = "missing-return-link"
			}
			if got := brokenRules(oneWay); got != want {
				t.Errorf("%s %s with no link back: %q, want %q", d, c.code, got, want)
			}
			if got := brokenRules(linkedPair(t, d, c.code, c.converse)); c.converse != "" && got != "" {
				t.Errorf("%s %s with %s as its link back: %q", d, c.code, c.converse, got)
			}
		}
	}
}

func TestCOMARCHasItsOwnCodesAlone(t *testing.T) {
	var got, want []codeCase
	for code, relation := range authority.RelationCodes() {
		got = append(got, codeCase{code: code, relation: relation})
	}
	for _, c := range comarcCodeCases {
		want = append(want, codeCase{code: c.code, relation: c.relation})
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
	for _, c := range unimarcCodeCases {
		file := linkedPair(t, comarc, c.code, "")
		if got := file.Record(0).Related[0].Relation; got != "" || brokenRules(file) != "unknown-relation" {
			t.Errorf("%s gives %q and the findings %q", c.code, got, brokenRules(file))
		}
	}
}

func TestKinsByDesignator(t *testing.T) {
	for designator, want := range map[string]authority.Kin{
		"$iPredecessor:":              authority.Earlier,
		"$iPredecessor of split:":     authority.Earlier,
		"$iComponent of merger:":      authority.Earlier,
		"$4vorg":                      authority.Earlier,
		"$iSuccessor:":                authority.Later,
		"$iProduct of split:":         authority.Later,
		"$iProduct of merger:":        authority.Later,
		"$4nach":                      authority.Later,
		"$4obal":                      authority.Broader,
		"$4obge":                      authority.Broader,
		"$4obin":                      authority.Broader,
		"$4obpa":                      authority.Broader,
		"$iHierarchical superior:":    authority.Parent,
		"$4adue":                      authority.Parent,
		"$iHierarchical subordinate:": authority.Subordinate,
		"$iEmployer:":                 0,
		"$4vbal":                      0,
	} {
		file := linkedPair(t, marc21, "r"+designator, "")
		if got := file.Record(0).Related[0].Kin; got != want {
			t.Errorf("%s: kin %d, want %d", designator, got, want)
		}
		if want != 0 && (!slices.Equal(file.Kin(0, want), []int32{1}) || !slices.Equal(file.Kin(1, -want), []int32{0})) {
			t.Errorf("%s: the two records are not each other's kin", designator)
		}
	}
}

func TestRelationsByDesignator(t *testing.T) {
	for want, designators := range map[authority.Relation]string{
		"earlier-heading": "predecessor,predecessor of corporate body,predecessor of split,component of merger,absorbed corporate body," +
			"http://rdaregistry.info/Elements/a/P50012,vorg,precedingWork,precedingCorporateBody,precedingConferenceOrEvent,precedingPlaceOrGeographicName",
		"later-heading": "successor,successor of corporate body,product of merger,product of split,absorbing corporate body,P50013,P50014,P50016," +
			"nach,succeedingWork,https://d-nb.info/standards/elementset/gnd#succeedingCorporateBody,succeedingConferenceOrEvent,succeedingPlaceOrGeographicName",
		"parent-body":      "hierarchical superior,P50008,adue,hierarchicalSuperiorOfTheCorporateBody,hierarchicalSuperiorOfTheConferenceOrEvent",
		"subordinate-unit": "hierarchical subordinate,P50010",
		"broader-term": "http://www.w3.org/2004/02/skos/core#broader,broaderTransitive,broader term,BT,BTG,BTI,BTP,broaderGeneric,broaderInstantial,broaderPartitive," +
			"obal,obge,obin,obpa,broaderTermPartitive,broaderTermGeneral,broaderTermGeneric,broaderTermInstantial,hierarchicalSuperiorOfPlaceOrGeographicName",
		"narrower-term":  "narrower,narrowerTransitive,narrower term,NT,NTG,NTI,NTP,narrowerGeneric,narrowerInstantial,narrowerPartitive",
		"preceding-work": "preceded by (work),continuation of (work),sequel to", "succeeding-work": "succeeded by (work),continued by (work),sequel",
		"larger-work": "contained in (work)", "part-of-work": "container of (work)",
		"founder": "founder,P50020,P50029,grue", "founded": "founded corporate body of corporate body,P50017",
		"real-name": "real identity,nawi", "pseudonym": "alternate identity,pseu", "earlier-name": "nafr", "later-name": "nasp", "acronym": "abku",
		"": "related,http://www.w3.org/2004/02/skos/core#related,bezf,EQ",
	} {
		for designator := range strings.SplitSeq(designators, ",") {
			if got := withHeading(t, marc21, "510 2# $wr$4"+designator+"$aOther").Related[0].Relation; got != want {
				t.Errorf("%s: %q, want %q", designator, got, want)
			}
		}
	}
}

func TestRelatorCodes(t *testing.T) {
	for want, codes := range map[authority.Relation][2]string{ // UNIMARC's, and MARC 21's with the GND's
		"actor": {"005", "act"}, "adapter": {"010", "adp"}, "arranger": {"030", "arr"}, "artist": {"040", "art kue1 kuen"},
		"author": {"070", "aut aut1 auta firstAuthor http://id.loc.gov/vocabulary/relators/aut"}, "choreographer": {"200", "chr"},
		"contributor": {"205", "ctb"}, "compiler": {"220", "com"}, "composer": {"230", "cmp kom1 koma firstComposer"},
		"conductor": {"250", "cnd"}, "director": {"300", "drt fmd regi"}, "attributed-author": {"330", "att"}, "editor": {"340", "edt hrsg"},
		"founder": {"395", ""}, "illustrator": {"440", "ill illu"}, "librettist": {"480", "lbt libr"}, "lyricist": {"520", "lyr"},
		"musician": {"545", "mus"}, "narrator": {"550", "nrt"}, "performer": {"590", "prf"}, "photographer": {"600", "pht"},
		"producer": {"630", "pro fmp"}, "publisher": {"650", "pbl"}, "screenwriter": {"690", "aus dreh"}, "singer": {"721", "sng"},
		"translator": {"730", "trl uebe"}, "creator": {"", "cre"}, "": {"570", "oth"},
	} {
		for i, d := range []authority.Dialect{unimarc, marc21} {
			for code := range strings.FieldsSeq(codes[i]) {
				related := withHeading(t, d, "500 ## $4"+code+"$aAgent\n530 ## $4"+code+"$aWork").Related
				if related[0].Relation != want || related[1].Relation != "" {
					t.Errorf("%s %s: an agent is %q and a work %q, want %q and nothing", d, code, related[0].Relation, related[1].Relation, want)
				}
			}
		}
	}
}

func TestFrenchLeadInsThatAgreeWithTheirCode(t *testing.T) {
	for leadIn, want := range map[string]authority.Relation{
		"$5a$0Avant 1999, voir": "earlier-name", "$5a$0Antérieurement, voir": "earlier-name", "$5a$0Succède à": "earlier-name", "$5a$0Après 1999, voir": "",
		"$5b$0Après 1999, voir": "later-name", "$5b$0Devient": "later-name", "$5h$0Comprend : ": "narrower-term", "$5h$0Créée par :": "",
		"$5g$0Fait partie de": "broader-term", "$5g$0Voir aussi": "broader-term", "$5r$0Regroupe": "groups", "$5s$0Regroupé par": "grouped-by",
		"$5xxxq$01990-....": "larger-body", "$5xxxq$0Dépend de": "larger-body", "$5xxxp$0Comprend": "subordinate-body",
		"$5xxxk$0A pour membre": "member", "$5xxxl$0Membre de": "has-member", "$5xxxm$0Fondé par": "founder", "$5xxxn$0Fondateur de": "founded",
		"$5f$0Voir le nom réel": "real-name", "$5e$0A pour pseudonyme": "pseudonym", "$5e$0Pseudonyme de": "",
	} {
		if got := withHeading(t, unimarc, "510 02 "+leadIn+"$aOther\n801 #3 $aFR").Related[0].Relation; got != want {
			t.Errorf("%s: %q, want %q", leadIn, got, want)
		}
	}
}

func TestMappings(t *testing.T) {
	for want, controls := range map[string]string{
		"exact, parallel": "$4EQ $4=EQ $4exactEquivalence $4equivalence $4http://www.w3.org/2004/02/skos/core#exactMatch",
		"close, parallel": "$2gnd $4~EQ $4closeMatch $4inexactEquivalence $wn",
		"broader":         "$4BM $4broadMatch $4broader", "narrower": "$4NM $4narrowMatch $4narrower",
		"related": "$4RM $4relatedMatch $4EQ+", "": "$wa $wb $wc",
	} {
		for control := range strings.FieldsSeq(controls) {
			r, got := withHeading(t, marc21, "750 #7 $aOther"+control), ""
			for _, m := range r.Mappings {
				got = string(m.Match)
			}
			if len(r.Parallel) > 0 {
				got += ", parallel"
			}
			if got != want {
				t.Errorf("%s: %q, want %q", control, got, want)
			}
		}
	}
	for links, want := range map[string]string{
		"$0(DLC)n 79$0http://id.loc.gov/authorities/names/n79": "http://id.loc.gov/authorities/names/n79", "$0(DE-588)1-1": "https://d-nb.info/gnd/1-1",
		"$0(uri)http://example.org/1": "http://example.org/1", "$0(XX)1": "", "$0javascript:alert(1)": "",
	} {
		if got := withHeading(t, marc21, "750 #7 $aOther"+links).Mappings[0].URL; got != want {
			t.Errorf("%s: %q, want %q", links, got, want)
		}
	}
}

func TestAPersonHasNoMembersFounderOrOwner(t *testing.T) {
	for codes, want := range map[[2]string][2]authority.Relation{ // of a person to a body, and of a body to a person
		{"xxxk", "xxxl"}: {"member", "has-member"},
		{"xxxm", "xxxn"}: {"founder", "founded"},
		{"xxxs", "xxxt"}: {"owner", "owned"},
	} {
		for _, code := range codes {
			file := checktest.Read(t, unimarc, "210 02 $aBody\n500 #0 $5"+code+"$aPerson\n\n200 #0 $aPerson\n510 02 $5"+code+"$aBody")
			if got := [2]authority.Relation{file.Record(0).Related[0].Relation, file.Record(1).Related[0].Relation}; got != want {
				t.Errorf("%s: %q, want %q", code, got, want)
			}
		}
	}
}

func TestCodesThatSuppressAReference(t *testing.T) {
	for field, want := range map[string]bool{
		"410 2# $wnnna$aX": true, "410 2# $wnnnb$aX": true, "410 2# $wnnnc$aX": true, "410 2# $wnnnd$aX": true,
		"410 2# $wnh$aX": true, "410 2# $wna$aX": false, "410 2# $wnnnn$aX": false, "410 2# $wnna$aX": false, "410 2# $wa$aX": false,
	} {
		if got := withHeading(t, marc21, field).Variants[0].Suppressed; got != want {
			t.Errorf("%s: suppressed is %v", field, got)
		}
	}
	for field, want := range map[string]bool{"410 02 $5a0$aX": true, "410 02 $5a$aX": false, "410 02 $5a|$aX": false} {
		if got := withHeading(t, unimarc, field).Variants[0].Suppressed; got != want {
			t.Errorf("%s: suppressed is %v", field, got)
		}
	}
}
