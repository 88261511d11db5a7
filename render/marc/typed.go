package marc

import (
	"bufio"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/typed"
)

// typedRecords reads typed and pasted text.
func (r *Reader) typedRecords(in *bufio.Reader, decoder *charset.Decoder) func() (*Record, error) {
	text := typed.NewReader(in, decoder, func(n typed.Note) {
		r.warn(&Error{Place: Place{File: r.place.File, Line: n.Line}, Kind: n.Kind, Err: n.Err})
	})
	return func() (*Record, error) {
		read, err := text.Read()
		if err != nil {
			return nil, err
		}
		r.place.Record++
		r.place.Line = read.Line
		for i := range read.Fields {
			f := &read.Fields[i]
			r.draft.add(Field{Tag: f.Tag, Ind1: f.Ind1, Ind2: f.Ind2, Value: f.Value, Line: f.Line})
			for _, s := range f.Subfields {
				r.draft.addSubfield(Subfield(s))
			}
		}
		record := &Record{Leader: mendLeader(read.Leader, decoder), Fields: r.draft.finish(), Place: r.place}
		for _, n := range read.Notes {
			r.note(n.Line, n.Tag, n.Kind, n.Err)
		}
		if err := r.reportFaults(record, read.Faults); err != nil {
			return nil, err
		}
		return record, nil
	}
}

// reportFaults tells SkipField of each unreadable field, or returns the first if that fails the record.
func (r *Reader) reportFaults(record *Record, faults []typed.Note) error {
	for _, n := range faults {
		fault := r.damaged(record, n.Tag, n.Err)
		fault.Place.Line = n.Line
		if r.SkipField == nil || len(record.Fields) == 0 {
			return fault
		}
		r.SkipField(fault)
	}
	return nil
}

// toTyped converts a field. subfields is an empty slice, whose memory the result may use.
func toTyped(f *Field, subfields []typed.Subfield) typed.Field {
	for _, s := range f.Subfields {
		subfields = append(subfields, typed.Subfield(s))
	}
	return typed.Field{Tag: f.Tag, Ind1: f.Ind1, Ind2: f.Ind2, Value: f.Value, Subfields: subfields}
}
