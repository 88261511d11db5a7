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

// idTag is the tag under which the reader keeps the id of a line such as "ID=7". No format has such a control field.
const idTag = "000"

var (
	showBlanks       = strings.NewReplacer(" ", "#", "\u00a0", "#")
	showNonSortMarks = strings.NewReplacer("\u0088", "≠", "\u0089", "≠", "\u0098", "≠", "\u009c", "≠")
)

// tagged returns a record's fields for printing.
// It makes visible what would not be seen: each blank of a fixed field, and the non-sort marks.
func tagged(record *marc.Record, dialect authority.Dialect, n notation) (fields []taggedField) {
	if record.Leader != "" {
		leader := marc.Field{Tag: "LDR", Value: showBlanks.Replace(record.Leader)}
		fields = append(fields, taggedField{Field: leader, Fixed: true})
	}
	d := schema.Named(string(dialect))
	for _, f := range record.Fields {
		if f.Tag == idTag && len(f.Subfields) == 0 {
			fields = append(fields, taggedField{Field: marc.Field{Tag: "ID=" + f.Value}})
			continue
		}
		row := d.Field(f.Tag)
		field := taggedField{Field: f, Fixed: row != nil && d.IsCodedByPosition(row)}
		if field.Fixed {
			field.Value = showBlanks.Replace(f.Value)
		}
		for _, s := range f.Subfields {
			s.Value = showNonSortMarks.Replace(s.Value)
			if field.Fixed || isPositional(row, s.Code) {
				s.Value = showBlanks.Replace(s.Value)
			}
			field.Subfields = append(field.Subfields, taggedSubfield{s, n.delimiterIn(dialect)})
		}
		fields = append(fields, field)
	}
	return fields
}

// isPositional reports whether a subfield has a code at each position. row is nil for an unknown field.
func isPositional(row *schema.Field, code rune) bool {
	if row == nil {
		return false
	}
	m := row.Meaning(code)
	return m == schema.TracingControl || m == schema.RelationCodes
}
