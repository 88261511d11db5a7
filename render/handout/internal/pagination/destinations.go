package pagination

import (
	"bytes"
	"net/url"
	"regexp"
	"strconv"
	"strings"
)

// These read a PDF as Chrome, Chromium and Edge write it: with one plain table of objects, and none compressed.
var (
	tableStart  = regexp.MustCompile(`startxref\s+(\d+)\s+%%EOF\s*$`)
	tableEntry  = regexp.MustCompile(`(\d{10}) \d{5} [nf]`)
	rootEntry   = regexp.MustCompile(`/Root (\d+) 0 R`)
	pagesEntry  = regexp.MustCompile(`/Pages (\d+) 0 R`)
	destsEntry  = regexp.MustCompile(`/Dests (\d+) 0 R`)
	kidsEntry   = regexp.MustCompile(`/Kids \[([^\]]*)\]`)
	reference   = regexp.MustCompile(`(\d+) 0 R`)
	destination = regexp.MustCompile(`/([^\s/\[]+) \[(\d+) 0 R`)
	producer    = regexp.MustCompile(`/Producer \(Skia/PDF m(\d+)`)
)

// browserVersion returns the version of Chromium that wrote a PDF, or 0.
func browserVersion(data []byte) int { return numberIn(data, producer) }

// destinations returns the page of each named place, from 1, and the number of pages.
// It finds none in a PDF of another make.
func destinations(data []byte) (pageOf map[string]int, pages int) {
	start := numberIn(data[max(0, len(data)-100):], tableStart)
	if start == 0 || start >= len(data) {
		return nil, 0
	}
	table := data[start:]
	file := pdf{data: data, pages: map[int]int{}, seen: map[int]bool{}}
	for _, entry := range tableEntry.FindAllSubmatch(table, -1) {
		file.offsets = append(file.offsets, number(entry[1]))
	}
	root := file.object(numberIn(table, rootEntry))
	file.countPages(numberIn(root, pagesEntry))
	pageOf = map[string]int{}
	for _, found := range destination.FindAllSubmatch(file.object(numberIn(root, destsEntry)), -1) {
		if page := file.pages[number(found[2])]; page > 0 {
			pageOf[anchorNamed(string(found[1]))] = page
		}
	}
	return pageOf, len(file.pages)
}

type pdf struct {
	data    []byte
	offsets []int        // by the number of the object
	pages   map[int]int  // the number of the page, by that of its object
	seen    map[int]bool // the objects of the tree of pages
}

// object returns the text of object n, or nil if it is not there. No object has the number 0.
func (p *pdf) object(n int) []byte {
	if n == 0 || n >= len(p.offsets) || p.offsets[n] >= len(p.data) {
		return nil
	}
	object, _, _ := bytes.Cut(p.data[p.offsets[n]:], []byte("\nendobj"))
	return object
}

// countPages numbers the pages under object n of the tree of pages, in their order.
func (p *pdf) countPages(n int) {
	object := p.object(n)
	if object == nil || p.seen[n] {
		return
	}
	p.seen[n] = true
	kids := kidsEntry.FindSubmatch(object)
	if kids == nil {
		p.pages[n] = len(p.pages) + 1
		return
	}
	for _, kid := range reference.FindAllSubmatch(kids[1], -1) {
		p.countPages(number(kid[1]))
	}
}

// anchorNamed undoes two escapes: the PDF's #25, and then the address's %C4.
func anchorNamed(name string) string {
	name = strings.NewReplacer("%", "%25", "#", "%").Replace(name)
	for range 2 {
		if plain, err := url.PathUnescape(name); err == nil {
			name = plain
		}
	}
	return name
}

// numberIn returns the number that a pattern captures, or 0.
func numberIn(text []byte, pattern *regexp.Regexp) int {
	if found := pattern.FindSubmatch(text); found != nil {
		return number(found[1])
	}
	return 0
}

func number(digits []byte) int {
	n, err := strconv.Atoi(string(digits))
	if err != nil {
		return 0
	}
	return n
}
