package site

import (
	"cmp"
	"context"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
)

// The search index lists every form under each of its words. A row's key is
// that word and then the form's other words, so that even among 50,000 Novaks
// "novak ana" leads straight to one shard. Rows are dealt into parts by their
// first byte, and each part has a list of its shards. find.js reads all this.

// A searchRow stands for a line of the list, a record's id, or a hint.
type searchRow struct {
	key    string
	number int32 // of the line or record
	kind   byte
}

const (
	formRow = iota
	idRow
	// A hint lists a word under its second letter, so that a slip in the first can be found.
	hintRow
)

const shardRows = 1500

func (b *builder) writeSearch(ctx context.Context) error {
	var lines, ids [256][]int32
	var hints [256][]searchRow
	seen := map[string]bool{}
	for i := range b.list.Len() {
		for word := range strings.FieldsSeq(authority.Fold(b.list.Line(i).Heading)) {
			if part := &lines[word[0]]; len(*part) == 0 || (*part)[len(*part)-1] != int32(i) {
				*part = append(*part, int32(i))
			}
			if len(word) >= 4 && word[0] >= 'a' && word[0] <= 'z' && !seen[word] {
				seen[word], hints[word[1]] = true, append(hints[word[1]], searchRow{word[1:] + " " + word, 0, hintRow})
			}
		}
	}
	for n := range b.file.Len() {
		if key := b.idKey(n); key != "" && !b.facts[n].withdrawn {
			ids[key[0]] = append(ids[key[0]], int32(n))
		}
	}
	var initials []int
	for initial := range 256 {
		if len(lines[initial])+len(ids[initial])+len(hints[initial]) > 0 {
			initials, b.searchParts = append(initials, initial), append(b.searchParts, fmt.Sprintf("%02x", initial))
		}
	}
	return inParallel(ctx, len(initials), func(i int) error {
		initial := initials[i]
		rows := append(b.formRows(byte(initial), lines[initial]), hints[initial]...)
		for _, n := range ids[initial] {
			rows = append(rows, searchRow{b.idKey(int(n)), n, idRow})
		}
		return b.writeSearchPart("search/"+b.searchParts[i], rows)
	})
}

// idKey makes one word of an id, however it is spaced.
func (b *builder) idKey(n int) string {
	return strings.ReplaceAll(authority.Fold(b.file.ID(n)), " ", "")
}

func (b *builder) formRows(initial byte, lines []int32) (rows []searchRow) {
	const keyWords = 4
	for _, i := range lines {
		words := strings.Fields(authority.Fold(b.list.Line(int(i)).Heading))
		for w, word := range words {
			if word[0] == initial && slices.Index(words, word) == w {
				others := slices.Concat(words[:min(w, keyWords)], words[w+1:min(len(words), w+keyWords)])
				rows = append(rows, searchRow{strings.Join(append([]string{word}, others[:min(len(others), keyWords-1)]...), " "), i, formRow})
			}
		}
	}
	return rows
}

func (b *builder) writeSearchPart(part string, rows []searchRow) error {
	slices.SortFunc(rows, func(x, y searchRow) int {
		return cmp.Or(strings.Compare(x.key, y.key), cmp.Compare(x.kind, y.kind), cmp.Compare(x.number, y.number))
	})
	var shards [][2]string // first key and name
	taken := map[string]int{}
	for len(rows) > 0 {
		n := cutAt(len(rows), shardRows, func(i int) (uint32, bool) {
			return crc32.ChecksumIEEE([]byte(rows[i].key)), rows[i].key != rows[i-1].key
		})
		first := rows[0].key
		taken[first]++
		name := digest(fmt.Sprint(first, " ", taken[first]))[:10]
		if len(shards) == 0 {
			first, name = "", "first"
		}
		if err := b.writeData(part+"/"+name, b.shard(rows[:n])); err != nil {
			return err
		}
		shards, rows = append(shards, [2]string{first, name}), rows[n:]
	}
	return b.writeData(part, shards)
}

// shard gives each row as [text, role, record's address, entity, heading, language].
// The role is 0 for a heading, 1 for a parallel form, 2 for a variant and 3 for an id.
func (b *builder) shard(rows []searchRow) (out [][]any) {
	listed := map[int32]bool{}
	for _, row := range rows {
		var line render.Line
		role := 3
		switch row.kind {
		case hintRow:
			_, word, _ := strings.Cut(row.key, " ")
			out = append(out, []any{word})
			continue
		case idRow:
			line = render.Line{Form: render.Form{Heading: b.file.ID(int(row.number))}, Record: int(row.number)}
		case formRow:
			if listed[row.number] {
				continue
			}
			listed[row.number], line = true, b.list.Line(int(row.number))
			role = min(2, max(0, int(line.Role)-int(render.Explained)))
		}
		heading := ""
		if role != 0 {
			heading = b.list.Heading(line.Record).Heading
		}
		address := strings.TrimPrefix(recordPath(b.file.ID(line.Record)), "records/")
		out = append(out, []any{line.Heading, role, address, b.file.Entity(line.Record), heading, line.Lang})
	}
	return out
}
