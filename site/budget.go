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

const (
	// The reserves are for SKOS, pictures, and the last, short file of each letter.
	firstLanguageReserve   = 700
	furtherLanguageReserve = 400
	treeFiles              = 100
	// fewestShared is what the indexes and the search get even if the site then passes the host's limit.
	fewestShared = 2000
)

// newBudget shares out the files that a packed site has left on Cloudflare Pages.
// One with more packs than usual has none left, and so needs no budget.
func newBudget(file *authority.File, languages []page.Language, ownPages int, oneSearch bool) budget {
	if languages[0].Layout != address.Packed || languages[0].Packs != 0 {
		return budget{index: math.MaxInt, search: math.MaxInt, tree: math.MaxInt, oneSearch: oneSearch}
	}
	left := max(filesLeft(file, languages, ownPages), fewestShared)
	count := len(languages)
	switch {
	case count == 1:
		return budget{index: left * 2 / 9, search: left * 7 / 9, tree: treeFiles}
	case oneSearch:
		return budget{index: left / 3 / count, search: left * 2 / 3, tree: treeFiles, oneSearch: true}
	}
	return budget{index: left / 3 / count, search: left * 2 / 3 / count, tree: treeFiles}
}

// filesLeft returns how many of the host's files are not needed for anything but the indexes and the search.
func filesLeft(file *authority.File, languages []page.Language, ownPages int) int {
	pagesOfLinks := 0
	for n := range file.Len() {
		pagesOfLinks += record.FurtherPages(address.Packed, len(file.Backlinks(n)))
	}
	left := cloudflareFiles - firstLanguageReserve - (len(languages)-1)*furtherLanguageReserve
	for _, language := range languages {
		packs := address.Folders * language.PacksInAFolder()
		left -= packs + ownPages + pagesOfLinks + treeFiles
	}
	return left
}
