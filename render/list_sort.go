package render

import (
	"cmp"
	"context"
	"encoding/binary"
	"slices"

	"kazalka/render/parallel"
)

// A sortItem carries eight bytes of its key, so that most comparisons need not
// fetch the line from memory.
type sortItem struct {
	eight uint64
	place place
}

// sort deals the lines out by their first letter, and sorts the letters on all cores.
func (l *List) sort(ctx context.Context, blocks [][]place) error {
	initial := func(p place) int {
		if key := l.key(p); key != "" {
			return int(key[0])
		}
		return 0
	}
	var starts [257]int
	for _, places := range blocks {
		for _, p := range places {
			starts[initial(p)+1]++
		}
	}
	for i := range 256 {
		starts[i+1] += starts[i]
	}
	l.order = make([]place, starts[256])
	next := starts
	for b, places := range blocks {
		for _, p := range places {
			i := initial(p)
			l.order[next[i]] = p
			next[i]++
		}
		blocks[b] = nil
	}
	return parallel.Each(ctx, 256, nil, func(i int) error {
		places := l.order[starts[i]:starts[i+1]]
		items := make([]sortItem, len(places))
		for j, p := range places {
			items[j].place = p
		}
		l.sortFrom(items, 0)
		for j := range items {
			places[j] = items[j].place
		}
		return nil
	})
}

// sortFrom sorts items whose keys agree before the offset.
func (l *List) sortFrom(items []sortItem, offset int) {
	ended := true
	for i := range items {
		var eight [8]byte
		if key := l.key(items[i].place); offset < len(key) {
			copy(eight[:], key[offset:])
			ended = false
		}
		items[i].eight = binary.BigEndian.Uint64(eight[:])
	}
	if ended {
		slices.SortFunc(items, l.compareTies)
		return
	}
	slices.SortFunc(items, func(a, b sortItem) int { return cmp.Compare(a.eight, b.eight) })
	for len(items) > 0 {
		run := 1
		for run < len(items) && items[run].eight == items[0].eight {
			run++
		}
		if run > 1 {
			l.sortFrom(items[:run], offset+8)
		}
		items = items[run:]
	}
}

func (l *List) compareTies(x, y sortItem) int {
	a, b := l.line(x.place), l.line(y.place)
	if c := cmp.Or(compareHeadings(&a, &b), cmp.Compare(a.Role, b.Role)); c != 0 {
		return c
	}
	return cmp.Or(l.Compare(a.Record, b.Record), cmp.Compare(x.place.offset, y.place.offset))
}
