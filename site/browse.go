package site

import (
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

func (s *section) letterChoices(root string, current *letter) (choices []choice) {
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

func (b *builder) writeIndexPage(p *indexPage) error {
	s := p.section
	data := &browseData{
		Frame:       b.frame(p.choice().Text, p.path),
		SectionName: s.name, Section: b.renderer.Word("entities." + s.name), Letter: p.letter.name, First: p.first, Last: p.last,
		Letters: s.letterChoices(toRoot, p.letter), Lines: b.indexLines(p.lines),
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

func (b *builder) indexLines(numbers []int32) (lines []indexLine) {
	for _, i := range numbers {
		line := b.list.Line(int(i))
		target := b.heading(line.Record)
		if line.Role <= render.Explained {
			lines = append(lines, indexLine{Form: target, Key: hexKey(line.Key)})
			continue
		}
		if len(lines) == 0 || lines[len(lines)-1].Heading != line.Heading {
			lines = append(lines, indexLine{Form: line.Form, Key: hexKey(line.Key)})
		}
		last := &lines[len(lines)-1]
		last.Pointers = append(last.Pointers, indexPointer{target, line.Phrase, line.Role == render.Parallel})
	}
	return lines
}

// heading returns a record's heading as a link to its page.
func (b *builder) heading(n int) render.Form {
	form := b.list.Heading(n).Form
	form.URL = toRoot + recordPath(b.file.ID(n)) + ".html"
	return form
}
