package site

import (
	"math"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
	"kazalka/site/internal/record"
)

// A budget says how many files the parts of each language may fill.
type budget struct {
	index, search, tree int
	oneSearch           bool // all languages search the index of the first
}

// Beyond this many records, a search index for each language would cost too much time, and too many files.
// Tests lower it.
var mostForOwnSearch = 50_000

// newBudget shares out the files that a packed site has left on Cloudflare Pages.
// One with more packs than usual has none left, and so needs no budget.
func newBudget(file *authority.File, languages []page.Language, ownPages int, oneSearch bool) budget {
	if languages[0].Layout != address.Packed || languages[0].Packs != 0 {
		return budget{index: math.MaxInt, search: math.MaxInt, tree: math.MaxInt, oneSearch: oneSearch}
	}
	// The reserve is for SKOS, pictures, and the last, short file of each letter.
	const reserve, furtherReserve, treeFiles, fewest = 700, 400, 100, 2000
	count, furtherPages := len(languages), 0
	for n := range file.Len() {
		furtherPages += record.FurtherPages(address.Packed, len(file.Backlinks(n)))
	}
	left := cloudflareFiles - reserve - (count-1)*furtherReserve
	for _, l := range languages {
		left -= address.Folders*l.PacksInAFolder() + ownPages + furtherPages + treeFiles
	}
	left = max(left, fewest)
	switch {
	case count == 1:
		return budget{index: left * 2 / 9, search: left * 7 / 9, tree: treeFiles}
	case oneSearch:
		return budget{index: left / 3 / count, search: left * 2 / 3, tree: treeFiles, oneSearch: true}
	}
	return budget{index: left / 3 / count, search: left * 2 / 3 / count, tree: treeFiles}
}
