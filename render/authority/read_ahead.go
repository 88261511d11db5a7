package authority

import (
	"errors"
	"io"
	"iter"

	"kazalka/render/authority/internal/detect"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/marc"
	"kazalka/render/parallel"
)

// A batch is records that one core parses and another interprets, while the caller has earlier ones.
type batch struct {
	extent  Extent
	results []result
	records []*Record     // the memory for the results; an earlier batch may have left it
	fault   error         // a panic, which ends the reading
	ready   chan struct{} // closed once the records are interpreted
}

// A result is one record of a batch, or the error that stands in its place.
type result struct {
	marc   *marc.Record
	record *Record
	votes  detect.Votes // unless the dialect was given
	err    error
}

// batchesAhead is how many batches may wait for the caller.
const batchesAhead = 4

// readAhead reads and interprets records on other goroutines.
// A record that is read forLinking is valid only until the next one, since its memory is used again.
func readAhead(src *marc.Reader, d Dialect, p *privacy.Policy, extent Extent) iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		spare := make(chan []*Record, batchesAhead+2)
		batches, stop := startBatches(src, d, p, extent, spare)
		defer stop()
		files := detect.Files{}
		for b := range batches {
			<-b.ready
			if b.fault != nil {
				yield(nil, b.fault)
				return
			}
			if d.schema() == nil {
				b.followFiles(files)
			}
			for _, r := range b.results {
				if !yield(r.record, r.err) {
					return
				}
			}
			if extent == forLinking && len(spare) < cap(spare) {
				spare <- b.records
			}
		}
	}
}

// startBatches reads src on a goroutine, which takes memory from spare when there is some.
// stop returns once that goroutine has left src alone.
func startBatches(
	src *marc.Reader, d Dialect, p *privacy.Policy, extent Extent, spare chan []*Record,
) (_ <-chan *batch, stop func()) {
	batches := make(chan *batch, batchesAhead)
	stopped := make(chan struct{})
	go func() {
		defer close(batches)
		for more := true; more; {
			b := &batch{extent: extent, ready: make(chan struct{})}
			if len(spare) > 0 {
				b.records = <-spare
			}
			more = b.fill(src)
			go b.interpret(d, p)
			select {
			case batches <- b:
			case <-stopped:
				return
			}
		}
	}()
	return batches, func() {
		close(stopped)
		for range batches {
		}
	}
}

func (b *batch) fill(src *marc.Reader) (more bool) {
	defer parallel.Recover(&b.fault)
	const fullSize = 2048 // counted in fields, which bounds memory better than a count of records
	for size := 0; size < fullSize; size++ {
		m, err := src.Read()
		if isEndOfInput(err) {
			return false
		}
		b.results = append(b.results, result{marc: m, err: err})
		if m != nil {
			size += len(m.Fields)
		}
	}
	return true
}

// isEndOfInput tells the end of all input from the fault of a record that is cut short.
func isEndOfInput(err error) bool { return errors.Is(err, io.EOF) && !errors.As(err, new(*marc.Error)) }

// interpret reads each record in the given dialect, or else in the one that its own fields speak for.
func (b *batch) interpret(given Dialect, p *privacy.Policy) {
	defer close(b.ready)
	defer parallel.Recover(&b.fault)
	for len(b.records) < len(b.results) {
		b.records = append(b.records, new(Record))
	}
	for i := range b.results {
		r := &b.results[i]
		if r.err != nil {
			continue
		}
		dialect := given
		if given.schema() == nil {
			r.votes = detect.Weigh(r.marc)
			dialect = dialects[r.votes.Winner(detect.COMARC)]
		}
		r.record = b.records[i]
		r.record.reinterpret(r.marc, dialect, p, b.extent)
	}
}

func (r *result) hasFields() bool { return r.err == nil && !identity.IsDeletion(r.marc) }

// followFiles reads again each record whose own evidence is too slight to hold
// against that of its file: the records before it, and the rest of its batch.
func (b *batch) followFiles(files detect.Files) {
	for _, r := range b.results {
		if r.hasFields() {
			files.Count(r.marc.Place.File, r.votes)
		}
	}
	for _, r := range b.results {
		if !r.hasFields() || r.votes.IsClear() {
			continue
		}
		dialect := dialects[r.votes.Winner(files.Usual(r.marc.Place.File))]
		if len(r.record.Heading.Parts) == 0 && detect.HasMARC21Withdrawal(r.marc) {
			dialect = MARC21
		}
		if dialect != r.record.Dialect {
			r.record.reinterpret(r.marc, dialect, r.record.policy, b.extent)
		}
	}
}
