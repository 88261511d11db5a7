package marc

import (
	"strings"

	"kazalka/render/message"
)

// A Place says where a record or field stands in the input. What is not known is zero.
type Place struct {
	File   string
	Line   int   // from 1, in formats that have lines
	Record int   // from 1, within the file
	Offset int64 // of the record's first byte, in formats without lines
}

// String gives "file:12: record 3", or "file: record 3 at byte 870". Control
// characters in the file's name are replaced.
func (p Place) String() string { return p.text(message.English()) }

func (p Place) text(c *message.Catalog) string {
	if p.File == standardInput {
		p.File = c.Say("place.standard-input")
	}
	var s string
	if p.Line > 0 {
		s = c.Say("place.line", "file", p.File, "line", p.Line)
	} else if p.File != "" {
		s = c.Say("place.file", "file", p.File)
	}
	// Only the first record can start at byte 0. For any other, 0 says that the offset is not known.
	hasOffset := p.Line == 0 && (p.Offset > 0 || p.Offset == 0 && p.Record == 1)
	if p.Record > 0 && hasOffset {
		s += ": " + c.Say("place.record-at-byte", "record", p.Record, "byte", p.Offset)
	} else if p.Record > 0 {
		s += ": " + c.Say("place.record", "record", p.Record)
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

// The kinds of fault after which any number of records may be missing.
const (
	kindUnreadable   = "unreadable-file"
	kindCutShort     = "cut-short"
	kindMissingPages = "missing-pages"
	kindEmptyExport  = "empty-export"
)

// Incomplete reports whether any number of records may be missing: a file is
// absent, unreadable, empty or visibly cut short, or pages of an OAI-PMH list
// are missing. It is false where the fault costs one record.
//
// Ask it of warnings too. Missing pages and a collection with no records are
// only warnings, since all that was given could be read.
func (e *Error) Incomplete() bool {
	switch e.Kind {
	case kindUnreadable, kindCutShort, kindMissingPages, kindEmptyExport:
		return true
	}
	return false
}

func (e *Error) Error() string { return e.Translate(message.English()) }

// Translate is Error in a catalog's language. Control characters of the record
// and of the file's name are replaced.
func (e *Error) Translate(c *message.Catalog) string {
	s := e.Place.text(c)
	if e.ID != "" {
		s += " (" + c.Say("place.id", "id", e.ID) + ")"
	}
	if e.Tag != "" {
		s += ", " + c.Say("place.field", "tag", e.Tag)
	}
	s = strings.TrimLeft(s, ", ")
	if s == "" {
		return c.Text(e.Err)
	}
	return s + ": " + c.Text(e.Err)
}

func (e *Error) Unwrap() error { return e.Err }
