package headings

import (
	"iter"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
)

// A Batch is some lines of the list, each with its record's heading and entity.
//
// In filing order, the records of a large file lie all over the memory. Asking
// for many at once is faster than one by one: see [render.List.AppendLines].
type Batch struct {
	Lines    []render.Line
	Headings []render.Line // with their URLs from below the root
	Entities []authority.Entity

	numbers []int32
	touched byte // a sum that only makes the processor fetch the URLs together
}

// BatchLines is how many lines are best fetched at once. Of many more, the first would have left the processor's caches before they are used.
const BatchLines = 128

var batches = sync.Pool{New: func() any { return new(Batch) }}

// Fetch returns the lines with these numbers. Release the batch after use.
func (t *Table) Fetch(numbers []int32) *Batch {
	b := batches.Get().(*Batch)
	b.Lines, b.numbers = t.List.AppendLines(b.Lines[:0], numbers), b.numbers[:0]
	for i := range b.Lines {
		b.numbers = append(b.numbers, int32(b.Lines[i].Record))
	}
	b.Headings, b.Entities = t.List.AppendHeadings(b.Headings[:0], b.numbers), b.Entities[:0]
	for i, n := range b.numbers {
		b.Headings[i].URL, b.Entities = t.urls.At(int(n)), append(b.Entities, t.File.Entity(int(n)))
	}
	for i := range b.Headings {
		url := b.Headings[i].URL
		b.touched += url[0] + url[len(url)-1]
	}
	return b
}

// Release lets the batch's memory be used again.
func (b *Batch) Release() { batches.Put(b) }

// Lines yields the lines of the list from start to before end. Each lasts until the next is yielded.
func (t *Table) Lines(start, end int) iter.Seq2[int, *render.Line] {
	return func(yield func(int, *render.Line) bool) {
		b := batches.Get().(*Batch)
		defer b.Release()
		for first := start; first < end; first += BatchLines {
			b.numbers = b.numbers[:0]
			for i := first; i < min(first+BatchLines, end); i++ {
				b.numbers = append(b.numbers, int32(i))
			}
			b.Lines = t.List.AppendLines(b.Lines[:0], b.numbers)
			for i := range b.Lines {
				if !yield(first+i, &b.Lines[i]) {
					return
				}
			}
		}
	}
}
