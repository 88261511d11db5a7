// Package fields finds things in MARC fields by what the schema says they mean. A field and its row go in,
// and recorded text comes out, untidied. It knows nothing of what is public.
package fields

import (
	"strings"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Subfield returns the field's first subfield with the meaning, or "".
func Subfield(f *marc.Field, row *schema.Field, meaning schema.Meaning) string {
	for _, s := range f.Subfields {
		if row.Meaning(s.Code) == meaning {
			return s.Value
		}
	}
	return ""
}

// Value returns the first text that a record has where the schema puts the meaning, or "".
func Value(m *marc.Record, d *schema.Dialect, meaning schema.Meaning) string {
	for _, place := range d.Places(meaning) {
		for i := range m.Fields {
			f := &m.Fields[i]
			if f.Tag != place.Tag {
				continue
			}
			if place.Code == 0 && f.Value != "" {
				return f.Value
			}
			if text := f.Subfield(place.Code); text != "" {
				return text
			}
		}
	}
	return ""
}

// Block returns the first digit of a numeric tag, and 0 for a local tag such as CAT.
func Block(tag string) byte {
	if len(tag) != 3 || !tidy.IsDigits(tag) {
		return 0
	}
	return tag[0]
}

// LeaderAt returns a position of the leader, which is blank where the leader is too short.
func LeaderAt(m *marc.Record, position int) byte {
	if position >= len(m.Leader) {
		return ' '
	}
	return m.Leader[position]
}

// Linkage reads a $6 such as "100-01/(N": the tag of the field's partner, and the number of the pair.
func Linkage(f *marc.Field) (tag, number string) {
	link, _, _ := strings.Cut(tidy.Text(f.Subfield('6')), "/")
	tag, number, _ = strings.Cut(link, "-")
	return tag, number
}

// EntityOf refines the entity of a kind of heading, where one tag serves for several.
func EntityOf(f *marc.Field, row *schema.Field, entity string) string {
	return row.Kind.Refine(entity, f.Ind1, f.Subfield('t') != "")
}

// IsFixedData recognises UNIMARC's 100 $a, which starts with a date.
func IsFixedData(a string) bool { return len(a) >= 12 && strings.Trim(a[:8], "0123456789 #|") == "" }

// Embedded parts a field at each $1. The first of the fields is what stands before them.
func Embedded(f *marc.Field, row *schema.Field) []marc.Field {
	fields := []marc.Field{{Tag: f.Tag}}
	for _, s := range f.Subfields {
		if row.Meaning(s.Code) == schema.Embedded {
			fields = append(fields, marc.Field{Tag: EmbeddedTag(s.Value)})
		} else {
			last := &fields[len(fields)-1]
			last.Subfields = append(last.Subfields, s)
		}
	}
	return fields
}

// EmbeddedRow returns the row of an embedded field, or nil for one that holds no heading, such as the id.
func EmbeddedRow(d *schema.Dialect, tag string) *schema.Field {
	row := d.Field(tag)
	if row == nil && !d.IsLocal(tag) {
		row = d.Fallback(tag)
	}
	if row == nil || !row.Role.IsAccessPoint() {
		return nil
	}
	return row
}

// EmbeddedTag returns the three digits with which a $1 starts, or "".
func EmbeddedTag(value string) string {
	if len(value) < 3 || !tidy.IsDigits(value[:3]) {
		return ""
	}
	return value[:3]
}

// DesignatorText returns the code or term by which a subfield names a relationship, or "".
// The GND's older exports write $4datx as $94:datx.
func DesignatorText(s marc.Subfield, row *schema.Field) string {
	switch row.Meaning(s.Code) {
	case schema.Designator:
		return strings.TrimSpace(s.Value)
	case schema.Extension:
		if code, isDesignator := strings.CutPrefix(s.Value, "4:"); isDesignator {
			return strings.TrimSpace(code)
		}
	}
	return ""
}

// Designator returns the first of a tracing's designators that the schema knows, or nil.
func Designator(f *marc.Field, row *schema.Field, d *schema.Dialect) *schema.Code {
	for _, s := range f.Subfields {
		if code := d.Designator(DesignatorText(s, row)); code != nil {
			return code
		}
	}
	return nil
}

// Date reads the text of a subfield in the notation that the schema gives for it.
func Date(listed *schema.Subfield, text string, isEDTF bool) dates.Value {
	switch {
	case listed.IsCodedDate():
		return dates.ParseCoded(text)
	case listed.Form == "year":
		return dates.ParseParts(tidy.Text(text), "", "")
	}
	return dates.ParseISO(tidy.Text(text), isEDTF)
}
