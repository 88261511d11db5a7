// Package checks holds what all checks share: the Record that goes in, and the
// Report of findings that comes out. The rules are in two packages below it.
// Package format judges one record against its format, and package across
// compares a record with its neighbours in a file.
package checks

import (
	"iter"
	"slices"

	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Record is what the checks read of an authority record.
type Record struct {
	ID       string // in its file, so a repeated one ends in ~2, ~3, …
	HasID    bool   // the ID is not made from the heading
	MARC     *marc.Record
	Schema   *schema.Dialect
	Language string // of cataloguing, as a BCP 47 tag

	Withdrawn   bool // deleted or split
	Split       bool
	Established bool // it is no reference or explanatory record

	Heading                     Heading // has no Parts if the record lacks one
	Parallel, Variants, Related []Tracing

	WithheldBirths []privacy.Omission // dates of birth that are not published, since no year can be taken from them
}

// Tracings yields the parallel, variant and related headings.
func (r *Record) Tracings() iter.Seq[*Tracing] {
	return func(yield func(*Tracing) bool) {
		for _, list := range [...][]Tracing{r.Parallel, r.Variants, r.Related} {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}

// CopyOf returns one of the record's fields, to be changed and kept.
func (r *Record) CopyOf(field int) marc.Field {
	f := r.MARC.Fields[field]
	f.Subfields = slices.Clone(f.Subfields)
	return f
}

// A Heading is the text of an access point.
type Heading struct {
	Tag     string // of an 880, the tag that it stands for
	Pattern string // how it is built, such as "person"
	Entity  string // what it names, such as "person" or "topic"
	Parts   []Part
	Field   int // its index in the MARC record
	Row     *schema.Field
	// Origin is the caller's own form of the heading. The checks only hand it back.
	Origin any
}

// A Part is one subfield of a heading, or one field embedded in it.
type Part struct {
	Code        rune
	Text        string
	Subdivision bool
	Embedded    *Heading // set in place of Text
}

// AppendTexts appends the text of each part, embedded ones included.
func (h *Heading) AppendTexts(all []string) []string {
	for _, p := range h.Parts {
		if p.Embedded != nil {
			all = p.Embedded.AppendTexts(all)
		}
		all = append(all, p.Text)
	}
	return all
}

// Words returns the heading without case and punctuation.
func (h *Heading) Words() []byte {
	var room [8]string
	var words []byte
	for _, text := range h.AppendTexts(room[:0]) {
		words = identity.AppendWords(words, text)
	}
	return words
}

// A Tracing is a heading that a record names beside its own.
type Tracing struct {
	Heading
	Code     string // of its relationship, as recorded
	Relation string // the name of that relationship; may be empty
	Worded   bool   // the cataloguer has put the relationship into words
	Kin      int8   // its place in a history or hierarchy; the negative is the converse, and 0 is none

	Links   []string // the ids that it gives for its record
	ByIDs   bool     // a heading that merely reads the same is no link
	IDOnly  bool     // its field has an id and no heading
	Foreign bool     // it belongs to another list
	Target  Target   // of a related heading, in the record's own file
}

// The two kinds of kin that make a hierarchy of terms.
const (
	Broader  = 2
	Narrower = -Broader
)

// None is the number that stands for no record.
const None = -1

// A Target is where a link leads.
type Target struct {
	Record int // None if it leads nowhere
	// Named is the record that the link names. It differs from Record where that has taken its place.
	Named int
	// ByFormerNumber is set where the link has only a number that Named has taken over.
	ByFormerNumber bool
}
