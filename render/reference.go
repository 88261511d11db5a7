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
	for i := len(*list) - 1; i >= 0 && (*list)[i].Heading == p.Heading; i-- {
		switch earlier := &(*list)[i]; {
		case p.Phrase == "" || p.Phrase == earlier.Phrase:
			return
		case earlier.Phrase == "":
			*earlier = p
			return
		}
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
// their references. Deleted and split records yield none.
func (r *Renderer) eachLine(e *Entry, yield func(h *authority.Heading, line Line)) {
	record := e.record
	if record == nil || record.Status != "" {
		return
	}
	line := Line{Form: e.Form}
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
		line := Line{Form: e.Variants[i].Form, Role: Variant, Phrase: cmp.Or(t.Phrase, r.locale.relations[t.Relation].see)}
		if t.Suppressed {
			line.Role = Suppressed
		}
		if line.Heading != e.Heading { // it would send the reader where they are
			yield(&t.Heading, line)
		}
	}
	for i := range record.Related {
		if t := &record.Related[i]; !t.Suppressed {
			yield(&t.Heading, Line{Form: e.Related[i].Form, Role: Related, Phrase: cmp.Or(t.Phrase, r.locale.relations[t.Relation].seeAlso)})
		}
	}
}

// References returns the reference entries that a few entries give, merged and
// in filing order. For a whole file, use a [List].
func (r *Renderer) References(entries ...*Entry) []*Reference {
	var lines []Line
	targets := make([]Line, len(entries))
	var key []byte
	for n, e := range entries {
		r.eachLine(e, func(h *authority.Heading, line Line) {
			key = r.Alphabet().AppendKey(key[:0], h)
			line.Key, line.Record = string(key), n
			if line.Role <= Explained {
				targets[n] = line
			}
			if line.Role.refers() {
				lines = append(lines, line)
			}
		})
	}
	slices.SortStableFunc(lines, func(a, b Line) int {
		return cmp.Or(compareHeadings(&a, &b), compareHeadings(&targets[a.Record], &targets[b.Record]))
	})
	var refs []*Reference
	for _, line := range lines {
		if len(refs) == 0 || refs[len(refs)-1].Heading != line.Heading {
			refs = append(refs, &Reference{Form: line.Form})
		}
		ref, e := refs[len(refs)-1], entries[line.Record]
		if line.Role == Explained {
			ref.Notes = append(ref.Notes, e.Notes...)
		} else {
			ref.point(line.Role, Pointer{e.Form, line.Phrase, e.ID})
		}
	}
	return refs
}

func (role Role) refers() bool { return role == Explained || role == Variant || role == Related }

func compareHeadings(a, b *Line) int {
	if c := strings.Compare(a.Key, b.Key); c != 0 {
		return c
	}
	return strings.Compare(a.Heading, b.Heading)
}
