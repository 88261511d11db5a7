package site

import (
	"slices"
	"strconv"

	"kazalka/render"
)

type backlinksData struct {
	Frame     frame
	Record    render.Form
	Backlinks []render.Form
	Next      *choice
}

// backlinksShown says how many links to a record stand with it, and how many on each further page.
func (l layout) backlinksShown() (first, further int) {
	if l == packedLayout { // files are scarce
		return 200, 2000
	}
	return 50, 500
}

func (l layout) furtherBacklinkPages(links int) int {
	first, further := l.backlinksShown()
	return (max(0, links-first) + further - 1) / further
}

// backlinks returns the first records that link to record n, and writes the pages for the rest.
func (b *builder) backlinks(n int) (shown []render.Form, more *choice, err error) {
	linking := slices.Clone(b.file.Backlinks(n))
	slices.SortFunc(linking, b.inFilingOrder)
	first, further := b.layout.backlinksShown()
	if len(linking) <= first {
		return b.headings(linking), nil, nil
	}
	folder, name := splitAddress(b.address(n))
	for page := b.layout.furtherBacklinkPages(len(linking)) - 1; page >= 0 && err == nil; page-- {
		rest, file := linking[first+page*further:], name+".links-"+strconv.Itoa(page+2)+".html"
		path := "records/" + folder + "/" + file
		data := &backlinksData{Record: b.heading(n), Backlinks: b.headings(rest[:min(len(rest), further)]), Next: more}
		data.Frame = b.frame(data.Record.Heading, path)
		data.Frame.NoIndex = true
		more, err = &choice{URL: file, Count: len(rest)}, b.writePage(path, "site/backlinks.html", data)
	}
	return b.headings(linking[:first]), more, err
}
