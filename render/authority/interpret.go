package authority

import (
	"slices"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/headings"
	"kazalka/render/authority/internal/languages"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/authority/internal/survey"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// An interpreter fills a Record from its public fields.
type interpreter struct {
	*Record
	schema       *schema.Dialect
	isFrench     bool
	headingField marc.Field      // what is public of the field that gave the heading
	parallels    map[string]bool // the texts of the heading and its parallels
}

// interpret reads a MARC record as an authority record of the dialect. A record
// with no heading has no Heading.Parts.
func interpret(m *marc.Record, d Dialect, p *privacy.Policy) *Record {
	r := new(Record)
	r.reinterpret(m, d, p, Whole)
	return r
}

// reinterpret overwrites r, and uses its memory again.
func (r *Record) reinterpret(m *marc.Record, d Dialect, p *privacy.Policy, extent Extent) {
	s := survey.Of(m, d.schema())
	*r = Record{
		Dialect: d, Status: Status(s.Status), Type: Type(s.Type), Language: s.Language, Heading: noHeading(),
		MARC: m, policy: p, localTag: s.LocalHeading,

		Parallel: r.Parallel[:0], Notes: r.Notes[:0], Variants: r.Variants[:0], Related: r.Related[:0],
		Mappings: r.Mappings[:0], Identifiers: r.Identifiers[:0], parts: r.parts[:0], buffer: r.buffer,
		public: r.public[:0],
	}
	in := interpreter{Record: r, schema: d.schema(), isFrench: s.IsFrench}
	var room [privacy.UsualFields]privacy.Field
	source := r.source()
	source.OwnHeadings = extent == OwnHeadings
	source.NoBirths = extent == forLinking
	public := source.AppendPublic(room[:0], &r.omitted)
	if extent == ReadOnly {
		r.public = append(r.public, public...)
		r.publicOf = m
	}
	in.makeRoom(public)

	// The heading comes first, since tracings are read against it. An 880 is the heading only if no other field is.
	for _, otherScript := range [...]bool{false, true} {
		for i := range public {
			if f := &public[i]; f.Row.Role == schema.Heading && f.OtherScript == otherScript {
				in.readHeading(f)
			}
		}
	}
	for i := range public {
		in.readField(&public[i])
		if extent != forLinking {
			in.readFieldForDisplay(&public[i])
		}
	}
	r.ID, r.madeID = recordID(r, &in.headingField)
	if r.Status != "" {
		in.readSuccessors()
	}
}

// makeRoom allocates the parts of all headings, and the variants, at once.
func (in *interpreter) makeRoom(public []privacy.Field) {
	parts, variants := 0, 0
	for i := range public {
		role := public[i].Row.Role
		if role.IsAccessPoint() {
			parts += len(public[i].Subfields)
		}
		if role == schema.Variant {
			variants++
		}
	}
	in.parts = slices.Grow(in.parts, parts)
	in.Variants = slices.Grow(in.Variants, variants)
}

func (in *interpreter) readHeading(f *privacy.Field) {
	h := in.heading(f)
	switch {
	case len(h.Parts) == 0:
	case len(in.Heading.Parts) == 0:
		in.Heading = h
		in.headingField = f.Field
	default:
		in.addParallel(Tracing{Heading: h, foreign: true})
	}
}

// readField reads the tracings and the date of change, which loading needs too.
func (in *interpreter) readField(f *privacy.Field) {
	switch f.Row.Role {
	case schema.Data:
		in.Changed = max(in.Changed, survey.DayOfChange(&f.Field, f.Row))
	case schema.Variant:
		in.Variants = in.appendTracing(in.Variants, f)
	case schema.Related:
		in.Related = in.appendTracing(in.Related, f)
	}
}

// readFieldForDisplay reads what no link leads to, and no warning is given of.
func (in *interpreter) readFieldForDisplay(f *privacy.Field) {
	switch f.Row.Role {
	case schema.Data:
		in.readIdentifiers(&f.Field, f.Row)
	case schema.Note, schema.StaffNote: // the library has made the second public
		in.Notes = appendNote(in.Notes, &f.Field, f.Row)
	case schema.Parallel:
		in.readMapping(f)
	}
}

// plainPattern prints a heading of a kind that the schema does not know.
const plainPattern = "plain"

func noHeading() Heading { return Heading{Pattern: plainPattern, Entity: Other} }

// heading reads the data subfields of an access point.
func (in *interpreter) heading(f *privacy.Field) Heading {
	var h Heading
	if fields.EmbeddedTag(fields.Subfield(&f.Field, f.Row, schema.Embedded)) != "" {
		h = in.embeddedHeading(&f.Field, f.Row)
	} else {
		h = in.simpleHeading(&f.Field, f.Row)
	}
	h.Language = languages.OfHeading(&f.Field, f.Row, in.schema)
	h.field = f.Index
	h.row = f.Row
	return h
}

func (in *interpreter) simpleHeading(f *marc.Field, row *schema.Field) Heading {
	start := len(in.parts)
	var room [8]headings.Part
	for _, p := range headings.AppendParts(room[:0], f, row, in.isFrench) {
		in.parts = append(in.parts, Part{
			Code: p.Code, Text: p.Text, Subdivision: p.Subdivision, Unlisted: p.Unlisted, filing: p.Filing,
		})
	}
	entity := Entity(fields.EntityOf(f, row, row.Kind.Entity))
	return Heading{Tag: f.Tag, Pattern: row.Kind.Pattern, Entity: entity, Parts: slices.Clip(in.parts[start:])}
}

// embeddedHeading reads a name and a title given as $1 fields. They become the
// parts a and t, as if the heading had used plain subfields.
func (in *interpreter) embeddedHeading(f *marc.Field, row *schema.Field) Heading {
	h := Heading{Tag: f.Tag, Pattern: "name-title", Entity: Work}
	for i, inner := range fields.Embedded(f, row) {
		innerRow := row
		if i > 0 {
			innerRow = fields.EmbeddedRow(in.schema, inner.Tag)
		}
		if innerRow == nil {
			continue
		}
		if part := in.simpleHeading(&inner, innerRow); len(part.Parts) > 0 {
			code := 'a'
			if len(h.Parts) > 0 {
				code = 't'
			}
			h.Parts = append(h.Parts, Part{Code: code, Embedded: &part})
		}
	}
	return h
}
