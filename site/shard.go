package site

import (
	"context"
	"unicode/utf8"

	"kazalka/render"
)

// writeShards writes a part's sorted rows, and the list of where each shard starts.
func (b *builder) writeShards(ctx context.Context, p *searchPart, rows []searchRow, size int) error {
	var shards [][2]string // where it starts, and its name
	var text []byte
	taken := map[string]bool{}
	for start := 0; start < len(rows) && ctx.Err() == nil; {
		rest := rows[start:]
		count := cutAt(len(rest), size, func(i int) (uint32, bool) { return rest[i].key.hash(), rest[i].key != rest[i-1].key })
		first := ""
		if start > 0 {
			first = shortestAfter(rows[start-1].key.String(), rest[0].key.String())
		}
		// A name's first letter is its folder, so that none is crowded.
		name := ""
		for seed := first + p.name(); name == "" || taken[name]; seed += "+" {
			hash := digest(seed)
			name = string(hash[:4])
		}
		text = b.appendShard(text[:0], p, rest[:count])
		if err := b.writeScript("search/"+name[:1]+"/"+p.name()+name[1:], text); err != nil {
			return err
		}
		shards, taken[name], start = append(shards, [2]string{first, name}), true, start+count
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return b.writeData("search/"+p.name(), shards)
}

func (k searchKey) hash() uint32 {
	h := uint64(0)
	for _, eight := range k {
		h = (h ^ h>>29 ^ eight) * 0x9e3779b97f4a7c15
	}
	return uint32(h >> 32)
}

// shortestAfter returns as much of key as tells it from the one before.
func shortestAfter(before, key string) string {
	for i, r := range key {
		if end := i + utf8.RuneLen(r); end <= len(key) && key[:end] > before {
			return key[:end]
		}
	}
	return key
}

func (b *builder) appendShard(dst []byte, p *searchPart, rows []searchRow) []byte {
	forms, ids := batches.Get().(*batch), batches.Get().(*batch)
	defer batches.Put(forms)
	defer batches.Put(ids)
	lines := make([]int32, 0, len(rows))
	ids.records = ids.records[:0]
	for _, row := range rows {
		switch row.kind {
		case formRow:
			lines = append(lines, row.number)
		case idRow:
			ids.records = append(ids.records, row.number)
		}
	}
	b.gather(forms, lines)
	b.gatherRecords(ids)
	form, id, before := 0, 0, byte('[')
	for _, row := range rows {
		switch dst, before = append(dst, before, '['), ','; row.kind {
		case formRow:
			line := &forms.lines[form]
			dst, form = forms.appendRow(dst, form, &line.Form, min(2, max(0, int(line.Role)-int(render.Explained)))), form+1
		case idRow:
			dst, id = ids.appendRow(dst, id, &render.Form{Heading: b.file.ID(int(row.number))}, 3), id+1
		case hintRow:
			dst = appendQuoted(dst, p.hints[row.number])
		}
		dst = append(dst, ']')
	}
	return append(dst, ']')
}

// appendRow writes text, role, record, entity, heading and language, less needless members at the end.
// The role is 0 for a heading, 1 for a parallel form, 2 for a variant and 3 for an id.
func (g *batch) appendRow(dst []byte, i int, form *render.Form, role int) []byte {
	folder, name := splitAddress(g.headings[i].URL[len(toRoot):])
	dst = append(appendQuoted(dst, form.Heading), ',', '0'+byte(role), ',', '"')
	dst = append(append(append(append(append(dst, folder...), name...), `","`...), g.entities[i]...), '"')
	if role != 0 || form.Lang != "" {
		dst = appendQuoted(append(dst, ','), g.headings[i].Heading)
	}
	if form.Lang != "" {
		dst = appendQuoted(append(dst, ','), form.Lang)
	}
	return dst
}
