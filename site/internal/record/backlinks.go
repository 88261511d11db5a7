package record

import (
	"slices"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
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
func (w *folderWriter) backlinks(n int, e *render.Entry) (shown []int32, more *page.Choice, err error) {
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
		return linking, nil, nil
	}
	more, err = w.writeFurtherPages(n, linking[first:])
	return linking[:first], more, err
}

// kinLabels has the locale's keys for what a linking record is to the one that it links to.
var kinLabels = []struct {
	kin              authority.Kin
	name, term, work string // by the linking record's entity
}{
	{authority.Earlier, "earlier-name", "earlier-heading", "preceding-work"},
	{authority.Later, "later-name", "later-heading", "succeeding-work"},
	{authority.Broader, "broader-term", "broader-term", "broader-term"},
	{authority.Narrower, "narrower-term", "narrower-term", "narrower-term"},
	{authority.Parent, "parent-body", "parent-body", "parent-body"},
	{authority.Subordinate, "subordinate-unit", "subordinate-unit", "subordinate-unit"},
}

// kinLabel says what record m is to record n. A body that took its old name again is both earlier and later.
func (w *folderWriter) kinLabel(n, m int32) string {
	var labels []string
	for _, label := range kinLabels {
		if !w.Headings.IsKin(n, label.kin, m) {
			continue
		}
		key := label.name
		switch w.Headings.File.Entity(int(m)) {
		case authority.Topic, authority.Genre:
			key = label.term
		case authority.Work:
			key = label.work
		}
		labels = append(labels, w.Pages.Renderer.Word("label."+key))
	}
	return strings.Join(labels, ", ")
}

// withBacklinks gives the reader one list: the related headings of record n, and then the records that
// link to it. Where nothing tells the two apart, they are filed together.
func (w *folderWriter) withBacklinks(n int, related []render.Tracing, linking []int32) []render.Tracing {
	if len(linking) == 0 {
		return related
	}
	t := w.Headings
	all := slices.Grow(slices.Clip(related), len(linking))
	for _, m := range linking {
		label := w.kinLabel(int32(n), m)
		all = append(all, render.Tracing{Form: t.Link(int(m)), Target: t.File.ID(int(m)), Label: label})
	}
	standsOut := func(r render.Tracing) bool { return r.Target == "" || r.Label != "" || r.LeadIn != "" }
	if len(related) > 0 && !slices.ContainsFunc(all, standsOut) {
		slices.SortStableFunc(all, func(a, b render.Tracing) int { return w.compareTargets(a.Target, b.Target) })
	}
	return all
}

// compareTargets puts two records of the file in filing order, by their ids.
func (w *folderWriter) compareTargets(a, b string) int {
	m, _ := w.Headings.File.Find(a)
	n, _ := w.Headings.File.Find(b)
	return w.Headings.List.Compare(m, n)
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
