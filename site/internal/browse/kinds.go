package browse

import (
	"cmp"
	"slices"

	"kazalka/render"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

// A Kind is the headings of one entity, or all, as the home page shows them. Its links start at the root.
type Kind struct {
	page.Choice
	Examples []render.Form
}

// Kinds returns each entity that has an index, with at most that many of its records as examples.
func (x *Index) Kinds(examples int) (kinds []Kind) {
	if len(x.sections) == 0 {
		return nil
	}
	t := x.headings
	best := x.bestExamples(examples)
	for i, choice := range x.Sections() {
		records := best[x.sections[i].name]
		if len(records) == 0 {
			continue
		}
		slices.SortFunc(records, t.Compare)
		kind := Kind{Choice: choice, Examples: t.Links(records)}
		for j, n := range records {
			kind.Examples[j].URL = t.Address(int(n))
		}
		kinds = append(kinds, kind)
	}
	return kinds
}

// bestExamples returns the records with the most links and forms, by the name of their section.
func (x *Index) bestExamples(most int) map[string][]int32 {
	const formsPerLink = 3
	file := x.headings.File
	weight := func(n int32) int { return int(x.forms[n]) + formsPerLink*len(file.Backlinks(int(n))) }
	heavierFirst := func(m, n int32) int {
		if c := cmp.Compare(weight(n), weight(m)); c != 0 {
			return c
		}
		// A tie goes by hash, or all examples would start with A.
		return cmp.Compare(address.ShortHash(file.ID(int(m))), address.ShortHash(file.ID(int(n))))
	}
	best := map[string][]int32{}
	for n := range int32(file.Len()) {
		if x.forms[n] == 0 { // it is not in the index
			continue
		}
		name := allHeadings
		if len(x.sections) > 1 {
			name = string(file.Entity(int(n)))
		}
		records := best[name]
		if len(records) < most || heavierFirst(n, records[most-1]) < 0 {
			place, _ := slices.BinarySearchFunc(records, n, heavierFirst)
			best[name] = slices.Insert(records[:min(len(records), most-1)], place, n)
		}
	}
	return best
}
