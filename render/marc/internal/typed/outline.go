package typed

import (
	"strings"
	"unicode"

	"kazalka/render/internal/schema"
	"kazalka/render/marc/internal/scan"
)

// An Outline is as much of a record's fields as shows where the record ends,
// in text that has no leaders.
type Outline struct {
	begun, leader   bool
	ids             idKinds // that the record has
	heading         string  // the tag of its first heading
	script          string  // that heading's $7
	name            string  // that heading's $a
	endsWithHeading bool
}

// idKind returns no kind for a field that is no id.
func idKind(f *Field) idKinds {
	switch {
	case f.Tag == "000":
		return id000
	case f.Tag != "001":
		return 0
	case len(f.Subfields) == 0:
		return plain001
	}
	return comarc001
}

// isHeading tells a heading from the coded data and notes that share its tags
// in another dialect.
func isHeading(f *Field) bool {
	if f.Tag < "100" || f.Tag >= "300" {
		return false
	}
	marc21 := schema.MARC21().Field(f.Tag)
	if f.Tag[0] == schema.UNIMARC().HeadingBlock {
		return marc21 == nil && !schema.UNIMARC().IsLocal(f.Tag) // MARC 21 has notes in this block
	}
	if marc21 == nil || marc21.Role != schema.Heading {
		return false
	}
	if marc21.Subfield('a') == nil { // a subdivision, where UNIMARC has codes in $a
		return len(f.Subfields) > 0 && f.Subfield('a') == ""
	}
	const longestCode = 2
	name := strings.TrimSpace(f.Subfield('a'))
	unimarc := schema.UNIMARC().Field(f.Tag)
	mayBeGeneralData := unimarc != nil && unimarc.Meaning('a') == schema.GeneralData
	startsWithDate := mayBeGeneralData && len(name) >= len("2006") && scan.Number(name[:len("2006")]) >= 0
	return len(name) > longestCode && !startsWithDate
}

func (o *Outline) add(f *Field) {
	o.begun = true
	o.leader = o.leader || f.Tag == "LDR"
	o.ids |= idKind(f)
	o.endsWithHeading = isHeading(f)
	// A 2XX after a 1XX shows that the record is UNIMARC, and that the 1XX was coded data.
	if o.endsWithHeading && (o.heading == "" || o.heading[0] < f.Tag[0]) {
		o.heading = f.Tag
		o.script = f.Subfield('7')
		o.name = f.Subfield('a')
	}
}

func (o *Outline) repeatsID(f *Field) bool { return o.ids&idKind(f) != 0 }

// repeats reports whether f is a second id, or a second heading that is no parallel one.
func (o *Outline) repeats(f *Field) bool {
	isSecondHeading := o.heading != "" && isHeading(f) && f.Tag[0] == o.heading[0]
	switch {
	case !isSecondHeading:
		return o.repeatsID(f)
	case o.isParallel(f):
		return false
	case !o.endsWithHeading:
		return true
	case o.ids != 0: // another record would have had an id before its heading too
		return false
	}
	// Of two headings in a row, one in another script is parallel, even with no $7.
	return f.Subfield('7') == o.script && isLatin(f.Subfield('a')) == isLatin(o.name)
}

func (o *Outline) isParallel(f *Field) bool {
	script := f.Subfield('7')
	return f.Tag == o.heading && script != "" && script != o.script
}

// follows reports whether a field of the blocks up to 2XX goes on from the heading, even after a blank line.
func (o *Outline) follows(f *Field, doubleSpaced bool) bool {
	if !o.endsWithHeading {
		return false
	}
	row := schema.MARC21().Field(f.Tag)
	isMARC21Note := row != nil && row.Role == schema.Note && o.heading[0] == schema.MARC21().HeadingBlock
	return isMARC21Note || doubleSpaced && o.isParallel(f)
}

// isLatin goes by the first letter, and is true if there is none.
func isLatin(name string) bool {
	for _, r := range name {
		if unicode.IsLetter(r) {
			return unicode.Is(unicode.Latin, r)
		}
	}
	return true
}

// leadsUpTo reports whether f stands before next at the start of a record.
func leadsUpTo(f, next *Field) bool {
	if next.Tag == "LDR" {
		return f.Tag == "000"
	}
	isRepeated := f.Tag == next.Tag && f.Tag > "001" // an id is not
	return f.Tag < "200" && !isHeading(f) && (f.Tag < next.Tag || isRepeated)
}

// Continue adds a field, and reports whether a reader would take it for part of the same record.
func (o *Outline) Continue(f *Field) bool {
	cannotStart := !o.begun && f.Tag >= "200" && !isHeading(f)
	if cannotStart || o.repeats(f) {
		return false
	}
	o.add(f)
	return true
}

// HasHeading reports whether a heading was among the fields.
func (o *Outline) HasHeading() bool { return o.heading != "" }

// idKinds is a set of the fields that a record has only once.
type idKinds uint8

const (
	id000 idKinds = 1 << iota
	plain001
	comarc001
)
