package authority

import (
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// subfield returns the field's first subfield with the meaning, or "".
func subfield(f *marc.Field, row *schema.Field, meaning schema.Meaning) string {
	for _, s := range f.Subfields {
		if row.Meaning(s.Code) == meaning {
			return s.Value
		}
	}
	return ""
}

// value returns the first text that the record has where the schema puts the meaning, public or not, or "".
func (r *Record) value(meaning schema.Meaning) string {
	for _, place := range r.Dialect.schema().Places(meaning) {
		for i := range r.MARC.Fields {
			f := &r.MARC.Fields[i]
			if f.Tag != place.Tag {
				continue
			}
			if place.Code == 0 && f.Value != "" {
				return f.Value
			} else if text := f.Subfield(place.Code); text != "" {
				return text
			}
		}
	}
	return ""
}

// block is the first digit of a numeric tag, and 0 for a local tag such as CAT.
func block(tag string) byte {
	if len(tag) != 3 || !isDigits(tag) {
		return 0
	}
	return tag[0]
}

func leaderAt(m *marc.Record, position int) byte {
	if position >= len(m.Leader) {
		return ' '
	}
	return m.Leader[position]
}
