package diff

import (
	"hash/maphash"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/packed"
)

// A display is all that is compared of a record. The date of its last change is no part of it.
type display struct {
	heading    string // empty where a withdrawn record has lost it
	key        string // of the heading, for filing
	withdrawn  bool
	successors []string // each one's heading, then its id
	lines      []string
}

func newDisplay(r *render.Renderer, record *authority.Record) (d display, err error) {
	if !r.Staff() {
		record = record.Tombstone()
	}
	e, err := r.Entry(record)
	if err != nil {
		return d, err
	}
	if e.Staff != nil {
		e.Staff.Date = ""
	}
	text, err := r.Text(e)
	if err != nil {
		return d, err
	}
	d = display{key: string(r.Alphabet().AppendKey(nil, &record.Heading)), withdrawn: record.Status != ""}
	if len(record.Heading.Parts) > 0 {
		d.heading = e.Heading
	}
	for _, s := range e.Successors {
		d.successors = append(d.successors, s.Heading, s.Target)
	}
	d.lines = strings.Split(strings.TrimSuffix(strings.TrimPrefix(text, e.Heading+"\n"), "\n"), "\n")
	d.lines = slices.DeleteFunc(d.lines, func(line string) bool { return line == "" })
	d.addReferences(r, record.Variants, e.Variants)
	d.addReferences(r, record.Related, e.Related)
	d.addFacts(e, record.Identifiers)
	return d, nil
}

// addReferences adds what an entry does not tell of the references that its tracings give.
func (d *display) addReferences(r *render.Renderer, tracings []authority.Tracing, shown []render.Tracing) {
	for i := range tracings {
		if t := &tracings[i]; t.Suppressed {
			d.lines = append(d.lines, shown[i].Heading+": "+r.Word("diff.no_reference"))
		} else if t.Phrase != "" {
			d.lines = append(d.lines, shown[i].Heading+": "+t.Phrase)
		}
	}
}

func (d *display) addFacts(e *render.Entry, identifiers []authority.Identifier) {
	for _, f := range e.Facts {
		for _, v := range f.Values {
			if f.Name != "link" && f.Name != "definition" { // the identifiers and the notes have these
				d.lines = append(d.lines, labelled(f.Label, v.Scheme, v.Text, v.Remark))
			}
		}
	}
	for _, m := range e.Mappings {
		d.lines = append(d.lines, labelled(m.Label, m.Heading))
	}
	for _, id := range identifiers {
		d.lines = append(d.lines, labelled(id.Scheme, id.Value, id.Text))
	}
}

func labelled(label string, words ...string) string {
	text := strings.Join(slices.DeleteFunc(words, func(word string) bool { return word == "" }), " ")
	if label == "" {
		return text
	}
	return label + ": " + text
}

func (d *display) digest() uint64 {
	sum := maphash.Comparable(digestSeed, struct {
		heading   string
		withdrawn bool
	}{d.heading, d.withdrawn})
	for _, line := range d.lines {
		sum += maphash.String(digestSeed, line)
	}
	return sum
}

func (d *display) appendTo(dst []byte) []byte {
	withdrawn := 0
	if d.withdrawn {
		withdrawn = 1
	}
	dst = packed.AppendNumbers(packed.AppendText(packed.AppendText(dst, d.heading), d.key), withdrawn)
	for _, texts := range [...][]string{d.successors, d.lines} {
		dst = packed.AppendNumbers(dst, len(texts))
		for _, text := range texts {
			dst = packed.AppendText(dst, text)
		}
	}
	return dst
}

func readDisplay(r *packed.Reader) display {
	d := display{heading: r.Text(), key: r.Text(), withdrawn: r.Number() == 1}
	for _, texts := range [...]*[]string{&d.successors, &d.lines} {
		for range r.Number() {
			*texts = append(*texts, r.Text())
		}
	}
	return d
}

// clone lets go of the block that a display was read from.
func (d display) clone() display {
	r := packed.Reader(d.appendTo(nil))
	return readDisplay(&r)
}
