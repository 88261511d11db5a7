package authority

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/languages"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// plainPattern prints a heading of a kind that the schema does not know.
const plainPattern = "plain"

func noHeading() Heading { return Heading{Pattern: plainPattern, Entity: Other} }

// heading reads the data subfields of an access point.
func (in *interpreter) heading(f *privacy.Field) Heading {
	var h Heading
	if embeddedTag(subfield(&f.Field, f.Row, schema.Embedded)) != "" {
		h = in.embeddedHeading(&f.Field, f.Row)
	} else {
		h = in.simpleHeading(&f.Field, f.Row)
	}
	h.field, h.row, h.Language = f.Index, f.Row, languages.OfHeading(&f.Field, f.Row, in.schema)
	return h
}

func (in *interpreter) simpleHeading(f *marc.Field, row *schema.Field) Heading {
	start := len(in.parts)
	for _, s := range f.Subfields {
		meaning, text := row.Meaning(s.Code), s.Value
		if meaning == schema.Extension && strings.HasPrefix(text, "g:") { // the qualifier, in the GND's older exports
			meaning, s.Code, text = schema.Text, 'g', text[len("g:"):]
		}
		if !meaning.IsHeadingText() {
			continue
		}
		if in.french {
			text = tidy.MarkBeforeAt(text)
		}
		if row.NonFiling && s.Code == 'a' && f.Ind2 > '0' && f.Ind2 <= '9' {
			text = tidy.MarkNonFiling(text, int(f.Ind2-'0'))
		}
		if shown, filed := tidy.Filing(text); shown != "" {
			in.parts = append(in.parts, Part{
				Code: s.Code, Text: shown, filing: filed, Subdivision: meaning == schema.SubdivisionText,
				Unlisted: meaning == schema.Text && !row.Kind.Has(s.Code),
			})
		}
	}
	h := Heading{Tag: f.Tag, Pattern: row.Kind.Pattern, Entity: entityOf(f, row, row.Kind.Entity), Parts: slices.Clip(in.parts[start:])}
	if h.Pattern == "person" {
		moveAfter(h.Parts, 'g', 'b') // the initials spelled out belong beside the initials
	}
	return h
}

// moveAfter puts the first part with a code straight after the first with another, if there are both.
func moveAfter(parts []Part, code, other rune) {
	from := slices.IndexFunc(parts, func(p Part) bool { return p.Code == code })
	if from < 0 {
		return
	}
	to, moved := slices.IndexFunc(parts, func(p Part) bool { return p.Code == other }), parts[from]
	switch {
	case to > from:
		copy(parts[from:to], parts[from+1:])
		parts[to] = moved
	case to >= 0:
		copy(parts[to+2:], parts[to+1:from])
		parts[to+1] = moved
	}
}

// embeddedHeading reads a name and a title given as $1 fields. They become the
// parts a and t, as if the heading had used plain subfields.
func (in *interpreter) embeddedHeading(f *marc.Field, row *schema.Field) Heading {
	h := Heading{Tag: f.Tag, Pattern: "name-title", Entity: Work}
	for i, inner := range embeddedFields(f, row) {
		innerRow := row
		if i > 0 {
			innerRow = embeddedRow(in.schema, inner.Tag)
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

// hasLetters reports whether a field has text in a subfield whose code is a small letter.
func hasLetters(f *marc.Field) bool {
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		return s.Code >= 'a' && s.Code <= 'z' && strings.TrimSpace(s.Value) != ""
	})
}
