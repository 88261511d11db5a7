package workbench

import (
	"context"
	"slices"
	"sort"

	"kazalka/render"
	"kazalka/render/authority"
)

// A collection is a file that typed records are checked and filed against.
type collection struct {
	file  *authority.File
	lists cache[*render.Renderer, *render.List]
}

// against returns the export that the request names, or else the loaded files. It may be nil.
func (r *request) against() *collection {
	if e, err := r.namedExport(); err == nil {
		return &e.collection
	}
	return r.loaded
}

// list files the collection, once for each renderer. progress may be nil.
func (c *collection) list(renderer *render.Renderer, progress func(float64)) (*render.List, error) {
	return c.lists.get(renderer, func() (*render.List, error) {
		return renderer.List(context.Background(), c.file, render.ListOptions{NoRelated: true, Progress: progress})
	})
}

// neighbours returns the headings between which a record would file.
func (c *collection) neighbours(
	renderer *render.Renderer, record *authority.Record,
) (before, after []render.Form, err error) {
	const onEachSide = 2
	list, err := c.list(renderer, nil)
	if err != nil {
		return nil, nil, err
	}
	key := string(renderer.Alphabet().AppendKey(nil, &record.Heading))
	at := sort.Search(list.Len(), func(i int) bool { return list.Line(i).Key >= key })
	nearest := func(start, step int) (forms []render.Form) {
		for i := start; i >= 0 && i < list.Len() && len(forms) < onEachSide; i += step {
			line := list.Line(i)
			isOwnHeading := line.Role == render.Authorised || line.Role == render.Explained
			isEarlierVersion := c.file.ID(line.Record) == record.ID
			if isOwnHeading && !isEarlierVersion {
				forms = append(forms, line.Form)
			}
		}
		return forms
	}
	before = nearest(at-1, -1)
	slices.Reverse(before)
	return before, nearest(at, 1), nil
}
