package typed

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
	"kazalka/render/marc/internal/scan"
)

// An Outline is as much of a record's fields as shows where the record ends,
// in text that has no leaders.
type Outline struct {
	begun, leader   bool
	ids             [3]bool // by idKind
	heading         string  // the tag of the first one
	script          string  // its $7
	name            string  // its $a
	endsWithHeading bool
}

// idKind tells 000, a plain 001 and COMARC's 001 apart. A record has each only once.
func idKind(f *Field) (kind int, isID bool) {
	if f.Tag == "001" {
		return 1 + min(len(f.Subfields), 1), true
	}
	return 0, f.Tag == "000"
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
	name, unimarc := f.Subfield('a'), schema.UNIMARC().Field(f.Tag)
	startsWithDate := unimarc != nil && unimarc.Meaning('a') == schema.GeneralData && name != "" && scan.IsDigit(name[0])
	return len(name) > longestCode && !startsWithDate
}

func (o *Outline) add(f *Field) {
	o.begun, o.leader = true, o.leader || f.Tag == "LDR"
	if kind, isID := idKind(f); isID {
		o.ids[kind] = true
	}
	if o.endsWithHeading = isHeading(f); o.endsWithHeading && (o.heading == "" || o.heading[0] < f.Tag[0]) {
		o.heading, o.script, o.name = f.Tag, f.Subfield('7'), f.Subfield('a')
	}
}

func (o *Outline) repeatsID(f *Field) bool {
	kind, isID := idKind(f)
	return isID && o.ids[kind]
}

// repeats reports whether f is a second id, or a second heading that is no parallel one.
func (o *Outline) repeats(f *Field) bool {
	if o.heading == "" || !isHeading(f) || f.Tag[0] != o.heading[0] {
		return o.repeatsID(f)
	}
	if o.endsWithHeading { // had it been another record, that would have had an id too
		return !o.isParallel(f) && o.ids == [3]bool{} && f.Subfield('7') == o.script && isLatin(f.Subfield('a')) == isLatin(o.name)
	}
	return !o.isParallel(f)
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

func isLatin(name string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(name, func(r rune) bool { return !unicode.IsLetter(r) }))
	return first == utf8.RuneError || unicode.Is(unicode.Latin, first)
}

// leadsUpTo reports whether f stands before next at the start of a record.
func leadsUpTo(f, next *Field) bool {
	if next.Tag == "LDR" {
		return f.Tag == "000"
	}
	return f.Tag < "200" && !isHeading(f) && (f.Tag < next.Tag || f.Tag == next.Tag && f.Tag > "001")
}

// Continue adds a field, and reports whether a reader would take it for part of the same record.
func (o *Outline) Continue(f *Field) bool {
	if o.repeats(f) || !o.begun && f.Tag >= "200" && !isHeading(f) {
		return false
	}
	o.add(f)
	return true
}

// HasHeading reports whether a heading was among the fields.
func (o *Outline) HasHeading() bool { return o.heading != "" }
