package authority

import (
	"slices"
	"strings"
)

// Matches reports whether the record's heading, a parallel heading or a
// variant holds every word of text, whatever the case, diacritics and script.
func (r *Record) Matches(text string) bool {
	words := strings.Fields(Fold(text))
	holds := func(h *Heading) bool {
		heading := Fold(strings.Join(h.texts(nil), " "))
		for _, w := range words {
			if !strings.Contains(heading, w) {
				return false
			}
		}
		return true
	}
	traced := func(t Tracing) bool { return holds(&t.Heading) }
	return holds(&r.Heading) || slices.ContainsFunc(r.Parallel, traced) || slices.ContainsFunc(r.Variants, traced)
}

// texts appends the text of each part, embedded ones included.
func (h *Heading) texts(all []string) []string {
	for _, p := range h.Parts {
		if p.Embedded != nil {
			all = p.Embedded.texts(all)
		}
		all = append(all, p.Text)
	}
	return all
}
