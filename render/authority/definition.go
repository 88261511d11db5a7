package authority

import (
	"iter"
	"strings"
)

// A definition is the published table of a COMARC/A field. A plus marks a
// subfield that repeats. Fields whose table is not known have no definition.
type definition struct {
	repeats    repetition
	indicators [2]string // the values that each may take; empty if not known
	subfields  string
}

// A repetition says when a field may stand again.
type repetition uint8

const (
	freely repetition = iota
	never
	inAnotherScript   // $7; it holds for the whole block of headings
	inAnotherLanguage // or script: $7, $8 or $9
)

// The data subfields, which display and checking share.
const (
	personSubfields    = "a b c+ d f"
	bodySubfields      = "a b+ c+ d e+ f g h"
	familySubfields    = "a c f"
	nameTitleSubfields = "a t"
)

var (
	blankIndicators  = [2]string{" ", " "}
	personIndicators = [2]string{" ", "01"}
	bodyIndicators   = [2]string{"01", "012"}
)

var definitions = map[string]definition{
	"001": {never, blankIndicators, "a b c g x"},
	"010": {never, [2]string{}, "a y+ z+"},
	"100": {never, [2]string{}, "b c d g"},
	"101": {never, [2]string{}, "a+"},
	"102": {never, [2]string{}, "a+ b+"},
	"106": {never, [2]string{}, "a"},
	"120": {never, [2]string{}, "a b"},
	"200": {inAnotherScript, personIndicators, personSubfields + " r 7 9"},
	"210": {inAnotherScript, bodyIndicators, bodySubfields + " 7 9"},
	"400": {freely, personIndicators, personSubfields + " g j+ x+ y+ z+ 2 3 5 7 8 9"},
	"410": {freely, bodyIndicators, bodySubfields + " j+ x+ z+ 2 3 5 7 8 9"},
	"443": {freely, [2]string{" ", "12"}, nameTitleSubfields + " j+ x+ y+ z+ 2 3 5 8 9"},
	"450": {freely, blankIndicators, "a j+ x+ y+ z+ 2 3 5 8 9"},
	"480": {freely, blankIndicators, "a x+ y+ z+ 2 3 5 8 9"},
	"500": {freely, personIndicators, personSubfields + " 3 5 7 9"},
	"510": {freely, bodyIndicators, bodySubfields + " 3 5 7 9"},
	"520": {freely, blankIndicators, familySubfields + " 3 5 9"},
	"700": {freely, personIndicators, personSubfields + " 2 3 7 8 9"},
	"710": {inAnotherLanguage, bodyIndicators, bodySubfields + " 2 3 7 8 9"},
	"715": {freely, blankIndicators, "a x+ z+ 2 8 9"},
	"740": {freely, blankIndicators, nameTitleSubfields + " 2 8 9"},
}

func (d definition) subfield(code rune) (known, repeats bool) {
	known = code != ' ' && code != '+' && strings.ContainsRune(d.subfields, code)
	return known, known && strings.Contains(d.subfields, string(code)+"+")
}

// A Table is what COMARC/A allows in a field.
type Table struct {
	Repeatable                     bool
	Indicators                     [2]string // the values that each may take; a blank is a space
	Subfields, RepeatableSubfields string    // codes
}

// FieldTable returns the table by which a COMARC/A field is checked, if it is known.
func FieldTable(tag string) (t Table, known bool) {
	d, known := definitions[tag]
	t = Table{Repeatable: known && d.repeats == freely, Indicators: d.indicators}
	for s := range strings.FieldsSeq(d.subfields) {
		if t.Subfields += s[:1]; len(s) > 1 {
			t.RepeatableSubfields += s[:1]
		}
	}
	return t, known
}

// RelationCodes yields the codes of COMARC/A's $5, in the order of its manual.
func RelationCodes() iter.Seq2[string, Relation] {
	return func(yield func(string, Relation) bool) {
		for _, c := range comarc.codes {
			if !yield(c.value, c.relation) {
				return
			}
		}
	}
}

// The whole lists of COMARC/A's coded fields and notes, and its script codes.
const (
	codedAndNoteTags = "100 101 102 106 120 123 128 150 152 154 160 180 300 305 310 320 330 340 356"
	scriptCodes      = "ba ca cb cc da db dc ea fa ga ha ia ja ka la ma mb zz"
)
