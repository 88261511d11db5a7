package render

import (
	"cmp"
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

	// earlier remembers pointers that were followed by another to the same heading, with a different phrase.
	earlier map[phrased]bool
}

// phrased is what tells two pointers of a reference apart.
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

// point adds a pointer. Pointers must come in filing order. A heading stands
// twice only with two different phrases.
func (ref *Reference) point(role Role, p Pointer) {
	seeAlso := role == Related
	list := &ref.See
	if seeAlso {
		list = &ref.SeeAlso
	}
	count := len(*list)
	if count == 0 || !sameHeading((*list)[count-1].Heading, p.Heading) {
		*list = append(*list, p)
		return
	}
	last := &(*list)[count-1]
	heading := lessStop(p.Heading)
	isRepeated := p.Phrase == last.Phrase || ref.earlier[phrased{seeAlso, heading, p.Phrase}]
	switch {
	case p.Phrase == "" || isRepeated:
		// It says nothing new.
	case last.Phrase == "":
		*last = p
	default:
		if ref.earlier == nil {
			ref.earlier = map[phrased]bool{}
		}
		ref.earlier[phrased{seeAlso, heading, last.Phrase}] = true
		*list = append(*list, p)
	}
}

// References returns the reference entries that a few entries give, merged and
// in filing order. For a whole file, use a [List].
func (r *Renderer) References(entries ...*Entry) []*Reference {
	var lines []referringLine
	for _, e := range entries {
		lines = slices.Grow(lines, len(e.Variants)+len(e.Related))
		lines = r.appendReferringLines(lines, e)
	}
	slices.SortStableFunc(lines, compareReferringLines)

	refs := make([]*Reference, 0, len(lines))
	for i, line := range lines {
		if i == 0 || !sameHeading(lines[i-1].Heading, line.Heading) {
			refs = append(refs, &Reference{Form: line.Form})
		}
		ref := refs[len(refs)-1]
		ref.preferForm(line.Form)
		switch line.Role {
		case Explained:
			ref.Notes = append(ref.Notes, line.entry.Notes...)
		case Noted:
			ref.Notes = append(ref.Notes, r.textualReferences(line.entry.record)...)
		default:
			target := line.entry.target().shortened()
			ref.point(line.Role, Pointer{Form: target, Phrase: line.Phrase, Target: line.entry.ID})
		}
	}
	return refs
}

// A referringLine is a line that gives a reference, with the entry that it leads to.
type referringLine struct {
	Line
	entry     *Entry
	targetKey string // the filing key of entry.target()
}

func (r *Renderer) appendReferringLines(lines []referringLine, e *Entry) []referringLine {
	var key []byte
	var targetKey string // known before it is needed, since an entry's own headings come first
	r.eachLine(e, func(h *authority.Heading, line Line) {
		if line.Key == "" {
			key = r.Alphabet().AppendKey(key[:0], h)
			line.Key = string(key)
		}
		isOwnHeading := line.Role == Authorised || line.Role == Explained
		isTargetInScript := line.Role == Parallel && line.Heading == e.target().Heading
		if isOwnHeading || isTargetInScript {
			targetKey = line.Key
		}
		if line.Role.refers() {
			lines = append(lines, referringLine{line, e, targetKey})
		}
	})
	return lines
}

// compareReferringLines orders lines by their headings, and then by the headings that they lead to.
func compareReferringLines(a, b referringLine) int {
	if c := compareHeadings(&a.Line, &b.Line); c != 0 {
		return c
	}
	return cmp.Or(
		strings.Compare(a.targetKey, b.targetKey),
		strings.Compare(a.entry.target().Heading, b.entry.target().Heading),
	)
}

// preferForm takes the form without a final full stop, where references come from both.
func (ref *Reference) preferForm(form Form) {
	if len(form.Heading) < len(ref.Heading) {
		ref.Form = form
	}
}
