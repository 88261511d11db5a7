package search

import (
	"bytes"
	"compress/flate"
	"context"
	"slices"
	"strconv"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
	"kazalka/site/internal/quote"
)

// fileNames gives each file a name that depends on where it starts, so that a rebuild renames few.
type fileNames map[string]bool

func (taken fileNames) next(seed string) string {
	for ; ; seed += "+" {
		if hash := address.Digest(seed); !taken[string(hash[:4])] {
			taken[string(hash[:4])] = true
			return string(hash[:4])
		}
	}
}

// writeShards writes a part's sorted rows, and the list of its shards. That has for each where it starts,
// its name, 1 if its first key is also the last of the one before, and about how many kB it is to download.
func (w *writer) writeShards(ctx context.Context, p *part, m *memory) error {
	var shards [][4]any
	rows := m.rows
	size := w.shardRows * p.rows / p.cost()
	names, compression := fileNames{}, usualCompression
	for start := 0; start < len(rows) && ctx.Err() == nil; {
		rest := rows[start:]
		count := cut.At(len(rest), size, func(i int) (uint32, bool) {
			// A cut between two words lets a search for either read one shard.
			shared := uint32(min(3, sharedWords(rest[i].key, rest[i-1].key)))
			return shared<<30 | rest[i].key.hash()>>2, rest[i].key != rest[i-1].key
		})
		first, continues := "", 0
		if start > 0 {
			if first = shortestAfter(rows[start-1].key.String(), rest[0].key.String()); rows[start-1].key == rest[0].key {
				continues = 1
			}
		}
		// A name's first letter is its folder, so that none is crowded.
		name := names.next(first + p.name())
		w.makeShard(m, p, rest[:count])
		if err := page.WriteJSON(w.Out, "search/"+name[:1]+"/"+p.name()+name[1:], m.text); err != nil {
			return err
		}
		if len(shards)%sampledShards == 2 {
			compression = compressionOf(m.text)
		}
		shards = append(shards, [4]any{first, name, continues, 1 + int(float64(len(m.text))/compression/1000)})
		start += count
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return page.WriteData(w.Out, "search/"+p.name(), shards)
}

// Compressing every shard to learn its size would take longer than making it.
const usualCompression, sampledShards = 3.0, 128

var packers = sync.Pool{New: func() any {
	packer, _ := flate.NewWriter(nil, flate.BestSpeed) // fails only on an unknown level
	return packer
}}

// compressionOf errs on the low side, since other shards may compress less well.
func compressionOf(text []byte) float64 {
	var packed bytes.Buffer
	packer := packers.Get().(*flate.Writer)
	defer packers.Put(packer)
	packer.Reset(&packed)
	_, _ = packer.Write(text) // a buffer takes all
	_ = packer.Close()
	return float64(len(text)) / float64(packed.Len())
}

// A hit is what a row tells the scripts.
type hit struct {
	form    render.Form
	role    byte
	record  int
	heading render.Form
	entity  authority.Entity
	scheme  string
	weight  uint8
	summary string // empty if it has no description
}

// hits returns a hit for each row but those of the kind moreRow.
func (w *writer) hits(dst []hit, rows []row) []hit {
	lines := make([]int32, 0, len(rows))
	for _, r := range rows {
		if r.kind == formRow {
			lines = append(lines, r.number)
		}
	}
	forms := w.Headings.Fetch(lines)
	defer forms.Release()
	form := 0
	for _, r := range rows {
		h := hit{record: int(r.number)}
		switch r.kind {
		case moreRow:
			continue
		case formRow:
			line := &forms.Lines[form]
			h.form, h.role, h.record = line.Form, roles[line.Role], line.Record
			h.heading, h.entity = forms.Headings[form].Form, forms.Entities[form]
			form++
		default:
			h.heading, h.entity = w.Headings.Link(h.record), w.Headings.File.Entity(h.record)
			if h.form = h.heading; r.kind == identifierRow {
				id := w.identifier(identifierNumber{r.number, r.detail})
				h.form, h.role, h.scheme = render.Form{Heading: id.value}, idRole, id.scheme
			}
		}
		dst = append(dst, h)
	}
	// The summaries lie all over the memory. In short loops the processor waits for many of them at once.
	for i := range dst {
		dst[i].summary, dst[i].weight = w.Summaries.texts.At(dst[i].record), w.Summaries.weights[dst[i].record]
	}
	for i := range dst {
		if strings.HasPrefix(dst[i].summary, separator) {
			dst[i].summary = ""
		}
	}
	return dst
}

// makeShard puts the rows in m.text, as an array of JSON.
func (w *writer) makeShard(m *memory, p *part, rows []row) {
	m.text = m.text[:0]
	clear(m.described)
	for rows := range slices.Chunk(rows, headings.BatchLines) {
		m.hits = w.hits(m.hits[:0], rows)
		m.text = w.appendRows(m.text, p, rows, m.hits, m.described)
	}
	m.text = append(m.text, ']')
	m.text[0] = '[' // in place of the first comma
}

// appendRows puts a comma before each row.
func (w *writer) appendRows(dst []byte, p *part, rows []row, hits []hit, described map[int]bool) []byte {
	for _, r := range rows {
		if dst = append(dst, ',', '['); r.kind == moreRow {
			dst = append(quote.Append(dst, p.descriptions[r.number].word), ']')
			continue
		}
		h, description := &hits[0], ""
		if h.summary != "" && !described[h.record] { // once in a shard is enough
			description, _, _ = strings.Cut(h.summary, separator)
			described[h.record] = true
		}
		dst, hits = append(appendHit(dst, h, shortened(description, w.descriptionRoom)), ']'), hits[1:]
	}
	return dst
}

// appendHit writes text, role, record, entity, heading, language, weight, description and scheme.
func appendHit(dst []byte, h *hit, description string) []byte {
	folder, name := address.Split(h.heading.URL[len(address.ToRoot):])
	dst = append(quote.Append(dst, shortened(h.form.Heading, longestText)), ',', '0'+h.role, ',', '"')
	dst = append(append(append(dst, folder...), name...), `","`...)
	dst = append(append(dst, h.entity...), `",`...)
	heading := ""
	if h.role != headingRole {
		heading = shortened(h.heading.Heading, longestText)
	}
	dst = append(quote.Append(append(quote.Append(dst, heading), ','), h.form.Lang), ',')
	dst = strconv.AppendUint(dst, uint64(h.weight), 10)
	if description != "" || h.scheme != "" {
		dst = quote.Append(append(dst, ','), description)
	}
	if h.scheme != "" {
		dst = quote.Append(append(dst, ','), h.scheme)
	}
	return dst
}
