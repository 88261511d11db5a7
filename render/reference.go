package render

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kazalka/render/authority"
)

// A Reference is a reference entry: all that leads away from one heading.
type Reference struct {
	Form
	Notes   []Note    `json:"notes,omitempty"` // of a reference or explanatory record
	See     []Pointer `json:"see,omitempty"`
	SeeAlso []Pointer `json:"see_also,omitempty"`

	earlier map[phrased]bool // the pointers that another to the same heading follows
}

type phrased struct {
	seeAlso         bool
	heading, phrase string
}

// A Pointer is the heading to which a reference leads.
type Pointer struct {
	Form
	Phrase string `json:"phrase,omitempty"`
	Target string `json:"target"` // the record's id
}

func (ref *Reference) template() string { return "reference" }

func (ref *Reference) fault(err error) error {
	if all := slices.Concat(ref.See, ref.SeeAlso); len(all) > 0 {
		return fmt.Errorf("the reference from %q to record %s: %w", ref.Heading, all[0].Target, err)
	}
	return fmt.Errorf("the reference record %q: %w", ref.Heading, err)
}

// point adds a pointer, which must come in filing order. A heading stands
// twice only with two different phrases.
func (ref *Reference) point(role Role, p Pointer) {
	list := &ref.See
	if role == Related {
		list = &ref.SeeAlso
	}
	if n := len(*list); n > 0 && sameHeading((*list)[n-1].Heading, p.Heading) {
		last := &(*list)[n-1]
		if p.Phrase == "" || p.Phrase == last.Phrase || ref.earlier[phrased{role == Related, lessStop(p.Heading), p.Phrase}] {
			return
		}
		if last.Phrase == "" {
			*last = p
			return
		}
		if ref.earlier == nil {
			ref.earlier = map[phrased]bool{}
		}
		ref.earlier[phrased{role == Related, lessStop(last.Heading), last.Phrase}] = true
	}
	*list = append(*list, p)
}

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

// A Line is one heading of a record, at its place in the filing order.
type Line struct {
	Form
	Key    string // see [authority.Alphabet]
	Role   Role
	Phrase string // of the reference that it gives
	Record int
}

// eachLine yields the headings of an entry with their roles, and the phrases of
// their references. Deleted and split records yield none. A line's Key may be missing.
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
		if i < len(e.variantKeys) {
			line.Key = e.variantKeys[i]
		}
		if !sameHeading(line.Heading, e.Heading) && !sameHeading(line.Heading, e.target().Heading) { // it would send the reader where they are
			yield(&t.Heading, line)
		}
	}
	for i := range record.Related {
		if t := &record.Related[i]; !t.Suppressed {
			yield(&t.Heading, Line{Form: e.Related[i].Form, Role: Related, Phrase: r.phrase(t, Related)})
		}
	}
	if record.Type == authority.Established && slices.ContainsFunc(record.Notes, func(n authority.Note) bool { return n.Refers }) {
		yield(&record.Heading, Line{Form: e.Form, Role: Noted})
	}
}

// References returns the reference entries that a few entries give, merged and
// in filing order. For a whole file, use a [List].
func (r *Renderer) References(entries ...*Entry) []*Reference {
	type keyed struct {
		Line
		target string // the filing key of its record's heading
	}
	lines, key := make([]keyed, 0, 6), make([]byte, 0, 64)
	for n, e := range entries {
		var target string
		r.eachLine(e, func(h *authority.Heading, line Line) {
			if line.Record = n; line.Key == "" {
				key = r.Alphabet().AppendKey(key[:0], h)
				line.Key = string(key)
			}
			if line.Role <= Explained || line.Role == Parallel && line.Heading == e.target().Heading {
				target = line.Key
			}
			if line.Role.refers() {
				lines = append(lines, keyed{line, target})
			}
		})
	}
	slices.SortStableFunc(lines, func(a, b keyed) int {
		if c := compareHeadings(&a.Line, &b.Line); c != 0 {
			return c
		}
		return cmp.Or(strings.Compare(a.target, b.target),
			strings.Compare(entries[a.Record].target().Heading, entries[b.Record].target().Heading))
	})
	refs, all := make([]*Reference, 0, len(lines)), make([]Reference, len(lines))
	for i := range lines {
		line := &lines[i]
		if i == 0 || !sameHeading(lines[i-1].Heading, line.Heading) {
			all[i].Form, refs = line.Form, append(refs, &all[i])
		}
		ref, e := refs[len(refs)-1], entries[line.Record]
		switch ref.preferForm(line.Form); line.Role {
		case Explained:
			ref.Notes = append(ref.Notes, e.Notes...)
		case Noted:
			ref.Notes = append(ref.Notes, r.notes(e.record, true)...)
		default:
			ref.point(line.Role, Pointer{e.target().shortened(), line.Phrase, e.ID})
		}
	}
	return refs
}

func (role Role) refers() bool {
	return role == Explained || role == Variant || role == Related || role == Noted
}

// lessStop is a heading without the final full stop that some cataloguers type.
func lessStop(heading string) string { return strings.TrimSuffix(heading, ".") }

func sameHeading(a, b string) bool { return lessStop(a) == lessStop(b) }

// preferForm takes the form without a final full stop, where references come from both.
func (ref *Reference) preferForm(form Form) {
	if len(form.Heading) < len(ref.Heading) {
		ref.Form = form
	}
}

func compareHeadings(a, b *Line) int {
	if c := strings.Compare(a.Key, b.Key); c != 0 {
		return c
	}
	return strings.Compare(lessStop(a.Heading), lessStop(b.Heading))
}

// longestLink bounds, in characters, a heading where a reference or link repeats it. A record with
// a huge heading and many variants would otherwise write the product of the two.
const longestLink = 1000

func (f Form) mayBeShortened() bool { return len(f.Heading) > longestLink }

// shortened ends a heading that is too long to repeat with an ellipsis.
func (f Form) shortened() Form {
	if !f.mayBeShortened() {
		return f
	}
	characters := 0
	for at := range f.Heading {
		if characters++; characters > longestLink {
			f.Heading = f.Heading[:at] + "…"
			break
		}
	}
	return f
}
