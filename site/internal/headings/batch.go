package headings

import (
	"iter"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
)

// A Batch is some lines of the list, each with its record's heading and entity.
type Batch struct {
	Lines    []render.Line
	Headings []render.Line // with their URLs from below the root
	Entities []authority.Entity
}

// BatchLines is how many lines to fetch at once, so that a batch stays small.
const BatchLines = 128

var batches = sync.Pool{New: func() any { return new(Batch) }}

// Fetch returns the lines with these numbers. Release the batch after use.
func (t *Table) Fetch(numbers []int32) *Batch {
	b := batches.Get().(*Batch)
	*b = Batch{Lines: b.Lines[:0], Headings: b.Headings[:0], Entities: b.Entities[:0]}
	for _, number := range numbers {
		line := t.List.Line(int(number))
		heading := t.List.Heading(line.Record)
		heading.URL = t.urls.At(line.Record)
		b.Lines = append(b.Lines, line)
		b.Headings = append(b.Headings, heading)
		b.Entities = append(b.Entities, t.File.Entity(line.Record))
	}
	return b
}

// Release lets the batch's memory be used again.
func (b *Batch) Release() { batches.Put(b) }

// Lines yields the lines of the list from start to before end. Each lasts until the next is yielded.
func (t *Table) Lines(start, end int) iter.Seq2[int, *render.Line] {
	return func(yield func(int, *render.Line) bool) {
		var line render.Line
		for i := start; i < end; i++ {
			line = t.List.Line(i)
			if !yield(i, &line) {
				return
			}
		}
	}
}
