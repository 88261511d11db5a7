package site

import (
	"context"
	"unicode/utf8"

	"kazalka/render"
)

// writeShards writes a part's sorted rows, and the list of where each shard starts.
func (b *builder) writeShards(ctx context.Context, p *searchPart, rows []searchRow, size int) error {
	var shards [][]any // where it starts, its name, and true if its first key is also the last of the one before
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
		shard := []any{first, name}
		if start > 0 && rows[start-1].key == rest[0].key {
			shard = append(shard, true)
		}
		shards, taken[name], start = append(shards, shard), true, start+count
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

// The roles of rows, in the order in which find.js ranks them.
const (
	headingRole = iota
	parallelRole
	variantRole
	idRole
)

var searchRoles = [...]byte{
	render.Authorised: headingRole, render.Explained: headingRole, render.Parallel: parallelRole, render.Variant: variantRole, render.Suppressed: variantRole,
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
			dst, form = forms.appendRow(dst, form, &line.Form, searchRoles[line.Role]), form+1
		case idRow:
			dst, id = ids.appendRow(dst, id, &render.Form{Heading: b.file.ID(int(row.number))}, idRole), id+1
		case hintRow:
			dst = appendQuoted(dst, p.hints[row.number])
		}
		dst = append(dst, ']')
	}
	return append(dst, ']')
}

// appendRow writes text, role, record, entity, heading and language, less needless members at the end.
func (g *batch) appendRow(dst []byte, i int, form *render.Form, role byte) []byte {
	folder, name := splitAddress(g.headings[i].URL[len(toRoot):])
	dst = append(appendQuoted(dst, form.Heading), ',', '0'+role, ',', '"')
	dst = append(append(append(append(append(dst, folder...), name...), `","`...), g.entities[i]...), '"')
	if role != headingRole || form.Lang != "" {
		dst = appendQuoted(append(dst, ','), g.headings[i].Heading)
	}
	if form.Lang != "" {
		dst = appendQuoted(append(dst, ','), form.Lang)
	}
	return dst
}
