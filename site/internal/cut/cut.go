// Package cut divides a long list among files, so that a change to the list changes few of them.
// The length of a list and a hash of each item go in, and the places at which to cut come out.
package cut

import "math"

// At returns how many of count items go into the next file: about size, up
// to the item with the lowest hash that may start a file. With a fixed size,
// one new item would shift, and so change, every later file.
func At(count, size int, item func(i int) (hash uint32, mayStart bool)) int {
	first, last := Range(count, size)
	if first == last {
		return first
	}
	best := min(size, last)
	lowest := uint32(math.MaxUint32)
	for i := first; i <= last; i++ {
		if hash, mayStart := item(i); mayStart && hash < lowest {
			best = i
			lowest = hash
		}
	}
	return best
}

// Range returns the first and the last item at which the next file may start. Neither file gets less than
// two thirds of size. Both results are count if one file can take all the items.
func Range(count, size int) (first, last int) {
	shortest, longest := size*2/3, size*4/3
	if count <= longest {
		return count, count
	}
	return shortest, min(longest, count-shortest)
}

// SizeFor returns the size at which items fill at most that many files. It
// grows in steps, since each step changes every file.
func SizeFor(items, files, least int) int {
	size := least
	for items/size > files {
		size += size / 16
	}
	return size
}
