package search

import (
	"context"

	"kazalka/render"
	"kazalka/site/internal/compact"
	"kazalka/site/internal/headings"
)

// A role says what a row is to its record. The scripts know these numbers, and rank rows in this order.
type role uint8

const (
	headingRole role = iota
	parallelRole
	variantRole
	idRole
)

// forms has what is needed to list each line of the filed list.
type forms struct {
	words   *compact.Strings
	records []int32
	roles   []role
}

func foldForms(ctx context.Context, t *headings.Table) (f *forms, err error) {
	count := t.List.Len()
	f = &forms{records: make([]int32, count), roles: make([]role, count)}
	f.words, err = compact.New(ctx, count, func(dst []byte, i int) []byte {
		line := t.List.Line(i)
		f.records[i] = int32(line.Record)
		f.roles[i] = roleOf(t, &line)
		return appendWords(dst, shortened(line.Heading, longestText))
	})
	return f, err
}

// roleOf takes for a record's heading the one that the site leads with. Its other headings are parallel forms.
func roleOf(t *headings.Table, line *render.Line) role {
	switch {
	case line.Role == render.Variant || line.Role == render.Suppressed:
		return variantRole
	case line.Heading == t.Link(line.Record).Heading:
		return headingRole
	}
	return parallelRole
}

// isListedAt reports whether a form has a row for the word at a byte of its folded words.
func (w *writer) isListedAt(words string, at int) bool {
	return isWordStart(words, at) && (w.ListsInitials || !isInitial(words, at))
}

// dealForms gives each part the lines that have a word for it.
func (w *writer) dealForms(parts []*part) {
	for i := range int32(len(w.forms.records)) {
		words := w.forms.words.At(int(i))
		for start := range len(words) {
			if !w.isListedAt(words, start) {
				continue
			}
			p := parts[words[start]]
			p.rows++
			if len(p.lines) == 0 || p.lines[len(p.lines)-1] != i {
				p.lines = append(p.lines, i)
			}
		}
	}
}

func (w *writer) appendFormRows(rows []row, p *part) []row {
	var text []byte
	for _, i := range p.lines {
		words := w.forms.words.At(int(i))
		record := w.forms.records[i]
		for start := range len(words) {
			if words[start] != p.initial || !w.isListedAt(words, start) {
				continue
			}
			text = appendKey(text[:0], words, start)
			rows = append(rows, row{
				key: newKey(text), kind: formRow, record: record, item: i,
				standing: standing(w.forms.roles[i], start == 0, w.weights[record]),
			})
		}
	}
	return rows
}

// standing is greater for a row that the scripts rank higher when its word alone is typed:
// by its role, then by whether the word is the entry element, then by the record's weight.
func standing(r role, isEntryElement bool, weight uint32) uint32 {
	rank := 2 * uint32(idRole-r)
	if isEntryElement {
		rank++
	}
	return rank<<weightBits | weight
}
