package marc

// A Record is a MARC record as it was read. Its text is valid UTF-8, and is
// otherwise as recorded: not normalised, with any non-sort marks in place.
type Record struct {
	Leader string // empty where the source has none
	Fields []Field
	Place  Place
	// Harvested is its identifier in an OAI-PMH reply, if [Reader.Updates] is set.
	// A record that has this and no fields is the report of a deletion.
	Harvested string
	// Datestamp is the date in the same header, as the server wrote it. It may be empty.
	Datestamp string
}

// A Field is a data field if it has subfields, whatever its tag, and otherwise
// a control field with a Value. An id that the source gives outside the fields
// (an "ID=123" line, an XML attribute) is the control field 000.
type Field struct {
	Tag        string
	Ind1, Ind2 rune // a blank is ' '
	Value      string
	Subfields  []Subfield
	Line       int // where the field starts; 0 in a format without lines
}

// A Subfield is a code and its text.
type Subfield struct {
	Code  rune
	Value string
}

// Field returns the first field with the tag, or nil.
func (r *Record) Field(tag string) *Field {
	for i := range r.Fields {
		if r.Fields[i].Tag == tag {
			return &r.Fields[i]
		}
	}
	return nil
}

// Subfield returns the text of the first subfield with the code. It is empty
// where there is no such subfield, or f is nil.
func (f *Field) Subfield(code rune) string {
	if f == nil {
		return ""
	}
	for _, s := range f.Subfields {
		if s.Code == code {
			return s.Value
		}
	}
	return ""
}
