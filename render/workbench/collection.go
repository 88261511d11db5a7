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
func (c *collection) list(
	ctx context.Context, renderer *render.Renderer, progress func(float64),
) (*render.List, error) {
	return c.lists.get(renderer, func() (*render.List, error) {
		return renderer.List(ctx, c.file, render.ListOptions{NoRelated: true, Progress: progress})
	})
}

// neighbours returns the headings between which a record would file in a collection.
func (r *request) neighbours(
	c *collection, renderer *render.Renderer, record *authority.Record,
) (before, after []render.Form, err error) {
	const onEachSide = 2
	list, err := c.list(r.ctx, renderer, r.progress(0, 1))
	if err != nil {
		return nil, nil, err
	}
	isNeighbour := func(line render.Line) bool {
		isEarlierVersion := c.file.ID(line.Record) == record.ID
		return isOwnHeading(line) && !isEarlierVersion
	}
	at := placeOf(list, string(renderer.Alphabet().AppendKey(nil, &record.Heading)))
	for _, i := range slices.Backward(linesFrom(list, at-1, -1, onEachSide, isNeighbour)) {
		before = append(before, list.Line(i).Form)
	}
	for _, i := range linesFrom(list, at, 1, onEachSide, isNeighbour) {
		after = append(after, list.Line(i).Form)
	}
	return before, after, nil
}

// isOwnHeading is false for a line that only leads to a record's heading, such as a variant.
func isOwnHeading(line render.Line) bool {
	return line.Role == render.Authorised || line.Role == render.Explained
}

// placeOf returns the number of the first line that does not file before a key.
func placeOf(list *render.List, key string) int {
	return sort.Search(list.Len(), func(i int) bool { return list.Line(i).Key >= key })
}

// linesFrom returns the numbers of up to most lines that are wanted. It goes from start by step, which is 1 or -1.
func linesFrom(list *render.List, start, step, most int, wanted func(render.Line) bool) (numbers []int) {
	for i := start; i >= 0 && i < list.Len() && len(numbers) < most; i += step {
		if wanted(list.Line(i)) {
			numbers = append(numbers, i)
		}
	}
	return numbers
}
