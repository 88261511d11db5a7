package match

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render/authority"
)

// A layout says which subfields of a pattern of heading are no part of the name itself.
type layout struct {
	qualifiers string // dates among them
	numeration rune   // it follows a person's name without a comma
}

var layouts = map[string]layout{
	"person":        {qualifiers: "cfg", numeration: 'd'},
	"family":        {qualifiers: "cdf"},
	"body":          {qualifiers: "cdef"},
	"title":         {qualifiers: "n"},
	"work":          {qualifiers: "cdefk"},
	"name-title":    {qualifiers: "cdk"},
	"marc21-person": {qualifiers: "cdgq", numeration: 'b'},
	"marc21-body":   {qualifiers: "cdg"},
	"marc21-title":  {qualifiers: "dg"},
	"marc21-term":   {qualifiers: "g"},
}

// parseHeading reads a heading as if it had been typed, with its qualifiers in brackets.
// It does not use the templates, so that no style changes what matches.
func parseHeading(h *authority.Heading) name {
	return parseName(string(appendTyped(make([]byte, 0, 128), h)))
}

func appendTyped(text []byte, h *authority.Heading) []byte {
	layout := layouts[h.Pattern]
	for i, p := range h.Parts {
		before, after := ", ", ""
		switch {
		case p.Subdivision:
			before = " -- "
		case strings.ContainsRune(layout.qualifiers, p.Code):
			before, after = " (", ")"
		case i == 0, p.Code == layout.numeration, text[len(text)-1] == ',':
			before = " "
		}
		text = append(text, before...)
		if p.Embedded != nil {
			text = appendTyped(text, p.Embedded)
		}
		text = append(text, p.Text...)
		text = append(text, after...)
	}
	return text
}

// otherOrders returns a person's heading with the dates before the qualifiers and after them, as the styles
// print it. It leaves out the order that is recorded.
func otherOrders(h *authority.Heading) []authority.Heading {
	has := func(code rune) bool {
		return slices.ContainsFunc(h.Parts, func(p authority.Part) bool { return p.Code == code })
	}
	if h.Pattern != "person" || !has('c') && !has('f') {
		return nil
	}
	var others []authority.Heading
	for _, qualifiers := range [...]string{"cf", "fc"} {
		place := func(p authority.Part) int {
			if p.Subdivision {
				return len(qualifiers)
			}
			return strings.IndexRune(qualifiers, p.Code) // the name itself has -1
		}
		byPlace := func(a, b authority.Part) int { return cmp.Compare(place(a), place(b)) }
		if !slices.IsSortedFunc(h.Parts, byPlace) {
			other := *h
			other.Parts = slices.SortedStableFunc(slices.Values(h.Parts), byPlace)
			others = append(others, other)
		}
	}
	return others
}
