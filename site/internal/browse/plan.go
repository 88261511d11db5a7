// Package browse writes the alphabetical index of a site.
package browse

import (
	"slices"
	"sort"
	"strconv"
	"strings"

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
	for _, line := range t.Lines(0, t.List.Len()) {
		if line.Role != render.Suppressed {
			return pagePath(allHeadings, address.LetterName(r.Alphabet().Letter(line.Key)))
		}
	}
	return ""
}

func pagePath(folder, name string) string { return "browse/" + folder + "/" + name + ".html" }

// Plan makes the pages long enough to fill at most that many files. r gives the alphabet and the words.
func Plan(t *headings.Table, r *render.Renderer, files int) *Index {
	entities := authority.Entities()
	x := &Index{headings: t, renderer: r, forms: make([]int32, t.File.Len())}
	x.sections = []*section{{name: allHeadings, lines: make([]int32, 0, t.List.Len())}}
	for _, e := range entities {
		x.sections = append(x.sections, &section{name: string(e)})
	}
	previous := render.Line{Record: -1}
	for i, line := range t.Lines(0, t.List.Len()) {
		if line.Role == render.Suppressed || line.Record == previous.Record && sameForm(line.Heading, previous.Heading) {
			continue
		}
		previous = *line
		x.forms[line.Record]++
		ofEntity := x.sections[1+slices.Index(entities, t.File.Entity(line.Record))]
		for _, s := range [...]*section{x.sections[0], ofEntity} {
			if s.lines = append(s.lines, int32(i)); line.Role <= render.Explained {
				s.records++
			}
		}
	}
	x.sections = slices.DeleteFunc(x.sections, func(s *section) bool { return len(s.lines) == 0 })
	if len(x.sections) == 2 { // the one entity's index would repeat the first
		x.sections = x.sections[:1]
	}
	lines := 0
	for _, s := range x.sections {
		lines += len(s.lines)
	}
	for _, s := range x.sections {
		x.planSection(s, cut.SizeFor(lines, files, pageLines))
	}
	return x
}

func (x *Index) planSection(s *section, size int) {
	letterOf := func(i int32) string { return x.renderer.Alphabet().Letter(x.line(i).Key) }
	taken := map[string]bool{}
	for rest := s.lines; len(rest) > 0; {
		l := &letter{name: letterOf(rest[0])}
		l.script = scriptOf(l.name)
		end := sort.Search(len(rest), func(i int) bool { return letterOf(rest[i]) != l.name })
		for lines := rest[:end]; len(lines) > 0; {
			n := x.pageLength(lines, size)
			first, last := x.line(lines[0]), x.line(lines[n-1])
			folder, name := s.name, address.LetterName(l.name)
			if len(l.pages) > 0 { // further pages are spread over folders, so that none is crowded
				hash := address.Digest(first.Heading + " " + x.headings.File.ID(first.Record))
				folder, name = folder+"-"+string(hash[:1]), name+"-"+string(hash[1:8])
			}
			path := pagePath(folder, name)
			if taken[path] {
				path = pagePath(folder, name+"-"+strconv.Itoa(len(s.pages)))
			}
			taken[path] = true
			p := &indexPage{
				section: s, letter: l, number: len(s.pages), path: path,
				lines: lines[:n], first: guideWord(first.Heading), last: guideWord(last.Heading),
			}
			l.pages, s.pages, lines = append(l.pages, p), append(s.pages, p), lines[n:]
		}
		s.letters, rest = append(s.letters, l), rest[end:]
	}
	s.groupByScript()
}

func (x *Index) pageLength(lines []int32, size int) int {
	first, last := cut.Range(len(lines), size)
	if first == last {
		return first
	}
	return cut.At(len(lines), size, func(i int) (uint32, bool) {
		before, heading := x.line(lines[i-1]).Heading, x.line(lines[i]).Heading
		return address.ShortHash(heading), heading != before
	})
}

func (x *Index) line(i int32) render.Line { return x.headings.List.Line(int(i)) }

func guideWord(heading string) string {
	const longest = 24
	if runes := []rune(heading); len(runes) > longest {
		return strings.TrimRight(string(runes[:longest-1]), " ,.;:(-") + "…"
	}
	return heading
}
