package record

import (
	"slices"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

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
	first, further := backlinksShown(w.Layout)
	if len(linking) <= first {
		return t.Links(linking), nil, nil
	}
	folder, name := address.Split(t.Address(n))
	for number := FurtherPages(w.Layout, len(linking)) - 1; number >= 0 && err == nil; number-- {
		rest, file := linking[first+number*further:], name+".links-"+strconv.Itoa(number+2)+".html"
		path := "records/" + folder + "/" + file
		data := &backlinksData{Record: t.Link(n), Backlinks: t.Links(rest[:min(len(rest), further)]), Next: more}
		data.Frame = w.Pages.Frames.At(path, data.Record.Heading)
		data.Frame.NoIndex = true
		more, err = &page.Choice{URL: file, Count: len(rest)}, w.Pages.Write(path, "site/backlinks.html", data)
	}
	return t.Links(linking[:first]), more, err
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
