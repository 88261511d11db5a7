package render

import (
	"cmp"
	"context"
	"encoding/binary"
	"slices"

	"kazalka/render/parallel"
)

// A sortItem is a line with eight bytes of its filing key. The lines of a large file lie all
// over the memory, and comparing these numbers spares most visits to them.
type sortItem struct {
	keyPart uint64
	place   place
}

const keyPartBytes = 8

// sort puts the lines of all blocks into filing order.
func (l *List) sort(ctx context.Context, blocks [][]place) error {
	letters := l.groupByInitial(blocks)
	return parallel.Each(ctx, len(letters), nil, func(letter int) error {
		places := letters[letter]
		items := make([]sortItem, len(places))
		for i, p := range places {
			items[i].place = p
		}
		l.sortFrom(items, 0)
		for i := range items {
			places[i] = items[i].place
		}
		return nil
	})
}

// groupByInitial fills l.order with the lines, grouped by the first byte of their keys.
// It returns the groups, which are slices of l.order and can be sorted side by side.
func (l *List) groupByInitial(blocks [][]place) [][]place {
	var counts [256]int
	total := 0
	for _, places := range blocks {
		total += len(places)
		for _, p := range places {
			counts[l.initial(p)]++
		}
	}
	l.order = make([]place, total)
	groups := make([][]place, len(counts))
	start := 0
	for initial, count := range counts {
		groups[initial] = l.order[start:start]
		start += count
	}
	for number, places := range blocks {
		for _, p := range places {
			initial := l.initial(p)
			groups[initial] = append(groups[initial], p)
		}
		blocks[number] = nil // frees its memory
	}
	return groups
}

func (l *List) initial(p place) byte {
	if key := l.key(p); key != "" {
		return key[0]
	}
	return 0
}

// sortFrom sorts items whose keys agree before the offset. It sorts by the next eight
// bytes, and then each run that agrees in those by the eight after them.
func (l *List) sortFrom(items []sortItem, offset int) {
	allKeysEnded := true
	for i := range items {
		var part [keyPartBytes]byte
		if key := l.key(items[i].place); offset < len(key) {
			copy(part[:], key[offset:])
			allKeysEnded = false
		}
		items[i].keyPart = binary.BigEndian.Uint64(part[:])
	}
	if allKeysEnded {
		slices.SortFunc(items, l.compareTies)
		return
	}
	slices.SortFunc(items, func(a, b sortItem) int { return cmp.Compare(a.keyPart, b.keyPart) })
	for len(items) > 0 {
		run := 1
		for run < len(items) && items[run].keyPart == items[0].keyPart {
			run++
		}
		if run > 1 {
			l.sortFrom(items[:run], offset+keyPartBytes)
		}
		items = items[run:]
	}
}

// compareTies orders lines with one key: by their text, their role, their record's heading and id,
// and last by their order in the record.
func (l *List) compareTies(x, y sortItem) int {
	a, b := l.line(x.place), l.line(y.place)
	if c := cmp.Or(compareHeadings(&a, &b), cmp.Compare(a.Role, b.Role)); c != 0 {
		return c
	}
	return cmp.Or(l.Compare(a.Record, b.Record), cmp.Compare(x.place.offset, y.place.offset))
}
