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

// Kinds returns each entity that has an index, with at most that many of its records: those with the most links and forms.
func (x *Index) Kinds(examples int) (kinds []Kind) {
	if len(x.sections) == 0 {
		return nil
	}
	t := x.headings
	weights := slices.Clone(x.forms)
	best := map[string][]int32{} // by section
	// A tie goes by hash, or all examples would start with A.
	heavierFirst := func(m, n int32) int {
		if weights[m] != weights[n] {
			return cmp.Compare(weights[n], weights[m])
		}
		return cmp.Compare(address.ShortHash(t.File.ID(int(m))), address.ShortHash(t.File.ID(int(n))))
	}
	for n := range int32(t.File.Len()) {
		if weights[n] == 0 {
			continue
		}
		const linkWeight = 3
		weights[n] += linkWeight * int32(len(t.File.Backlinks(int(n))))
		name := x.sections[0].name
		if len(x.sections) > 1 {
			name = string(t.File.Entity(int(n)))
		}
		if records := best[name]; len(records) < examples || heavierFirst(n, records[examples-1]) < 0 {
			place, _ := slices.BinarySearchFunc(records, n, heavierFirst)
			best[name] = slices.Insert(records[:min(len(records), examples-1)], place, n)
		}
	}
	for i, choice := range x.Sections() {
		records := best[x.sections[i].name]
		if len(records) == 0 {
			continue
		}
		slices.SortFunc(records, t.Compare)
		kind := Kind{choice, t.Links(records)}
		for j, n := range records {
			kind.Examples[j].URL = t.Address(int(n))
		}
		kinds = append(kinds, kind)
	}
	return kinds
}
