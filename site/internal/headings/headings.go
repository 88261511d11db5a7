// Package headings files the records of a site in one language. The file and a renderer go in.
// Out come the heading, the address and the kin of each record, by its number.
package headings

import (
	"context"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/compact"
)

// A Table holds a file's headings in one language. It is safe for concurrent use.
type Table struct {
	Edition address.Edition
	File    *authority.File
	List    *render.List // the headings and their variants in filing order
	// Subordination adds to the kin that links name. Set it before the table is used, if kin are needed.
	Subordination Subordination

	urls      *compact.Strings // of each record, from a page below the root
	sortedKin sync.Map         // from a kinOf to the function that gives its list
}

// New files the headings. progress, if set, is told how much of that is done.
func New(
	ctx context.Context, file *authority.File, r *render.Renderer, e address.Edition, progress func(float64),
) (*Table, error) {
	list, err := r.List(ctx, file, render.ListOptions{NoRelated: true, ByLanguage: true, Progress: progress})
	if err != nil {
		return nil, err
	}
	urls, err := compact.New(ctx, file.Len(), func(dst []byte, n int) []byte {
		return e.Append(append(dst, address.ToRoot...), file.ID(n))
	})
	if err != nil {
		return nil, err
	}
	return &Table{Edition: e, File: file, List: list, urls: urls}, nil
}

// Address leads from the edition's root to record n.
func (t *Table) Address(n int) string { return t.urls.At(n)[len(address.ToRoot):] }

// Link returns the heading of record n as a link to it from below the root.
// Of the record's own headings, that is the one in the table's language, or else in its script.
func (t *Table) Link(n int) render.Form {
	form := t.List.Target(n).Form
	form.URL = t.urls.At(n)
	return form
}

// Links is Link for each of the records.
func (t *Table) Links(records []int32) []render.Form {
	forms := make([]render.Form, len(records))
	for i, n := range records {
		forms[i] = t.Link(int(n))
	}
	return forms
}

// IsEstablished reports whether record n is in use, and is no reference or explanatory record.
func (t *Table) IsEstablished(n int) bool {
	return t.File.InUse(n) && t.List.Heading(n).Role == render.Authorised
}

// Compare puts two records in filing order.
func (t *Table) Compare(m, n int32) int { return t.List.Compare(int(m), int(n)) }
