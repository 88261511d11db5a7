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
	// Progress, if set, is told how much of the work is done, from 0 to 1. Calls do not overlap.
	Progress func(done float64)
}

// List files the headings of all records that are in use.
func (r *Renderer) List(ctx context.Context, file *authority.File, o ListOptions) (*List, error) {
	l := &List{renderer: r, file: file, headings: make([]uint32, file.Len())}
	l.blocks = make([]block, (file.Len()+blockRecords-1)/blockRecords)
	places := make([][]place, len(l.blocks))
	err := parallel.Each(ctx, len(l.blocks), o.Progress, func(b int) (err error) {
		places[b], err = l.fillBlock(b, &o)
		return err
	})
	if err != nil {
		return nil, err
	}
	return l, l.sort(ctx, places)
}

func (l *List) fillBlock(b int, o *ListOptions) ([]place, error) {
	unlinked := l.renderer.WithLinks(nil)
	lines := make([]byte, 0, 256*min(blockRecords, l.file.Len()))
	record, e := new(authority.Record), new(Entry)
	var key []byte
	places := make([]place, 0, 4*min(blockRecords, l.file.Len()))
	pack := func(line Line, key []byte) {
		if line.Role <= Parallel { // references and links repeat these
			line.Form = line.shortened()
		}
		m := marks{line.Role, line.Phrase, line.Lang, line.Dir}
		const searched = 32 // phrases that cataloguers typed may all differ
		number := slices.Index(l.blocks[b].marks[:min(searched, len(l.blocks[b].marks))], m)
		if number < 0 {
			number, l.blocks[b].marks = len(l.blocks[b].marks), append(l.blocks[b].marks, m)
		}
		lines = packed.AppendNumbers(packed.AppendText(packed.AppendText(lines, key), line.Heading), number)
	}
	for n := b * blockRecords; n < min((b+1)*blockRecords, l.file.Len()); n++ {
		l.file.Unpack(n, record)
		listed := record.Status == "" && (o.Select == nil || o.Select(record))
		if o.NoRelated {
			record.Related = record.Related[:0]
		}
		if err := unlinked.fillHeadings(e, record, filedLines{}); err != nil {
			return nil, err
		}
		l.headings[n] = uint32(len(lines))
		if !listed {
			pack(Line{Form: e.Form}, nil)
			continue
		}
		unlinked.eachLine(e, func(h *authority.Heading, line Line) {
			if line.Role == Noted && o.NoRelated {
				return
			}
			if line.Role == Parallel && e.inScript >= 0 && h == &record.Parallel[e.inScript].Heading {
				if l.blocks[b].targets == nil {
					l.blocks[b].targets = make([]uint32, blockRecords)
				}
				l.blocks[b].targets[n%blockRecords] = uint32(len(lines))
			}
			places = append(places, place{int32(n), uint32(len(lines))})
			key = unlinked.Alphabet().AppendKey(key[:0], h)
			pack(line, key)
		})
	}
	l.blocks[b].lines = string(lines)
	return places, nil
}
