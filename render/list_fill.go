package render

import (
	"context"
	"slices"

	"kazalka/render/authority"
	"kazalka/render/internal/packed"
	"kazalka/render/parallel"
)

// ListOptions choose the lines of a List.
type ListOptions struct {
	// Select, if set, chooses the records. It must not keep the one that it is given.
	Select func(*authority.Record) bool
	// NoRelated leaves out the references from related headings, and the textual references of established records.
	NoRelated bool
	// ByLanguage makes links lead to a record's own heading in the run's language, and only failing that
	// to one in its script. See [List.Target] and [Entry.Led].
	ByLanguage bool
	// Progress, if set, is told how much of the work is done, from 0 to 1. Calls do not overlap.
	Progress func(done float64)
}

// List files the headings of all records that are in use.
func (r *Renderer) List(ctx context.Context, file *authority.File, o ListOptions) (*List, error) {
	own := *r
	own.leadsByLanguage = o.ByLanguage
	l := &List{
		renderer: &own,
		file:     file,
		headings: make([]uint32, file.Len()),
		blocks:   make([]block, (file.Len()+blockRecords-1)/blockRecords),
	}
	places := make([][]place, len(l.blocks))
	err := parallel.Each(ctx, len(l.blocks), o.Progress, func(number int) (err error) {
		places[number], err = l.fillBlock(number, &o)
		return err
	})
	if err != nil {
		return nil, err
	}
	return l, l.sort(ctx, places)
}

// fillBlock punctuates and packs the lines of one block's records. It returns the places of the lines to be filed.
func (l *List) fillBlock(number int, o *ListOptions) ([]place, error) {
	const usualLines, usualBytes = 4, 256 // of a record
	first := number * blockRecords
	count := min(blockRecords, l.file.Len()-first)
	w := blockWriter{renderer: l.renderer.WithLinks(nil), options: o}
	w.lines = make([]byte, 0, usualBytes*count)
	w.places = make([]place, 0, usualLines*count)

	extent := authority.Whole
	if o.NoRelated && o.Select == nil {
		extent = authority.OwnHeadings
	}
	record := new(authority.Record)
	for n := first; n < first+count; n++ {
		l.file.UnpackFor(extent, n, record)
		l.headings[n] = w.offset()
		if err := w.addRecord(n, record); err != nil {
			return nil, err
		}
	}
	l.blocks[number] = block{lines: string(w.lines), traits: w.traits, targets: w.targets}
	return w.places, nil
}

// A blockWriter gathers what becomes a block.
type blockWriter struct {
	renderer *Renderer
	options  *ListOptions

	lines   []byte
	traits  []traits
	targets []uint32
	places  []place

	// These are used again for each record and line.
	entry Entry
	key   []byte
}

// offset returns where the next line will lie.
func (w *blockWriter) offset() uint32 { return uint32(len(w.lines)) }

// addRecord packs the lines of record n, its own heading first. A record that
// is not listed gets only that line, for the links that lead to it.
func (w *blockWriter) addRecord(n int, record *authority.Record) error {
	isListed := record.Status == "" && (w.options.Select == nil || w.options.Select(record))
	if w.options.NoRelated {
		record.Related = record.Related[:0]
	}
	if err := w.renderer.fillHeadings(&w.entry, record, filedLines{}); err != nil {
		return err
	}
	if !isListed {
		w.pack(Line{Form: w.entry.Form}, nil)
		return nil
	}
	w.renderer.eachLine(&w.entry, func(h *authority.Heading, line Line) {
		if line.Role == Noted && w.options.NoRelated {
			return
		}
		if parallel := w.entry.inScript; parallel >= 0 && h == &record.Parallel[parallel].Heading {
			if w.targets == nil {
				w.targets = make([]uint32, blockRecords)
			}
			w.targets[n%blockRecords] = w.offset()
		}
		w.places = append(w.places, place{int32(n), w.offset()})
		w.key = w.renderer.Alphabet().AppendKey(w.key[:0], h)
		w.pack(line, w.key)
	})
	return nil
}

// pack appends a line with its filing key, as [List.unpack] reads it.
func (w *blockWriter) pack(line Line, key []byte) {
	isRepeatedInLinks := line.Role == Authorised || line.Role == Explained || line.Role == Parallel
	if isRepeatedInLinks {
		line.Form = line.shortened()
	}
	w.lines = packed.AppendText(w.lines, key)
	w.lines = packed.AppendText(w.lines, line.Heading)
	w.lines = packed.AppendNumbers(w.lines, w.numberOf(traits{line.Role, line.Phrase, line.Lang, line.Dir}))
}

// numberOf returns the index of some traits in the block's table, and adds them if need be.
func (w *blockWriter) numberOf(t traits) int {
	// Phrases that cataloguers typed may all differ, and a search through them all would be slow.
	const mostSearched = 32
	if number := slices.Index(w.traits[:min(mostSearched, len(w.traits))], t); number >= 0 {
		return number
	}
	w.traits = append(w.traits, t)
	return len(w.traits) - 1
}
