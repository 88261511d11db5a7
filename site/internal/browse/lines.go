package browse

import (
	"encoding/hex"
	"slices"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/site/internal/headings"
)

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

// A lineMemory is where the lines of one page after another are made.
type lineMemory struct {
	shown    []indexLine
	pointers []indexPointer
	previous render.Line
	key      []byte
	// text has a copy of all that the lines show, so that the template need not fetch it from all over the memory again.
	text strings.Builder
}

var lineMemories = sync.Pool{New: func() any { return new(lineMemory) }}

// indexLines merges the references that have one form. The result lasts until m is used again.
func (x *Index) indexLines(m *lineMemory, numbers []int32) []indexLine {
	const usualLine = 160 // bytes
	m.shown, m.pointers = slices.Grow(m.shown[:0], len(numbers)), slices.Grow(m.pointers[:0], len(numbers))
	m.text.Reset()
	m.text.Grow(usualLine * len(numbers))
	for numbers := range slices.Chunk(numbers, headings.BatchLines) {
		batch := x.headings.Fetch(numbers)
		for i := range batch.Lines {
			line, target := &batch.Lines[i], batch.Headings[i].Form
			if line.Role > render.Parallel { // a parallel heading leads to the first, and not to itself
				target = x.headings.Link(line.Record)
			}
			m.add(line, target)
		}
		batch.Release()
	}
	return m.shown
}

func (m *lineMemory) add(line *render.Line, target render.Form) {
	target.Heading, target.URL = m.copy(target.Heading), m.copy(target.URL)
	continues := len(m.shown) > 0 && sameForm(m.previous.Heading, line.Heading) && m.previous.Role != render.Authorised
	if m.previous = *line; line.Role <= render.Explained {
		m.shown = append(m.shown, indexLine{Form: target, Key: m.hexKey(line)})
		return
	}
	form := line.Form
	if form.Heading = m.copy(form.Heading); !continues {
		m.shown = append(m.shown, indexLine{Form: form, Key: m.hexKey(line)})
	}
	last := &m.shown[len(m.shown)-1]
	if last.URL == "" && len(form.Heading) < len(last.Heading) {
		last.Form = form
	}
	m.pointers = append(m.pointers, indexPointer{target, line.Phrase, line.Role == render.Parallel})
	last.Pointers = m.pointers[len(m.pointers)-len(last.Pointers)-1:]
}

func (m *lineMemory) copy(text string) string {
	m.text.WriteString(text)
	return m.text.String()[m.text.Len()-len(text):]
}

func (m *lineMemory) hexKey(line *render.Line) string {
	m.key = hex.AppendEncode(m.key[:0], []byte(line.Key))
	m.text.Write(m.key)
	return m.text.String()[m.text.Len()-len(m.key):]
}

// sameForm overlooks the final full stop that some cataloguers type.
func sameForm(a, b string) bool { return strings.TrimSuffix(a, ".") == strings.TrimSuffix(b, ".") }
