package authority

import (
	"iter"
	"slices"
	"sync"

	"kazalka/render/marc"
	"kazalka/render/message"
)

// firstRecords are read before a Stream yields any. They make its census.
const firstRecords = 5000

// A Stream yields records for display in constant memory, however many there
// are. An input of up to 5,000 records is linked as a [File] is. In a longer
// one, only those are linked whose display needs it: withdrawn records, and those
// with a related heading that is only an id.
type Stream struct {
	Options Options
	// Start, if set, is given the census of the first records before any is yielded.
	Start func(Census) error
	// Select, if set, chooses the records that are yielded.
	Select func(*Record) bool
	// Unlinked leaves successors as they are recorded, as a conversion needs.
	Unlinked bool
	// Reread reads the whole input again. It is called at most once, for the first
	// such record of a long input. If it is nil, successors are not looked up.
	Reread func() (*File, error)
}

// Records yields the records of src in input order. An error ends the sequence.
func (s Stream) Records(src *marc.Reader) iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		run := &streaming{Stream: s, yield: yield}
		if s.Reread != nil {
			run.Reread = sync.OnceValues(s.Reread)
		}
		if err := run.read(src); err != nil {
			yield(nil, err)
		}
	}
}

type streaming struct {
	Stream
	yield func(*Record, error) bool
}

func (s *streaming) read(src *marc.Reader) error {
	var waiting []*Record
	n := 0 // the number of the first waiting record
	for record, err := range Records(src, s.Options) {
		if err != nil {
			return err
		}
		if waiting = append(waiting, record); n == 0 {
			if len(waiting) <= firstRecords {
				continue
			}
			var census Census
			for _, r := range waiting {
				census.Count(r)
			}
			if err := s.start(census); err != nil {
				return err
			}
		}
		for _, r := range waiting {
			if s.selects(r) {
				if r, err = s.linked(n, r); err != nil || !s.yield(r, nil) {
					return err
				}
			}
			n++
		}
		waiting = nil
	}
	if n > 0 {
		return nil
	}
	return s.yieldLinked(waiting)
}

func (s *streaming) start(census Census) error {
	if s.Start == nil {
		return nil
	}
	return s.Start(census)
}

func (s *streaming) selects(r *Record) bool { return s.Select == nil || s.Select(r) }

// yieldLinked yields the whole of a short input.
func (s *streaming) yieldLinked(records []*Record) error {
	file, err := NewFile(sequenceOf(records...), s.Options)
	if err != nil {
		return err
	}
	if err := s.start(file.Census()); err != nil {
		return err
	}
	for n := range file.Len() {
		if r := file.Record(n); s.selects(r) && !s.yield(r, nil) {
			break
		}
	}
	return nil
}

// linked looks up the headings that record n of the input names by id alone.
func (s *streaming) linked(n int, r *Record) (*Record, error) {
	idOnly := slices.ContainsFunc(r.Related, func(t Tracing) bool { return t.idOnly })
	if r.Status == "" && !idOnly || s.Unlinked {
		return r, nil
	}
	if s.Reread == nil {
		if len(r.Successors) == 0 {
			return r, nil // a link shows its id, and a withdrawn record names no successor
		}
		s.Options.warn(r, "", "successors", message.New("stream.successors-not-looked-up"))
		quiet := s.Options
		quiet.Warn = nil
		alone, err := NewFile(sequenceOf(r), quiet)
		if err != nil {
			return nil, err
		}
		return alone.Record(0), nil
	}
	file, err := s.Reread()
	if err != nil {
		return nil, err
	}
	if n >= file.Len() {
		return nil, message.New("stream.input-changed")
	}
	return file.Record(n), nil
}

func sequenceOf(records ...*Record) iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		for _, r := range records {
			if !yield(r, nil) {
				return
			}
		}
	}
}
