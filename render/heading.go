package render

import (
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
	Subdivision                bool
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

// heading punctuates a heading.
func (r *Renderer) heading(h *authority.Heading) (string, error) {
	w := headingPool.Get().(*headingWork)
	defer headingPool.Put(w)
	w.data = headingData{Tag: h.Tag, Entity: string(h.Entity), Parts: w.data.Parts[:0]}
	var previous part
	var err error
	for _, p := range h.Parts {
		if p.Embedded != nil {
			if p.Text, err = r.heading(p.Embedded); err != nil {
				return "", err
			}
		}
		const letters = "abcdefghijklmnopqrstuvwxyz"
		code := "?"
		if i := strings.IndexRune(letters, p.Code); i >= 0 {
			code = letters[i : i+1]
		}
		previous = part{code, p.Text, p.Subdivision, previous.Code, previous.Text}
		w.data.Parts = append(w.data.Parts, previous)
	}
	if w.out, err = r.text.Append(w.out[:0], h.Pattern, &w.data); err != nil {
		return "", err
	}
	return w.punctuator.punctuate(w.out), nil
}
