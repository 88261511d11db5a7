package browse

import (
	"context"

	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

// browseData is given to browse.html.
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
	Keys                     string // of all the lines, for "start from"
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
			Text:    x.renderer.Word("entities." + s.name),
			URL:     root + s.pages[0].path,
			Count:   s.records,
			Current: s == current,
		})
	}
	return choices
}

func (s *section) letterChoices(root string, current *letter) []page.Choice {
	choices := make([]page.Choice, 0, len(s.letters))
	for i, l := range s.letters {
		choices = append(choices, page.Choice{
			Text:    l.name,
			URL:     root + l.pages[0].path,
			Current: l == current,
			NewRow:  i > 0 && l.script != s.letters[i-1].script,
		})
	}
	return choices
}

// choice returns a link to the page, named by its guide words.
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
	s := p.section
	placeIn := func(language int) string { return languages[language].placeOf(p, x) }
	lines, keys := x.indexLines(p.lines)
	data := &browseData{
		Frame:       w.Frames.AtPlaces(p.path, p.choice().Text, placeIn),
		SectionName: s.name,
		Section:     x.renderer.Word("entities." + s.name),
		Letter:      p.letter.name,
		First:       p.first,
		Last:        p.last,
		Letters:     s.letterChoices(address.ToRoot, p.letter),
		Lines:       lines,
		Keys:        string(keys),
	}
	data.Frame.Here = "index"
	data.Frame.Description = x.renderer.Word("site.index") + " · " + data.Section + " · " + data.Frame.Title
	data.Scripts = x.scriptRows(s, data.Letters, p.letter)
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
