package authority

import (
	"slices"
	"strings"

	"kazalka/render/internal/schema"
)

func (c *checker) checkID() {
	r := c.record
	if id := r.identity().ID(); !r.madeID && id != r.ID {
		c.report("duplicate-id", -1, "finding.duplicate-id", "id", id)
	}
	if c.Against != nil && !r.madeID {
		if n, found := c.Against.findExactly(r.ID); found && c.Against.Entity(n) != r.Heading.Entity {
			c.report("duplicate-id", -1, "finding.id-in-loaded-file", "heading", c.quote(&c.Against.unlinked(n).Heading))
		}
	}
}

// checkNamesakes finds a heading or variant that is also the heading of a record.
func (c *checker) checkNamesakes() {
	r := c.record
	if other := c.namesake(&r.Heading, c.n); other != "" && r.Type == Established {
		d := c.report("duplicate-heading", r.Heading.field, "finding.duplicate-heading", "heading", c.quote(&r.Heading), "id", other)
		if form, isName := nameForms[r.Heading.Pattern]; isName && r.Heading.Entity == Person {
			d.advise("remedy.duplicate-name", "code", string(form.dates))
		}
	}
	for i := range r.Variants {
		switch t := &r.Variants[i]; {
		case t.foreign || t.Relation == "different-rules":
		case t.Entity == r.Heading.Entity && t.hasTextOf(&r.Heading):
			d := c.report("variant-is-heading", t.field, "finding.variant-is-own-heading").advise("remedy.variant-is-own-heading")
			// A control subfield may say something that would be lost with the field.
			if len(r.MARC.Fields[t.field].Subfields) == len(t.Parts) {
				d.offerRemoval()
			}
		default:
			if other := c.namesake(&t.Heading, c.file.Len()); other != "" {
				c.report("variant-is-heading", t.field, "finding.variant-is-heading", "heading", c.quote(&t.Heading), "id", other)
			}
		}
	}
}

func (h *Heading) hasTextOf(other *Heading) bool {
	var room [2][8]string
	return slices.Equal(h.texts(room[0][:0]), other.texts(room[1][:0]))
}

// mostNamesakes bounds the records that are compared with one heading, so that the work does not grow with the file.
const mostNamesakes = 20

// namesake returns the id of another record with the heading: one before the
// given number, or one of the file that is checked against.
func (c *checker) namesake(h *Heading, before int) string {
	candidates := func(file *File) (all []int) {
		for n := range file.finder.WithHeading(file.headingKey(h)) {
			all = append(all, n)
			if len(all) == mostNamesakes {
				break
			}
		}
		return all
	}
	for _, n := range candidates(c.file) {
		if n < before && n != c.n && c.competes(h, c.file, n) {
			return c.file.ID(n)
		}
	}
	if c.Against != nil {
		for _, n := range candidates(c.Against) {
			id := c.Against.ID(n)
			if _, renewed := c.file.findExactly(id); !renewed && c.competes(h, c.Against, n) {
				return id
			}
		}
	}
	return ""
}

// competes reports whether a heading and another record's, which have the same
// words, belong to one list and are built alike.
func (c *checker) competes(h *Heading, file *File, n int) bool {
	own, other := c.profile(c.file, c.n).thesaurus, c.profile(file, n)
	return (own == "" || other.thesaurus == "" || own == other.thesaurus) && h.structure() == other.structure
}

// A profile is what tells a record from its namesakes.
type profile struct{ thesaurus, structure string }

// profile unpacks a record only once, however many headings equal its own.
func (c *checker) profile(file *File, n int) profile {
	p, known := c.profiles[targetKey{file, n}]
	if !known {
		r := file.unlinked(n)
		p = profile{strings.Clone(r.thesaurus()), r.Heading.structure()}
		c.profiles[targetKey{file, n}] = p
	}
	return p
}

// structure tells a term from a subdivision with the same words, and one kind of subdivision or term from another.
func (h *Heading) structure() string {
	structure := ""
	if h.Entity == Topic && h.row != nil {
		structure = h.row.Kind.Name
	}
	for _, p := range h.Parts {
		if p.Subdivision {
			structure += "$" + string(p.Code)
		}
	}
	return structure
}

// thesaurus names the list of headings that a record belongs to, or is empty if the record does not say.
func (r *Record) thesaurus() string {
	d := r.Dialect.schema()
	textIn := func(p schema.Place) string { return clean(r.MARC.Field(p.Tag).Subfield(p.Code)) }
	named := strings.ToLower(textIn(d.ThesaurusIn))
	const notCoded = "| #"
	switch at, fixed := d.ThesaurusAt.Offset, r.MARC.Field(d.ThesaurusAt.Tag); {
	case d.ThesaurusAt.Tag == "" && named == "" && textIn(d.Places(schema.Rules)[0]) != "":
		return "names" // it follows cataloguing rules, and no subject system
	case fixed != nil && len(fixed.Value) > at && strings.IndexByte(d.NoThesaurus+notCoded, fixed.Value[at]) < 0:
		return fixed.Value[at : at+1]
	}
	return named
}
