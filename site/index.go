package site

import (
	"slices"
	"sort"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
)

// A section is the index of all headings, or of one entity's.
type section struct {
	name    string // "all", or the entity
	records int
	lines   []int32 // of the list
	letters []*letter
	pages   []*indexPage
}

type letter struct {
	name  string
	pages []*indexPage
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

// planIndex makes the pages long enough to fill at most that many files.
func (b *builder) planIndex(files int) {
	entities := authority.Entities()
	b.sections = []*section{{name: "all", lines: make([]int32, 0, b.list.Len())}}
	for _, e := range entities {
		b.sections = append(b.sections, &section{name: string(e)})
	}
	var previous render.Line
	g := new(batch)
	for start := 0; start < b.list.Len(); start += batchLines {
		g.entities = g.entities[:0]
		for _, line := range b.linesFrom(g, start) {
			g.entities = append(g.entities, b.file.Entity(line.Record))
		}
		for i := range g.lines {
			line := &g.lines[i]
			if line.Role == render.Suppressed || line.Record == previous.Record && line.Heading == previous.Heading {
				continue
			}
			previous.Record, previous.Heading = line.Record, line.Heading
			for _, s := range [...]*section{b.sections[0], b.sections[1+slices.Index(entities, g.entities[i])]} {
				if s.lines = append(s.lines, int32(start+i)); line.Role <= render.Explained {
					s.records++
				}
			}
		}
	}
	b.sections = slices.DeleteFunc(b.sections, func(s *section) bool { return len(s.lines) == 0 })
	if len(b.sections) == 2 { // the one entity's index would repeat the first
		b.sections = b.sections[:1]
	}
	lines := 0
	for _, s := range b.sections {
		lines += len(s.lines)
	}
	for _, s := range b.sections {
		b.planSection(s, sizeFor(lines, files, pageLines))
	}
}

func (b *builder) planSection(s *section, size int) {
	letterOf := func(i int32) string { return b.renderer.Alphabet().Letter(b.list.Line(int(i)).Key) }
	taken, g := map[string]bool{}, new(batch)
	for rest := s.lines; len(rest) > 0; {
		l := &letter{name: letterOf(rest[0])}
		end := sort.Search(len(rest), func(i int) bool { return letterOf(rest[i]) != l.name })
		for lines := rest[:end]; len(lines) > 0; {
			n := b.pageLength(g, lines, size)
			first, last := b.list.Line(int(lines[0])), b.list.Line(int(lines[n-1]))
			name := s.name + "/" + letterName(l.name)
			if len(l.pages) > 0 { // further pages are spread over folders, so that none is crowded
				hash := digest(first.Heading + " " + b.file.ID(first.Record))
				name = s.name + "-" + string(hash[:1]) + "/" + letterName(l.name) + "-" + string(hash[1:8])
			}
			if taken[name] {
				name += "-" + strconv.Itoa(len(s.pages))
			}
			taken[name] = true
			p := &indexPage{s, l, len(s.pages), "browse/" + name + ".html", lines[:n], guideWord(first.Heading), guideWord(last.Heading)}
			l.pages, s.pages, lines = append(l.pages, p), append(s.pages, p), lines[n:]
		}
		s.letters, rest = append(s.letters, l), rest[end:]
	}
}

func (b *builder) pageLength(g *batch, lines []int32, size int) int {
	first, last := cutRange(len(lines), size)
	if first == last {
		return first
	}
	g.lines = b.list.AppendLines(g.lines[:0], lines[first-1:last+1])
	return cutAt(len(lines), size, func(i int) (uint32, bool) {
		heading := g.lines[i-first+1].Heading
		return shortHash(heading), heading != g.lines[i-first].Heading
	})
}

func guideWord(heading string) string {
	const longest = 24
	if runes := []rune(heading); len(runes) > longest {
		return strings.TrimRight(string(runes[:longest-1]), " ,.;:(-") + "…"
	}
	return heading
}
