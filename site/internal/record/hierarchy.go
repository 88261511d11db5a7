package record

import (
	"slices"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/tree"
)

// A hierarchy is a record's place among broader and narrower terms, or among
// parent and subordinate bodies.
type hierarchy struct {
	Trail []render.Form // from the top down to the record's parent
	Tree  branch        // from the record down
	Place string        // the record in the whole tree; may be empty
}

type branch struct {
	render.Form
	Below []branch
	More  int // how many below it are not shown
}

const longestTrail = 12

// branchWidths bounds the tree at each level below the record.
var branchWidths = []int{40, 6}

func newHierarchies(t *headings.Table, whole *tree.Tree, n int) (all []*hierarchy) {
	for _, up := range [...]authority.Kin{authority.Broader, authority.Parent} {
		if len(t.File.Kin(n, up))+len(t.File.Kin(n, -up)) == 0 {
			continue
		}
		path := pathDownTo(t, int32(n), up)
		h := &hierarchy{
			Trail: t.Links(path[:len(path)-1]),
			Tree:  newBranch(t, path, -up, branchWidths),
			Place: whole.Place(up, n),
		}
		h.Tree.URL = "" // it is the record of this page
		all = append(all, h)
	}
	return all
}

// pathDownTo returns one line of ancestors in use, from the highest down, and then n itself.
func pathDownTo(t *headings.Table, n int32, up authority.Kin) []int32 {
	path := []int32{n}
	mayExtend := func(m int32) bool { return t.File.InUse(int(m)) && !slices.Contains(path, m) }
	for len(path) <= longestTrail {
		parents := t.Kin(path[0], up)
		i := slices.IndexFunc(parents, mayExtend)
		if i < 0 {
			break
		}
		path = slices.Insert(path, 0, parents[i])
	}
	return path
}

// newBranch grows from the last record of path, and never returns to one on it.
func newBranch(t *headings.Table, path []int32, down authority.Kin, widths []int) branch {
	n := path[len(path)-1]
	shown := branch{Form: t.Link(int(n))}
	if len(widths) == 0 {
		return shown
	}
	below := t.Kin(n, down)
	for i := 0; i < len(below) && len(shown.Below) < widths[0]; i++ {
		if !slices.Contains(path, below[i]) {
			shown.Below = append(shown.Below, newBranch(t, append(slices.Clip(path), below[i]), down, widths[1:]))
		}
	}
	shown.More = len(below) - len(shown.Below)
	for _, m := range path {
		if t.IsKin(n, down, m) {
			shown.More--
		}
	}
	return shown
}
