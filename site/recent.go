package site

import (
	"cmp"
	"slices"

	"kazalka/render"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/record"
)

type change struct {
	render.Form
	Date   string
	record int
}

const recentAtHome, recentInAll = 8, 200

// recentChanges returns the records that changed last, with links from the root.
func recentChanges(t *headings.Table, changed []record.Date) (changes []change) {
	var latest []int
	latestFirst := func(m, n int) int { return cmp.Or(cmp.Compare(changed[n], changed[m]), m-n) }
	for n, date := range changed {
		if date != 0 && (len(latest) < recentInAll || date > changed[latest[recentInAll-1]]) {
			place, _ := slices.BinarySearchFunc(latest, n, latestFirst)
			latest = slices.Insert(latest[:min(len(latest), recentInAll-1)], place, n)
		}
	}
	for _, n := range latest {
		form := t.Link(n)
		form.URL = t.Address(n)
		changes = append(changes, change{form, changed[n].String(), n})
	}
	return changes
}
