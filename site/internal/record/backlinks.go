package record

import (
	"slices"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

// backlinksData is given to backlinks.html.
type backlinksData struct {
	Frame     page.Frame
	Record    render.Form
	Backlinks []render.Form
	Next      *page.Choice
}

// backlinksShown says how many links to a record stand with it, and how many on each further page.
func backlinksShown(l address.Layout) (first, further int) {
	if l == address.Packed { // files are scarce
		return 200, 2000
	}
	return 50, 500
}

// FurtherPages returns how many more pages a record needs if so many others link to it.
func FurtherPages(l address.Layout, links int) int {
	first, further := backlinksShown(l)
	return (max(0, links-first) + further - 1) / further
}

// backlinks returns the first records that link to record n and that its entry does not show.
// It writes the pages for the rest.
func (w *folderWriter) backlinks(n int, e *render.Entry) (shown []render.Form, more *page.Choice, err error) {
	t := w.Headings
	if len(t.File.Backlinks(n)) == 0 {
		return nil, nil, nil
	}
	inEntry := linksOf(e)
	linking := slices.DeleteFunc(slices.Clone(t.File.Backlinks(n)), func(m int32) bool {
		_, found := slices.BinarySearch(inEntry, t.Address(int(m)))
		return found
	})
	slices.SortFunc(linking, t.Compare)
	first, _ := backlinksShown(w.Layout)
	if len(linking) <= first {
		return t.Links(linking), nil, nil
	}
	more, err = w.writeFurtherPages(n, linking[first:])
	return t.Links(linking[:first]), more, err
}

// writeFurtherPages lists more records that link to record n, and returns the link to the first such page.
// It writes the last page first, since each links to the next.
func (w *folderWriter) writeFurtherPages(n int, linking []int32) (next *page.Choice, err error) {
	t := w.Headings
	folder, name := address.Split(t.Address(n))
	_, perPage := backlinksShown(w.Layout)
	for i, records := range slices.Backward(slices.Collect(slices.Chunk(linking, perPage))) {
		file := name + ".links-" + strconv.Itoa(i+2) + ".html" // the record's own page counts as the first
		path := "records/" + folder + "/" + file
		data := &backlinksData{Record: t.Link(n), Backlinks: t.Links(records), Next: next}
		data.Frame = w.Pages.Frames.At(path, data.Record.Heading)
		data.Frame.NoIndex = true
		if err := w.Pages.Write(path, "site/backlinks.html", data); err != nil {
			return nil, err
		}
		next = &page.Choice{URL: file, Count: len(linking) - i*perPage}
	}
	return next, nil
}

// linksOf returns the addresses of the records that an entry or its facts link to, sorted.
func linksOf(e *render.Entry) (addresses []string) {
	add := func(url string) {
		if path, inSite := strings.CutPrefix(url, address.ToRoot); inSite {
			addresses = append(addresses, path)
		}
	}
	for _, area := range [...][]render.Tracing{e.Parallel, e.Successors, e.Variants, e.Related} {
		for i := range area {
			add(area[i].URL)
		}
	}
	for _, note := range e.Notes {
		for _, phrase := range note.Phrases {
			add(phrase.URL)
		}
	}
	for _, fact := range e.Facts {
		for i := range fact.Values {
			add(fact.Values[i].URL)
		}
	}
	slices.Sort(addresses)
	return addresses
}
