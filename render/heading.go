package render

import (
	"slices"
	"strings"
	"sync"

	"kazalka/render/authority"
)

// headingData is what a heading's template is given.
type headingData struct {
	Tag    string
	Entity string
	Parts  []part
}

// A part is one subfield of a heading.
type part struct {
	Code, Text                 string
	Subdivision                bool
	Marked                     bool // see isMarked
	PreviousCode, PreviousText string
}

// only is the template function that returns the parts that have one of the codes.
func only(codes string, parts []part) []part {
	var chosen []part
	for _, p := range parts {
		if strings.Contains(codes, p.Code) {
			chosen = append(chosen, p)
		}
	}
	return chosen
}

// headingWork is the memory in which a heading is made. A large file has millions, so it is used again.
type headingWork struct {
	data       headingData
	out        []byte
	punctuator punctuator
}

var headingPool = sync.Pool{New: func() any { return new(headingWork) }}

// Heading returns a heading as it displays, for [authority.CheckOptions]. It is
// empty if a template fails, which [Renderer.Entry] reports.
func (r *Renderer) Heading(h *authority.Heading) string {
	text, _ := r.heading(h)
	return text
}

// heading punctuates a heading. A subfield that the schema does not list for the field
// goes after a comma, and the template is run on the parts before it and on those after it.
func (r *Renderer) heading(h *authority.Heading) (_ string, err error) {
	w := headingPool.Get().(*headingWork)
	defer headingPool.Put(w)
	w.data = headingData{Tag: h.Tag, Entity: string(h.Entity), Parts: w.data.Parts[:0]}
	w.out = w.out[:0]

	var previous part
	for i, p := range h.Parts {
		if p.Embedded != nil {
			p.Text, err = r.heading(p.Embedded)
			if err != nil {
				return "", err
			}
		}
		current := part{
			Code: codeForTemplate(rune(p.Code)), Text: p.Text, Subdivision: p.Subdivision,
			PreviousCode: previous.Code, PreviousText: previous.Text,
		}
		current.Marked = i > 0 && isMarked(h, &previous, &current)
		previous = current
		if !p.Unlisted {
			w.data.Parts = append(w.data.Parts, current)
			continue
		}
		if err := w.runTemplate(r, h.Pattern); err != nil {
			return "", err
		}
		w.out = append(w.out, after(", ", p.Text)...)
	}
	if err := w.runTemplate(r, h.Pattern); err != nil {
		return "", err
	}
	return w.punctuator.punctuate(w.out), nil
}

// runTemplate adds a template's output for the parts gathered so far, and empties them.
func (w *headingWork) runTemplate(r *Renderer, name string) (err error) {
	w.out, err = run(r.text, w.out, name, &w.data)
	w.data.Parts = w.data.Parts[:0]
	return err
}

// codeForTemplate returns a subfield's letter, or "?" for any other code.
func codeForTemplate(code rune) string {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	if code < 'a' || code > 'z' {
		return "?"
	}
	return letters[code-'a' : code-'a'+1]
}

// qualifiers are the subfields that MARC 21's templates put in parentheses.
const qualifiers = "cdgnq"

// isMarked reports whether p is a qualifier before which the cataloguer has typed
// a mark, and so meant no parentheses: "Olympic Games, 11th".
func isMarked(h *authority.Heading, previous, p *part) bool {
	if !strings.Contains(qualifiers, p.Code) || strings.HasPrefix(p.Text, "(") {
		return false
	}
	previousIsInParentheses := strings.Contains(qualifiers, previous.Code) && !previous.Marked
	if previousIsInParentheses {
		return false
	}
	if strings.HasSuffix(previous.Text, ",") {
		return true
	}
	// A full stop may end an abbreviation, so it counts only in a heading with other typed marks.
	return strings.HasSuffix(previous.Text, ".") && hasTypedMarks(h)
}

// hasTypedMarks reports whether a subfield before the last ends in a comma or a sure full stop.
func hasTypedMarks(h *authority.Heading) bool {
	const mostLookedAt = 8 // a damaged field may have thousands of subfields, and each of them asks
	return slices.ContainsFunc(h.Parts[:min(len(h.Parts)-1, mostLookedAt)], func(p authority.Part) bool {
		return strings.HasSuffix(p.Text, ",") || endsSentence([]byte(p.Text))
	})
}
