package site

import (
	"context"
	"encoding/hex"
	"slices"
	"sync"
	"unicode"
	"unicode/utf8"

	"kazalka/render"
)

// A choice is one of a row of links, such as the letters.
type choice struct {
	Text, URL string
	Count     int
	Current   bool
	NewRow    bool
}

type browseData struct {
	Frame                    frame
	SectionName              string
	Section, Letter          string
	First, Last              string
	Sections, Letters, Pages []choice
	Previous, Next           *choice
	Lines                    []indexLine
}

// An indexLine is a heading, or a form that leads to one or more headings.
type indexLine struct {
	render.Form
	Key      string // in hexadecimal, for "start from"
	Pointers []indexPointer
}

type indexPointer struct {
	render.Form
	Phrase   string
	Parallel bool
}

func (b *builder) sectionChoices(root string, current *section) (choices []choice) {
	for _, s := range b.sections {
		choices = append(choices, choice{
			Text: b.renderer.Word("entities." + s.name), URL: root + s.pages[0].path, Count: s.records, Current: s == current,
		})
	}
	return choices
}

func (s *section) letterChoices(root string, current *letter) []choice {
	choices := make([]choice, 0, len(s.letters))
	for i, l := range s.letters {
		// Cyrillic А, В and С would pass for Latin letters in one row with them.
		newRow := i > 0 && isLatin(l.name) != isLatin(s.letters[i-1].name) && s.letters[i-1].name[0] != '0'
		choices = append(choices, choice{Text: l.name, URL: root + l.pages[0].path, Current: l == current, NewRow: newRow})
	}
	return choices
}

func isLatin(letter string) bool {
	r, _ := utf8.DecodeRuneInString(letter)
	return unicode.Is(unicode.Latin, r)
}

func (p *indexPage) choice() *choice {
	if p.first == p.last {
		return &choice{Text: p.first, URL: toRoot + p.path}
	}
	return &choice{Text: p.first + " – " + p.last, URL: toRoot + p.path}
}

func (b *builder) writeIndex(ctx context.Context) error {
	var pages []*indexPage
	for _, s := range b.sections {
		pages = append(pages, s.pages...)
	}
	if err := b.writeStartFrom(); err != nil {
		return err
	}
	return inParallel(ctx, len(pages), b.progress.part(indexShare), func(i int) error { return b.writeIndexPage(pages[i]) })
}

func (b *builder) writeIndexPage(p *indexPage) error {
	s, work := p.section, indexWorks.Get().(*indexWork)
	defer indexWorks.Put(work)
	data := &browseData{
		Frame:       b.frame(p.choice().Text, p.path),
		SectionName: s.name, Section: b.renderer.Word("entities." + s.name), Letter: p.letter.name, First: p.first, Last: p.last,
		Letters: s.letterChoices(toRoot, p.letter), Lines: b.indexLines(work, p.lines),
	}
	if len(b.sections) > 1 {
		data.Sections = b.sectionChoices(toRoot, s)
	}
	// Only a letter's first page lists the others, or every page would grow with the file.
	if pages := p.letter.pages; len(pages) > 1 && pages[0] == p {
		for _, other := range pages {
			data.Pages = append(data.Pages, *other.choice())
		}
		data.Pages[0].Current = true
	}
	if p.number > 0 {
		data.Previous = s.pages[p.number-1].choice()
	}
	if p.number+1 < len(s.pages) {
		data.Next = s.pages[p.number+1].choice()
	}
	return b.writePage(p.path, "site/browse.html", data)
}

// An indexWork is the memory in which one page after another is made.
type indexWork struct {
	batch
	shown    []indexLine
	pointers []indexPointer
	keys     []byte
}

var indexWorks = sync.Pool{New: func() any { return new(indexWork) }}

func (b *builder) indexLines(w *indexWork, numbers []int32) []indexLine {
	b.gather(&w.batch, numbers)
	w.shown, w.pointers, w.keys = w.shown[:0], slices.Grow(w.pointers[:0], len(numbers)), w.keys[:0]
	for i := range w.lines {
		w.keys = hex.AppendEncode(w.keys, []byte(w.lines[i].Key))
	}
	keys, key := string(w.keys), ""
	for i := range w.lines {
		line, target := &w.lines[i], &w.headings[i].Form
		if key, keys = keys[:2*len(line.Key)], keys[2*len(line.Key):]; line.Role <= render.Explained {
			w.shown = append(w.shown, indexLine{Form: *target, Key: key})
			continue
		}
		if i == 0 || w.lines[i-1].Heading != line.Heading || w.lines[i-1].Role == render.Authorised {
			w.shown = append(w.shown, indexLine{Form: line.Form, Key: key})
		}
		last := &w.shown[len(w.shown)-1]
		w.pointers = append(w.pointers, indexPointer{*target, line.Phrase, line.Role == render.Parallel})
		last.Pointers = w.pointers[len(w.pointers)-len(last.Pointers)-1:]
	}
	return w.shown
}
