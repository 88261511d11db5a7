// Package search writes the search index of a site. The filed headings and what each record's page
// shows go in. Small data files come out, of which a reader's browser loads a few for each search.
// README.md describes them.
//
// The index lists every form under each of its words. A row's key is that word and then the form's
// other words, so that even among 50,000 Novaks "novak ana" leads straight to one shard. Rows are
// dealt into parts by their first byte, and each part has a list of its shards.
package search

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"kazalka/render/parallel"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
)

// Input is what the search index is made from, and where it goes.
type Input struct {
	Headings  *headings.Table
	Summaries *Summaries
	// Titles returns how many titles of the catalogue use a record's heading. Among otherwise equal
	// hits, the one with more comes first. It may be nil.
	Titles func(record int) int
	// ListsInitials lists a form under its initials too. The scripts of the first release look there;
	// later ones find a form by its longer words.
	ListsInitials bool
	Out           page.Folder
	Files         int                // the shards grow so as to fill at most this many
	Progress      func(done float64) // may be nil
}

type writer struct {
	Input
	forms           *forms
	weights         []uint32 // of each record
	shardRows       int
	descriptionRoom int // in characters
}

// A part is what will be listed under the keys that start with one byte.
type part struct {
	initial      byte
	lines        []int32 // of the filed list
	identifiers  []identifierPlace
	descriptions []*descriptionWord
	rows         int
	vocabulary   []countedWord
}

func (p *part) name() string { return fmt.Sprintf("%02x", p.initial) }

// Write writes the index, and returns the names of its parts, which the scripts must be told.
func Write(ctx context.Context, in Input) (names []string, err error) {
	w := &writer{Input: in, weights: weigh(in.Summaries, in.Titles)}
	w.forms, err = foldForms(ctx, in.Headings)
	if err != nil {
		return nil, err
	}
	parts := w.deal()
	if err := w.writeParts(ctx, parts); err != nil {
		return nil, err
	}
	if err := w.writeVocabulary(parts); err != nil {
		return nil, err
	}
	for _, p := range parts {
		names = append(names, p.name())
	}
	return names, ctx.Err()
}

// deal returns the parts that have rows, in order. It also decides how long the shards must be to fit
// the files, and how much of the descriptions they then have room for.
func (w *writer) deal() []*part {
	parts := make([]*part, 256)
	for i := range parts {
		parts[i] = &part{initial: byte(i)}
	}
	w.dealForms(parts)
	w.dealIdentifiers(parts)
	w.descriptionRoom = descriptionRoom(w.rowsInAShard(parts))
	w.dealDescriptions(parts, max(rowsOf(parts)/12, 20_000))
	w.shardRows = w.rowsInAShard(parts)
	return slices.DeleteFunc(parts, func(p *part) bool { return p.rows == 0 })
}

func rowsOf(parts []*part) (rows int) {
	for _, p := range parts {
		rows += p.rows
	}
	return rows
}

// rowsInAShard returns how many rows a shard must have for the parts to fit the files.
func (w *writer) rowsInAShard(parts []*part) int {
	const leastRows = 800
	// The vocabulary and the repeated rows of common words take the rest of the files.
	return cut.SizeFor(rowsOf(parts), w.Files-w.Files/30, leastRows)
}

// descriptionRoom returns how many characters of a description the index keeps. They are fewer
// where shards are long, so that a search still downloads little.
func descriptionRoom(shardRows int) int {
	// As sent, with compression: the bytes of a shard and of a row, and a description's characters to a byte.
	const shardBytes, rowBytes, charactersInAByte = 55_000, 14, 4
	const shortest, longest = 30, 200
	room := (shardBytes/shardRows - rowBytes) * charactersInAByte
	return min(max(room, shortest), longest)
}

// writeParts sorts and writes each part, on all cores.
func (w *writer) writeParts(ctx context.Context, parts []*part) error {
	// The rows of a large part fill tens of megabytes, so the next part uses the same memory.
	buffers := sync.Pool{New: func() any { return new([]row) }}
	// The largest go first, so that the cores finish together.
	bySize := slices.SortedStableFunc(slices.Values(parts), func(p, q *part) int { return q.rows - p.rows })
	return parallel.Each(ctx, len(parts), w.Progress, func(i int) error {
		rows := buffers.Get().(*[]row)
		defer buffers.Put(rows)
		*rows = w.sortedRows((*rows)[:0], bySize[i])
		return w.writeShards(ctx, bySize[i], *rows)
	})
}
