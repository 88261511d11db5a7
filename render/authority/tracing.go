package authority

import (
	"strings"

	"kazalka/render/authority/internal/privacy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// appendTracing reads a variant or related heading.
func (in *interpreter) appendTracing(list []Tracing, f *privacy.Field) []Tracing {
	t := Tracing{Heading: in.heading(f), byIDs: f.Row.Role != schema.Related || f.Row.Kind.Name == "unlinked", Suppressed: f.Suppressed}
	t.readLinks(&f.Field, f.Row)
	controls := f.Subfields
	if f.Original != nil && subfield(&f.Field, f.Row, schema.TracingControl) == "" {
		controls = f.Original.Subfields
	}
	in.readRelationship(&t, controls)
	switch {
	case len(t.Parts) > 0 && t.fact != "":
		in.factTracings = append(in.factTracings, t)
		return list
	case len(t.Parts) > 0:
	case f.Row.Role == schema.Related && len(t.links) > 0:
		t.idOnly, t.byIDs, t.suppressedByCode, t.Suppressed = true, true, t.Suppressed, true
		t.Pattern, t.Parts = plainPattern, plainHeading("["+clean(t.links[0])+"]").Parts
	default:
		in.emptyTracings = append(in.emptyTracings, f.Tag)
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

// lowerCase is the bit that makes an ASCII letter small.
const lowerCase = 0x20
