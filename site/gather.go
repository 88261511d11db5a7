package site

import (
	"slices"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
)

// A batch is some lines of the list, each with what is known of its record.
//
// In filing order, a national file's records lie all over the memory. The
// processor waits for one far place as long as for twenty, if it is asked for
// them together. So each step here is a short loop of its own.
type batch struct {
	lines    []render.Line
	headings []render.Line // with their URLs
	entities []authority.Entity
	records  []int32
	touched  byte // never read; it keeps the compiler from dropping the fetches
}

var batches = sync.Pool{New: func() any { return new(batch) }}

// batchLines is a good size for a batch where the work sets none.
const batchLines = 1024

func (b *builder) gather(g *batch, numbers []int32) {
	g.lines, g.records = b.list.AppendLines(g.lines[:0], numbers), g.records[:0]
	for i := range g.lines {
		g.records = append(g.records, int32(g.lines[i].Record))
	}
	b.gatherRecords(g)
}

func (b *builder) gatherRecords(g *batch) {
	g.headings, g.entities = b.list.AppendHeadings(g.headings[:0], g.records), g.entities[:0]
	for _, n := range g.records {
		g.entities = append(g.entities, b.file.Entity(int(n)))
	}
	for i, n := range g.records {
		g.headings[i].URL = b.urls.at(int(n))
	}
	for i := range g.headings {
		url := g.headings[i].URL
		g.touched += url[0] + url[len(url)-1]
	}
}

// linesFrom returns the batchLines lines from start on, or the rest. They last until g is used again.
func (b *builder) linesFrom(g *batch, start int) []render.Line {
	g.records = slices.Grow(g.records[:0], batchLines)
	for i := start; i < min(start+batchLines, b.list.Len()); i++ {
		g.records = append(g.records, int32(i))
	}
	g.lines = b.list.AppendLines(g.lines[:0], g.records)
	return g.lines
}

// heading returns a record's heading as a link to it from below the root.
func (b *builder) heading(n int) render.Form {
	form := b.list.Heading(n).Form
	form.URL = b.urls.at(n)
	return form
}

func (b *builder) headings(records []int32) []render.Form {
	forms := make([]render.Form, len(records))
	for i, n := range records {
		forms[i] = b.heading(int(n))
	}
	return forms
}

// inFilingOrder compares two records.
func (b *builder) inFilingOrder(m, n int32) int { return b.list.Compare(int(m), int(n)) }
