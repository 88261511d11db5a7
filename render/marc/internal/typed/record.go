// Package typed reads and writes records as lines of text: typed by a person,
// copied from a library system's screen, or saved by a program.
//
// Text goes into a [Reader], and records come out, with notes of what was mended or
// could not be read. On the way:
//
//  1. The text's layout is recognised from its first lines (layout.go, and a file for each system).
//  2. Lines are decoded (line.go), and joined into one text for each field (join.go).
//  3. That text is parsed, by the layout or else as tagged text (field.go, notation.go).
//  4. Fields are grouped into records (reader.go, outline.go).
//
// [AppendField] writes a field so that it reads back the same.
package typed

import (
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

// A Record is valid until the next one is read.
type Record struct {
	Line   int // where it starts
	Leader string
	Fields []Field
	Notes  []Note // what was assumed or mended
	Faults []Note // the fields that could not be read, which Fields lacks
}

// A Field has either subfields or a Value.
type Field struct {
	Tag        string
	Ind1, Ind2 rune // a blank is ' '
	Value      string
	Subfields  []Subfield
	Line       int
}

// A Subfield is a code and its text.
type Subfield struct {
	Code  rune
	Value string
}

// A Note is a warning or a fault on one line.
type Note struct {
	Line int
	Tag  string // of the field, if the line is in one
	Kind string // of a warning
	Err  error
}

// Subfield returns the text of the first subfield with the code, or "".
func (f *Field) Subfield(code rune) string {
	for _, s := range f.Subfields {
		if s.Code == code {
			return s.Value
		}
	}
	return ""
}

// supplyID gives a system's own number to a record that has no 001.
func (r *Record) supplyID(id string) {
	if !slices.ContainsFunc(r.Fields, func(f Field) bool { return f.Tag == "001" }) {
		r.Fields = slices.Insert(r.Fields, 0, Field{Tag: "000", Value: id, Line: r.Line})
	}
}

// splitSubfields reads what follows a field's first delimiter.
func splitSubfields(text, delimiter string) (subfields []Subfield) {
	for piece := range strings.SplitSeq(text, delimiter) {
		if code, size := utf8.DecodeRuneInString(piece); size > 0 {
			subfields = append(subfields, Subfield{code, piece[size:]})
		}
	}
	return subfields
}

func dataField(tag, indicators string, subfields []Subfield) Field {
	first, second := scan.Indicators(indicators)
	return Field{Tag: tag, Ind1: first, Ind2: second, Subfields: subfields}
}

// firstRune returns utf8.RuneError for an empty text.
func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}
