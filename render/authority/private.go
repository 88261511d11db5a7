package authority

import (
	"slices"

	"kazalka/render/marc"
)

// Public returns the MARC record less all that is meant for cataloguers only.
func (r *Record) Public() *marc.Record {
	format := formatOf(r.Dialect)
	if !slices.ContainsFunc(r.MARC.Fields, func(f marc.Field) bool { return format.isPrivate(f.Tag) || privateSubfields[f.Tag] != 0 }) {
		return r.MARC
	}
	public := &marc.Record{Leader: r.MARC.Leader, Place: r.MARC.Place, Fields: make([]marc.Field, 0, len(r.MARC.Fields))}
	for _, f := range r.MARC.Fields {
		if format.isPrivate(f.Tag) {
			continue
		}
		if code, has := privateSubfields[f.Tag]; has {
			f.Subfields = slices.DeleteFunc(slices.Clone(f.Subfields), func(s marc.Subfield) bool { return s.Code == code })
			if len(f.Subfields) == 0 {
				continue
			}
		}
		public.Fields = append(public.Fields, f)
	}
	return public
}

// StaffNotes returns the cataloguers' notes.
func (r *Record) StaffNotes() []Note {
	format := formatOf(r.Dialect)
	var notes []Note
	for i := range r.MARC.Fields {
		if f := &r.MARC.Fields[i]; block(f.Tag) != 0 && format.isStaffNote(f.Tag) {
			if n := format.note(f); len(n.Phrases) > 0 {
				notes = append(notes, n)
			}
		}
	}
	return notes
}

// Source returns the agency that answers for the record, its cataloguing
// rules, and the date as YYYY-MM-DD. Any of them may be empty.
func (r *Record) Source() (agency, rules, date string) {
	if r.Dialect == MARC21 {
		f := r.MARC.Field("040")
		return clean(f.Subfield('a')), clean(f.Subfield('e')), r.Changed
	}
	f := r.MARC.Field("152")
	if rules = f.Subfield('a'); rules == "" {
		rules = f.Subfield('b')
	}
	return clean(r.MARC.Field("801").Subfield('b')), clean(rules), r.Changed
}
