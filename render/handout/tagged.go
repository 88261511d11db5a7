package handout

import (
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A taggedField is a field as it is printed.
type taggedField struct {
	marc.Field
	Subfields []taggedSubfield
	Fixed     bool // its characters count by their positions
}

type taggedSubfield struct {
	marc.Subfield
	Delimiter string // before its code
}

// storedFields returns what is printed of a record from a file. Its leader teaches nothing.
func (c *conversion) storedFields(record *authority.Record) *marc.Record {
	if c.Renderer.Staff() {
		return &marc.Record{Fields: record.MARC.Fields}
	}
	return &marc.Record{Fields: record.Public().Fields}
}

var (
	showBlanks       = strings.NewReplacer(" ", "#", "\u00a0", "#")
	showNonSortMarks = strings.NewReplacer("\u0088", "≠", "\u0089", "≠", "\u0098", "≠", "\u009c", "≠")
)

// tagged makes visible what would not be seen: each blank of a fixed field, and the non-sort marks.
func tagged(record *marc.Record, dialect authority.Dialect, n notation) (fields []taggedField) {
	if record.Leader != "" {
		fields = append(fields, taggedField{Field: marc.Field{Tag: "LDR", Value: showBlanks.Replace(record.Leader)}, Fixed: true})
	}
	d := schema.Named(string(dialect))
	for _, f := range record.Fields {
		row := d.Field(f.Tag)
		field := taggedField{Field: f, Fixed: isFixed(d, row)}
		if field.Fixed {
			field.Value = showBlanks.Replace(f.Value)
		}
		for _, s := range f.Subfields {
			s.Value = showNonSortMarks.Replace(s.Value)
			if field.Fixed || row != nil && isPositional(row.Meaning(s.Code)) {
				s.Value = showBlanks.Replace(s.Value)
			}
			field.Subfields = append(field.Subfields, taggedSubfield{s, n.delimiterIn(dialect)})
		}
		fields = append(fields, field)
	}
	return fields
}

// isFixed reports whether a field is coded by positions: MARC 21's 008, and UNIMARC's coded data less its rules.
func isFixed(d *schema.Dialect, row *schema.Field) bool {
	if row == nil || row.Role != schema.Data {
		return false
	}
	if strings.HasPrefix(row.Tag, "00") {
		return len(row.Subfields) == 0 && row.Value == schema.Unknown
	}
	return d == schema.UNIMARC() && row.Tag[0] == '1' && row.Meaning('a') != schema.Rules
}

func isPositional(m schema.Meaning) bool {
	return m == schema.TracingControl || m == schema.RelationCodes
}
