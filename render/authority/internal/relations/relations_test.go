package relations

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority/internal/testrecord"
)

func TestRead(t *testing.T) {
	for _, c := range []struct {
		own, line string // own is the record's entity, and then "French" if the record is
		want      Relationship
	}{
		{"body", "comarc 510 02 $5a", Relationship{Code: "a", Relation: "earlier-name", Kin: "earlier"}},
		{"body", "comarc 510 02 $5z$0See under:", Relationship{Code: "z", Phrase: "See under:"}},
		{"person", "comarc 500 #1 $5e", Relationship{Code: "e", Relation: "pseudonym"}},
		{"person", "comarc 510 02 $5e", Relationship{Code: "e", Relation: "pseudonym", NoPhrase: true}},
		{"person", "comarc 550 ## $5e", Relationship{}},
		{"topic", "comarc 500 #1 $5e", Relationship{}},
		{"person", "comarc 510 02 $5g", Relationship{}},
		{"body", "comarc 500 #1 $5h", Relationship{}},
		{"work", "unimarc 500 #1 $5xxxxa$4230", Relationship{Code: "xxxxa", Relation: "composer"}},
		{"work", "unimarc 550 ## $4230", Relationship{}},
		{"work", "unimarc 500 #1 $4Painter$4ab$4http://a.example", Relationship{Label: "Painter"}},
		{"body", "unimarc 510 02 $01950-1960 :", Relationship{Dates: "1950-1960"}},
		{"body French", "unimarc 510 02 $5a$0Avant 1999", Relationship{Code: "a", Relation: "earlier-name", Kin: "earlier", LeadIn: "Avant 1999 :"}},
		{"body French", "unimarc 510 02 $5r$0Voir aussi :", Relationship{Code: "r", Relation: "groups"}},
		{"body French", "unimarc 510 02 $5h$0A pour membre", Relationship{LeadIn: "A pour membre :"}},
		{"body", "marc21 510 2# $wi$iSee:$ialso:", Relationship{Code: "i", Phrase: "See, also:"}},
		{"body", "marc21 510 2# $w|$iFounder:$i1950:", Relationship{Relation: "founder", Label: "Founder", Dates: "1950"}},
		{"body", "marc21 500 1# $eeditor,$ehost.", Relationship{Label: "editor, host"}},
		{"place", "marc21 551 ## $4nazw$4vorg$9Z:1953-1990", Relationship{Relation: "temporary-name", Dates: "1953-1990"}},
		{"person", "marc21 500 1# $iFamilie$9v:Vater", Relationship{Label: "Vater"}},
		{"person", "marc21 400 1# $iFamilie$9v:Vater", Relationship{Label: "Familie"}},
		{"person", "marc21 510 2# $iAffiliation$9v:Direktorin", Relationship{Label: "Affiliation: Direktorin"}},
		{"work", "marc21 530 #0 $iWerk$9v:Bearbeitet als", Relationship{LeadIn: "Bearbeitet als:"}},
		{"person", "marc21 548 ## $94:datx", Relationship{Fact: "birth-date", EndFact: "death-date"}},
		{"person", "marc21 548 ## $wr", Relationship{Code: "r", Fact: "dates"}},
		{"person", "marc21 550 ## $wr", Relationship{Code: "r"}},
		{"person", "marc21 450 ## $4beru", Relationship{}},
	} {
		f, row, d := testrecord.Field(c.line)
		own, isFrench := strings.CutSuffix(c.own, " French")
		got := Tracing{Dialect: d, Row: row, Own: own, Traced: row.Kind.Entity, IsFrench: isFrench}.Read(f.Subfields)
		if got != c.want {
			t.Errorf("%s, %s:\ngot  %+v\nwant %+v", c.own, c.line, got, c.want)
		}
	}
}

func TestUNIMARCCode(t *testing.T) {
	for _, c := range [][4]string{
		{" ", body, body, ""}, {"a0", body, body, "a"}, {"x0", body, body, "x"}, {"z|xxx", body, body, "z"}, {"z|xzx", body, body, "z"},
		{"z|xk", body, body, "xxxk"}, {"xxxxab", work, person, "xxxxa"}, {"xxxxxa", work, person, "x"},
		{"xxe", person, person, "xxxe"}, {"xxe", work, work, "xxe"}, {"xxe", person, work, "xxe"},
		{"xxxl", body, person, "xxxk"}, {"xxxk", body, person, "xxxk"}, {"xxxm", person, body, "xxxn"}, {"xxxl", person, person, "xxxl"},
	} {
		if got := unimarcCode(c[0], c[1], c[2]); got != c[3] {
			t.Errorf("%q: %q", c, got)
		}
	}
}

func TestLinks(t *testing.T) {
	for line, want := range map[string]string{
		"unimarc 500 #1 $3 1 $3<nnn>$97": "[1] false", "unimarc 500 #1 $31$2lc": "[1] true", "marc21 500 1# $01$2lc": "[1] false",
		"unimarc 540 ## $10012$1200 1": "[2] false", "marc21 500 1# $97$90$9v:1": "[7] false", "marc21 400 1# $97": "[] false",
	} {
		f, row, _ := testrecord.Field(line)
		if got := fmt.Sprint(Links(f, row)); got != want {
			t.Errorf("%s: %s", line, got)
		}
	}
}

func TestMappings(t *testing.T) {
	for subfields, want := range map[string]string{
		"$aA": "close", "$4070$wn": "close", "$4what$4EQ": "exact", "$4BT": "broader", "$4NT": "narrower", "$4what": "related",
		"$4vorg": "related", "$wa": "close hidden", "$wc": "close hidden",
	} {
		f, row, d := testrecord.Field("marc21 750 #0 " + subfields)
		if got := Match(f, row, d) + map[bool]string{true: " hidden"}[IsHiddenMapping(f, row)]; got != want {
			t.Errorf("%s: %s", subfields, got)
		}
	}
}
