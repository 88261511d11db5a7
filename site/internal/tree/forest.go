package tree

import (
	"slices"

	"kazalka/render/authority"
	"kazalka/site/internal/headings"
)

// An item is a line of a tree: a record, or a run of a long list, such as "Bees – Wasps".
type item struct {
	record int32   // of a run, its first
	last   int32   // of a run; none for a record
	below  []int32 // items
	again  bool    // the record has another parent too, and what is below it stands there
	apart  bool    // what is below it stands in a branch of its own
	branch int32   // that shows the item
	starts int32   // the branch that it heads, if it is apart
}

const (
	none = -1 // in place of a record's number
	root = 0  // the item above all tops, which is no record
)

// noKin is the way up in the list of lone terms.
const noKin authority.Kin = 0

func (it *item) isRun() bool { return it.last != none }

// A forest is one kind of hierarchy. Each record has its children under one
// parent only, so the items are no more than the links, whatever loops there are.
type forest struct {
	name     string
	up       authority.Kin
	items    []item
	itemOf   map[int32]int32 // of a record: the one with its children
	branches []branch
	pages    int
}

func newForest(name string, up authority.Kin) *forest {
	return &forest{name: name, up: up, items: []item{{record: none, last: none}}, itemOf: map[int32]int32{}}
}

func (f *forest) isEmpty() bool { return len(f.itemOf) == 0 }

// grow makes the hierarchy of the records in use, whose way up is that kin.
func grow(t *headings.Table, name string, up authority.Kin, l limits) *forest {
	f := newForest(name, up)
	var tops, lower []int32
	for n := range int32(t.File.Len()) {
		if !t.File.InUse(int(n)) {
			continue
		}
		hasChild := firstInUse(t, n, -up) != none
		namesParent := len(t.UnsortedKin(n, up)) > 0 // perhaps a deleted one
		switch {
		case firstInUse(t, n, up) != none:
			lower = append(lower, n)
		case hasChild || namesParent:
			tops = append(tops, n)
		}
	}
	slices.SortFunc(tops, t.Compare)
	f.addTops(t, tops)
	for _, n := range lower {
		if _, isPlaced := f.itemOf[n]; !isPlaced { // no top leads to it
			f.addTops(t, []int32{loopAbove(t, n, up)})
		}
	}
	f.sort(t, f.items[root].below)
	f.partIntoRuns(l.list)
	return f
}

// loneTerms lists the established terms that the hierarchy of terms lacks, all as tops.
func loneTerms(t *headings.Table, terms *forest, l limits) *forest {
	f := newForest("alone", noKin)
	for n := range int32(t.File.Len()) {
		entity := t.File.Entity(int(n))
		isTerm := entity == authority.Topic || entity == authority.Genre
		_, isInHierarchy := terms.itemOf[n]
		if isTerm && !isInHierarchy && t.IsEstablished(int(n)) {
			f.add(root, n)
		}
	}
	f.sort(t, f.items[root].below)
	f.partIntoRuns(l.list)
	return f
}

// firstInUse returns the first such kin of record n that is in use, or none.
func firstInUse(t *headings.Table, n int32, kin authority.Kin) int32 {
	for _, other := range t.UnsortedKin(n, kin) {
		if t.File.InUse(int(other)) {
			return other
		}
	}
	return none
}

// loopAbove takes a record from which the way up never ends, and returns a record on that loop.
func loopAbove(t *headings.Table, n int32, up authority.Kin) int32 {
	seen := map[int32]bool{}
	for !seen[n] {
		seen[n] = true
		n = firstInUse(t, n, up)
	}
	return n
}

// addTops adds them and all below them, level by level, so that a record is at home under its highest parent.
func (f *forest) addTops(t *headings.Table, tops []int32) {
	start := len(f.items)
	for _, n := range tops {
		f.add(root, n)
	}
	for i := start; i < len(f.items); i++ {
		if f.items[i].again {
			continue
		}
		for _, n := range t.Kin(f.items[i].record, -f.up) {
			if t.File.InUse(int(n)) {
				f.add(i, n)
			}
		}
	}
}

func (f *forest) add(parent int, record int32) {
	number := int32(len(f.items))
	_, again := f.itemOf[record]
	if !again {
		f.itemOf[record] = number
	}
	f.items = append(f.items, item{record: record, last: none, again: again})
	f.items[parent].below = append(f.items[parent].below, number)
}

// sort puts items into the filing order of t.
func (f *forest) sort(t *headings.Table, items []int32) {
	slices.SortFunc(items, func(a, b int32) int { return t.Compare(f.items[a].record, f.items[b].record) })
}

// partIntoRuns puts runs between each item and its children, until no list is longer than that.
func (f *forest) partIntoRuns(longest int) {
	for parent := range len(f.items) {
		for len(f.items[parent].below) > longest {
			runs := f.addRuns(f.items[parent].below, longest)
			f.items[parent].below = runs
		}
	}
}

// addRuns shares some items out evenly among as few runs as can hold them, and returns the runs.
func (f *forest) addRuns(items []int32, longest int) (runs []int32) {
	count := (len(items) + longest - 1) / longest
	length := (len(items) + count - 1) / count
	for members := range slices.Chunk(items, length) {
		first := f.items[members[0]]
		last := f.items[members[len(members)-1]]
		run := item{record: first.record, last: last.record, below: members}
		if last.isRun() {
			run.last = last.last
		}
		runs = append(runs, int32(len(f.items)))
		f.items = append(f.items, run)
	}
	return runs
}

// recordsBelow returns the items right below one, with the members of each run in place of the run.
func (f *forest) recordsBelow(parent int32) (items []int32) {
	for _, i := range f.items[parent].below {
		if f.items[i].isRun() {
			items = append(items, f.recordsBelow(i)...)
		} else {
			items = append(items, i)
		}
	}
	return items
}
