// Package relations reads how a traced heading stands to the record's own. The control subfields of a 4XX, 5XX or
// 7XX go in, with the entities at both ends. Its relation, its words and its links come out.
package relations

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/filing"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// The entities for which there are rules.
const (
	person = "person"
	family = "family"
	body   = "body"
	work   = "work"
	other  = "other"
)

func isAgent(entity string) bool { return entity == person || entity == family || entity == body }

// A Tracing is what is known of a variant or related heading beside its subfields.
type Tracing struct {
	Dialect     *schema.Dialect
	Row         *schema.Field
	Own, Traced string // the entities of the record and of the tracing
	HasLinks    bool
	// IsFrench is set for records of ABES and the BnF. Their $0 describes the
	// traced heading ("A pour membre"), and would be reversed in a reference.
	IsFrench bool
}

// A Relationship is all that a tracing says of itself. authority.Tracing describes the members.
type Relationship struct {
	Code                         string // as the dialect's list spells it; empty where it would be false
	Relation, Kin                string
	Label, Phrase, LeadIn, Dates string
	NoPhrase                     bool
	Fact, EndFact                string // set where the tracing is a fact, and no cross-reference
}

// recorded is what the control subfields hold, before it is weighed.
type recorded struct {
	code, dates string
	control     string // MARC 21's $w
	instruction string
	words       []string
	terms       []string
	remarks     []string     // the GND's exact relation
	designator  *schema.Code // the first that the schema knows
}

// Read reads the relationship in a tracing's subfields.
func (t Tracing) Read(subfields []marc.Subfield) Relationship {
	var found recorded
	for _, s := range subfields {
		t.readSubfield(&found, s)
	}
	r := Relationship{Code: found.code, Dates: found.dates}
	t.applyWords(&r, &found)
	t.applyRemark(&r, strings.Join(found.remarks, ", "))
	t.applyCode(&r, &found)
	return r
}

func (t Tracing) readSubfield(found *recorded, s marc.Subfield) {
	switch t.Row.Meaning(s.Code) {
	case schema.RelationCode:
		found.code = strings.TrimSpace(s.Value)
	case schema.RelationCodes:
		found.code = unimarcCode(s.Value, t.Own, t.Traced)
	case schema.TracingControl:
		found.control = s.Value
		if hasCode := s.Value != "" && strings.IndexByte("| #", s.Value[0]) < 0; hasCode {
			found.code = s.Value[:1]
		}
	case schema.Instruction:
		found.instruction = tidy.Text(s.Value)
	case schema.Wording:
		found.readWording(tidy.Text(s.Value))
	case schema.RelatorTerm:
		found.terms = appendText(found.terms, strings.TrimRight(tidy.Text(s.Value), ",."))
	case schema.Designator:
		code := t.Dialect.Designator(fields.DesignatorText(s, t.Row))
		found.designator = cmp.Or(found.designator, code)
		if code == nil && isWords(s.Value) { // Koha lets a cataloguer type here
			found.terms = appendText(found.terms, tidy.Text(s.Value))
		}
	case schema.Extension:
		found.designator = cmp.Or(found.designator, t.Dialect.Designator(fields.DesignatorText(s, t.Row)))
		if remark, isRemark := strings.CutPrefix(s.Value, "v:"); isRemark {
			found.remarks = appendText(found.remarks, tidy.Text(remark))
		}
		if dates, isDates := strings.CutPrefix(s.Value, "Z:"); isDates {
			found.dates = tidy.Text(dates)
		}
	}
}

// readWording keeps only the last colon of several wordings.
func (found *recorded) readWording(text string) {
	if isDates(text) {
		found.dates = lessColon(text)
		return
	}
	if last := len(found.words) - 1; last >= 0 {
		found.words = appendText(found.words[:last], lessColon(found.words[last]))
	}
	found.words = appendText(found.words, text)
}

func (found *recorded) wording() string { return strings.Join(found.words, ", ") }

func (t Tracing) applyWords(r *Relationship, found *recorded) {
	if strings.HasPrefix(found.control, "i") {
		r.Phrase = found.wording()
	} else {
		r.Label = cmp.Or(lessColon(found.wording()), strings.Join(found.terms, ", "))
	}
	switch {
	case found.instruction == "":
	case isDates(found.instruction):
		r.Dates = lessColon(found.instruction)
	case t.IsFrench:
		r.LeadIn = lessColon(found.instruction) + " :"
	default:
		r.Phrase = found.instruction
	}
}

