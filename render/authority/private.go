package authority

import (
	"slices"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Public returns the MARC record less all that is meant for cataloguers only.
func (r *Record) Public() *marc.Record {
	d := r.Dialect.schema()
	public := &marc.Record{Leader: r.MARC.Leader, Place: r.MARC.Place, Fields: make([]marc.Field, 0, len(r.MARC.Fields))}
	for _, f := range r.MARC.Fields {
		row := rowOf(d, f.Tag)
		if row == nil || !row.Public {
			continue
		}
		isPrivate := func(s marc.Subfield) bool { return row.Subfield(s.Code) != nil && row.Subfield(s.Code).Private }
		if slices.ContainsFunc(f.Subfields, isPrivate) {
			if f.Subfields = slices.DeleteFunc(slices.Clone(f.Subfields), isPrivate); len(f.Subfields) == 0 {
				continue
			}
		}
		public.Fields = append(public.Fields, f)
	}
	return public
}

// StaffNotes returns the cataloguers' notes.
func (r *Record) StaffNotes() []Note {
	var notes []Note
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		if row := r.Dialect.schema().Field(f.Tag); row != nil && row.Role == schema.StaffNote {
			if n := readNote(f, row); len(n.Phrases) > 0 {
				notes = append(notes, n)
			}
		}
	}
	return notes
}

// Source returns the agency that answers for the record, its cataloguing
// rules, and the date as YYYY-MM-DD. Any of them may be empty.
func (r *Record) Source() (agency, rules, date string) {
	return clean(r.value(schema.Agency)), clean(r.value(schema.Rules)), r.Changed
}
