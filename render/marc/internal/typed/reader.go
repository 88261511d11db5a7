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
	subfields []Subfield  // the memory for their subfields
	outline   Outline
	record    Record

	// The warnings that a file gets only once.
	inferred  bool // its subfield codes have no delimiters
	hasLabels bool // its coded values have labels
}

// NewReader reads in. skip is told of each line that belongs to no record.
func NewReader(in *bufio.Reader, decoder *charset.Decoder, skip func(Note)) *Reader {
	head := decoder.Ahead()
	s := newSample(head)
	l := recognise(s) // a spreadsheet corrects s.tables
	return &Reader{tables: s.tables, joiner: joiner{
		lines:        lineReader{in: in, decoder: decoder},
		skip:         func(line int, cause error) { skip(Note{Line: line, Kind: "skipped-text", Err: cause}) },
		layout:       l,
		tables:       s.tables,
		atPageBreaks: countAtPageBreaks(head),
	}}
}

// Read returns the next record, or io.EOF. Any other error ends the text.
func (t *Reader) Read() (*Record, error) {
	t.subfields = t.subfields[:0]
	size := 0
	for {
		f, err := t.nextField()
		if err == io.EOF && len(t.fields) > 0 {
			return t.finish(len(t.fields)), nil
		}
		if err != nil {
			return nil, err
		}
		size += len(f.text)
		if size > scan.MaxRecord {
			return nil, scan.TooLong(scan.MaxRecord)
		}
		if len(t.fields) >= scan.MaxFields {
			return nil, scan.ErrTooManyFields
		}
		t.fields = append(t.fields, f)
		last := &t.fields[len(t.fields)-1]
		t.parse(last)
		if n := t.fieldsOfRecord(); n > 0 {
			return t.finish(n), nil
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

// fieldsOfRecord returns how many of t.fields make a record, if the last of them
// belongs to the next record, and otherwise 0. Pasted text may have a blank line after
// every field, or none at all, so the fields count as well as the gaps between them.
func (t *Reader) fieldsOfRecord() int {
	last := len(t.fields) - 1
	if last == 0 {
		return 0
	}
	f, previous := &t.fields[last], &t.fields[last-1]
	endsHere := false
	switch groups := grouperOf(f, previous); {
	case groups != nil:
		endsHere = !groups.sameRecord(previous, f)
	case f.startsRecord:
		endsHere = true
	case last == 1 && openTogether(previous.Tag, f.Tag):
		endsHere = false
	case f.gap:
		endsHere = t.endsAtGap(last)
	case t.startsWithoutGap(previous, f):
		return t.startOfRecord(last)
	}
	if endsHere {
		return last
	}
	return 0
}

// grouperOf returns the first of the fields' layouts that shows where records end, or nil.
func grouperOf(fields ...*textField) grouper {
	for _, f := range fields {
		if groups, ok := f.layout.(grouper); ok {
			return groups
		}
	}
	return nil
}

// openTogether reports whether two tags are the start of one record, whatever stands between them.
func openTogether(first, second string) bool {
	if second == "LDR" {
		return first == "000" || first == "FMT"
	}
	return first == "LDR"
}

// startsWithoutGap reports whether f belongs to the next record, though no blank line
// comes before it. It warns where only a second heading says so.
func (t *Reader) startsWithoutGap(previous, f *textField) bool {
	isSecondID := f.Tag == "000" && t.outline.repeatsID(&f.Field) && (f.control || idLine.MatchString(f.text))
	if f.Tag == "LDR" || isSecondID {
		return true
	}
	if t.outline.leader || !t.outline.repeats(&f.Field) {
		return false
	}
	if isHeading(&previous.Field) && isHeading(&f.Field) {
		f.note(f.Line, "second-heading", message.New("typed.second-heading"))
	}
	return true
}

// startOfRecord goes back from the field at i over the id and coded data that belong to it.
func (t *Reader) startOfRecord(i int) int {
	for i > 1 && !t.fields[i].gap && leadsUpTo(&t.fields[i-1].Field, &t.fields[i].Field) {
		i--
	}
	return i
}

// endsAtGap reports whether the blank line before the field at i ends a record.
// If it does not, and looks as if it was meant to, the field gets a warning.
func (t *Reader) endsAtGap(i int) bool {
	f, previous := &t.fields[i], &t.fields[i-1]
	singleSpaced := i > 1 && !previous.gap
	doubleSpaced := i > 1 && previous.gap
	if f.Tag == "LDR" {
		return true
	}
	canStartRecord := f.Tag < "300" && !t.outline.follows(&f.Field, doubleSpaced)
	// A field that could not be read may have been the heading.
	isWhole := t.outline.HasHeading() || previous.fault != nil || singleSpaced && t.outline.leader
	startsAgain := f.Tag <= previous.Tag || t.outline.repeatsID(&f.Field)
	if canStartRecord && (isWhole || startsAgain) {
		return true
	}
	if singleSpaced || f.Tag < previous.Tag {
		f.note(f.Line, "blank-line", message.New("typed.blank-line"))
	}
	return false
}

// finish makes a record of the first n fields, and keeps the others for the next.
func (t *Reader) finish(n int) *Record {
	first := &t.fields[0]
	t.record = Record{Line: first.Line, Fields: t.record.Fields[:0]}
	for i := range n {
		t.record.add(&t.fields[i])
	}
	if l, ok := first.layout.(finisher); ok {
		l.finish(&t.record, first)
	}
	t.fields = slices.Delete(t.fields, 0, n)
	t.outline = Outline{}
	for i := range t.fields {
		f := &t.fields[i]
		f.Subfields = slices.Clone(f.Subfields) // the next Read overwrites t.subfields
		t.outline.add(&f.Field)
	}
	return &t.record
}

// add takes in a field with its notes, or the fault that it is.
func (r *Record) add(f *textField) {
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
