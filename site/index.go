package site

import (
	"hash/crc32"
	"slices"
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

// A page has about this many lines.
const pageLines = 200

func (b *builder) planIndex() {
	all := &section{name: "all"}
	byEntity := map[authority.Entity]*section{}
	b.sections = []*section{all}
	for _, e := range authority.Entities() {
		byEntity[e] = &section{name: string(e)}
		b.sections = append(b.sections, byEntity[e])
	}
	var previous render.Line
	for i := range b.list.Len() {
		line := b.list.Line(i)
		repeated := i > 0 && line.Heading == previous.Heading && line.Record == previous.Record
		if line.Role == render.Suppressed || repeated {
			continue
		}
		previous = line
		for _, s := range [...]*section{all, byEntity[b.file.Entity(line.Record)]} {
			if s.lines = append(s.lines, int32(i)); line.Role <= render.Explained {
				s.records++
			}
		}
	}
	b.sections = slices.DeleteFunc(b.sections, func(s *section) bool { return len(s.lines) == 0 })
	if len(b.sections) == 2 { // the one entity's index would repeat the first
		b.sections = b.sections[:1]
	}
	for _, s := range b.sections {
		b.planSection(s)
	}
}

func (b *builder) planSection(s *section) {
	letterOf := func(i int32) string { return b.renderer.Alphabet().Letter(b.list.Line(int(i)).Key) }
	taken := map[string]bool{}
	for rest := s.lines; len(rest) > 0; {
		l := &letter{name: letterOf(rest[0])}
		end := 1
		for end < len(rest) && letterOf(rest[end]) == l.name {
			end++
		}
		for lines := rest[:end]; len(lines) > 0; {
			n := b.pageLength(lines)
			first, last := b.list.Line(int(lines[0])), b.list.Line(int(lines[n-1]))
			name := letterName(l.name)
			if len(l.pages) > 0 {
				name += "-" + digest(first.Heading + " " + b.file.ID(first.Record))[:8]
			}
			if taken[name] {
				name += "-" + strconv.Itoa(len(s.pages))
			}
			taken[name] = true
			p := &indexPage{s, l, len(s.pages), "browse/" + s.name + "/" + name + ".html", lines[:n], guideWord(first.Heading), guideWord(last.Heading)}
			l.pages, s.pages, lines = append(l.pages, p), append(s.pages, p), lines[n:]
		}
		s.letters, rest = append(s.letters, l), rest[end:]
	}
}

func (b *builder) pageLength(lines []int32) int {
	return cutAt(len(lines), pageLines, func(i int) (uint32, bool) {
		heading := b.list.Line(int(lines[i])).Heading
		return crc32.ChecksumIEEE([]byte(heading)), heading != b.list.Line(int(lines[i-1])).Heading
	})
}

// cutAt returns how many of count items go into the next file: about size, up
// to the item with the lowest hash that may start a file. With a fixed size,
// one new item would shift, and so change, every later file.
func cutAt(count, size int, item func(i int) (hash uint32, mayStart bool)) int {
	shortest, longest := size/2, size*3/2
	if count <= longest {
		return count
	}
	best, lowest := size, ^uint32(0)
	for i := shortest; i <= min(longest, count-shortest); i++ {
		if hash, mayStart := item(i); mayStart && hash < lowest {
			best, lowest = i, hash
		}
	}
	return best
}

func guideWord(heading string) string {
	const longest = 24
	if runes := []rune(heading); len(runes) > longest {
		return strings.TrimRight(string(runes[:longest-1]), " ,.;:(-") + "…"
	}
	return heading
}
