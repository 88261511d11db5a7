package browse

import (
	"context"
	"encoding/hex"
	"slices"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

type browseData struct {
	Frame                    page.Frame
	SectionName              string
	Section, Letter          string
	First, Last              string
	Sections, Letters, Pages []page.Choice
	Scripts                  []Script // Letters, by script
	SeveralScripts           bool
	Previous, Next           *page.Choice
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

// Sections returns the links to the index of all headings and to each entity's, from the root.
func (x *Index) Sections() []page.Choice { return x.sectionChoices("", nil) }

// Letters returns the links to each letter of the index of all headings, from the root.
func (x *Index) Letters() []page.Choice {
	if len(x.sections) == 0 {
		return nil
	}
	return x.sections[0].letterChoices("", nil)
}

// Entities names the entities that have an index of their own.
func (x *Index) Entities() (names []string) {
	for _, s := range x.sections[min(1, len(x.sections)):] {
		names = append(names, s.name)
	}
	return names
}

func (x *Index) sectionChoices(root string, current *section) (choices []page.Choice) {
	for _, s := range x.sections {
		choices = append(choices, page.Choice{
			Text: x.renderer.Word("entities." + s.name), URL: root + s.pages[0].path, Count: s.records, Current: s == current,
		})
	}
	return choices
}

func (s *section) letterChoices(root string, current *letter) []page.Choice {
	choices := make([]page.Choice, 0, len(s.letters))
	for i, l := range s.letters {
		newRow := i > 0 && l.script != s.letters[i-1].script
		choices = append(choices, page.Choice{Text: l.name, URL: root + l.pages[0].path, Current: l == current, NewRow: newRow})
	}
	return choices
}

func (p *indexPage) choice() *page.Choice {
	if p.first == p.last {
		return &page.Choice{Text: p.first, URL: address.ToRoot + p.path}
	}
	return &page.Choice{Text: p.first + " – " + p.last, URL: address.ToRoot + p.path}
}

// Write writes the pages. languages holds the index of each of the site's languages.
// progress, if set, is told how much is done.
func (x *Index) Write(ctx context.Context, w *page.Writer, languages []*Index, progress func(float64)) error {
	var pages []*indexPage
	for _, s := range x.sections {
		pages = append(pages, s.pages...)
	}
	if err := x.writeStartFrom(w.Out); err != nil {
		return err
	}
	return parallel.Each(ctx, len(pages), progress, func(i int) error { return x.writePage(w, languages, pages[i]) })
}

func (x *Index) writePage(w *page.Writer, languages []*Index, p *indexPage) error {
	s, placeIn := p.section, func(language int) string { return languages[language].placeOf(p, x) }
	memory := lineMemories.Get().(*lineMemory)
	defer lineMemories.Put(memory)
	data := &browseData{
		Frame:       w.Frames.AtPlaces(p.path, p.choice().Text, placeIn),
		SectionName: s.name, Section: x.renderer.Word("entities." + s.name), Letter: p.letter.name,
		First: p.first, Last: p.last,
		Letters: s.letterChoices(address.ToRoot, p.letter), Lines: x.indexLines(memory, p.lines),
	}
	data.Frame.Here, data.Scripts = "index", x.scriptRows(s, data.Letters, p.letter)
	data.Frame.Description = x.renderer.Word("site.index") + " · " + data.Section + " · " + data.Frame.Title
	data.SeveralScripts = len(data.Scripts) > 1
	if len(x.sections) > 1 {
		data.Sections = x.sectionChoices(address.ToRoot, s)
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
	return w.Write(p.path, "site/browse.html", data)
}

// A lineMemory is where the lines of one page after another are made.
type lineMemory struct {
	shown    []indexLine
	pointers []indexPointer
	keys     []byte
}

var lineMemories = sync.Pool{New: func() any { return new(lineMemory) }}

// indexLines merges the references that have one form. The result lasts until m is used again.
func (x *Index) indexLines(m *lineMemory, numbers []int32) []indexLine {
	batch := x.headings.Fetch(numbers)
	defer batch.Release()
	lines := batch.Lines
	m.shown, m.pointers, m.keys = slices.Grow(m.shown[:0], len(lines)), slices.Grow(m.pointers[:0], len(lines)), m.keys[:0]
	for i := range lines {
		m.keys = hex.AppendEncode(m.keys, []byte(lines[i].Key))
	}
	keys, shown, pointers := string(m.keys), m.shown, m.pointers
	for i := range lines {
		line, target := &lines[i], batch.Headings[i].Form
		key := keys[:2*len(line.Key)]
		if keys = keys[len(key):]; line.Role <= render.Explained {
			shown = append(shown, indexLine{Form: target, Key: key})
			continue
		}
		if line.Role != render.Parallel { // a parallel heading leads to the first, and not to itself
			target = x.headings.Link(line.Record)
		}
		if i == 0 || !sameForm(lines[i-1].Heading, line.Heading) || lines[i-1].Role == render.Authorised {
			shown = append(shown, indexLine{Form: line.Form, Key: key})
		}
		last := &shown[len(shown)-1]
		if last.URL == "" && len(line.Heading) < len(last.Heading) {
			last.Form = line.Form
		}
		pointers = append(pointers, indexPointer{target, line.Phrase, line.Role == render.Parallel})
		last.Pointers = pointers[len(pointers)-len(last.Pointers)-1:]
	}
	return shown
}

// sameForm overlooks the final full stop that some cataloguers type.
func sameForm(a, b string) bool { return strings.TrimSuffix(a, ".") == strings.TrimSuffix(b, ".") }
