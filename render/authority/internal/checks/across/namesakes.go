package across

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
)

// checkNamesakes finds a heading or variant that is also the heading of a record.
func (c *Checker) checkNamesakes() {
	h := &c.record.Heading
	if other := c.namesake(h, c.n); other != "" && c.record.Established {
		finding := c.report.Add("duplicate-heading", h.Field, "finding.duplicate-heading",
			"heading", c.report.Quote(h), "id", other)
		isPersonalName := h.Entity == "person" && (h.Pattern == "person" || h.Pattern == "marc21-person")
		if isPersonalName {
			finding.Advise("remedy.duplicate-name", "code", h.Row.Kind.Dates)
		}
	}
	for i := range c.record.Variants {
		c.checkVariant(&c.record.Variants[i])
	}
}

func (c *Checker) checkVariant(t *checks.Tracing) {
	const rule = "variant-is-heading"
	if t.Foreign || t.Relation == "different-rules" {
		return
	}
	if sameText(&t.Heading, &c.record.Heading) {
		finding := c.report.Add(rule, t.Field, "finding.variant-is-own-heading").Advise("remedy.variant-is-own-heading")
		// A control subfield may say something that would be lost with the field.
		if len(c.record.MARC.Fields[t.Field].Subfields) == len(t.Parts) {
			finding.OfferRemoval()
		}
		return
	}
	if other := c.namesake(&t.Heading, c.file.Len()); other != "" {
		c.report.Add(rule, t.Field, "finding.variant-is-heading", "heading", c.report.Quote(&t.Heading), "id", other)
	}
}

func sameText(a, b *checks.Heading) bool {
	var roomA, roomB [8]string
	return a.Entity == b.Entity && slices.Equal(a.AppendTexts(roomA[:0]), b.AppendTexts(roomB[:0]))
}

// namesake returns the id of another record with the heading, or "". It is one
// before the given number, or one of the file that is checked against.
func (c *Checker) namesake(h *checks.Heading, before int) string {
	for _, n := range candidates(c.file, h) {
		if n < before && n != c.n && c.competes(h, place{c.file, n}) {
			return c.file.ID(n)
		}
	}
	if c.against == nil {
		return ""
	}
	for _, n := range candidates(c.against, h) {
		id := c.against.ID(n)
		hasNewVersion := c.file.WithID(id) != checks.None
		if !hasNewVersion && c.competes(h, place{c.against, n}) {
			return id
		}
	}
	return ""
}

// candidates returns the first few records with a heading's words, so that the work does not grow with the file.
func candidates(file File, h *checks.Heading) (records []int) {
	const most = 20
	for n := range file.WithHeading(h) {
		records = append(records, n)
		if len(records) == most {
			break
		}
	}
	return records
}

// competes reports whether a heading and another record's, which have the same
// words, belong to one list and are built alike.
func (c *Checker) competes(h *checks.Heading, at place) bool {
	own := c.profile(place{c.file, c.n})
	other := c.profile(at)
	mayShareList := own.thesaurus == "" || other.thesaurus == "" || own.thesaurus == other.thesaurus
	return mayShareList && structure(h) == other.structure
}

// A profile is what tells a record from its namesakes.
type profile struct{ thesaurus, structure string }

// profile reads a record only once, however many headings equal its own.
func (c *Checker) profile(at place) profile {
	p, known := c.profiles[at]
	if !known {
		r := at.file.Read(at.n)
		p = profile{thesaurus: strings.Clone(thesaurus(r)), structure: structure(&r.Heading)}
		c.profiles[at] = p
	}
	return p
}

// structure tells a term from a subdivision with the same words, and one kind of subdivision or term from another.
func structure(h *checks.Heading) string {
	text := ""
	if h.Entity == "topic" && h.Row != nil {
		text = h.Row.Kind.Name
	}
	for _, p := range h.Parts {
		if p.Subdivision {
			text += "$" + string(p.Code)
		}
	}
	return text
}

// thesaurus names the list of headings that a record belongs to, or is empty if the record does not say.
func thesaurus(r *checks.Record) string {
	d := r.Schema
	textIn := func(p schema.Place) string { return tidy.Text(r.MARC.Field(p.Tag).Subfield(p.Code)) }
	if code := thesaurusCode(r); code != "" {
		return code
	}
	if named := textIn(d.ThesaurusIn); named != "" {
		return strings.ToLower(named)
	}
	// UNIMARC has no code for it. A record that follows cataloguing rules and no subject system is a name.
	if d.ThesaurusAt.Tag == "" && textIn(d.Places(schema.Rules)[0]) != "" {
		return "names"
	}
	return ""
}

// thesaurusCode returns the letter in the fixed data that names a list, or "".
func thesaurusCode(r *checks.Record) string {
	const notCoded = "| #"
	at := r.Schema.ThesaurusAt
	fixed := r.MARC.Field(at.Tag)
	if fixed == nil || len(fixed.Value) <= at.Offset {
		return ""
	}
	code := fixed.Value[at.Offset : at.Offset+1]
	if strings.Contains(r.Schema.NoThesaurus+notCoded, code) {
		return ""
	}
	return code
}
