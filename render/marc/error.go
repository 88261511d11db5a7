package marc

import (
	"fmt"
	"strings"
)

// A Place says where a record or field stands in the input. What is not known is zero.
type Place struct {
	File   string
	Line   int   // from 1, in formats that have lines
	Record int   // from 1, within the file
	Offset int64 // of the record's first byte, in formats without lines
}

// String gives "file:12: record 3", or "file: record 3 at byte 870".
func (p Place) String() string {
	s := p.File
	if p.Line > 0 {
		s += fmt.Sprintf(":%d", p.Line)
	}
	if p.Record > 0 {
		s += fmt.Sprintf(": record %d", p.Record)
		if p.Line == 0 && (p.Offset > 0 || p.Offset == 0 && p.Record == 1) {
			s += fmt.Sprintf(" at byte %d", p.Offset)
		}
	}
	return strings.TrimPrefix(s, ": ")
}

// An Error is a fault in the input, or a warning about it.
type Error struct {
	Place Place
	ID    string // the record's id, if known
	Tag   string // the field, if the fault lies in one
	Kind  string // a short stable name, such as "wrong-length", by which repeats are grouped
	Err   error  // the cause, and what to do about it
}

func (e *Error) Error() string {
	s := e.Place.String()
	if e.ID != "" {
		s += " (id " + e.ID + ")"
	}
	if e.Tag != "" {
		s += ", field " + e.Tag
	}
	if s = strings.TrimLeft(s, ", "); s == "" {
		return e.Err.Error()
	}
	return s + ": " + e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }
