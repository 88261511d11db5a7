package tree

import (
	"context"
	"slices"

	"kazalka/render"
	"kazalka/render/parallel"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
)

// pageData is given to tree.html.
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
		writer := &forestWriter{tree: x, forest: f, headings: t, pages: w}
		err := parallel.Each(ctx, f.pages, nil, func(i int) error { return writer.writePage(onPage[i]) })
		if err != nil {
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
	path := folder + w.forest.file(branches[0].page)
	data := &pageData{Frame: w.pages.Frames.At(path, title(w.forest))}
	data.Frame.Here = "tree"
	if len(w.tree.forests) > 1 {
		for _, f := range w.tree.forests {
			link := page.Choice{Text: title(f), URL: f.file(0), Current: f == w.forest}
			data.Hierarchies = append(data.Hierarchies, link)
		}
	}
	for _, b := range branches {
		shown := branchData{Anchor: "top", Lines: w.linesBelow(b.head)}
		if b.head != root {
			head := w.label(b.head)
			shown.Anchor = "below-" + head.Anchor
			shown.Head = &head
			shown.Up = w.tree.place(w.forest, b.head)
		}
		openIfFew(shown.Lines)
		shown.Lines = appendFlat(nil, shown.Lines, 0)
		data.Branches = append(data.Branches, shown)
	}
	return w.pages.Write(path, "site/tree.html", data)
}

// appendFlat appends each line and then those below it. The template takes one flat list,
// since a template that calls itself runs three times as slowly.
func appendFlat(flat, lines []line, level int) []line {
	for _, l := range lines {
		flat = append(flat, l)
		if len(l.Below) > 0 {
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
	level := [][]line{lines}
	shown := len(lines)
	for len(level) > 0 {
		var next [][]line
		for _, l := range slices.Concat(level...) {
			if len(l.Below) > 0 {
				next = append(next, l.Below)
				shown += len(l.Below)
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
		l.URL = ""
		last.URL = ""
		l.Last = &last
	}
	return l
}

// linesBelow returns the lines under an item, as far down as its branch goes.
func (w *forestWriter) linesBelow(parent int32) []line {
	f := w.forest
	below := slices.Clone(f.items[parent].below)
	// The plan is in the order of the first language. Runs keep that order, so that they are the same in all.
	if !w.headings.Edition.IsFirst() && !f.items[below[0]].isRun() {
		f.sort(w.headings, below)
	}
	lines := make([]line, len(below))
	for place, i := range below {
		lines[place] = w.line(i)
	}
	return lines
}

// line returns an item with what is below it, or with a link to where that stands.
func (w *forestWriter) line(i int32) line {
	f := w.forest
	it := &f.items[i]
	l := w.label(i)
	home := i
	if it.again {
		home = f.itemOf[it.record]
		l.Anchor = ""
	}
	l.Count = len(f.recordsBelow(home))
	switch {
	case l.Count == 0:
	case it.again:
		l.Apart = w.tree.place(f, home)
	case it.apart:
		l.Apart = f.file(f.branches[it.starts].page) + "#below-" + l.Anchor
	default:
		l.Below = w.linesBelow(i)
	}
	return l
}
