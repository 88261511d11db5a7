package marc

import (
	"bufio"
	"errors"
	"io"
	"slices"

	"kazalka/render/marc/internal/charset"
)

// A textReader groups fields, each on its line, into records. It serves typed
// text, MarcEdit's .mrk, Aleph sequential and the output of yaz-marcdump.
type textReader struct {
	*Reader
	joiner    joiner
	fields    []textField // of this record, and perhaps the first of the next
	subfields []Subfield  // theirs
	outline   outline
	inferred  bool // the file has had its warning of bare subfield codes
}

func newTextReader(r *Reader, in *bufio.Reader, decoder *charset.Decoder) *textReader {
	skip := func(line int, cause error) {
		r.warn(&Error{Place: Place{File: r.place.File, Line: line}, Kind: "skipped-text", Err: cause})
	}
	return &textReader{Reader: r, joiner: joiner{lines: lineReader{in: in, decoder: decoder}, skip: skip}}
}

func (t *textReader) read() (*Record, error) {
	for size := 0; ; {
		f, err := t.joiner.next()
		if err == io.EOF && len(t.fields) > 0 {
			return t.finish(len(t.fields))
		} else if err != nil {
			return nil, err
		}
		if size += len(f.text); size > maxRecord {
			return nil, errTooLong
		} else if len(t.fields) >= maxFields {
			return nil, errTooManyFields
		}
		t.fields = append(t.fields, f)
		last := &t.fields[len(t.fields)-1]
		t.parse(last)
		if end := t.end(); end > 0 {
			return t.finish(end)
		}
		t.outline.add(&last.Field)
	}
}

// end returns how many fields make a record, if the last one read shows that,
// and otherwise 0. Pasted text may have a blank line after every field, or none
// at all, so the fields count as well as the gaps between them.
func (t *textReader) end() int {
	n := len(t.fields) - 1
	if n == 0 {
		return 0
	}
	f, previous := &t.fields[n], &t.fields[n-1]
	switch {
	case f.syntax == aleph || previous.syntax == aleph:
		if f.syntax == previous.syntax && systemNumber(f.text) == systemNumber(previous.text) {
			return 0
		}
		return n
	case f.numbered:
		return n
	case n == 1 && (previous.Tag == "000" && f.Tag == "LDR" || previous.Tag == "LDR" && f.Tag != "LDR"):
		return 0
	case f.gap:
		return t.endAtGap(n)
	case f.Tag == "LDR", f.Tag == "000" && t.outline.repeatsID(&f.Field) && idLine.MatchString(f.text):
	case t.outline.leader || !t.outline.repeats(&f.Field):
		return 0
	case isHeading(&previous.Field) && isHeading(&f.Field):
		f.note(f.Line, "second-heading", errors.New("this heading is read as the start of another record; "+
			"put a blank line before it, or give it a $7 if it is the heading above in another script"))
	}
	// The id and the coded data before a heading belong to it.
	for n > 1 && !t.fields[n].gap && leadsUpTo(&t.fields[n-1].Field, &t.fields[n].Field) {
		n--
	}
	return n
}

func (t *textReader) endAtGap(n int) int {
	f, previous := &t.fields[n], &t.fields[n-1]
	singleSpaced, doubleSpaced := n > 1 && !previous.gap, n > 1 && previous.gap
	switch {
	case f.Tag == "LDR":
		return n
	case f.Tag >= "300", t.outline.follows(&f.Field, doubleSpaced):
	case singleSpaced && t.outline.leader, t.outline.heading != "", f.Tag <= previous.Tag:
		return n
	case previous.fault != nil, t.outline.repeatsID(&f.Field): // what could not be read may have been the heading
		return n
	}
	if singleSpaced || f.Tag < previous.Tag {
		f.note(f.Line, "blank-line", errors.New("this field follows a blank line, and is read as part of the record above; if it starts a record, put a heading first"))
	}
	return 0
}

// finish makes a record of the first n fields, and keeps the others for the next.
func (t *textReader) finish(n int) (*Record, error) {
	first := &t.fields[0]
	t.place.Record, t.place.Line = t.place.Record+1, first.Line
	record := &Record{Place: t.place}
	if first.syntax == aleph && !slices.ContainsFunc(t.fields[:n], func(f textField) bool { return f.Tag == "001" }) {
		t.draft.add(Field{Tag: "000", Value: systemNumber(first.text), Line: first.Line})
	}
	for i := range n {
		f := &t.fields[i]
		for _, e := range f.notes {
			t.note(e.Place.Line, f.Tag, e.Kind, e.Err)
		}
		switch {
		case f.fault != nil: // reported once the record's id is known
		case f.Tag == "LDR":
			record.Leader = mendLeader(f.Value, t.joiner.lines.decoder)
		default:
			t.draft.add(f.Field)
		}
	}
	record.Fields = t.draft.finish()
	err := t.reportFaults(record, t.fields[:n])
	t.fields, t.subfields, t.outline = t.fields[:copy(t.fields, t.fields[n:])], t.subfields[:0], outline{}
	for i := range t.fields {
		t.fields[i].Subfields = slices.Clone(t.fields[i].Subfields)
		t.outline.add(&t.fields[i].Field)
	}
	if err != nil {
		return nil, err
	}
	return record, nil
}

// reportFaults tells SkipField of each unreadable field, or returns the first if that fails the record.
func (t *textReader) reportFaults(record *Record, fields []textField) error {
	for i := range fields {
		f := &fields[i]
		if f.fault == nil {
			continue
		}
		fault := t.damaged(record, f.Tag, f.fault)
		fault.Place.Line = f.Line
		if t.SkipField == nil || len(record.Fields) == 0 {
			return fault
		}
		t.SkipField(fault)
	}
	return nil
}
