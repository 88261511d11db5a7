package marc

import "slices"

// A draft collects the fields of one record after another in the same memory,
// so that a finished record costs one slice of fields and one of subfields.
type draft struct {
	fields    []Field
	subfields []Subfield
}

// add appends a field with a copy of its subfields.
func (d *draft) add(f Field) {
	d.fields = append(d.fields, f)
	d.subfields = append(d.subfields, f.Subfields...)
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
	fields := slices.Clone(d.fields)
	subfields := slices.Clone(d.subfields)
	for i := range fields {
		n := len(fields[i].Subfields)
		fields[i].Subfields = nil
		if n > 0 {
			fields[i].Subfields = subfields[:n:n] // with no room, so that an append spares the next field
			subfields = subfields[n:]
		}
	}
	d.fields = d.fields[:0]
	d.subfields = d.subfields[:0]
	return fields
}
