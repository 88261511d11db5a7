package finder

import (
	"cmp"
	"slices"
	"sort"
)

// A table leads from keys to records. Entries are added in any order, and can be found once it is sorted.
type table struct {
	entries []entry
	// replaced has, for each record that an update replaced, the number of entries at that moment.
	// The record's entries before that place are outdated.
	replaced map[int32]int
}

type entry struct {
	key    Key
	record int32
}

func (t *table) add(key Key, n int) { t.entries = append(t.entries, entry{key, int32(n)}) }

// forget outdates the entries that record n has so far.
func (t *table) forget(n int) {
	if t.replaced == nil {
		t.replaced = map[int32]int{}
	}
	t.replaced[int32(n)] = len(t.entries)
}

// sort also drops outdated and repeated entries.
func (t *table) sort() {
	current := t.entries[:0]
	for place, e := range t.entries {
		if place >= t.replaced[e.record] {
			current = append(current, e)
		}
	}
	slices.SortFunc(current, func(a, b entry) int {
		if a.key != b.key {
			return cmp.Compare(a.key, b.key)
		}
		return cmp.Compare(a.record, b.record)
	})
	*t = table{entries: slices.Compact(current)}
}

// between returns the entries whose keys lie from low to high.
func (t *table) between(low, high Key) []entry {
	start := sort.Search(len(t.entries), func(i int) bool { return t.entries[i].key >= low })
	rest := t.entries[start:]
	// Nearly every key has one entry or none, so the end is sought near the start.
	window := 1
	for window < len(rest) && rest[window].key <= high {
		window *= 2
	}
	end := sort.Search(min(window, len(rest)), func(i int) bool { return rest[i].key > high })
	return rest[:end]
}

func (t *table) with(key Key) []entry { return t.between(key, key) }
