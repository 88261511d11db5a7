package authority

import (
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Privacy is a library's own choice of what the public sees. The zero Privacy follows the schema.
type Privacy struct {
	// Private and Public name fields, as in "375" or "67X", and subfields, as in
	// "340$c". Where both apply, Private wins. A field that the schema keeps for
	// cataloguers, or does not know, is shown as a note if Public names it.
	Private, Public []string
	// HideSuppressed makes a variant private if its reference is suppressed.
	HideSuppressed bool
	// ShowSuppressedRecords admits the records that their library system keeps from the public. It is for staff.
	ShowSuppressedRecords bool
}

// Validate reports a name that is misspelt, stands in both lists, or cannot be private.
func (p Privacy) Validate() error {
	_, err := p.compile()
	return err
}

func (p Privacy) compile() (*privacy.Policy, error) { return privacy.NewPolicy(privacy.Settings(p)) }

// Privacy returns what the file's records were read with.
func (f *File) Privacy() Privacy { return Privacy(f.policy.Settings()) }

func (r *Record) source() privacy.Source {
	return privacy.Source{
		Record: r.MARC, Dialect: r.Dialect.schema(), Policy: r.policy,
		Withdrawn: r.Status != "", LocalHeading: r.localTag,
	}
}

// Public returns the MARC record less all that is not known to be public.
func (r *Record) Public() *marc.Record {
	var room [privacy.UsualFields]privacy.Field
	return r.source().RecordOf(r.publicFields(room[:0]))
}

// publicFields judges the fields anew, into room, unless the record has kept them. Do not change the result.
func (r *Record) publicFields(room []privacy.Field) []privacy.Field {
	if r.publicOf != nil && r.publicOf == r.MARC {
		return r.public
	}
	return r.source().AppendPublic(room, nil)
}

// StaffNotes returns the cataloguers' notes, less those that the library has made public.
func (r *Record) StaffNotes() (notes []Note) {
	for _, f := range r.source().StaffNotes() {
		notes = appendNote(notes, &f.Field, f.Row)
	}
	return notes
}

// Source returns the agency that answers for the record, its cataloguing
// rules, and the date as YYYY-MM-DD. Any of them may be empty.
func (r *Record) Source() (agency, rules, date string) {
	value := func(meaning schema.Meaning) string {
		return tidy.Text(fields.Value(r.MARC, r.Dialect.schema(), meaning))
	}
	return value(schema.Agency), value(schema.Rules), r.Changed
}
