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

type part struct {
	Code, Text                 string
	Subdivision, Marked        bool
	PreviousCode, PreviousText string
}

// only returns the parts that have one of the codes.
func only(codes string, parts []part) []part {
	var chosen []part
	for _, p := range parts {
		if strings.Contains(codes, p.Code) {
			chosen = append(chosen, p)
		}
	}
	return chosen
}

type headingWork struct {
	data       headingData
	out        []byte
	punctuator punctuator
}

var headingPool = sync.Pool{New: func() any { return new(headingWork) }}

// heading punctuates a heading. A subfield that its template has no mark for
// goes after a comma, and the template is given the runs of parts around it.
func (r *Renderer) heading(h *authority.Heading) (_ string, err error) {
	w := headingPool.Get().(*headingWork)
	defer headingPool.Put(w)
	w.data, w.out = headingData{Tag: h.Tag, Entity: string(h.Entity), Parts: w.data.Parts[:0]}, w.out[:0]
	var previous part
	for i, p := range h.Parts {
		if p.Embedded != nil {
			if p.Text, err = r.heading(p.Embedded); err != nil {
				return "", err
			}
		}
		const letters = "abcdefghijklmnopqrstuvwxyz"
		current := part{Code: "?", Text: p.Text, Subdivision: p.Subdivision, PreviousCode: previous.Code, PreviousText: previous.Text}
		if p.Code >= 'a' && p.Code <= 'z' {
			current.Code = letters[p.Code-'a':][:1]
		}
		current.Marked = i > 0 && isMarked(h, &previous, &current)
		previous = current
		if !p.Unlisted {
			w.data.Parts = append(w.data.Parts, current)
			continue
		}
		if w.out, err = r.text.Append(w.out, h.Pattern, &w.data); err != nil {
			return "", err
		}
		w.out, w.data.Parts = append(w.out, after(", ", p.Text)...), w.data.Parts[:0]
	}
	if w.out, err = r.text.Append(w.out, h.Pattern, &w.data); err != nil {
		return "", err
	}
	return w.punctuator.punctuate(w.out), nil
}

// qualifiers are the subfields that MARC 21's templates put in parentheses.
const qualifiers = "cdgnq"

// isMarked reports whether the cataloguer has typed a mark before a qualifier, and so meant no parentheses.
func isMarked(h *authority.Heading, previous, p *part) bool {
	inGroup := strings.Contains(qualifiers, previous.Code) && !previous.Marked
	if !strings.Contains(qualifiers, p.Code) || inGroup || strings.HasPrefix(p.Text, "(") {
		return false
	}
	const partsLookedAt = 8
	// A full stop may end an abbreviation, so it counts only in a heading with other marks.
	return strings.HasSuffix(previous.Text, ",") || strings.HasSuffix(previous.Text, ".") &&
		slices.ContainsFunc(h.Parts[:min(len(h.Parts)-1, partsLookedAt)], func(p authority.Part) bool {
			return strings.HasSuffix(p.Text, ",") || endsSentence([]byte(p.Text))
		})
}

// Heading returns a heading as it displays, for [authority.CheckOptions]. It is
// empty if a template fails, which [Renderer.Entry] reports.
func (r *Renderer) Heading(h *authority.Heading) string {
	text, _ := r.heading(h)
	return text
}
