package site

import (
	"slices"

	"kazalka/render"
	"kazalka/render/authority"
)

// A hierarchy is a record's place among broader and narrower terms, or among
// parent and subordinate bodies.
type hierarchy struct {
	Trail []render.Form // from the top down to the record's parent
	Tree  branch        // from the record down
}

type branch struct {
	render.Form
	Below []branch
	More  int // how many below it are not shown
}

const longestTrail = 12

// branchWidths bounds the tree at each level below the record.
var branchWidths = []int{40, 6}

func (b *builder) hierarchies(n int) (all []*hierarchy) {
	for _, up := range []authority.Kin{authority.Broader, authority.Parent} {
		h, path := new(hierarchy), []int{n}
		for len(path) <= longestTrail {
			above := slices.DeleteFunc(b.file.Kin(path[0], up), func(m int) bool { return slices.Contains(path, m) })
			if len(above) == 0 {
				break
			}
			path = slices.Insert(path, 0, slices.MinFunc(above, b.list.Compare))
		}
		h.Trail, h.Tree = b.headings(path[:len(path)-1]), b.branch(path, -up, branchWidths)
		if h.Tree.URL = ""; len(h.Trail)+len(h.Tree.Below) > 0 {
			all = append(all, h)
		}
	}
	return all
}

// branch grows from the last record of path, and never returns to one on it.
func (b *builder) branch(path []int, down authority.Kin, widths []int) branch {
	n := path[len(path)-1]
	tree := branch{Form: b.heading(n)}
	if len(widths) == 0 {
		return tree
	}
	below := slices.DeleteFunc(b.file.Kin(n, down), func(m int) bool { return slices.Contains(path, m) })
	slices.SortFunc(below, b.list.Compare)
	tree.More = max(0, len(below)-widths[0])
	for _, m := range below[:len(below)-tree.More] {
		tree.Below = append(tree.Below, b.branch(append(slices.Clip(path), m), down, widths[1:]))
	}
	return tree
}
