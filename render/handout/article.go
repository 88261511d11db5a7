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

// displays returns the entry, the reference or both. A reference that follows
// the entry does not repeat its heading, or a note that the entry has.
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

// lines returns about how many lines of the filed list the article is made of.
func (a article) lines() (n int) {
	if a.entry != nil {
		n++
	}
	if a.reference != nil {
		n += max(1, len(a.reference.See)+len(a.reference.SeeAlso))
	}
	return n
}

// articles yields the articles of a list in filing order.
func (l *listing) articles(list *render.List) iter.Seq2[article, error] {
	return func(yield func(article, error) bool) {
		for alike := range filedAlike(list) {
			if err := l.addEntriesTo(alike); err != nil {
				yield(article{}, err)
				return
			}
			for _, a := range joinReferences(alike) {
				if !yield(a, nil) {
					return
				}
			}
		}
	}
}

// filedAlike yields a list's articles in groups that have one filing key. They have no entries yet.
func filedAlike(list *render.List) iter.Seq[[]article] {
	return func(yield func([]article) bool) {
		var alike []article
		for line, reference := range list.Items() {
			if len(alike) > 0 && alike[0].Key != line.Key {
				if !yield(alike) {
					return
				}
				alike = nil
			}
			alike = append(alike, article{Line: line, reference: reference})
		}
		yield(alike)
	}
}

// addEntriesTo gives each article that is no reference the entry of its record.
func (l *listing) addEntriesTo(articles []article) error {
	for i, a := range articles {
		if a.reference != nil {
			continue
		}
		entry, err := l.Entry(l.file.Record(a.Record))
		if err != nil {
			return err
		}
		articles[i].entry = entry
	}
	return nil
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
		if a.entry != nil {
			heading := strings.TrimSuffix(a.Heading, ".")
			entries[heading] = append(entries[heading], i)
		}
	}
	for i := range articles {
		a := &articles[i]
		owners := entries[strings.TrimSuffix(a.Heading, ".")]
		if a.entry != nil || len(owners) != 1 {
			continue
		}
		if owner := &articles[owners[0]]; owner.reference == nil {
			owner.reference = a.reference
			a.reference = nil
		}
	}
	return slices.DeleteFunc(articles, func(a article) bool { return a.entry == nil && a.reference == nil })
}
