// Package privacy decides what the public sees of a record. The record's fields and a library's [Policy] go in,
// and the public fields come out. All that is published of a record is made from those.
//
// It fails closed: what is not known to be public is private, and what cannot be read is withheld.
// A field is as private where an 880 stands for it, or a $1 embeds it, as it is anywhere.
//
// A release that hides more than the last must raise PrivacyRules in site/internal/manifest.
package privacy

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Source is a record with all that is needed to judge its fields.
type Source struct {
	Record  *marc.Record
	Dialect *schema.Dialect
	Policy  *Policy
	// Withdrawn is set for a deleted or split record. In any other, the note on a withdrawal is for staff:
	// some agencies keep the state of their work there.
	Withdrawn bool
	// LocalHeading is the unknown or local tag that serves as the heading of a record with no other, or "".
	// Its own variants and related headings, such as 419 and 519 for 219, are then public too.
	LocalHeading string
	// OwnHeadings leaves out all but the record's headings, parallel headings and variants, for a caller that
	// needs no more. The other fields still count in judging these.
	OwnHeadings bool
	// NoBirths leaves out the data fields that may hold a birth, for a caller that reads no facts. It need then
	// not be worked out whether the person is alive. Their unknown subfields are still among the Omissions.
	NoBirths bool
}

// A Field is a field as the public may see it.
type Field struct {
	marc.Field // less its private subfields, and under the tag that an 880 stands for
	Row        *schema.Field
	Index      int // in the record

	Suppressed  bool        // it is a tracing that gives no reference
	OtherScript bool        // it is an 880
	Original    *marc.Field // the field that an 880 is paired with; nil if that is missing or not public
}

// Omissions are what was left out though neither the schema nor the library calls it private.
type Omissions struct {
	Unknown  []string   // local and unknown tags, and subfields such as "400$X"
	Mistyped []Omission // subfields whose code looks like a slip of the keyboard
	Births   []Omission // dates of birth from which no year could be taken
}

// An Omission is a subfield that was left out.
type Omission struct {
	Field int // the index in the record
	Tag   string
	marc.Subfield
}

// UsualFields is room for the fields of most records. A national library's record has about 30.
const UsualFields = 48

// ownNote is the row of a field that the schema does not know, and the library has made public.
var ownNote = &schema.Field{Role: schema.Note}

// A filter judges the fields of one record.
type filter struct {
	Source
	omitted *Omissions // nil if nobody asks

	// These are worked out when first needed.
	pairs   *pairs
	subject *subject
}

// AppendPublic appends the public fields, in the record's order. It adds what it leaves out to omitted,
// which may be nil. The record is not changed.
func (s Source) AppendPublic(public []Field, omitted *Omissions) []Field {
	x := filter{Source: s, omitted: omitted}
	start := len(public)
	for i := range s.Record.Fields {
		f := Field{Field: s.Record.Fields[i], Index: i}
		if x.admit(&f) {
			public = append(public, f)
		}
	}
	if x.pairs != nil {
		s.pairWithPublic(public[start:])
	}
	return public
}

// Public returns the record less all that is not public.
func (s Source) Public() *marc.Record {
	var room [UsualFields]Field
	return s.RecordOf(s.AppendPublic(room[:0], nil))
}

// RecordOf makes a record of the fields that AppendPublic has given.
func (s Source) RecordOf(public []Field) *marc.Record {
	record := &marc.Record{Leader: s.Record.Leader, Place: s.Record.Place, Fields: make([]marc.Field, len(public))}
	for i, f := range public {
		record.Fields[i] = f.Field
		record.Fields[i].Tag = s.Record.Fields[f.Index].Tag // an 880 stays one
	}
	return record
}

// admit finds a field's row, takes out what is private in it, and reports whether anything is left.
func (x *filter) admit(f *Field) bool {
	f.Row = x.rowOf(f.Tag)
	if isOtherScript(f.Row) && !x.standForPartner(f) {
		return false
	}
	if x.OwnHeadings && !isOwnHeading(f.Row) {
		return false
	}
	a := x.accessTo(f)
	if a == closed {
		return false
	}
	return x.keepPublicSubfields(f, a) && x.withholdBirthday(f)
}

// rowOf returns the row by which a field is read, or nil for a local or unknown one.
func (s Source) rowOf(tag string) *schema.Field {
	row := s.Dialect.Field(tag)
	if row == nil && s.LocalHeading != "" && len(tag) == 3 && tag[1:] == s.LocalHeading[1:] {
		return s.Dialect.Fallback(tag)
	}
	return row
}

