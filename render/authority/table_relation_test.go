package authority_test

import (
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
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
	{"xxa", "original-work", "", 0},
	{"xxb", "larger-work", "", 0},
	{"xxc", "part-of-work", "", 0},
	{"xxd", "preceding-work", "", 0},
	{"xxe", "succeeding-work", "", 0},
	{"xxf", "derivative-work", "", 0},
	{"xxg", "accompanying-work", "", 0},
	{"xxh", "accompanied-work", "", 0},
	{"xxk", "descriptive-work", "", 0},
	{"xxl", "described-work", "", 0},
	{"xxm", "similar-work", "", 0},
	{"xxz", "", "", 0},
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
	return typed(t, d, records)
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
			if c.converse != "" && (c.code != "g" || d == comarc) {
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

func TestAPersonHasNoMembersFounderOrOwner(t *testing.T) {
	for codes, want := range map[[2]string][2]authority.Relation{ // of a person to a body, and of a body to a person
		{"xxxk", "xxxl"}: {"member", "has-member"},
		{"xxxm", "xxxn"}: {"founder", "founded"},
		{"xxxs", "xxxt"}: {"owner", "owned"},
	} {
		for _, code := range codes {
			file := typed(t, unimarc, "210 02 $aBody\n500 #0 $5"+code+"$aPerson\n\n200 #0 $aPerson\n510 02 $5"+code+"$aBody")
			if got := [2]authority.Relation{file.Record(0).Related[0].Relation, file.Record(1).Related[0].Relation}; got != want {
				t.Errorf("%s: %q, want %q", code, got, want)
			}
		}
	}
}

func TestCodesThatSuppressAReference(t *testing.T) {
	for field, want := range map[string]bool{
		"410 2# $wnnna$aX": true, "410 2# $wnnnb$aX": true, "410 2# $wnnnc$aX": true, "410 2# $wnnnd$aX": true,
		"410 2# $wnnnn$aX": false, "410 2# $wnna$aX": false, "410 2# $wa$aX": false,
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
