package diff

import (
	"cmp"
	"slices"
	"strings"
)

// A pair is a record's numbers in the old and the new snapshot. One of them may be absent.
type pair struct {
	id       string
	old, new int
}

const absent = -1

// differing pairs the records of two snapshots by id, and leaves out those that have not changed.
func differing(old, new []summary) (pairs []pair) {
	slices.SortFunc(old, compareSummaries)
	slices.SortFunc(new, compareSummaries)
	for len(old) > 0 || len(new) > 0 {
		id := firstID(old, new)
		inOld := countLeading(old, id)
		inNew := countLeading(new, id)
		gone, come := unmatched(old[:inOld], new[:inNew])
		pairs = appendPairs(pairs, id, gone, come)
		old = old[inOld:]
		new = new[inNew:]
	}
	return pairs
}

func compareSummaries(a, b summary) int {
	return cmp.Or(strings.Compare(a.id, b.id), cmp.Compare(a.digest, b.digest))
}

// firstID returns the least id of two sorted lists, of which one may be empty.
func firstID(old, new []summary) string {
	if len(old) == 0 {
		return new[0].id
	}
	if len(new) == 0 {
		return old[0].id
	}
	return min(old[0].id, new[0].id)
}

// countLeading counts the records at the start of a list that have an id.
func countLeading(records []summary, id string) (n int) {
	for n < len(records) && records[n].id == id {
		n++
	}
	return n
}

// unmatched takes records that share an id, sorted by digest.
// It returns the numbers of those that have no equal on the other side.
func unmatched(old, new []summary) (gone, come []int) {
	for len(old) > 0 && len(new) > 0 {
		switch cmp.Compare(old[0].digest, new[0].digest) {
		case 0:
			old = old[1:]
			new = new[1:]
		case 1:
			come = append(come, new[0].number)
			new = new[1:]
		default:
			gone = append(gone, old[0].number)
			old = old[1:]
		}
	}
	for _, record := range old {
		gone = append(gone, record.number)
	}
	for _, record := range new {
		come = append(come, record.number)
	}
	return gone, come
}

// appendPairs takes one record for a version of the other only if each is alone with the id.
func appendPairs(pairs []pair, id string, gone, come []int) []pair {
	if len(gone) == 1 && len(come) == 1 {
		return append(pairs, pair{id: id, old: gone[0], new: come[0]})
	}
	for _, n := range gone {
		pairs = append(pairs, pair{id: id, old: n, new: absent})
	}
	for _, n := range come {
		pairs = append(pairs, pair{id: id, old: absent, new: n})
	}
	return pairs
}
