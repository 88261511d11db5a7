package render

import (
	"cmp"
	"strings"
	"sync"

	"kazalka/render/authority"
)

// tracingWords returns the words before and after a traced heading.
func (r *Renderer) tracingWords(t *authority.Tracing) (leadIn, label string) {
	if leadIn, label = t.LeadIn, t.Label; label == "" && t.Relation != "" && leadIn == "" {
		label = r.locale.relations[t.Relation].label
	}
	if leadIn != "" && !r.printsLeadIn() {
		leadIn, label = "", strings.TrimRight(leadIn, " :")
	}
	if label != "" && t.Dates != "" {
		label += ", "
	}
	return leadIn, label + t.Dates
}

// leadInUse is found out when a record first has a lead-in.
type leadInUse struct {
	once    sync.Once
	printed bool
}

// printsLeadIn is false with an entry's template that knows no lead-ins, so that the words go in the label and are not lost.
func (r *Renderer) printsLeadIn() bool {
	r.leadIn.once.Do(func() {
		text, _ := r.Asset("entry.tmpl") // a fault shows when the template is used
		html, _ := r.Asset("entry.html")
		r.leadIn.printed = strings.Contains(text, ".LeadIn") && strings.Contains(html, ".LeadIn")
	})
	return r.leadIn.printed
}

// phrase returns the instruction phrase of the reference that a tracing gives. It states the converse of the relation.
func (r *Renderer) phrase(t *authority.Tracing, role Role) string {
	switch words := r.locale.relations[t.Relation]; {
	case t.NoPhrase:
		return t.Phrase
	case role == Related:
		return cmp.Or(t.Phrase, words.seeAlso)
	default:
		return cmp.Or(t.Phrase, words.see)
	}
}
