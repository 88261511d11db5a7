package marc

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// An outline is as much of a record's fields as shows where the record ends,
// in text that has no leaders.
type outline struct {
	leader          bool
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
	switch f.Tag {
	case "100", "110", "111", "130", "147", "148", "150", "151", "155", "162":
		name := f.Subfield('a')
		return len(name) > 2 && (f.Tag != "100" || !isDigit(name[0]))
	}
	return f.Tag >= "200" && f.Tag < "300" && f.Tag != "260"
}

func (o *outline) add(f *Field) {
	o.leader = o.leader || f.Tag == "LDR"
	if kind, isID := idKind(f); isID {
		o.ids[kind] = true
	}
	if o.endsWithHeading = isHeading(f); o.endsWithHeading && (o.heading == "" || o.heading[0] < f.Tag[0]) {
		o.heading, o.script, o.name = f.Tag, f.Subfield('7'), f.Subfield('a')
	}
}

func (o *outline) repeatsID(f *Field) bool {
	kind, isID := idKind(f)
	return isID && o.ids[kind]
}

// repeats reports whether f is a second id, or a second heading that is no parallel one.
func (o *outline) repeats(f *Field) bool {
	if o.heading == "" || !isHeading(f) || f.Tag[0] != o.heading[0] {
		return o.repeatsID(f)
	}
	if o.endsWithHeading { // had it been another record, that would have had an id too
		return !o.isParallel(f) && o.ids == [3]bool{} && f.Subfield('7') == o.script && isLatin(f.Subfield('a')) == isLatin(o.name)
	}
	return !o.isParallel(f)
}

func (o *outline) isParallel(f *Field) bool {
	script := f.Subfield('7')
	return f.Tag == o.heading && script != "" && script != o.script
}

// follows reports whether a field of the blocks up to 2XX goes on from the heading, even after a blank line.
func (o *outline) follows(f *Field, doubleSpaced bool) bool {
	return o.endsWithHeading && (f.Tag == "260" && o.heading < "200" || doubleSpaced && o.isParallel(f))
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

// standsAlone reports whether fields between blank lines are read as one record.
func standsAlone(fields []Field) bool {
	var o outline
	for i := range fields {
		if o.repeats(&fields[i]) {
			return false
		}
		o.add(&fields[i])
	}
	return o.heading != "" && (fields[0].Tag < "200" || isHeading(&fields[0]))
}
