package browse

import (
	"strings"

	"kazalka/render"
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

// indexLines returns what a page shows for some lines of the list. References that have one form are merged.
func (x *Index) indexLines(numbers []int32) []indexLine {
	shown := make([]indexLine, 0, len(numbers))
	var previous render.Line
	for i, number := range numbers {
		line := x.line(number)
		sharesForm := i > 0 && sameForm(previous.Heading, line.Heading) && previous.Role != render.Authorised
		previous = line

		target := x.headings.Link(line.Record)
		if line.Role <= render.Parallel { // a parallel heading leads to the first, and not to itself
			url := target.URL
			target = x.headings.List.Heading(line.Record).Form
			target.URL = url
		}
		if isRecordsHeading(line) {
			shown = append(shown, indexLine{Form: target, Key: hexKey(line.Key)})
			continue
		}
		if !sharesForm {
			shown = append(shown, indexLine{Form: line.Form, Key: hexKey(line.Key)})
		}
		pointer := indexPointer{Form: target, Phrase: line.Phrase, Parallel: line.Role == render.Parallel}
		shown[len(shown)-1].point(line.Form, pointer)
	}
	return shown
}

// point adds a pointer from a form. If forms differ by a final full stop, the line shows the one without.
func (l *indexLine) point(from render.Form, to indexPointer) {
	if l.URL == "" && len(from.Heading) < len(l.Heading) {
		l.Form = from
	}
	l.Pointers = append(l.Pointers, to)
}

// isRecordsHeading reports whether a line is the first heading of its record.
func isRecordsHeading(line render.Line) bool {
	return line.Role == render.Authorised || line.Role == render.Explained
}

// sameForm overlooks the final full stop that some cataloguers type.
func sameForm(a, b string) bool { return strings.TrimSuffix(a, ".") == strings.TrimSuffix(b, ".") }
