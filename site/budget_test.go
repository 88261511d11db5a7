package site

import (
	"math"
	"testing"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

func TestTheFilesOfAFreeHostAreSharedOut(t *testing.T) {
	file, _ := load(t, many(201), authority.Privacy{}) // the links to its hub need one further page
	unlimited := budget{index: math.MaxInt, search: math.MaxInt, tree: math.MaxInt}
	for _, c := range []struct {
		first               address.Edition
		languages, ownPages int
		oneSearch           bool
		want                budget
	}{
		{address.Edition{Layout: address.Pages}, 1, 0, false, unlimited},
		{address.Edition{Layout: address.Packed, Packs: 16384}, 1, 0, false, unlimited},
		// 20,000 less 700, 8,192 packs, 100 for the tree and the page of links leave 11,007.
		{address.Edition{Layout: address.Packed}, 1, 0, false, budget{2446, 8561, 100, false}},
		{address.Edition{Layout: address.Packed}, 1, 9, true, budget{2444, 8554, 100, false}},
		// A further language takes 400, 2,048 packs, and its own tree and page of links. That leaves 8,458.
		{address.Edition{Layout: address.Packed}, 2, 0, false, budget{1409, 2819, 100, false}},
		{address.Edition{Layout: address.Packed}, 2, 0, true, budget{1409, 5638, 100, true}},
		{address.Edition{Layout: address.Packed}, 10, 0, true, budget{66, 1333, 100, true}},
	} {
		languages := []page.Language{{Edition: c.first}}
		for range c.languages - 1 {
			languages = append(languages, page.Language{Edition: address.Edition{Layout: c.first.Layout, Folder: "xx/"}})
		}
		if got := newBudget(file, languages, c.ownPages, c.oneSearch); got != c.want {
			t.Errorf("%+v: got %+v", c, got)
		}
	}
}
