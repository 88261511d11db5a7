package schema

import "strings"

// A Field is one row of a dialect's table of fields.
type Field struct {
	Tag        string
	Role       Role
	Kind       *Kind    // of an access point; nil for other roles
	NoteKind   NoteKind // of a note
	Public     bool
	Repeats    Repetition
	Indicators [2]string  // the values that each may take, with a space for a blank; empty if not known
	Subfields  []Subfield // none in a control field, or where the table is not known
	Spans      []Span
	Source     Source

	Value              Meaning // of a control field
	PrivateByIndicator bool    // a first indicator 0 makes it private
	HasFacts           bool
	NonFiling          bool // the second indicator counts the characters that do not file

	meanings [codeCount]Meaning
	listed   [codeCount]uint8 // the place in Subfields, from 1
}

// Subfield codes are ASCII.
const codeCount = 128

// A Subfield is one that a field's table lists.
type Subfield struct {
	Code    rune
	Repeats bool
	Private bool // also where the field is public
	Meaning Meaning
	// Fact names what the subfield tells about the entity, and Form how that is
	// written. With no Fact, a Form such as "until" adds to the facts beside it.
	Fact, Form string
	CodeLists  []CodeList // of coded data: one for each position
}

// IsCodedDate reports whether the subfield holds a date by position, as UNIMARC's 103 and 640 do.
func (s *Subfield) IsCodedDate() bool {
	return s.Form == "dates" || s.Fact == "event" && s.Form != "place"
}

// Subfield returns the table's entry for a code, or nil if the table lacks it.
func (f *Field) Subfield(code rune) *Subfield {
	if code < 0 || code >= codeCount || f.listed[code] == 0 {
		return nil
	}
	return &f.Subfields[f.listed[code]-1]
}

// Meaning returns what a code means in the field, also one that its table lacks.
func (f *Field) Meaning(code rune) Meaning {
	if code < 0 || code >= codeCount {
		return Unknown
	}
	return f.meanings[code]
}

// A Role says where a field goes in an entry.
type Role uint8

// The roles. Those from Heading to Subdivision are access points.
const (
	Data        Role = iota // numbers, codes and facts, which stand in no area of the entry
	Heading                 // the record's own
	Variant                 // 4XX
	Related                 // 5XX
	Parallel                // 7XX: the heading in another language, script or list
	Subdivision             // the form that the heading takes as a subdivision
	Note
	StaffNote
	OtherScript // MARC 21's 880, which is the field that its linkage names
)

var roleNames = []string{
	"data", "heading", "variant", "related", "parallel", "subdivision", "note", "staff-note", "other-script",
}

func (r Role) String() string { return roleNames[r] }

// IsAccessPoint reports whether fields of the role hold a heading.
func (r Role) IsAccessPoint() bool { return r >= Heading && r <= Subdivision }

// A Kind is a kind of heading, such as a personal name.
type Kind struct {
	Name      string
	Pattern   string // the template that punctuates it
	Entity    string
	Subfields string // the codes that the template has marks for, less subdivisions; empty for any
	Dates     string // the code of the subfield with the entity's dates, or empty
	Shared    bool   // its tag also serves a name with a title, and by the first indicator a family

	// An id made from a heading is part of a published address, so what it is made of is fixed for ever.
	IDEntity, IDSubfields string
}

// IsPeriod reports whether headings of the kind are dates, which the GND traces as facts.
func (k *Kind) IsPeriod() bool { return k.Name == "period" }

// IsFamily reports whether a field for persons names a family, by its first indicator.
func (k *Kind) IsFamily(indicator rune) bool { return k.Shared && indicator == '3' }

// Refine takes the kind's Entity or IDEntity, and returns that of one heading, where a tag serves for several.
func (k *Kind) Refine(entity string, indicator rune, hasTitle bool) string {
	switch {
	case k.Shared && hasTitle:
		return "work"
	case entity == "person" && k.IsFamily(indicator):
		return "family"
	}
	return entity
}

// Has reports whether the kind's template has a mark for a subfield.
func (k *Kind) Has(code rune) bool {
	return k.Subfields == "" || strings.ContainsRune(k.Subfields, code)
}

// A NoteKind says what a note does beside being printed.
type NoteKind uint8

// The kinds of note.
const (
	PlainNote      NoteKind = iota
	See                     // it makes a reference record
	ImpliedSee              // likewise, and the display supplies the word "See"
	SeeAlso                 // it stands among the references too
	ImpliedSeeAlso          // likewise, and the display supplies "See also"
	Explanation             // it makes an explanatory record
	Withdrawal              // it says why the record was deleted or split
	Citation                // it names a source that the cataloguer used
)

var noteKindNames = []string{
	"-", "see", "implied-see", "see-also", "implied-see-also", "explanation", "withdrawal", "citation",
}

// Refers reports whether a note of the kind is a textual reference.
func (k NoteKind) Refers() bool {
	return k == See || k == ImpliedSee || k == SeeAlso || k == ImpliedSeeAlso
}

// Opening returns "see" or "see_also" where the format leaves those words to the display, and otherwise "".
func (k NoteKind) Opening() string {
	switch k {
	case ImpliedSee:
		return "see"
	case ImpliedSeeAlso:
		return "see_also"
	}
	return ""
}

// A Repetition says when a field may stand again.
type Repetition uint8

// The kinds of repetition.
const (
	Freely            Repetition = iota
	Never                        // for a heading, this holds for the whole block
	InAnotherScript              // likewise
	InAnotherLanguage            // or script
)

var repetitionNames = []string{"many", "once", "script", "language"}

// A Source is where a row's facts come from.
type Source struct {
	Name string
	// Severity is that of a finding against the row: "error" or "warning". It
	// is empty where the row is a guess, on which nothing is reported.
	Severity string
}
