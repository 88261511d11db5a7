package search

import (
	"context"

	"kazalka/site/internal/address"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/page"
)

// fileNames gives each file a name that depends on where it starts, so that a rebuild renames few.
type fileNames map[string]bool

func (taken fileNames) next(seed string) string {
	for ; ; seed += "+" {
		digest := address.Digest(seed)
		if name := string(digest[:4]); !taken[name] {
			taken[name] = true
			return name
		}
	}
}

// writeShards writes a part's sorted rows, and the list of its shards. That has for each where it starts,
// its name, 1 if its first key is also the last of the one before, and about how many kB it is to download.
func (w *writer) writeShards(ctx context.Context, p *part, rows []row) error {
	const bytesInAKilobyteSent = 2200 // measured with gzip
	names := fileNames{}
	records := &shardRecords{places: map[int32]int{}}
	packer := &packer{}
	var list [][4]any
	for start := 0; start < len(rows); {
		if err := ctx.Err(); err != nil {
			return err
		}
		count := shardLength(rows[start:], w.shardRows)
		first, continues := boundary(rows, start)
		name := names.next(first + p.name())
		w.gather(records, p, rows[start:start+count])
		data := packer.pack(records)
		// A name's first letter is its folder, so that none is crowded.
		if err := page.WriteJSON(w.Out, "search/"+name[:1]+"/"+p.name()+name[1:], data); err != nil {
			return err
		}
		list = append(list, [4]any{first, name, continues, 1 + len(data)/bytesInAKilobyteSent})
		start += count
	}
	return page.WriteData(w.Out, "search/"+p.name(), list)
}

// shardLength returns how many of the rows go into the next shard. It prefers a cut between
// two words, which lets a search for either read one shard.
func shardLength(rows []row, size int) int {
	return cut.At(len(rows), size, func(i int) (hash uint32, mayStart bool) {
		before, k := rows[i-1].key, rows[i].key
		shared := uint32(min(3, sharedWords(k, before)))
		return shared<<30 | k.hash()>>2, k != before
	})
}

// boundary returns as much of a shard's first key as tells it from the shard before, and 1 if nothing does.
func boundary(rows []row, start int) (first string, continues int) {
	if start == 0 {
		return "", 0
	}
	before, k := rows[start-1].key, rows[start].key
	if k == before {
		return k.String(), 1
	}
	return shortestAfter(before.String(), k.String()), 0
}
