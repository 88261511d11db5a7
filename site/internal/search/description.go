package search

import (
	"maps"
	"slices"
	"strings"
)

// A descriptionWord has the records whose descriptions have a word, the weightiest first.
type descriptionWord struct {
	word    string
	records []int32
	hasMore bool
}

// A word of descriptions lists at most mostDescribed records. In a large file that is halved until the rows fit.
// Together with a word of its heading, any record is still found by any word of its description.
const mostDescribed, fewestDescribed = 256, 4

func (w *writer) description(n int) string {
	return shortened(w.Summaries.description(n), w.descriptionRoom)
}

// dealDescriptions lists records under the words of their descriptions, in about room rows at most.
func (w *writer) dealDescriptions(parts []*part, room int) {
	words := w.descriptionWords()
	most := mostDescribed
	for ; ; most /= 2 {
		rows := 0
		for _, d := range words {
			rows += min(len(d.records), most)
		}
		if rows <= room || most == fewestDescribed {
			break
		}
	}
	for _, word := range slices.Sorted(maps.Keys(words)) {
		d, p := words[word], parts[word[0]]
		if len(d.records) > most {
			d.records, d.hasMore = d.records[:most], true
		}
		p.descriptions, p.rows = append(p.descriptions, d), p.rows+len(d.records)
	}
}

func (w *writer) descriptionWords() map[string]*descriptionWord {
	var byWeight [256][]int32
	for n, weight := range w.Summaries.weights {
		if w.Summaries.texts.At(n) != "" {
			byWeight[weight] = append(byWeight[weight], int32(n))
		}
	}
	words := map[string]*descriptionWord{}
	var folded []byte
	for _, records := range slices.Backward(byWeight[:]) {
		for _, n := range records {
			folded = appendWords(folded[:0], w.description(int(n)))
			for word := range strings.SplitSeq(string(folded), " ") {
				const shortest = 3
				if len(word) < shortest {
					continue
				}
				switch d := words[word]; {
				case d == nil:
					d = &descriptionWord{word: strings.Clone(word), records: []int32{n}}
					words[d.word] = d
				case d.hasMore || d.records[len(d.records)-1] == n:
				case len(d.records) == mostDescribed:
					d.hasMore = true
				default:
					d.records = append(d.records, n)
				}
			}
		}
	}
	return words
}

func appendDescriptionRows(rows []row, p *part) []row {
	for i, d := range p.descriptions {
		k := newKey([]byte(d.word))
		for _, n := range d.records {
			rows = append(rows, row{key: k, kind: descriptionRow, number: n})
		}
		if d.hasMore {
			rows = append(rows, row{key: k, kind: moreRow, number: int32(i)})
		}
	}
	return rows
}
