// Package search writes the search index of a site.
//
// The index lists every form under each of its words. A row's key is that word
// and then the form's other words, so that even among 50,000 Novaks "novak ana"
// leads straight to one shard. Rows are dealt into parts by their first byte,
// and each part has a list of its shards. find.js reads all this.
package search

import (
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"hash/maphash"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/parallel"
	"kazalka/site/internal/compact"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
)

// A searchRow stands for a line of the list, a record's id, or a hint.
type searchRow struct {
	key    searchKey
	kind   int32
	number int32 // of the line, record or hint
}

const (
	formRow = iota
	idRow
	// A hint lists a word under its second letter, so that a slip in the first can be found.
	hintRow
)

// A searchKey holds as many whole characters as fit, in numbers that sort as the text does.
type searchKey [keyBytes / 8]uint64

const keyBytes = 24

func newSearchKey(text []byte) (key searchKey) {
	end := min(len(text), keyBytes)
	for end < len(text) && !utf8.RuneStart(text[end]) {
		end--
	}
	var padded [keyBytes]byte
	copy(padded[:], text[:end])
	for i := range key {
		key[i] = binary.BigEndian.Uint64(padded[i*8:])
	}
	return key
}

func (k searchKey) String() string {
	var text []byte
	for _, eight := range k {
		text = binary.BigEndian.AppendUint64(text, eight)
	}
	return strings.TrimRight(string(text), "\x00")
}

type searchPart struct {
	initial    byte
	lines, ids []int32
	hints      []string
	rows       int
}

func (p *searchPart) name() string { return fmt.Sprintf("%02x", p.initial) }

// Input is what the search index is made from, and where it goes.
type Input struct {
	Headings *headings.Table
	Out      page.Folder
	Files    int                // the shards grow so as to fill at most this many
	Progress func(done float64) // may be nil
}

// Write writes the index, and returns the names of its parts.
func Write(ctx context.Context, in Input) (names []string, err error) {
	t := in.Headings
	folded, err := compact.From(ctx, t.List.Len(), t.Lines, func(dst []byte, line *render.Line) []byte {
		return appendSearchWords(dst, shortened(line.Heading))
	})
	if err != nil {
		return nil, err
	}
	parts, rows := in.dealSearchRows(folded), 0
	for _, p := range parts {
		names, rows = append(names, p.name()), rows+p.rows
	}
	const leastRows = 1000
	size := cut.SizeFor(rows, in.Files, leastRows)
	// The largest go first, so that the cores finish together.
	slices.SortStableFunc(parts, func(p, q *searchPart) int { return q.rows - p.rows })
	return names, parallel.Each(ctx, len(parts), in.Progress, func(i int) error {
		return in.writeShards(ctx, parts[i], in.sortedRows(parts[i], folded), size)
	})
}

// A form stands in the index once for each of its words, so its cost grows with the square of its length.
// The index therefore keeps only this many characters of it, which is far more than real headings have.
const longestForm = 600

func shortened(form string) string {
	count := 0
	for i := range form {
		if count++; count > longestForm {
			return form[:i] + "…"
		}
	}
	return form
}

// elision finds the word after an apostrophe, as in l'histoire and D'Annunzio.
var elision = regexp.MustCompile(`\pL['’]([\pL\pM]{2,})`)

// appendSearchWords appends a form's folded words, then those after apostrophes once more on their own.
func appendSearchWords(dst []byte, form string) []byte {
	dst = append(dst, authority.Fold(form)...)
	if strings.Contains(form, "'") || strings.Contains(form, "’") {
		for _, match := range elision.FindAllStringSubmatch(form, -1) {
			dst = append(append(dst, ' '), authority.Fold(match[1])...)
		}
	}
	return dst
}

func (in *Input) dealSearchRows(folded *compact.Strings) []*searchPart {
	parts := make([]*searchPart, 256)
	for i := range parts {
		parts[i] = &searchPart{initial: byte(i)}
	}
	hinted := map[uint64]bool{} // by hash, which spares looking at the words
	seed := maphash.MakeSeed()
	for i := range in.Headings.List.Len() {
		for word := range strings.SplitSeq(folded.At(i), " ") {
			if word == "" { // a heading of marks alone
				continue
			}
			p := parts[word[0]]
			if p.rows++; len(p.lines) == 0 || p.lines[len(p.lines)-1] != int32(i) {
				p.lines = append(p.lines, int32(i))
			}
			if len(word) >= 4 && word[0] >= 'a' && word[0] <= 'z' && !hinted[maphash.String(seed, word)] {
				p = parts[word[1]]
				hinted[maphash.String(seed, word)], p.hints, p.rows = true, append(p.hints, word), p.rows+1
			}
		}
	}
	for n := range in.Headings.File.Len() {
		if key := in.idKey(n); key != "" && in.Headings.File.InUse(n) {
			p := parts[key[0]]
			p.ids, p.rows = append(p.ids, int32(n)), p.rows+1
		}
	}
	return slices.DeleteFunc(parts, func(p *searchPart) bool { return p.rows == 0 })
}

// idKey makes one word of an id, however it is spaced.
func (in *Input) idKey(n int) string {
	return strings.ReplaceAll(authority.Fold(shortened(in.Headings.File.ID(n))), " ", "")
}

func (in *Input) sortedRows(p *searchPart, folded *compact.Strings) []searchRow {
	rows := make([]searchRow, 0, p.rows)
	var key []byte
	for _, i := range p.lines {
		words := folded.At(int(i))
		for start, end := 0, 0; start < len(words); start = end + 1 {
			for end = start; end < len(words) && words[end] != ' '; {
				end++
			}
			if words[start] != p.initial {
				continue
			}
			if key = append(key[:0], words[start:end]...); start > 0 {
				key = append(append(key, ' '), words[:min(start-1, keyBytes)]...)
			}
			key = append(key, words[end:min(len(words), end+keyBytes)]...)
			rows = append(rows, searchRow{newSearchKey(key), formRow, i})
		}
	}
	for _, n := range p.ids {
		rows = append(rows, searchRow{newSearchKey([]byte(in.idKey(int(n)))), idRow, n})
	}
	for i, word := range p.hints {
		rows = append(rows, searchRow{newSearchKey([]byte(word[1:] + " " + word)), hintRow, int32(i)})
	}
	p.lines, p.ids = nil, nil
	slices.SortFunc(rows, func(x, y searchRow) int {
		for i := range x.key {
			if x.key[i] != y.key[i] {
				return cmp.Compare(x.key[i], y.key[i])
			}
		}
		return cmp.Or(int(x.kind-y.kind), int(x.number-y.number))
	})
	return rows
}
