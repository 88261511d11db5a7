package typed

import (
	"bufio"
	"io"
	"slices"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// A Reader groups fields, each on its line, into records.
type Reader struct {
	joiner    joiner
	tables    tables
	runIn     *textField  // a field that stood on the line of the last one
	fields    []textField // of this record, and perhaps the first of the next
	subfields []Subfield  // theirs
	outline   Outline
	record    Record
	inferred  bool // the file has had its warning of bare subfield codes
}

// NewReader reads in. skip is told of each line that belongs to no record.
func NewReader(in *bufio.Reader, decoder *charset.Decoder, skip func(Note)) *Reader {
	skipLine := func(line int, cause error) { skip(Note{Line: line, Kind: "skipped-text", Err: cause}) }
	head := decoder.Ahead()
	s := newSample(head)
	return &Reader{tables: s.tables, joiner: joiner{
		lines: lineReader{in: in, decoder: decoder}, skip: skipLine,
		layout: recognise(s), tables: s.tables, atPageBreaks: countAtPageBreaks(head),
	}}
}

// Read returns the next record, or io.EOF. Any other error ends the text.
func (t *Reader) Read() (*Record, error) {
	t.subfields = t.subfields[:0]
	for size := 0; ; {
		f, err := t.nextField()
		if err == io.EOF && len(t.fields) > 0 {
			return t.finish(len(t.fields)), nil
		} else if err != nil {
			return nil, err
		}
		if size += len(f.text); size > scan.MaxRecord {
			return nil, scan.TooLong(scan.MaxRecord)
		} else if len(t.fields) >= scan.MaxFields {
			return nil, scan.ErrTooManyFields
		}
		t.fields = append(t.fields, f)
		last := &t.fields[len(t.fields)-1]
		t.parse(last)
		if end := t.end(); end > 0 {
			return t.finish(end), nil
		}
		t.outline.add(&last.Field)
	}
}

func (t *Reader) nextField() (textField, error) {
	if f := t.runIn; f != nil {
		t.runIn = nil
		return *f, nil
	}
	return t.joiner.next()
}

// end returns how many fields make a record, if the last one read shows that,
// and otherwise 0. Pasted text may have a blank line after every field, or none
// at all, so the fields count as well as the gaps between them.
func (t *Reader) end() int {
	n := len(t.fields) - 1
	if n == 0 {
		return 0
	}
	f, previous := &t.fields[n], &t.fields[n-1]
	groups, ok := f.layout.(grouper)
	if !ok {
		groups, ok = previous.layout.(grouper)
	}
	switch {
	case ok && groups.sameRecord(previous, f):
		return 0
	case ok, f.startsRecord:
		return n
	case n == 1 && ((previous.Tag == "000" || previous.Tag == "FMT") && f.Tag == "LDR" || previous.Tag == "LDR" && f.Tag != "LDR"):
		return 0
	case f.gap:
		return t.endAtGap(n)
	case f.Tag == "LDR", f.Tag == "000" && t.outline.repeatsID(&f.Field) && (f.control || idLine.MatchString(f.text)):
	case t.outline.leader || !t.outline.repeats(&f.Field):
		return 0
	case isHeading(&previous.Field) && isHeading(&f.Field):
		f.note(f.Line, "second-heading", message.New("typed.second-heading"))
	}
	// The id and the coded data before a heading belong to it.
	for n > 1 && !t.fields[n].gap && leadsUpTo(&t.fields[n-1].Field, &t.fields[n].Field) {
		n--
	}
	return n
}

func (t *Reader) endAtGap(n int) int {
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
		f.note(f.Line, "blank-line", message.New("typed.blank-line"))
	}
	return 0
}

// finish makes a record of the first n fields, and keeps the others for the next.
func (t *Reader) finish(n int) *Record {
	first, r := &t.fields[0], &t.record
	*r = Record{Line: first.Line, Fields: r.Fields[:0]}
	for i := range n {
		f := &t.fields[i]
		for _, note := range f.notes {
			note.Tag = f.Tag
			r.Notes = append(r.Notes, note)
		}
		switch {
		case f.fault != nil:
			r.Faults = append(r.Faults, Note{Line: f.Line, Tag: f.Tag, Err: f.fault})
		case f.Tag == "LDR":
			r.Leader = f.Value
		default:
			r.Fields = append(r.Fields, f.Field)
		}
	}
	if l, ok := first.layout.(finisher); ok {
		l.finish(r, first)
	}
	t.fields, t.outline = t.fields[:copy(t.fields, t.fields[n:])], Outline{}
	for i := range t.fields {
		t.fields[i].Subfields = slices.Clone(t.fields[i].Subfields)
		t.outline.add(&t.fields[i].Field)
	}
	return r
}
