package skos

import (
	"slices"

	"kazalka/render/authority"
)

// A hierarchy looks for chains of broader terms, in the same memory each time.
type hierarchy struct {
	queue []int32
	seen  map[int32]bool
}

// mostLinks bounds the links followed up from one concept, so that a long chain does not take the square of its length.
const mostLinks = 1000

// joins reports whether one of two records is broader than the other, also through
// a chain. SKOS then forbids calling them related. Past mostLinks it says yes, which is safe.
func (h *hierarchy) joins(file *authority.File, n int, otherID string) bool {
	if len(file.Kin(n, authority.Broader))+len(file.Kin(n, authority.Narrower)) == 0 {
		return false
	}
	other, found := file.Find(otherID)
	return found && (h.leadsUp(file, n, other) || h.leadsUp(file, other, n))
}

func (h *hierarchy) leadsUp(file *authority.File, from, to int) bool {
	if len(file.Kin(to, authority.Narrower)) == 0 {
		return false
	}
	if h.seen == nil {
		h.seen = map[int32]bool{}
	}
	clear(h.seen)
	h.queue = append(h.queue[:0], int32(from))
	links := 0
	for i := 0; i < len(h.queue); i++ {
		for _, above := range file.Kin(int(h.queue[i]), authority.Broader) {
			links++
			if int(above) == to || links > mostLinks {
				return true
			}
			if !h.seen[above] {
				h.seen[above] = true
				h.queue = append(h.queue, above)
			}
		}
	}
	return false
}

// isTop reports whether record n is in use and in a hierarchy, with no broader term in use above it.
func isTop(file *authority.File, n int) bool {
	broader := file.Kin(n, authority.Broader)
	inHierarchy := len(broader) > 0 || len(file.Kin(n, authority.Narrower)) > 0
	isBelowAnother := slices.ContainsFunc(broader, func(above int32) bool { return file.InUse(int(above)) })
	return file.InUse(n) && inHierarchy && !isBelowAnother
}

func isWithdrawn(file *authority.File, id string) bool {
	n, found := file.Find(id)
	return found && !file.InUse(n)
}
