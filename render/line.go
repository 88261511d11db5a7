package render

import (
	"slices"
	"strings"

	"kazalka/render/authority"
)

// A Role says what a line of a [List] is to its record.
type Role uint8

// The roles, in the order in which lines with one heading are filed.
const (
	Authorised Role = iota // the heading of an established record
	Explained              // the heading of a reference or explanatory record
	Parallel
	Variant
	Related
	Suppressed // a variant that gives no reference
	Noted      // the heading of an established record, where its textual references stand among the references
)

// refers reports whether a line with the role gives a reference entry.
func (role Role) refers() bool {
	return role == Explained || role == Variant || role == Related || role == Noted
}

// A Line is one heading of a record, at its place in the filing order.
type Line struct {
	Form
	Key    string // see [authority.Alphabet]
	Role   Role
	Phrase string // of the reference that it gives
	Record int
}

// eachLine yields the headings of an entry with their roles, and the phrases of
// their references. Deleted and split records yield none. A line has its Key only if
// the entry came from a List.
func (r *Renderer) eachLine(e *Entry, yield func(h *authority.Heading, line Line)) {
	record := e.record
	if record == nil || record.Status != "" {
		return
	}
	line := Line{Form: e.Form, Key: e.key}
	if record.Type != authority.Established {
		line.Role = Explained
	}
	yield(&record.Heading, line)
	for i := range record.Parallel {
		if form := e.Parallel[i].Form; form.Heading != e.Heading {
			yield(&record.Parallel[i].Heading, Line{Form: form, Role: Parallel})
		}
	}
	for i := range record.Variants {
		t := &record.Variants[i]
		line := Line{Form: e.Variants[i].Form, Role: Variant, Phrase: r.phrase(t, Variant)}
		if t.Suppressed {
			line.Role = Suppressed
		}
		if e.filedVariants != nil {
			line.Key = e.filedVariants[i].Key
		}
		leadsToItself := sameHeading(line.Heading, e.Heading) || sameHeading(line.Heading, e.target().Heading)
		if !leadsToItself {
			yield(&t.Heading, line)
		}
	}
	for i := range record.Related {
		if t := &record.Related[i]; !t.Suppressed {
			yield(&t.Heading, Line{Form: e.Related[i].Form, Role: Related, Phrase: r.phrase(t, Related)})
		}
	}
	hasTextualReference := slices.ContainsFunc(record.Notes, func(n authority.Note) bool { return n.Refers })
	if record.Type == authority.Established && hasTextualReference {
		yield(&record.Heading, Line{Form: e.Form, Role: Noted})
	}
}

// compareHeadings orders lines by their filing keys, and then by their text.
func compareHeadings(a, b *Line) int {
	if c := strings.Compare(a.Key, b.Key); c != 0 {
		return c
	}
	return strings.Compare(lessStop(a.Heading), lessStop(b.Heading))
}
