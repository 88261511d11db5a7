package tree

import (
	"slices"

	"kazalka/render/authority"
	"kazalka/site/internal/headings"
)

// An item is a line of a tree: a record, or a run of a long list.
type item struct {
	record int32   // of a run, its first
	last   int32   // of a run; -1 for a record
	below  []int32 // items
	again  bool    // the record has another parent too, and what is below it stands there
	apart  bool    // what is below it stands in a branch of its own
	branch int32   // that shows the item
	starts int32   // the branch that it heads, if it is apart
}

func (it *item) isRun() bool { return it.last >= 0 }

// A forest is one kind of hierarchy. Each record has its children under one
// parent only, so the items are no more than the links, whatever loops there are.
type forest struct {
	name     string
	up       authority.Kin
	items    []item          // 0 is the root, which is no record
	itemOf   map[int32]int32 // of a record: the one with its children
	branches []branch
	pages    int
}

// A branch is the part of a tree that a reader sees at a time.
type branch struct{ head, page int32 }

// limits bound what a reader sees at a time. They do not bound the tree.
type limits struct {
	list   int // items under one; more are parted into runs
	branch int // items of a branch, which must not be fewer than list
	levels int // of a branch
}

func grow(t *headings.Table, name string, up authority.Kin, l limits) *forest {
	f := &forest{name: name, up: up, items: []item{{record: -1, last: -1}}, itemOf: map[int32]int32{}}
	inUse := func(n int32) bool { return t.File.InUse(int(n)) }
	parentOf := func(n int32) int32 {
		parents := t.File.Kin(int(n), up)
		if i := slices.IndexFunc(parents, inUse); i >= 0 {
			return parents[i]
		}
		return -1
	}
	var tops, others []int32
	for n := range int32(t.File.Len()) {
		switch {
		case !inUse(n):
		case parentOf(n) >= 0:
			others = append(others, n)
		case slices.ContainsFunc(t.File.Kin(int(n), -up), inUse):
			tops = append(tops, n)
		case len(t.File.Kin(int(n), up)) > 0: // all above it are deleted
			tops = append(tops, n)
		}
	}
	slices.SortFunc(tops, t.Compare)
	f.addTops(t, tops)
	for _, n := range others {
		if _, placed := f.itemOf[n]; placed {
			continue
		}
		// No top leads to n, so a loop lies above it. The first record met twice is on the loop.
		for seen := map[int32]bool{}; !seen[n]; n = parentOf(n) {
			seen[n] = true
		}
		f.addTops(t, []int32{n})
	}
	slices.SortFunc(f.items[0].below, func(a, b int32) int { return t.Compare(f.items[a].record, f.items[b].record) })
	for i := range len(f.items) {
		f.partIntoRuns(i, l.list)
	}
	return f
}

// addTops adds them and all below them, level by level, so that a record is at home under its highest parent.
func (f *forest) addTops(t *headings.Table, tops []int32) {
	start := len(f.items)
	for _, n := range tops {
		f.add(0, n)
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
	f.items = append(f.items, item{record: record, last: -1, again: again})
	f.items[parent].below = append(f.items[parent].below, number)
}

// partIntoRuns puts runs between an item and its children, until no list is longer than that.
func (f *forest) partIntoRuns(parent, longest int) {
	for len(f.items[parent].below) > longest {
		var runs []int32
		below := f.items[parent].below
		count := (len(below) + longest - 1) / longest
		for run := range slices.Chunk(below, (len(below)+count-1)/count) {
			first, last := f.items[run[0]], f.items[run[len(run)-1]]
			if !last.isRun() {
				last.last = last.record
			}
			runs = append(runs, int32(len(f.items)))
			f.items = append(f.items, item{record: first.record, last: last.last, below: run})
		}
		f.items[parent].below = runs
	}
}

// divide sets the largest and the deepest parts apart as branches, and puts these on pages of about that many items.
func (f *forest) divide(l limits, pageItems int) {
	order := []int32{0} // parents before their children
	for i := 0; i < len(order); i++ {
		order = append(order, f.items[order[i]].below...)
	}
	shownBelow := make([]int, len(f.items))
	for _, i := range slices.Backward(order) {
		below := slices.Clone(f.items[i].below)
		for _, child := range below {
			shownBelow[i] += 1 + shownBelow[child]
		}
		slices.SortStableFunc(below, func(a, b int32) int { return shownBelow[b] - shownBelow[a] })
		for ; shownBelow[i] > l.branch; below = below[1:] {
			f.items[below[0]].apart = true
			shownBelow[i] -= shownBelow[below[0]]
		}
	}

	f.items[0].apart = true
	levels, sizes := make([]int, len(f.items)), []int{}
	for _, i := range order {
		it := &f.items[i]
		holder, level := it.branch, levels[i]
		if it.apart = it.apart || level == l.levels && len(it.below) > 0; it.apart {
			holder, level, it.starts = int32(len(f.branches)), 0, int32(len(f.branches))
			f.branches, sizes = append(f.branches, branch{head: i}), append(sizes, 0)
		}
		for _, child := range it.below {
			f.items[child].branch, levels[child] = holder, level+1
		}
		sizes[holder] += len(it.below)
	}

	room := 0
	for i, size := range sizes {
		if size > room {
			f.pages, room = f.pages+1, pageItems
		}
		f.branches[i].page, room = int32(f.pages-1), room-size
	}
}
