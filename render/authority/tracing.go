package authority

import (
	"cmp"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// plainPattern prints a heading of a kind that the schema does not know.
const plainPattern = "plain"

// heading reads the data subfields of the record's field i.
func (in *interpreter) heading(i int, row *schema.Field) Heading {
	f := &in.MARC.Fields[i]
	var h Heading
	if embeddedTag(subfield(f, row, schema.Embedded)) != "" {
		h = in.embedded(f)
	} else {
		h = in.plainHeading(f, row)
	}
	h.field, h.row, h.Language = i, row, headingLanguage(f, row, in.Dialect)
	return h
}

func (in *interpreter) plainHeading(f *marc.Field, row *schema.Field) Heading {
	h := Heading{Tag: f.Tag, Pattern: row.Kind.Pattern, Entity: Entity(row.Kind.Entity)}
	start := len(in.parts)
	for _, s := range f.Subfields {
		meaning := row.Meaning(s.Code)
		if !meaning.IsHeadingText() || meaning == schema.Text && row.Kind.Subfields != "" && !strings.ContainsRune(row.Kind.Subfields, s.Code) {
			continue
		}
		text := s.Value
		if in.french {
			text = skipBeforeAt(text)
		}
		if row.NonFiling && s.Code == 'a' && f.Ind2 > '0' && f.Ind2 <= '9' {
			text = skipNonFiling(text, int(f.Ind2-'0'))
		}
		if shown, filed := cleanFiling(text); shown != "" {
			in.parts = append(in.parts, Part{Code: s.Code, Text: shown, filing: filed, Subdivision: meaning == schema.SubdivisionText})
		}
	}
	h.Parts = in.parts[start:len(in.parts):len(in.parts)]
	switch {
	case in.Dialect != MARC21:
	case f.Subfield('t') != "":
		h.Entity = Work
	case h.Entity == Person && f.Ind1 == '3':
		h.Entity = Family
	}
	return h
}

// embedded reads a name and a title given as $1 fields. They become the parts
// a and t, as if the heading had used plain subfields.
func (in *interpreter) embedded(f *marc.Field) Heading {
	var fields []marc.Field
	for _, s := range f.Subfields {
		if s.Code == '1' {
			fields = append(fields, marc.Field{Tag: embeddedTag(s.Value)})
		} else if len(fields) > 0 {
			last := &fields[len(fields)-1]
			last.Subfields = append(last.Subfields, s)
		}
	}
	h := Heading{Tag: f.Tag, Pattern: "name-title", Entity: Work}
	for i := range fields {
		row := rowOf(in.schema, fields[i].Tag)
		if row == nil || !row.Role.IsAccessPoint() {
			continue
		}
		if inner := in.plainHeading(&fields[i], row); len(inner.Parts) > 0 {
			code := 'a'
			if len(h.Parts) > 0 {
				code = 't'
			}
			h.Parts = append(h.Parts, Part{Code: code, Embedded: &inner})
		}
	}
	return h
}

func embeddedTag(value string) string {
	if len(value) < 3 || !isDigits(value[:3]) {
		return ""
	}
	return value[:3]
}

func (in *interpreter) tracing(i int, row *schema.Field) Tracing {
	f := &in.MARC.Fields[i]
	t := Tracing{Heading: in.heading(i, row), byIDs: f.Tag[0] != '5'}
	control := subfield(f, row, schema.TracingControl)
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.Instruction:
			if t.Label = lessColon(s.Value); !in.french {
				t.Phrase = clean(s.Value)
			}
		case schema.Embedded:
			if embeddedTag(s.Value) == "001" {
				t.addLink(s.Value[3:])
			}
		case schema.System:
			t.foreign = in.Dialect != MARC21 && subfield(f, row, schema.Link) != ""
		case schema.Link:
			t.addLink(s.Value)
		case schema.RelationCode:
			t.Suppressed, t.code = len(s.Value) > 1 && s.Value[1] == '0', strings.TrimSpace(s.Value)
		case schema.RelationCodes:
			t.Suppressed, t.code = len(s.Value) > 1 && s.Value[1] == '0', unimarcCode(s.Value, in.Heading.Entity, t.Entity)
		}
	}
	if words := subfield(f, row, schema.Wording); words != "" {
		if t.Label = lessColon(words); strings.HasPrefix(control, "i") {
			t.Phrase = clean(words)
		}
	}
	if control != "" {
		if t.Suppressed = len(control) > 3 && control[3] >= 'a' && control[3] <= 'd'; strings.IndexByte("| #", control[0]) < 0 {
			t.code = control[:1]
		}
	}
	// The GND keeps the entity's own dates in 548. Nobody looks a name up under them.
	designator := subfield(f, row, schema.Designator)
	if row.Role == schema.Related && row.Kind.Name == "period" && len(t.links) == 0 && (t.code == "r" || designator != "") {
		t.Suppressed, t.foreign = true, true
	}
	if row.Role == schema.Parallel {
		t.Label, t.Phrase, t.code = "", "", ""
		return t
	}
	for _, code := range [...]*schema.Code{in.schema.Code(t.code), in.schema.Designator(t.Label), in.schema.Designator(designator)} {
		if code != nil {
			t.Relation, t.Kin = cmp.Or(t.Relation, Relation(code.Relation)), cmp.Or(t.Kin, kinNamed(code.Kin))
		}
	}
	return t
}

func (t *Tracing) addLink(id string) {
	id = strings.TrimSpace(id)
	if placeholder := strings.HasPrefix(id, "<"); id != "" && !placeholder {
		t.links = append(t.links, id)
	}
}

func lessColon(s string) string { return strings.TrimRight(clean(s), ": ") }
