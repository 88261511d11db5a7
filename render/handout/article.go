package handout

import (
	"iter"
	"slices"
	"strings"

	"kazalka/render"
)

// An article is all that a list prints under one heading: its entry, the references from it, or both.
type article struct {
	render.Line
	entry     *render.Entry
	reference *render.Reference
}

// displays gives the reference no heading where it follows the entry, nor a note that the entry has.
func (a article) displays() []render.Display {
	switch {
	case a.entry == nil:
		return []render.Display{a.reference}
	case a.reference == nil:
		return []render.Display{a.entry}
	}
	rest := *a.reference
	rest.Form = render.Form{}
	rest.Notes = slices.DeleteFunc(slices.Clone(rest.Notes), func(note render.Note) bool {
		return slices.ContainsFunc(a.entry.Notes, func(own render.Note) bool { return own.Text == note.Text })
	})
	return []render.Display{a.entry, &rest}
}

// articles yields the articles of a list in filing order.
func (l *listing) articles(list *render.List) iter.Seq2[article, error] {
	return func(yield func(article, error) bool) {
		var alike []article // they file alike
		flush := func() bool {
			for _, a := range joinReferences(alike) {
				if !yield(a, nil) {
					return false
				}
			}
			alike = alike[:0]
			return true
		}
		for line, reference := range list.Items() {
			if len(alike) > 0 && alike[0].Key != line.Key && !flush() {
				return
			}
			a := article{Line: line, reference: reference}
			if reference == nil {
				var err error
				if a.entry, err = l.Entry(l.file.Record(line.Record)); err != nil {
					yield(a, err)
					return
				}
			}
			alike = append(alike, a)
		}
		flush()
	}
}

// joinReferences moves each reference to the entry with its heading, a final
// full stop aside. Where namesakes share that heading, it cannot be told whose
// the reference is, and it stays by itself.
func joinReferences(articles []article) []article {
	if len(articles) == 1 {
		return articles
	}
	entries := map[string][]int{}
	for i, a := range articles {
		if heading := strings.TrimSuffix(a.Heading, "."); a.entry != nil {
			entries[heading] = append(entries[heading], i)
		}
	}
	for i := range articles {
		a := &articles[i]
		owners := entries[strings.TrimSuffix(a.Heading, ".")]
		if a.entry == nil && len(owners) == 1 && articles[owners[0]].reference == nil {
			articles[owners[0]].reference, a.reference = a.reference, nil
		}
	}
	return slices.DeleteFunc(articles, func(a article) bool { return a.entry == nil && a.reference == nil })
}
