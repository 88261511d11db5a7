package search

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
)

// A descriptionWord has the records whose descriptions have a word, the weightiest first.
type descriptionWord struct {
	word    string
	records []int32
	hasMore bool // more records have the word than are listed
}

// A word of descriptions lists at most mostDescribed records. In a large file that is halved until the rows fit.
// Together with a word of its heading, any record is still found by any word of its description.
const mostDescribed, fewestDescribed = 256, 4

func (w *writer) description(n int32) string {
	return shortened(w.Summaries.description(int(n)), w.descriptionRoom)
}

// dealDescriptions lists records under the words of their descriptions, in about room rows at most.
func (w *writer) dealDescriptions(parts []*part, room int) {
	words := w.descriptionWords()
	most := mostDescribed
	for most > fewestDescribed && countRows(words, most) > room {
		most /= 2
	}
	for _, word := range slices.Sorted(maps.Keys(words)) {
		d := words[word]
		if len(d.records) > most {
			d.records = d.records[:most]
			d.hasMore = true
		}
		p := parts[word[0]]
		p.descriptions = append(p.descriptions, d)
		p.rows += len(d.records)
	}
}

// countRows returns how many rows the words take if each lists at most so many records.
func countRows(words map[string]*descriptionWord, most int) (rows int) {
	for _, d := range words {
		rows += min(len(d.records), most)
	}
	return rows
}

func (w *writer) descriptionWords() map[string]*descriptionWord {
	const shortest = 3
	words := map[string]*descriptionWord{}
	var folded []byte
	for _, n := range w.describedByWeight() {
		folded = appendWords(folded[:0], w.description(n))
		for word := range bytes.SplitSeq(folded, []byte(" ")) {
			if len(word) < shortest {
				continue
			}
			d := words[string(word)]
			if d == nil {
				d = &descriptionWord{word: string(word)}
				words[d.word] = d
			}
			d.add(n)
		}
	}
	return words
}

// describedByWeight returns the records that have a description, the weightiest first.
func (w *writer) describedByWeight() []int32 {
	byWeight := map[uint32][]int32{}
	for n, weight := range w.weights {
		if w.Summaries.description(n) != "" {
			byWeight[weight] = append(byWeight[weight], int32(n))
		}
	}
	var records []int32
	for _, weight := range slices.SortedFunc(maps.Keys(byWeight), func(a, b uint32) int { return cmp.Compare(b, a) }) {
		records = append(records, byWeight[weight]...)
	}
	return records
}

// add lists a record once, however often its description has the word.
func (d *descriptionWord) add(record int32) {
	isListed := len(d.records) > 0 && d.records[len(d.records)-1] == record
	switch {
	case isListed:
	case len(d.records) == mostDescribed:
		d.hasMore = true
	default:
		d.records = append(d.records, record)
	}
}

func appendDescriptionRows(rows []row, p *part) []row {
	for i, d := range p.descriptions {
		k := newKey([]byte(d.word))
		for _, n := range d.records {
			rows = append(rows, row{key: k, kind: descriptionRow, record: n})
		}
		if d.hasMore {
			rows = append(rows, row{key: k, kind: moreRow, item: int32(i)})
		}
	}
	return rows
}
