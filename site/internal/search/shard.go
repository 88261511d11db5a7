package search

import (
	"context"
	"unicode/utf8"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/page"
	"kazalka/site/internal/quote"
)

// writeShards writes a part's sorted rows, and the list of where each shard starts.
func (in *Input) writeShards(ctx context.Context, p *searchPart, rows []searchRow, size int) error {
	var shards [][]any // where it starts, its name, and true if its first key is also the last of the one before
	var text []byte
	taken := map[string]bool{}
	for start := 0; start < len(rows) && ctx.Err() == nil; {
		rest := rows[start:]
		count := cut.At(len(rest), size, func(i int) (uint32, bool) {
			return rest[i].key.hash(), rest[i].key != rest[i-1].key
		})
		first := ""
		if start > 0 {
			first = shortestAfter(rows[start-1].key.String(), rest[0].key.String())
		}
		// A name's first letter is its folder, so that none is crowded.
		name := ""
		for seed := first + p.name(); name == "" || taken[name]; seed += "+" {
			hash := address.Digest(seed)
			name = string(hash[:4])
		}
		text = in.appendShard(text[:0], p, rest[:count])
		if err := page.WriteJSON(in.Out, "search/"+name[:1]+"/"+p.name()+name[1:], text); err != nil {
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
	return page.WriteData(in.Out, "search/"+p.name(), shards)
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
	render.Authorised: headingRole, render.Explained: headingRole,
	render.Parallel: parallelRole, render.Variant: variantRole, render.Suppressed: variantRole,
}

func (in *Input) appendShard(dst []byte, p *searchPart, rows []searchRow) []byte {
	lines := make([]int32, 0, len(rows))
	for _, row := range rows {
		if row.kind == formRow {
			lines = append(lines, row.number)
		}
	}
	forms := in.Headings.Fetch(lines)
	defer forms.Release()
	before, form := byte('['), 0
	for _, row := range rows {
		dst, before = append(dst, before, '['), ','
		switch n := int(row.number); row.kind {
		case formRow:
			line := &forms.Lines[form]
			dst = appendRow(dst, &line.Form, searchRoles[line.Role], &forms.Headings[form].Form, forms.Entities[form])
			form++
		case idRow:
			file, heading := in.Headings.File, in.Headings.Link(n)
			dst = appendRow(dst, &render.Form{Heading: file.ID(n)}, idRole, &heading, file.Entity(n))
		case hintRow:
			dst = quote.Append(dst, p.hints[n])
		}
		dst = append(dst, ']')
	}
	return append(dst, ']')
}

// appendRow writes text, role, record, entity, heading and language, less needless members at the end.
func appendRow(dst []byte, form *render.Form, role byte, heading *render.Form, entity authority.Entity) []byte {
	folder, name := address.Split(heading.URL[len(address.ToRoot):])
	dst = append(quote.Append(dst, shortened(form.Heading)), ',', '0'+role, ',', '"')
	dst = append(append(append(dst, folder...), name...), `","`...)
	dst = append(append(dst, entity...), '"')
	if role != headingRole || form.Lang != "" {
		dst = quote.Append(append(dst, ','), shortened(heading.Heading))
	}
	if form.Lang != "" {
		dst = quote.Append(append(dst, ','), form.Lang)
	}
	return dst
}
