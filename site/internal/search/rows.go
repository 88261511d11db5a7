package search

import (
	"cmp"
	"slices"
)

// A row lists a record under a key.
type row struct {
	key      key
	kind     rowKind
	record   int32
	item     int32  // the number of a line of the filed list, of the record's identifier, or of a description word
	standing uint32 // of a form
}

type rowKind uint8

const (
	formRow rowKind = iota
	identifierRow
	moreRow // more records have this word in their descriptions than are listed; it has no record
	descriptionRow
)

// compareRows orders by key. Of rows with the same key, those that rank highest are first.
func compareRows(x, y row) int {
	if order := compareKeys(&x.key, &y.key); order != 0 {
		return order
	}
	return cmp.Or(
		cmp.Compare(x.kind, y.kind), cmp.Compare(y.standing, x.standing),
		cmp.Compare(x.item, y.item), cmp.Compare(x.record, y.record),
	)
}

// sortedRows fills rows, which is empty, with those of a part. It also notes the part's vocabulary.
func (w *writer) sortedRows(rows []row, p *part) []row {
	rows = slices.Grow(rows, p.rows+p.rows/8) // with room for the repeated rows
	rows = w.appendFormRows(rows, p)
	rows = w.appendIdentifierRows(rows, p)
	rows = appendDescriptionRows(rows, p)
	p.lines = nil
	slices.SortFunc(rows, compareRows)

	var repeated []row
	for rest := rows; len(rest) > 0; {
		word := rest[0].key.firstWord()
		end := word.afterWord()
		count := 1
		for count < len(rest) && compareKeys(&rest[count].key, &end) < 0 {
			count++
		}
		p.noteWord(word, rest[:count])
		if count > w.shardRows/3 {
			repeated = append(repeated, bestRows(word, rest[:count])...)
		}
		rest = rest[count:]
	}
	return mergeRows(rows, repeated)
}

// A search for a very common word reads only its first shard. So this many of the rows that
// rank highest are repeated there, and the best-known Novak is found among thousands.
const repeatedRows = 48

// bestRows returns the forms of a word that rank highest, in order, with the word alone as their key.
func bestRows(word key, rows []row) []row {
	best := make([]row, 0, repeatedRows+1)
	for _, r := range rows {
		isAtTheStart := r.key == word
		isOutranked := len(best) == repeatedRows && r.standing <= best[repeatedRows-1].standing
		if r.kind != formRow || isAtTheStart || isOutranked {
			continue
		}
		r.key = word
		at, _ := slices.BinarySearchFunc(best, r, compareRows)
		best = slices.Insert(best, at, r)
		best = best[:min(len(best), repeatedRows)]
	}
	return best
}

// mergeRows puts some sorted rows among others. It works in place, from the end.
func mergeRows(rows, added []row) []row {
	unmoved := len(rows)
	rows = append(rows, added...)
	for len(added) > 0 {
		last := added[len(added)-1]
		at := unmoved + len(added) - 1
		if unmoved > 0 && compareRows(rows[unmoved-1], last) > 0 {
			rows[at] = rows[unmoved-1]
			unmoved--
		} else {
			rows[at] = last
			added = added[:len(added)-1]
		}
	}
	return rows
}
