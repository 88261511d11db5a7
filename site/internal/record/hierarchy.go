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
		if len(t.UnsortedKin(int32(n), up))+len(t.UnsortedKin(int32(n), -up)) == 0 {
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
	mayExtend := func(m int32) bool { return mayJoin(t, path, m) }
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
	for _, m := range t.Kin(n, down) {
		switch {
		case !mayJoin(t, path, m):
		case len(shown.Below) == widths[0]:
			shown.More++
		default:
			shown.Below = append(shown.Below, newBranch(t, append(slices.Clip(path), m), down, widths[1:]))
		}
	}
	return shown
}

// mayJoin reports whether a record may be shown above or below a path: it is in use, and closes no loop.
func mayJoin(t *headings.Table, path []int32, n int32) bool {
	return t.File.InUse(int(n)) && !slices.Contains(path, n)
}
