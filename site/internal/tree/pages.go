package tree

import (
	"context"
	"slices"

	"kazalka/render"
	"kazalka/render/parallel"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
)

type pageData struct {
	Frame       page.Frame
	Hierarchies []page.Choice // empty if there is only this one
	Branches    []branchData
}

type branchData struct {
	Anchor string
	Head   *line  // nil at the top
	Up     string // the head's own place
	Lines  []line
}

type line struct {
	render.Form
	Last   *render.Form // set for a run, which Form starts
	Anchor string
	Count  int    // of the records right below it
	Below  []line // if they stand here
	Apart  string // where they stand otherwise
	Open   bool
	Ends   []int // the levels of which it is the last line
}

// Write writes the pages in the language of t.
func (x *Tree) Write(ctx context.Context, t *headings.Table, w *page.Writer) error {
	for _, f := range x.forests {
		onPage := make([][]branch, f.pages)
		for _, b := range f.branches {
			onPage[b.page] = append(onPage[b.page], b)
		}
		writer := &forestWriter{x, f, t, w}
		if err := parallel.Each(ctx, f.pages, nil, func(i int) error { return writer.writePage(onPage[i]) }); err != nil {
			return err
		}
	}
	return nil
}

type forestWriter struct {
	tree     *Tree
	forest   *forest
	headings *headings.Table
	pages    *page.Writer
}

func (w *forestWriter) writePage(branches []branch) error {
	title := func(f *forest) string { return w.pages.Renderer.Word("tree." + f.name) }
	path := "browse/tree/" + w.forest.file(branches[0].page)
	data := &pageData{Frame: w.pages.Frames.At(path, title(w.forest))}
	data.Frame.Here = "tree"
	if len(w.tree.forests) > 1 {
		for _, f := range w.tree.forests {
			data.Hierarchies = append(data.Hierarchies, page.Choice{Text: title(f), URL: f.file(0), Current: f == w.forest})
		}
	}
	for _, b := range branches {
		shown := branchData{Anchor: "top", Lines: w.linesBelow(b.head)}
		if b.head != 0 {
			head := w.label(b.head)
			shown.Anchor, shown.Head, shown.Up = "below-"+head.Anchor, &head, w.tree.place(w.forest, b.head)
		}
		openIfFew(shown.Lines)
		shown.Lines = appendFlat(nil, shown.Lines, 0)
		data.Branches = append(data.Branches, shown)
	}
	return w.pages.Write(path, "site/tree.html", data)
}

// appendFlat appends each line and then those below it, since a template that calls itself is not compiled.
func appendFlat(flat, lines []line, level int) []line {
	for _, l := range lines {
		if flat = append(flat, l); len(l.Below) > 0 {
			flat = appendFlat(flat, l.Below, level+1)
			last := &flat[len(flat)-1]
			last.Ends = append(last.Ends, level+1)
		}
	}
	return flat
}

// openIfFew opens level after level, as long as all that is open fits on a screen or two.
func openIfFew(lines []line) {
	const most = 40
	level, shown := [][]line{lines}, len(lines)
	for len(level) > 0 {
		var next [][]line
		for _, l := range slices.Concat(level...) {
			if len(l.Below) > 0 {
				next, shown = append(next, l.Below), shown+len(l.Below)
			}
		}
		if shown > most {
			return
		}
		for _, siblings := range level {
			for i := range siblings {
				siblings[i].Open = true
			}
		}
		level = next
	}
}

func (w *forestWriter) label(i int32) line {
	it := &w.forest.items[i]
	l := line{Form: w.headings.Link(int(it.record)), Anchor: w.tree.anchor(w.forest, i)}
	if it.isRun() {
		last := w.headings.Link(int(it.last))
		l.Last, l.URL, last.URL = &last, "", ""
	}
	return l
}

// linesBelow calls itself only within a branch, whose levels are few.
func (w *forestWriter) linesBelow(parent int32) []line {
	f := w.forest
	below := slices.Clone(f.items[parent].below)
	if !w.headings.Edition.IsFirst() && !f.items[below[0]].isRun() {
		slices.SortFunc(below, func(a, b int32) int { return w.headings.Compare(f.items[a].record, f.items[b].record) })
	}
	lines := make([]line, len(below))
	for place, i := range below {
		it, l := &f.items[i], w.label(i)
		switch {
		case it.again:
			home := f.itemOf[it.record]
			if l.Anchor, l.Count = "", f.recordsBelow(home); l.Count > 0 {
				l.Apart = w.tree.place(f, home)
			}
		case it.apart:
			l.Count, l.Apart = f.recordsBelow(i), f.file(f.branches[it.starts].page)+"#below-"+l.Anchor
		case len(it.below) > 0:
			l.Count, l.Below = f.recordsBelow(i), w.linesBelow(i)
		}
		lines[place] = l
	}
	return lines
}

func (f *forest) recordsBelow(i int32) (count int) {
	below := f.items[i].below
	if len(below) == 0 || !f.items[below[0]].isRun() {
		return len(below)
	}
	for _, run := range below {
		count += f.recordsBelow(run)
	}
	return count
}
