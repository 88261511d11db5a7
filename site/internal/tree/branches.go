package tree

import "slices"

// A branch is the part of a tree that a reader sees at a time.
type branch struct {
	head int32 // the item that it hangs from
	page int32
	size int // in items
}

// limits bound what a reader sees at a time. They do not bound the tree.
type limits struct {
	list   int // items under one; more are parted into runs
	branch int // items of a branch, which must not be fewer than list
	levels int // of a branch
}

// divide sets the largest and the deepest parts apart as branches, and puts these on pages of about that many items.
func (f *forest) divide(l limits, pageItems int) {
	topDown := []int32{root}
	for i := 0; i < len(topDown); i++ {
		topDown = append(topDown, f.items[topDown[i]].below...)
	}
	f.setLargePartsApart(topDown, l.branch)
	f.makeBranches(topDown, l.levels)
	f.fillPages(pageItems)
}

// setLargePartsApart works upwards. Where more than most items would show below
// one, it sets that item's children apart, the largest first.
func (f *forest) setLargePartsApart(topDown []int32, most int) {
	shownBelow := make([]int, len(f.items))
	for _, i := range slices.Backward(topDown) {
		children := slices.Clone(f.items[i].below)
		for _, child := range children {
			shownBelow[i] += 1 + shownBelow[child]
		}
		slices.SortStableFunc(children, func(a, b int32) int { return shownBelow[b] - shownBelow[a] })
		for _, child := range children {
			if shownBelow[i] <= most {
				break
			}
			f.items[child].apart = true
			shownBelow[i] -= shownBelow[child]
		}
	}
}

// makeBranches starts a branch at the root, at each item that is apart, and wherever one would get too deep.
func (f *forest) makeBranches(topDown []int32, mostLevels int) {
	levels := make([]int, len(f.items)) // of each item, in its branch
	for _, i := range topDown {
		it := &f.items[i]
		isTooDeep := levels[i] == mostLevels && len(it.below) > 0
		it.apart = it.apart || isTooDeep || i == root

		childrensBranch := it.branch
		childrensLevel := levels[i] + 1
		if it.apart {
			it.starts = int32(len(f.branches))
			f.branches = append(f.branches, branch{head: i})
			childrensBranch = it.starts
			childrensLevel = 1
		}
		for _, child := range it.below {
			f.items[child].branch = childrensBranch
			levels[child] = childrensLevel
		}
		f.branches[childrensBranch].size += len(it.below)
	}
}

func (f *forest) fillPages(pageItems int) {
	room := 0
	for i := range f.branches {
		b := &f.branches[i]
		if b.size > room {
			f.pages++
			room = pageItems
		}
		b.page = int32(f.pages - 1)
		room -= b.size
	}
}
