package search

import (
	"cmp"
	"slices"
)

// A row is one entry of the index.
type row struct {
	key    key
	number int32  // of a line of the list, of a record, or of a part's description word
	detail uint16 // a form's standing, or which of the record's identifiers
	kind   uint8
}

const (
	formRow = iota
	identifierRow
	moreRow // more records have this word in their descriptions than are listed
	descriptionRow
)

func compareRows(x, y row) int {
	for i := range x.key {
		if x.key[i] != y.key[i] {
			return cmp.Compare(x.key[i], y.key[i])
		}
	}
	return cmp.Or(cmp.Compare(x.kind, y.kind), cmp.Compare(y.detail, x.detail), cmp.Compare(x.number, y.number))
}

// sortedRows fills rows, which is empty, and also notes the part's vocabulary.
func (w *writer) sortedRows(rows []row, p *part) []row {
	rows = slices.Grow(rows, p.rows+p.rows/8)
	rows = appendDescriptionRows(w.appendIdentifierRows(w.appendFormRows(rows, p), p), p)
	p.lines = nil
	slices.SortFunc(rows, compareRows)

	var fullest []row
	for rest := rows; len(rest) > 0; {
		word, count := rest[0].key.firstWord(), 1
		for count < len(rest) && sharedWords(rest[count].key, word) > 0 {
			count++
		}
		p.noteWord(word, rest[:count])
		if count > w.shardRows/3 {
			fullest = appendFullest(fullest, word, rest[:count])
		}
		rest = rest[count:]
	}
	return mergeRows(rows, fullest)
}

// A search for a very common word reads only its first shard. So the rows that
// rank highest are repeated there, and the best-known Novak is found among thousands.
const fullestRows = 48

func appendFullest(dst []row, word key, rows []row) []row {
	best := make([]row, 0, fullestRows+1)
	for _, r := range rows {
		if r.kind != formRow || r.key == word || len(best) == fullestRows && r.detail <= best[fullestRows-1].detail {
			continue
		}
		r.key = word
		at, _ := slices.BinarySearchFunc(best, r, compareRows)
		best = slices.Insert(best, at, r)
		best = best[:min(len(best), fullestRows)]
	}
	return append(dst, best...)
}

// mergeRows puts some sorted rows among others, in place.
func mergeRows(rows, added []row) []row {
	i, j := len(rows)-1, len(added)-1
	rows = append(rows, added...)
	for at := len(rows) - 1; j >= 0; at-- {
		if i >= 0 && compareRows(rows[i], added[j]) > 0 {
			rows[at], i = rows[i], i-1
		} else {
			rows[at], j = added[j], j-1
		}
	}
	return rows
}
