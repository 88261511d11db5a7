package authority

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Relation says what a traced heading is to the record's heading, such as
// "earlier-name". Locales give its label and phrases under this name. It is
// empty for no code, an unknown one, "other" and "not applicable".
type Relation string

// A relationship is all that the control subfields of a tracing say of it.
type relationship struct {
	control     string // MARC 21's $w
	instruction string
	words, term string
	remark      string       // the GND's exact relation
	designator  *schema.Code // the first that the schema knows
}

// readRelationship sets a tracing's relation, label and phrase.
func (in *interpreter) readRelationship(t *Tracing, subfields []marc.Subfield) {
	var r relationship
	for _, s := range subfields {
		switch t.row.Meaning(s.Code) {
		case schema.RelationCode:
			t.code = strings.TrimSpace(s.Value)
		case schema.RelationCodes:
			t.code = unimarcCode(s.Value, in.Heading.Entity, t.Entity)
		case schema.TracingControl:
			if r.control = s.Value; s.Value != "" && strings.IndexByte("| #", s.Value[0]) < 0 {
				t.code = s.Value[:1]
			}
		case schema.Instruction:
			r.instruction = clean(s.Value)
		case schema.Wording:
			if text := clean(s.Value); isDates(text) {
				t.Dates = lessColon(text)
			} else {
				r.words = join(lessColon(r.words), text)
			}
		case schema.RelatorTerm:
			r.term = join(r.term, strings.TrimRight(clean(s.Value), ",."))
		case schema.Designator:
			if code := in.schema.Designator(strings.TrimSpace(s.Value)); r.designator == nil && code != nil {
				r.designator = code
			} else if code == nil && isWords(s.Value) { // Koha lets a cataloguer type here
				r.term = join(r.term, clean(s.Value))
			}
		case schema.Extension:
			if remark, ok := strings.CutPrefix(s.Value, "v:"); ok {
				r.remark = join(r.remark, clean(remark))
			} else if code := in.schema.Designator(fields.DesignatorText(s, t.row)); code != nil {
				r.designator = cmp.Or(r.designator, code)
			} else if dates, ok := strings.CutPrefix(s.Value, "Z:"); ok {
				t.Dates = clean(dates)
			}
		}
	}
	in.applyWords(t, &r)
	in.applyCode(t, &r)
}

func (in *interpreter) applyWords(t *Tracing, r *relationship) {
	if strings.HasPrefix(r.control, "i") {
		t.Phrase = r.words
	} else {
		t.Label = cmp.Or(lessColon(r.words), r.term)
	}
	switch {
	case r.instruction == "":
	case isDates(r.instruction):
		t.Dates = lessColon(r.instruction)
	case in.french:
		t.LeadIn = lessColon(r.instruction) + " :"
	default:
		t.Phrase = r.instruction
	}
	// "Vater" says what the traced person is, but "Direktorin" beside a body says what the record's person is to it.
	if r.remark != "" && t.row.Role == schema.Related {
		if t.Entity == Work && leadsIn(r.remark) {
			t.LeadIn, t.Label = r.remark+":", ""
		} else if t.Label != "" && t.Entity != in.Heading.Entity && (t.Entity != Family || in.Heading.Entity != Person) {
			t.Label += ": " + r.remark
		} else {
			t.Label = r.remark
		}
	}
}

// applyCode takes the relation from the code, else from a designator, else from words that name one.
func (in *interpreter) applyCode(t *Tracing, r *relationship) {
	code := in.schema.Code(t.code)
	if code == nil || code.Relation == "" || code.Between == "agent" { // a relator says more than "creator"
		code = cmp.Or(r.designator, in.schema.Designator(lessColon(r.words)), code)
	}
	// The GND keeps the entity's own dates in 548. Nobody looks a name up under them.
	ownDates := t.row.Kind.Name == "period" && t.row.Role == schema.Related && len(t.links) == 0 && t.code == "r"
	if code != nil && code.Fact != "" && t.row.Role == schema.Related {
		t.fact, t.endFact = code.Fact, code.EndFact
	} else if ownDates {
		t.fact = "dates"
	}
	if code == nil || code.Relation == "" {
		return
	}
	own, traced, kin := in.Heading.Entity, t.Entity, kinNamed(code.Kin)
	personAndBody := own == Person && traced == Body || own == Body && traced == Person
	switch {
	case code.Between == "agent" && !traced.isAgent(),
		code.Between == "persons" && (!own.isAgent() || !traced.isAgent() && traced != Other),
		(kin == Broader || kin == Narrower) && personAndBody,
		in.french && t.LeadIn != "" && !isNeutral(t.LeadIn) && !in.agrees(t.LeadIn, code.Relation):
		t.code = "" // it is false here, so no link back is due either
	default:
		t.Relation, t.Kin = Relation(code.Relation), kin
		if isNeutral(t.LeadIn) { // the label says more
			t.LeadIn = ""
		}
		t.NoPhrase = code.Between == "persons" && (own != Person || traced != Person)
	}
}

// isNeutral reports whether a French lead-in says no more than "see also".
func isNeutral(leadIn string) bool {
	return strings.EqualFold(leadIn, "voir :") || strings.EqualFold(leadIn, "voir aussi :")
}

// leadsIn reports whether a German remark needs the heading after it, as "Bearbeitet als" does.
func leadsIn(remark string) bool {
	return slices.ContainsFunc(strings.Fields(remark), func(word string) bool {
		return slices.Contains([]string{"als", "durch", "für", "in", "nach", "von", "zu"}, word)
	})
}

func (in *interpreter) agrees(leadIn, relation string) bool {
	folded := " " + Fold(leadIn) + " "
	return slices.ContainsFunc(in.schema.LeadIns(relation), func(words string) bool { return strings.Contains(folded, " "+words+" ") })
}

func isDates(text string) bool {
	return strings.ContainsFunc(text, unicode.IsDigit) && !strings.ContainsFunc(text, unicode.IsLetter)
}

// isWords tells a typed word from the codes and URIs that a designator should be.
func isWords(text string) bool {
	const longestCode = 4
	return utf8.RuneCountInString(text) > longestCode && !strings.ContainsAny(text, ":/0123456789")
}

func join(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + ", " + second
}

func lessColon(s string) string { return strings.TrimRight(s, ": ") }

// unimarcCode reads the positions of a UNIMARC $5 as one code of the table.
// own and traced are the entities of the record and of the tracing.
func unimarcCode(value string, own, traced Entity) string {
	if value = strings.TrimRight(value, " "); value == "" {
		return ""
	}
	const positions, suppression = "xxxx", 1
	code := "x"
	for i := range min(len(value), len(positions)+1) {
		c := value[i]
		if i == suppression || strings.IndexByte("x| #", c) >= 0 || c == 'z' && code != "x" {
			continue
		}
		if code = positions[:i] + string(rune(c)); c != 'z' {
			break
		}
	}
	if len(value) == 3 && len(code) == 3 && own.isAgent() && traced.isAgent() {
		code = "x" + code // Sudoc writes agent codes with two x
	}
	// Agencies read these three pairs in opposite directions. A person has no
	// members, founder or owner, which settles the direction.
	backwards := ""
	switch {
	case traced == Person && own != Person:
		backwards = "lnt"
	case own == Person && traced != Person:
		backwards = "kms"
	}
	if known := schema.UNIMARC().Code(code); known != nil && len(code) == 4 && strings.IndexByte(backwards, code[3]) >= 0 {
		return known.Converse
	}
	return code
}
