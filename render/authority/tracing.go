package authority

import (
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// appendTracing reads a variant or related heading.
func (in *interpreter) appendTracing(list []Tracing, f *publicField) []Tracing {
	t := Tracing{Heading: in.heading(f), byIDs: f.row.Role != schema.Related || f.row.Kind.Name == "unlinked", Suppressed: f.suppressed}
	t.readLinks(&f.Field, f.row)
	controls := f.Subfields
	if f.original != nil && subfield(&f.Field, f.row, schema.TracingControl) == "" {
		controls = f.original.Subfields
	}
	in.readRelationship(&t, controls)
	switch {
	case len(t.Parts) > 0 && t.fact != "":
		in.factTracings = append(in.factTracings, t)
		return list
	case len(t.Parts) > 0:
	case f.row.Role == schema.Related && len(t.links) > 0:
		t.idOnly, t.byIDs, t.suppressedByCode, t.Suppressed = true, true, t.Suppressed, true
		t.Pattern, t.Parts = plainPattern, plainHeading("["+clean(t.links[0])+"]").Parts
	default:
		in.slips = append(in.slips, slip{tag: f.Tag})
		return list
	}
	return append(list, t)
}

// takeHeading gives a tracing that has only an id the heading of its record.
func (t *Tracing) takeHeading(h *Heading) {
	if len(h.Parts) > 0 {
		t.Pattern, t.Entity, t.Parts, t.Language, t.Suppressed = h.Pattern, h.Entity, h.Parts, h.Language, t.suppressedByCode
	}
}

func (t *Tracing) readLinks(f *marc.Field, row *schema.Field) {
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.Link:
			t.addLink(s.Value)
			// Beside the name of a list, a bare number is that list's. MARC 21's links name their own.
			t.foreign = t.foreign || s.Code == '3' && subfield(f, row, schema.System) != ""
		case schema.Embedded:
			if embeddedTag(s.Value) == "001" {
				t.addLink(s.Value[3:])
			}
		case schema.Extension, schema.Language: // Koha has the id in $9
			if row.Role == schema.Related && isDigits(s.Value) && s.Value != "0" && subfield(f, row, schema.Link) == "" {
				t.addLink(s.Value)
			}
		}
	}
}

func (t *Tracing) addLink(id string) {
	id = strings.TrimSpace(id)
	if placeholder := strings.HasPrefix(id, "<"); id != "" && !placeholder {
		t.links = append(t.links, id)
	}
}

// isSuppressed reports whether a tracing's code says that it gives no reference.
func isSuppressed(f *marc.Field, row *schema.Field) bool {
	for _, s := range f.Subfields {
		switch code := s.Value; row.Meaning(s.Code) {
		case schema.RelationCode, schema.RelationCodes:
			return len(code) > 1 && code[1] == '0'
		case schema.TracingControl:
			return len(code) > 1 && code[1]|lowerCase == 'h' || len(code) > 3 && code[3]|lowerCase >= 'a' && code[3]|lowerCase <= 'd'
		}
	}
	return false
}

// lowerCase is the bit that makes an ASCII letter small.
const lowerCase = 0x20
