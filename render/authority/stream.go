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

// A streaming is one run of a Stream.
type streaming struct {
	Stream
	yield func(*Record, error) bool
}

// read holds back the first records until it knows whether the input is long.
func (s *streaming) read(src *marc.Reader) error {
	var waiting []*Record
	isLong := false
	n := 0 // the number of the first waiting record
	for record, err := range Records(src, s.Options) {
		if err != nil {
			return err
		}
		waiting = append(waiting, record)
		if !isLong {
			if len(waiting) <= firstRecords {
				continue
			}
			isLong = true
			if err := s.start(censusOf(waiting)); err != nil {
				return err
			}
		}
		for _, r := range waiting {
			if more, err := s.yieldOne(n, r); !more {
				return err
			}
			n++
		}
		waiting = nil
	}
	if isLong {
		return nil
	}
	return s.yieldLinked(waiting)
}

func censusOf(records []*Record) (census Census) {
	for _, r := range records {
		census.Count(r)
	}
	return census
}

// yieldOne yields record n of a long input if it is selected, and reports whether to go on.
func (s *streaming) yieldOne(n int, r *Record) (more bool, err error) {
	if !s.selects(r) {
		return true, nil
	}
	r, err = s.linked(n, r)
	if err != nil {
		return false, err
	}
	return s.yield(r, nil), nil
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

// linked returns record n of a long input, with the headings that its display needs of other records.
func (s *streaming) linked(n int, r *Record) (*Record, error) {
	hasLinkByIDAlone := slices.ContainsFunc(r.Related, func(t Tracing) bool { return t.idOnly })
	needsOthers := r.Status != "" || hasLinkByIDAlone
	if !needsOthers || s.Unlinked {
		return r, nil
	}
	if s.Reread == nil {
		return s.linkedAlone(r)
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

// linkedAlone shows a withdrawn record's successors as it names them. It says so even if the record names none,
// since another may have taken over its number. A link by id alone shows that id.
func (s *streaming) linkedAlone(r *Record) (*Record, error) {
	if r.Status == "" {
		return r, nil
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

func sequenceOf(records ...*Record) iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		for _, r := range records {
			if !yield(r, nil) {
				return
			}
		}
	}
}
