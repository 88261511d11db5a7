package authority

import (
	"iter"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// rowOf returns the row by which a tag is read, or nil.
func rowOf(d *schema.Dialect, tag string) *schema.Field {
	if row := d.Field(tag); row != nil {
		return row
	}
	return d.Fallback(tag)
}

// subfield returns the field's first subfield with the meaning, or "".
func subfield(f *marc.Field, row *schema.Field, meaning schema.Meaning) string {
	for _, s := range f.Subfields {
		if row.Meaning(s.Code) == meaning {
			return s.Value
		}
	}
	return ""
}

// value returns the first text that the record has where the schema puts the meaning, or "".
func (r *Record) value(meaning schema.Meaning) string {
	for _, place := range r.Dialect.schema().Places(meaning) {
		if f := r.MARC.Field(place.Tag); f != nil && place.Code == 0 && f.Value != "" {
			return f.Value
		} else if text := f.Subfield(place.Code); text != "" {
			return text
		}
	}
	return ""
}

// dataFields yields the fields of numbers, codes and facts, each with its row.
func (r *Record) dataFields() iter.Seq2[*marc.Field, *schema.Field] {
	return func(yield func(*marc.Field, *schema.Field) bool) {
		d := r.Dialect.schema()
		for i := range r.MARC.Fields {
			f := &r.MARC.Fields[i]
			if row := d.Field(f.Tag); row != nil && row.Role == schema.Data && !yield(f, row) {
				return
			}
		}
	}
}
