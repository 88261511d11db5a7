package authority

import (
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/headings"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/authority/internal/relations"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
)

// A Relation says what a traced heading is to the record's heading, such as
// "earlier-name". Locales give its label and phrases under this name. It is
// empty for no code, an unknown one, "other" and "not applicable".
type Relation string

// appendTracing reads a variant or related heading.
func (in *interpreter) appendTracing(list []Tracing, f *privacy.Field) []Tracing {
	t := Tracing{Heading: in.heading(f), Suppressed: f.Suppressed}
	t.byIDs = f.Row.Role != schema.Related || f.Row.Kind.Name == "unlinked"
	t.links, t.foreign = relations.Links(&f.Field, f.Row)
	in.readRelationship(&t, f)
	switch {
	case len(t.Parts) > 0 && t.fact != "":
		in.factTracings = append(in.factTracings, t)
		return list
	case len(t.Parts) > 0:
	case f.Row.Role == schema.Related && len(t.links) > 0:
		t.standByID()
	default:
		in.emptyTracings = append(in.emptyTracings, f.Tag)
		return list
	}
	return append(list, t)
}

func (in *interpreter) readRelationship(t *Tracing, f *privacy.Field) {
	controls := f.Subfields
	if f.Original != nil && fields.Subfield(&f.Field, f.Row, schema.TracingControl) == "" {
		controls = f.Original.Subfields // an 880 need not repeat them
	}
	r := relations.Tracing{
		Dialect: in.schema, Row: f.Row, Own: string(in.Heading.Entity), Traced: string(t.Entity),
		HasLinks: len(t.links) > 0, IsFrench: in.isFrench,
	}.Read(controls)
	t.code = r.Code
	t.Relation = Relation(r.Relation)
	t.Kin = kinNamed(r.Kin)
	t.Label = r.Label
	t.Phrase = r.Phrase
	t.LeadIn = r.LeadIn
	t.Dates = r.Dates
	t.NoPhrase = r.NoPhrase
	t.fact, t.endFact = r.Fact, r.EndFact
}

// standByID shows the id of a tracing that has no heading. It gives no reference until its record is found.
func (t *Tracing) standByID() {
	t.idOnly = true
	t.byIDs = true
	t.suppressedByCode = t.Suppressed
	t.Suppressed = true
	t.Pattern = plainPattern
	t.Parts = plainHeading("[" + tidy.Text(t.links[0]) + "]").Parts
}

// takeHeading gives a tracing that has only an id the heading of its record.
func (t *Tracing) takeHeading(h *Heading) {
	if len(h.Parts) == 0 {
		return
	}
	t.Pattern = h.Pattern
	t.Entity = h.Entity
	t.Parts = h.Parts
	t.Language = h.Language
	t.Suppressed = t.suppressedByCode
}

// readMapping reads a 7XX. Only an equivalent is also a parallel heading.
func (in *interpreter) readMapping(f *privacy.Field) {
	t := Tracing{Heading: in.heading(f), byIDs: true}
	if len(t.Parts) == 0 || relations.IsHiddenMapping(&f.Field, f.Row) {
		return
	}
	t.links, t.foreign = relations.Links(&f.Field, f.Row)
	match := Match(relations.Match(&f.Field, f.Row, in.schema))
	in.Mappings = append(in.Mappings, Mapping{Heading: t.Heading, Match: match, URL: identity.URIOfLinks(t.links)})
	if match == ExactMatch || match == CloseMatch {
		in.addParallel(t)
	}
}

// addParallel leaves out a form that the entry has already.
func (in *interpreter) addParallel(t Tracing) {
	if in.parallels == nil {
		in.parallels = map[string]bool{in.Heading.bare(): true}
	}
	if text := t.bare(); !in.parallels[text] {
		in.parallels[text] = true
		in.Parallel = append(in.Parallel, t)
	}
}

// bare returns the heading's words without the marks between them.
func (h *Heading) bare() string {
	var texts [8]string
	words := make([]byte, 0, 128)
	for _, text := range h.texts(texts[:0]) {
		words = headings.AppendBare(words, text)
	}
	return string(words)
}
