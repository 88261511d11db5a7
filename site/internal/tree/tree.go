// Package tree writes the hierarchies of a site from their tops down: broader and narrower terms, and bodies
// with their subordinates. The records' kin go in. Out come the pages under browse/tree/, and each record's place there.
package tree

import (
	"cmp"
	"slices"
	"strconv"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
)

// A Tree is the plan of the hierarchies. It is the same in every language, so that a reader keeps their place.
type Tree struct {
	headings *headings.Table // of the first language
	forests  []*forest       // none is empty
}

const folder = "browse/tree/"

var usualLimits = limits{list: 300, branch: 1500, levels: 8}

// Plan makes the pages long enough to fill about that many files at most.
func Plan(t *headings.Table, files int) *Tree { return plan(t, files, usualLimits) }

func plan(t *headings.Table, files int, l limits) *Tree {
	terms := grow(t, "terms", authority.Broader, l)
	forests := []*forest{terms}
	if !terms.isEmpty() { // otherwise all terms are lone, and the index lists them
		forests = append(forests, loneTerms(t, terms, l))
	}
	forests = append(forests, grow(t, "bodies", authority.Parent, l))
	x := &Tree{headings: t, forests: slices.DeleteFunc(forests, (*forest).isEmpty)}
	items := 0
	for _, f := range x.forests {
		items += len(f.items)
	}
	for _, f := range x.forests {
		f.divide(l, cut.SizeFor(items, files, max(l.branch, 16)))
	}
	return x
}

// Paths returns the first page of each hierarchy.
func (x *Tree) Paths() (paths []string) {
	for _, f := range x.forests {
		paths = append(paths, folder+f.file(0))
	}
	return paths
}

// Place leads from a page below the root to record n in the hierarchy whose way up is that kin.
// It is empty if the record is not there. A nil Tree has no places.
func (x *Tree) Place(up authority.Kin, n int) string {
	if x == nil {
		return ""
	}
	for _, f := range x.forests {
		if i, found := f.itemOf[int32(n)]; found && f.up == up {
			return address.ToRoot + folder + x.place(f, i)
		}
	}
	return ""
}

// place leads from a page of the tree to an item.
func (x *Tree) place(f *forest, i int32) string {
	return f.file(f.branches[f.items[i].branch].page) + "#" + x.anchor(f, i)
}

func (x *Tree) anchor(f *forest, i int32) string {
	if f.items[i].isRun() {
		return "run-" + strconv.Itoa(int(i))
	}
	_, name := address.Split(x.headings.Address(int(f.items[i].record)))
	return "id-" + name
}

func (f *forest) file(page int32) string {
	if page == 0 {
		return f.name + ".html"
	}
	return f.name + "-" + strconv.Itoa(int(page)+1) + ".html"
}

// A Sample shows a hierarchy on the home page. Its links start at the root.
type Sample struct {
	Name, URL string
	Tops      []page.Choice // those with the most children, in filing order
}

// Samples returns each hierarchy with at most that many of its tops, in the language of t.
func (x *Tree) Samples(t *headings.Table, most int) (samples []Sample) {
	for i, f := range x.forests {
		if f.up == noKin {
			continue
		}
		tops := f.recordsBelow(root)
		children := func(i int32) int { return len(f.recordsBelow(i)) }
		slices.SortStableFunc(tops, func(a, b int32) int { return cmp.Compare(children(b), children(a)) })
		tops = tops[:min(len(tops), most)]
		f.sort(t, tops)
		sample := Sample{Name: f.name, URL: x.Paths()[i]}
		for _, top := range tops {
			sample.Tops = append(sample.Tops, page.Choice{
				Text:  t.Link(int(f.items[top].record)).Heading,
				URL:   folder + x.place(f, top),
				Count: children(top),
			})
		}
		samples = append(samples, sample)
	}
	return samples
}
