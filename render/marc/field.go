package marc

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A draft collects the fields of one record after another in the same memory,
// so that a finished record costs one slice of fields and one of subfields.
type draft struct {
	fields    []Field
	subfields []Subfield
}

// add appends a field with a copy of its subfields.
func (d *draft) add(f Field) {
	d.fields, d.subfields = append(d.fields, f), append(d.subfields, f.Subfields...)
}

func (d *draft) last() *Field { return &d.fields[len(d.fields)-1] }

// addSubfield appends to the last field.
func (d *draft) addSubfield(s Subfield) {
	f := d.last()
	d.subfields = append(d.subfields, s)
	f.Subfields = d.subfields[len(d.subfields)-len(f.Subfields)-1:]
}

// finish returns the fields in memory of their own, and empties the draft.
func (d *draft) finish() []Field {
	fields, slab := slices.Clone(d.fields), slices.Clone(d.subfields)
	for i := range fields {
		if n := len(fields[i].Subfields); n > 0 {
			fields[i].Subfields, slab = slab[:n:n], slab[n:]
		} else {
			fields[i].Subfields = nil
		}
	}
	d.fields, d.subfields = d.fields[:0], d.subfields[:0]
	return fields
}

// appendSubfields reads what follows a field's first delimiter.
func appendSubfields(dst []Subfield, text, delimiter string) []Subfield {
	for more := true; more; {
		var piece string
		piece, text, more = strings.Cut(text, delimiter)
		if code, size := utf8.DecodeRuneInString(piece); size > 0 {
			dst = append(dst, Subfield{code, piece[size:]})
		}
	}
	return dst
}
