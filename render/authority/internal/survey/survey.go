// Package survey reads what holds for a whole record. A MARC record goes in, with its private fields, and its status,
// its type and its habits come out. None of the record's text does.
package survey

import (
	"slices"
	"strings"
	"time"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/languages"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Survey is what must be known of a record before its fields are read.
type Survey struct {
	Status   string // "deleted", "split", or empty for a record in use
	Type     string // "established", "reference" or "explanatory"
	Language string // of cataloguing
	IsFrench bool   // it follows the practice of ABES and the BnF
	// LocalHeading is the unknown or local tag that serves as the heading of a record in use that has no other.
	LocalHeading string
}

// Of surveys a record.
func Of(m *marc.Record, d *schema.Dialect) Survey {
	s := Survey{Status: d.Statuses[statusCode(m, d)], Language: languages.OfCataloguing(m, d)}
	var hasNote [schema.Citation + 1]bool
	var hasHeading, namesCountry bool
	for i := range m.Fields {
		f := &m.Fields[i]
		row := d.Field(f.Tag)
		switch {
		case row == nil:
			if s.LocalHeading == "" && fields.Block(f.Tag) == d.HeadingBlock && hasText(f) {
				s.LocalHeading = f.Tag
			}
		case row.Role == schema.Heading:
			hasHeading = true
		case row.Role == schema.Data:
			country := strings.TrimSpace(fields.Subfield(f, row, schema.AgencyCountry))
			namesCountry = namesCountry || country != ""
			s.IsFrench = s.IsFrench || strings.EqualFold(country, "FR")
		default:
			hasNote[row.NoteKind] = true
		}
	}
	if !namesCountry {
		s.IsFrench = s.Language == "fr" && d == schema.UNIMARC()
	}
	if hasHeading || s.Status != "" { // a withdrawn record needs no heading
		s.LocalHeading = ""
	}
	s.Type = d.Types[typeCode(m, d)]
	switch {
	case s.Type == "established":
	case s.Type == "explanatory" || hasNote[schema.Explanation]:
		s.Type = "explanatory"
	case s.Type == "reference" || hasNote[schema.See] || hasNote[schema.ImpliedSee]:
		s.Type = "reference"
	default:
		s.Type = "established"
	}
	return s
}

// statusCode comes from COMARC's label field, or else from the leader.
func statusCode(m *marc.Record, d *schema.Dialect) byte {
	const statusInLeader = 5
	if code := tidy.Text(fields.Value(m, d, schema.Status)); len(code) == 1 {
		return code[0]
	}
	return fields.LeaderAt(m, statusInLeader)
}

// typeCode comes from COMARC's label field, or else from the leader or the fixed data.
func typeCode(m *marc.Record, d *schema.Dialect) byte {
	if code := tidy.Text(fields.Value(m, d, schema.RecordType)); len(code) == 1 {
		return code[0]
	}
	if d.TypeAt.Tag == "LDR" {
		return fields.LeaderAt(m, d.TypeAt.Offset)
	}
	if fixed := m.Field(d.TypeAt.Tag); fixed != nil && d.TypeAt.Offset < len(fixed.Value) {
		return fixed.Value[d.TypeAt.Offset]
	}
	return ' '
}

// hasText reports whether a field has text in a subfield whose code is a small letter.
func hasText(f *marc.Field) bool {
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		return s.Code >= 'a' && s.Code <= 'z' && strings.TrimSpace(s.Value) != ""
	})
}

// DayOfChange returns the day on which a field says that the record was changed, as YYYY-MM-DD.
// It is empty if the field has none, or one that the calendar lacks.
func DayOfChange(f *marc.Field, row *schema.Field) string {
	recorded := f.Value
	if row.Value != schema.Changed {
		recorded = fields.Subfield(f, row, schema.Changed)
	}
	const layout = "20060102" // a time may follow
	if len(recorded) < len(layout) || recorded[0] == '0' {
		return ""
	}
	if _, err := time.Parse(layout, recorded[:len(layout)]); err != nil {
		return ""
	}
	return recorded[:4] + "-" + recorded[4:6] + "-" + recorded[6:8]
}
