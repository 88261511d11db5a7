// Package browse writes the alphabetical index of a site. The filed headings go in. Out come
// the pages under browse/, the data for "start from", and what the home page shows of the index.
package browse

import (
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/cut"
	"kazalka/site/internal/headings"
)

// An Index is the plan of the alphabetical index: which lines stand on which page.
type Index struct {
	headings *headings.Table
	renderer *render.Renderer
	sections []*section
	forms    []int32 // how many lines each record has
}

// A section is the index of all headings, or of one entity's.
type section struct {
	name    string // "all", or the entity
	records int
	lines   []int32 // of the list
	letters []*letter
	scripts []string // of the letters, in their order
	pages   []*indexPage
}

type letter struct {
	name   string
	script string // see scriptOf
	pages  []*indexPage
}

type indexPage struct {
	section     *section
	letter      *letter
	number      int // in the section
	path        string
	lines       []int32
	first, last string // its guide words
}

// A page has about this many lines, and more where files are scarce.
const pageLines = 200

// allHeadings names the first section.
const allHeadings = "all"

// First returns the path that the index's first page will have, or "" if the index will be empty.
func First(t *headings.Table, r *render.Renderer) string {
	for i := range t.List.Len() {
		if line := t.List.Line(i); line.Role != render.Suppressed {
			return pagePath(allHeadings, address.LetterName(r.Alphabet().Letter(line.Key)))
		}
	}
	return ""
}

func pagePath(folder, name string) string { return "browse/" + folder + "/" + name + ".html" }

// Plan makes the pages long enough to fill at most that many files. r gives the alphabet and the words.
func Plan(t *headings.Table, r *render.Renderer, files int) *Index {
	x := &Index{headings: t, renderer: r, forms: make([]int32, t.File.Len())}
	x.fillSections()
	lines := 0
	for _, s := range x.sections {
		lines += len(s.lines)
	}
	for _, s := range x.sections {
		x.planSection(s, cut.SizeFor(lines, files, pageLines))
	}
	return x
}

// fillSections puts each line that is shown into the section of all headings, and into that of its entity.
func (x *Index) fillSections() {
	t := x.headings
	entities := authority.Entities()
	all := &section{name: allHeadings, lines: make([]int32, 0, t.List.Len())}
	x.sections = []*section{all}
	for _, e := range entities {
		x.sections = append(x.sections, &section{name: string(e)})
	}
	previous := render.Line{Record: -1}
	for i := range int32(t.List.Len()) {
		line := x.line(i)
		repeatsPrevious := line.Record == previous.Record && sameForm(line.Heading, previous.Heading)
		if line.Role == render.Suppressed || repeatsPrevious {
			continue
		}
		previous = line
		x.forms[line.Record]++
		ofEntity := x.sections[1+slices.Index(entities, t.File.Entity(line.Record))]
		for _, s := range [...]*section{all, ofEntity} {
			s.lines = append(s.lines, i)
			if isRecordsHeading(line) {
				s.records++
			}
		}
	}
	x.sections = slices.DeleteFunc(x.sections, func(s *section) bool { return len(s.lines) == 0 })
	if len(x.sections) == 2 { // the one entity's index would repeat the first
		x.sections = x.sections[:1]
	}
}

// planSection divides a section into letters, and each letter into pages of about size lines.
func (x *Index) planSection(s *section, size int) {
	letterOf := func(i int32) string { return x.renderer.Alphabet().Letter(x.line(i).Key) }
	takenPaths := map[string]bool{}
	for rest := s.lines; len(rest) > 0; {
		name := letterOf(rest[0])
		l := &letter{name: name, script: scriptOf(name)}
		end := sort.Search(len(rest), func(i int) bool { return letterOf(rest[i]) != name })
		for lines := rest[:end]; len(lines) > 0; {
			length := x.pageLength(lines, size)
			x.addPage(s, l, lines[:length], takenPaths)
			lines = lines[length:]
		}
		s.letters = append(s.letters, l)
		rest = rest[end:]
	}
	s.groupByScript()
}

// addPage names a letter's first page after the letter. It names each further page after the heading
// that it starts with, so that the page keeps its address when others are added before it.
func (x *Index) addPage(s *section, l *letter, lines []int32, takenPaths map[string]bool) {
	first := x.line(lines[0])
	folder := s.name
	name := address.LetterName(l.name)
	if len(l.pages) > 0 {
		hash := address.Digest(first.Heading + " " + x.headings.File.ID(first.Record))
		folder += "-" + string(hash[:1]) // so that no folder is crowded
		name += "-" + string(hash[1:8])
	}
	path := pagePath(folder, name)
	if takenPaths[path] {
		path = pagePath(folder, name+"-"+strconv.Itoa(len(s.pages)))
	}
	takenPaths[path] = true
	p := &indexPage{
		section: s,
		letter:  l,
		number:  len(s.pages),
		path:    path,
		lines:   lines,
		first:   guideWord(first.Heading),
		last:    guideWord(x.line(lines[len(lines)-1]).Heading),
	}
	l.pages = append(l.pages, p)
	s.pages = append(s.pages, p)
}

// pageLength returns how many of the lines go on the next page. It does not part lines with one heading.
func (x *Index) pageLength(lines []int32, size int) int {
	return cut.At(len(lines), size, func(i int) (hash uint32, mayStart bool) {
		heading := x.line(lines[i]).Heading
		return address.ShortHash(heading), heading != x.line(lines[i-1]).Heading
	})
}

// lastKey returns the filing key of a page's last line.
func (x *Index) lastKey(p *indexPage) string { return x.line(p.lines[len(p.lines)-1]).Key }

func (x *Index) line(i int32) render.Line { return x.headings.List.Line(int(i)) }

// guideWord shortens a heading. It does not cut inside a number or a span of years, which would then read as another.
func guideWord(heading string) string {
	const longest = 24
	runes := []rune(heading)
	if len(runes) <= longest {
		return heading
	}
	kept := string(runes[:longest-1])
	space := strings.LastIndexByte(kept, ' ')
	cutsWord := runes[longest-1] != ' '
	if cutsWord && space > 0 && strings.ContainsFunc(kept[space:], unicode.IsDigit) {
		kept = kept[:space]
	}
	return strings.TrimRight(kept, " ,.;:(-") + "…"
}
