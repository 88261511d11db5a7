// Package search writes the search index of a site. README.md describes its files.
//
// The index lists every form under each of its words. A row's key is that word
// and then the form's other words, so that even among 50,000 Novaks "novak ana"
// leads straight to one shard. Rows are dealt into parts by their first byte,
// and each part has a list of its shards.
//
// The scripts of the first release read the same files, for users who have
// edited them. So members may be added to rows and lists, and none may change.
package search

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"kazalka/render"
	"kazalka/render/parallel"
	"kazalka/site/internal/compact"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
)

// Input is what the search index is made from, and where it goes.
type Input struct {
	Headings  *headings.Table
	Summaries *Summaries
	Out       page.Folder
	Files     int                // the shards grow so as to fill at most this many
	Progress  func(done float64) // may be nil
}

type writer struct {
	Input
	forms           *compact.Strings // for each line of the list: its standing in two bytes, then its folded words
	shardRows       int
	descriptionRoom int  // in characters
	omitsInitials   bool // a form is not listed under its initials, to save room
}

// A part has the rows whose keys start with one byte.
type part struct {
	initial      byte
	lines        []int32
	identifiers  []identifierNumber
	descriptions []*descriptionWord
	rows         int
	initials     int // of the rows
	vocabulary   []countedWord
}

// cost counts a row of an identifier as more than one, since it shares no text with its neighbours.
func (p *part) cost() int { return p.rows + len(p.identifiers)/2 }

func (p *part) name() string { return fmt.Sprintf("%02x", p.initial) }

// A memory is where one part after another is made.
type memory struct {
	rows      []row
	hits      []hit        // of one batch
	text      []byte       // of one shard
	described map[int]bool // the records whose descriptions that shard has
}

// Write writes the index, and returns the names of its parts.
func Write(ctx context.Context, in Input) (names []string, err error) {
	w, t := &writer{Input: in}, in.Headings
	if w.forms, err = compact.From(ctx, t.List.Len(), t.Lines, w.appendForm); err != nil {
		return nil, err
	}
	parts := make([]*part, 256)
	for i := range parts {
		parts[i] = &part{initial: byte(i)}
	}
	w.dealForms(parts)
	w.dealIdentifiers(parts)
	const longShard = 1000
	if w.omitsInitials = w.sizeFor(parts) > longShard; w.omitsInitials {
		for _, p := range parts {
			p.rows -= p.initials
		}
	}
	w.descriptionRoom = descriptionRoom(w.sizeFor(parts))
	w.dealDescriptions(parts, max(costOf(parts)/12, 20_000))
	w.shardRows = w.sizeFor(parts)

	parts = slices.DeleteFunc(parts, func(p *part) bool { return p.rows == 0 })
	for _, p := range parts {
		names = append(names, p.name())
	}
	memories := sync.Pool{New: func() any { return &memory{described: map[int]bool{}} }}
	// The largest go first, so that the cores finish together.
	bySize := slices.SortedStableFunc(slices.Values(parts), func(p, q *part) int { return q.rows - p.rows })
	err = parallel.Each(ctx, len(parts), in.Progress, func(i int) error {
		m := memories.Get().(*memory)
		defer memories.Put(m)
		m.rows = w.sortedRows(m.rows[:0], bySize[i])
		return w.writeShards(ctx, bySize[i], m)
	})
	if err != nil {
		return nil, err
	}
	return names, errors.Join(w.writeVocabulary(parts), ctx.Err())
}

func costOf(parts []*part) (cost int) {
	for _, p := range parts {
		cost += p.cost()
	}
	return cost
}

// sizeFor returns how many rows of forms a shard has.
func (w *writer) sizeFor(parts []*part) int {
	const leastRows = 500
	// The vocabulary and the fullest records of common words take the rest of the files.
	return cut.SizeFor(costOf(parts), w.Files-w.Files/20, leastRows)
}

// descriptionRoom shortens descriptions where shards are long, so that a search still downloads little.
func descriptionRoom(shardRows int) int {
	// As sent, with compression: the bytes of a shard and of a row, and a description's characters to a byte.
	const shardBytes, rowBytes, charactersInAByte = 60_000, 20, 3
	const shortest, longest = 40, 200
	room := (shardBytes/shardRows - rowBytes) * charactersInAByte
	return min(max(room, shortest), longest)
}

// The roles of rows, in the order in which the scripts rank them.
const (
	headingRole = iota
	parallelRole
	variantRole
	idRole
)

var roles = [...]byte{
	render.Authorised: headingRole, render.Explained: headingRole,
	render.Parallel: parallelRole, render.Variant: variantRole, render.Suppressed: variantRole,
}
