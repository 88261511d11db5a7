package authority

import "strings"

// A Definition is the table of a COMARC/A field.
type Definition struct {
	Tag        string
	Repeatable bool
	Indicators [2]string // the values that each may take; a blank is a space
	Subfields  []SubfieldDefinition
}

// A SubfieldDefinition is a row of a field's table.
type SubfieldDefinition struct {
	Code       rune
	Repeatable bool
}

var (
	blankIndicators  = [2]string{" ", " "}
	personIndicators = [2]string{" ", "01"}
	bodyIndicators   = [2]string{"01", "012"}
)

// definitions holds only the fields whose whole table is published. A plus
// marks what repeats. 200, 210 and 710 repeat only for other scripts or languages.
var definitions = []struct {
	tag        string
	indicators [2]string
	subfields  string
}{
	{"001", blankIndicators, "a b c g x"},
	{"010", blankIndicators, "a y+ z+"},
	{"100", blankIndicators, "b c d g"},
	{"101", blankIndicators, "a+"},
	{"102", blankIndicators, "a+ b+"},
	{"106", blankIndicators, "a"},
	{"120", blankIndicators, "a b"},
	{"200", personIndicators, personSubfields + " r 7 9"},
	{"210", bodyIndicators, bodySubfields + " 7 9"},
	{"400+", personIndicators, personSubfields + " g j+ x+ y+ z+ 2 3 5 7 8 9"},
	{"410+", bodyIndicators, bodySubfields + " j+ x+ z+ 2 3 5 7 8 9"},
	{"443+", [2]string{" ", "12"}, nameTitleSubfields + " j+ x+ y+ z+ 2 3 5 8 9"},
	{"450+", blankIndicators, "a j+ x+ y+ z+ 2 3 5 8 9"},
	{"480+", blankIndicators, "a x+ y+ z+ 2 3 5 8 9"},
	{"500+", personIndicators, personSubfields + " 3 5 7 9"},
	{"510+", bodyIndicators, bodySubfields + " 3 5 7 9"},
	{"520+", blankIndicators, familySubfields + " 3 5 9"},
	{"700+", personIndicators, personSubfields + " 2 3 7 8 9"},
	{"710", bodyIndicators, bodySubfields + " 2 3 7 8 9"},
	{"715+", blankIndicators, "a x+ z+ 2 8 9"},
	{"740+", blankIndicators, nameTitleSubfields + " 2 8 9"},
	{"950+", blankIndicators, "a 2 3 5"},
}

// Definitions lists the COMARC/A fields whose tables are known, by tag.
func Definitions() []Definition {
	all := make([]Definition, len(definitions))
	for i, row := range definitions {
		tag, repeats := strings.CutSuffix(row.tag, "+")
		all[i] = Definition{Tag: tag, Repeatable: repeats, Indicators: row.indicators}
		for _, s := range strings.Fields(row.subfields) {
			all[i].Subfields = append(all[i].Subfields, SubfieldDefinition{rune(s[0]), len(s) > 1})
		}
	}
	return all
}
