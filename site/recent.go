package site

import (
	"cmp"
	"slices"

	"kazalka/render"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/record"
)

// A change is a record in the list of recent changes.
type change struct {
	render.Form
	Date   string
	record int
}

// How many changes the home page lists, and how many their own page does.
const (
	recentAtHome = 8
	recentInAll  = 200
)

// recentChanges returns the records that changed last, with links from the root.
// changed has the date of each record, or 0.
func recentChanges(t *headings.Table, changed []record.Date) (changes []change) {
	for _, n := range latest(changed) {
		form := t.Link(n)
		form.URL = t.Address(n)
		changes = append(changes, change{Form: form, Date: changed[n].String(), record: n})
	}
	return changes
}

// latest returns the numbers of the records with the latest dates, the newest first.
// Those of one day stay in the order of the file.
func latest(changed []record.Date) (numbers []int) {
	newestFirst := func(m, n int) int { return cmp.Or(cmp.Compare(changed[n], changed[m]), cmp.Compare(m, n)) }
	for n, date := range changed {
		isFull := len(numbers) == recentInAll
		if date == 0 || isFull && date <= changed[numbers[recentInAll-1]] {
			continue
		}
		if isFull {
			numbers = numbers[:recentInAll-1]
		}
		place, _ := slices.BinarySearchFunc(numbers, n, newestFirst)
		numbers = slices.Insert(numbers, place, n)
	}
	return numbers
}