// applyRemark places the GND's exact relation. "Vater" says what the traced person is,
// but "Direktorin" beside a body says what the record's person is to it, and so cannot be the label alone.
func (t Tracing) applyRemark(r *Relationship, remark string) {
	describesTraced := t.Traced == t.Own || t.Traced == family && t.Own == person
	switch {
	case remark == "" || t.Row.Role != schema.Related:
	case t.Traced == work && leadsIn(remark):
		r.LeadIn = remark + ":"
		r.Label = ""
	case r.Label != "" && !describesTraced:
		r.Label += ": " + remark
	default:
		r.Label = remark
	}
}

// applyCode takes the relation from the code, else from a designator, else from words that name one.
func (t Tracing) applyCode(r *Relationship, found *recorded) {
	code := t.Dialect.Code(r.Code)
	if code == nil || code.Relation == "" || code.Between == "agent" { // a relator says more than "creator"
		code = cmp.Or(found.designator, t.Dialect.Designator(lessColon(found.wording())), code)
	}
	if t.Row.Role == schema.Related {
		r.Fact, r.EndFact = t.factsOf(code, r.Code)
	}
	if code == nil || code.Relation == "" {
		return
	}
	if t.isFalse(code, r.LeadIn) {
		r.Code = "" // so no link back is due either
		return
	}
	r.Relation = code.Relation
	r.Kin = code.Kin
	r.NoPhrase = code.Between == "persons" && (t.Own != person || t.Traced != person)
	if isNeutral(r.LeadIn) { // the label says more
		r.LeadIn = ""
	}
}

func (t Tracing) factsOf(code *schema.Code, recordedCode string) (fact, endFact string) {
	if code != nil && code.Fact != "" {
		return code.Fact, code.EndFact
	}
	// The GND keeps the entity's own dates in 548. Nobody looks a name up under them.
	if t.Row.Kind.IsPeriod() && !t.HasLinks && recordedCode == "r" {
		return "dates", ""
	}
	return "", ""
}

// isFalse reports whether a code cannot hold between the two entities, or a French lead-in says something else.
func (t Tracing) isFalse(code *schema.Code, leadIn string) bool {
	mayBeAgents := isAgent(t.Own) && (isAgent(t.Traced) || t.Traced == other)
	isHierarchy := code.Kin == "broader" || code.Kin == "narrower"
	personAndBody := t.Own == person && t.Traced == body || t.Own == body && t.Traced == person
	switch {
	case code.Between == "agent" && !isAgent(t.Traced):
		return true
	case code.Between == "persons" && !mayBeAgents:
		return true
	case isHierarchy && personAndBody:
		return true
	}
	return t.IsFrench && leadIn != "" && !isNeutral(leadIn) && !t.agrees(leadIn, code.Relation)
}

// isNeutral reports whether a French lead-in says no more than "see also".
func isNeutral(leadIn string) bool {
	return strings.EqualFold(leadIn, "voir :") || strings.EqualFold(leadIn, "voir aussi :")
}

// agrees reports whether a French lead-in has words that say the same as a relation.
func (t Tracing) agrees(leadIn, relation string) bool {
	folded := " " + filing.Fold(leadIn) + " "
	return slices.ContainsFunc(t.Dialect.LeadIns(relation), func(words string) bool {
		return strings.Contains(folded, " "+words+" ")
	})
}

var germanPrepositions = []string{"als", "durch", "für", "in", "nach", "von", "zu"}

// leadsIn reports whether a German remark needs the heading after it, as "Bearbeitet als" does.
func leadsIn(remark string) bool {
	return slices.ContainsFunc(strings.Fields(remark), func(word string) bool {
		return slices.Contains(germanPrepositions, word)
	})
}

func isDates(text string) bool {
	return strings.ContainsFunc(text, unicode.IsDigit) && !strings.ContainsFunc(text, unicode.IsLetter)
}

// isWords tells a typed word from the codes and URIs that a designator should be.
func isWords(text string) bool {
	const longestCode = 4
	return utf8.RuneCountInString(text) > longestCode && !strings.ContainsAny(text, ":/0123456789")
}

func appendText(texts []string, text string) []string {
	if text == "" {
		return texts
	}
	return append(texts, text)
}

func lessColon(s string) string { return strings.TrimRight(s, ": ") }