func isOwnHeading(row *schema.Field) bool {
	return row != nil && (row.Role == schema.Heading || row.Role == schema.Parallel || row.Role == schema.Variant)
}

func isOtherScript(row *schema.Field) bool { return row != nil && row.Role == schema.OtherScript }

// An access is how much of a field may be public.
type access uint8

const (
	closed access = iota
	named         // only the subfields that the library names
	open          // all but its private subfields
)

// accessTo judges a field as a whole. It gives a row to an unknown field that the library has made public.
func (x *filter) accessTo(f *Field) access {
	chosen := x.Policy.field(f.Tag)
	if f.Row == nil {
		if chosen == leftToSchema {
			x.noteUnknown(f.Tag)
		}
		f.Row = ownNote
	}
	f.Suppressed = x.isSuppressed(f)
	hiddenVariant := f.Suppressed && f.Row.Role == schema.Variant && x.Policy.Settings().HideSuppressed
	switch {
	case chosen == madePrivate || hiddenVariant:
		return closed
	case chosen == madePublic || f.Row.Public && !x.isMarkedPrivate(f) && !x.isForStaff(f.Row):
		return open
	case chosen == madePublicInPart:
		return named
	}
	return closed
}

func (s Source) isForStaff(row *schema.Field) bool {
	return row.Role == schema.StaffNote || row.NoteKind == schema.Withdrawal && !s.Withdrawn
}

// isMarkedPrivate reports whether the first indicator makes a field private: its own, or that of an 880's partner.
func (x *filter) isMarkedPrivate(f *Field) bool {
	return f.Row.PrivateByIndicator && (f.Ind1 == '0' || x.anyPartner(f, markedPrivate))
}

func (x *filter) isSuppressed(f *Field) bool {
	isTracing := f.Row.Role == schema.Variant || f.Row.Role == schema.Related
	return isTracing && (givesNoReference(&f.Field, f.Row) || x.anyPartner(f, markedSuppressed))
}

// givesNoReference reports whether a tracing's code suppresses its reference.
func givesNoReference(f *marc.Field, row *schema.Field) bool {
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.RelationCode, schema.RelationCodes:
			return hasAt(s.Value, 1, "0")
		case schema.TracingControl:
			return hasAt(s.Value, 1, "hH") || hasAt(s.Value, 3, "abcdABCD")
		}
	}
	return false
}

// hasAt reports whether a position of a code is one of the letters.
func hasAt(code string, position int, letters string) bool {
	return position < len(code) && strings.IndexByte(letters, code[position]) >= 0
}

func (x *filter) noteUnknown(name string) {
	if x.omitted != nil {
		x.omitted.Unknown = append(x.omitted.Unknown, name)
	}
}

// StaffNotes returns the cataloguers' notes, less those that the library has made public. They are for staff alone.
func (s Source) StaffNotes() (notes []Field) {
	for i, f := range s.Record.Fields {
		if isOtherScript(s.Dialect.Field(f.Tag)) {
			f.Tag, _ = fields.Linkage(&f)
		}
		row := s.Dialect.Field(f.Tag)
		if row != nil && s.isForStaff(row) && s.Policy.field(f.Tag) != madePublic {
			notes = append(notes, Field{Field: f, Row: row, Index: i})
		}
	}
	return notes
}

// Successors returns the fields that name a withdrawn record's successors, with no other subfields.
// The names are public even where the note around them is not, unless the library says otherwise.
func (s Source) Successors() (named []marc.Field) {
	for _, f := range s.Record.Fields {
		row := s.Dialect.Field(f.Tag)
		if row == nil {
			continue
		}
		own := f.Subfields[:s.firstEmbedded(&f, row)]
		f.Subfields = slices.DeleteFunc(slices.Clone(own), func(sub marc.Subfield) bool {
			return !namesSuccessor(row, sub) || s.Policy.Hides(schema.Place{Tag: f.Tag, Code: sub.Code})
		})
		if len(f.Subfields) > 0 {
			named = append(named, f)
		}
	}
	return named
}

func namesSuccessor(row *schema.Field, s marc.Subfield) bool {
	switch row.Meaning(s.Code) {
	case schema.NamedHeading:
		return row.NoteKind == schema.Withdrawal
	case schema.SuccessorID, schema.SuccessorIDs:
		return s.Code != localCode || isID(s.Value)
	}
	return false
}

// isID tells an id from a library's own words.
func isID(text string) bool {
	return strings.ContainsAny(text, "0123456789") && len(strings.Fields(text)) == 1
}
