package authority

import (
	"errors"
	"io"
	"iter"

	"kazalka/render/authority/internal/detect"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/parallel"
)

// A batch is records that one core parses and another interprets, while the caller has earlier ones.
type batch struct {
	results []result
	records []*Record // for the results; an earlier batch may have left them
	fault   error     // it ends the reading
	ready   chan struct{}
}

type result struct {
	marc   *marc.Record
	record *Record
	votes  detect.Votes // unless the dialect was given
	err    error
}

// readAhead reads and interprets records on other goroutines.
// If reuse is set, a record is valid only until the next one, and its memory is used again.
func readAhead(src *marc.Reader, d Dialect, p *privacy.Policy, reuse bool) iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		batches, stop := make(chan *batch, 4), make(chan struct{})
		spare := make(chan []*Record, cap(batches)+2)
		go func() {
			defer close(batches)
			for more := true; more; {
				b := &batch{ready: make(chan struct{})}
				if len(spare) > 0 {
					b.records = <-spare
				}
				more = b.fill(src)
				go b.interpret(d, p)
				select {
				case batches <- b:
				case <-stop:
					return
				}
			}
		}()
		defer func() {
			close(stop)
			for range batches {
			}
		}()
		files := detect.Files{}
		for b := range batches {
			if <-b.ready; b.fault != nil {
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
			if reuse && len(spare) < cap(spare) {
				spare <- b.records
			}
		}
	}
}

func (b *batch) fill(src *marc.Reader) (more bool) {
	defer parallel.Recover(&b.fault)
	const batchFields = 2048 // bounds memory better than a count of records
	for count := 0; count < batchFields; count++ {
		m, err := src.Read()
		if errors.Is(err, io.EOF) && !errors.As(err, new(*marc.Error)) {
			return false
		}
		if b.results = append(b.results, result{marc: m, err: err}); m != nil {
			count += len(m.Fields)
		}
	}
	return true
}

func (b *batch) interpret(d Dialect, p *privacy.Policy) {
	defer close(b.ready)
	defer parallel.Recover(&b.fault)
	for i := range b.results {
		if i == len(b.records) {
			b.records = append(b.records, new(Record))
		}
		r, dialect := &b.results[i], d
		if r.err != nil {
			continue
		}
		if d.schema() == nil {
			r.votes = detect.Weigh(r.marc)
			dialect = dialects[r.votes.Winner(detect.COMARC)]
		}
		r.record = b.records[i]
		r.record.reinterpret(r.marc, dialect, p)
	}
}

// followFiles reads again each record whose own evidence is too slight to hold
// against that of its file: the records before it, and the rest of its batch.
func (b *batch) followFiles(files detect.Files) {
	for i := range b.results {
		if r := &b.results[i]; r.err == nil && !identity.IsDeletion(r.marc) {
			files.Count(r.marc.Place.File, r.votes)
		}
	}
	for i := range b.results {
		if r := &b.results[i]; r.err == nil && !identity.IsDeletion(r.marc) && !r.votes.IsClear() {
			d := dialects[r.votes.Winner(files.Usual(r.marc.Place.File))]
			if isBareMARC21Withdrawal(r.record) {
				d = MARC21
			}
			if d != r.record.Dialect {
				r.record.reinterpret(r.marc, d, r.record.policy)
			}
		}
	}
}

// isBareMARC21Withdrawal recognises a record that has no heading to tell its dialect by, and a status that only MARC 21 has.
func isBareMARC21Withdrawal(r *Record) bool {
	const statusAt = 5
	status := fields.LeaderAt(r.MARC, statusAt)
	return len(r.Heading.Parts) == 0 && schema.MARC21().Statuses[status] != "" && schema.UNIMARC().Statuses[status] == ""
}
