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
	state      state
	successors []Successor
	lines      []string // of the entry, the references, the facts and the identifiers
	links      []link

	dialect      string
	headingField string   // in the form of packField; empty if there is none
	fields       []string // the other access points, and the identifiers, in the same form
}

// A state says whether a record is in use.
type state int

const (
	inUse     state = iota
	withdrawn       // deleted or split
	merged          // withdrawn, and its one successor has taken over its number
)

// A link is a heading that a record names beside its own.
type link struct {
	heading string
	target  string // the id of the record that it leads to; may be empty
}

func newDisplay(r *render.Renderer, file *authority.File, record *authority.Record) (*display, error) {
	if !r.Staff() {
		record = record.Tombstone()
	}
	e, err := r.Entry(record)
	if err != nil {
		return nil, err
	}
	d := &display{
		key:     string(r.Alphabet().AppendKey(nil, &record.Heading)),
		state:   stateOf(file, record),
		links:   linksOf(file, record, e),
		dialect: string(record.Dialect),
	}
	if len(record.Heading.Parts) > 0 {
		d.heading = e.Heading
	}
	for _, s := range e.Successors {
		d.successors = append(d.successors, Successor{Heading: s.Heading, Target: s.Target})
	}
	d.headingField, d.fields = comparedFields(record)
	entry, err := entryLines(r, e)
	d.lines = slices.Concat(
		entry,
		referenceLines(r, record.Variants, e.Variants),
		referenceLines(r, record.Related, e.Related),
		factLines(e, record.Identifiers),
	)
	return d, err
}

func stateOf(file *authority.File, record *authority.Record) state {
	if record.Status == "" {
		return inUse
	}
	survivor, found := file.Survivor(record.ID)
	if found && len(record.Successors) == 1 && record.Successors[0].Target == file.ID(survivor) {
		return merged
	}
	return withdrawn
}

// entryLines returns the entry as text, without its heading and its date of change.
func entryLines(r *render.Renderer, e *render.Entry) ([]string, error) {
	if e.Staff != nil {
		e.Staff.Date = ""
	}
	text, err := r.Text(e)
	text = strings.TrimPrefix(text, e.Heading+"\n")
	return strings.FieldsFunc(text, func(c rune) bool { return c == '\n' }), err
}

// referenceLines tells what an entry does not show of the references that its tracings give.
func referenceLines(r *render.Renderer, tracings []authority.Tracing, shown []render.Tracing) (lines []string) {
	for i, t := range tracings {
		if t.Suppressed {
			lines = append(lines, labelled(shown[i].Heading, r.Word("diff.no_reference")))
		} else if t.Phrase != "" {
			lines = append(lines, labelled(shown[i].Heading, t.Phrase))
		}
	}
	return lines
}

func factLines(e *render.Entry, identifiers []authority.Identifier) (lines []string) {
	for _, f := range e.Facts {
		if f.Name == "link" || f.Name == "definition" { // the identifiers and the notes have these
			continue
		}
		for _, v := range f.Values {
			lines = append(lines, labelled(f.Label, v.Scheme, v.Text, v.Remark))
		}
	}
	for _, m := range e.Mappings {
		lines = append(lines, labelled(m.Label, m.Heading))
	}
	for _, id := range identifiers {
		lines = append(lines, labelled(id.Scheme, id.Value, id.Text))
	}
	return lines
}

// labelled joins the words that are not empty, after their label if there is one.
func labelled(label string, words ...string) string {
	words = slices.DeleteFunc(words, func(word string) bool { return word == "" })
	text := strings.Join(words, " ")
	if label == "" {
		return text
	}
	return label + ": " + text
}

// linksOf returns the headings that the tracings, the notes and the facts name.
func linksOf(file *authority.File, record *authority.Record, e *render.Entry) (links []link) {
	add := func(heading, target string) {
		links = append(links, link{heading: heading, target: recordedID(file, target)})
	}
	for _, t := range slices.Concat(e.Parallel, e.Successors, e.Variants, e.Related, e.Mappings) {
		add(t.Heading, t.Target)
	}
	for _, note := range record.Notes {
		for _, phrase := range note.Phrases {
			if phrase.Target != "" {
				add(phrase.Text, phrase.Target)
			}
		}
	}
	for _, fact := range e.Facts {
		for _, value := range fact.Values {
			if value.Target != "" {
				add(value.Text, value.Target)
			}
		}
	}
	return links
}

var digestSeed = maphash.MakeSeed()

// digest adds up the hashes of a display's parts, so that the order of the record's fields makes no difference.
func (d *display) digest() uint64 {
	sum := maphash.Comparable(digestSeed, [2]string{d.heading, d.headingField})
	sum += maphash.Comparable(digestSeed, d.state)
	for _, text := range slices.Concat(d.lines, d.fields) {
		sum += maphash.String(digestSeed, text)
	}
	for _, l := range d.links {
		sum += maphash.Comparable(digestSeed, l)
	}
	return sum
}

// pack returns the display in the form that unpackDisplay reads.
func (d *display) pack() []byte {
	data := packed.AppendNumbers(nil, int(d.state), len(d.successors), len(d.links), len(d.lines), len(d.fields))
	texts := []string{d.heading, d.key, d.dialect, d.headingField}
	for _, s := range d.successors {
		texts = append(texts, s.Heading, s.Target)
	}
	for _, l := range d.links {
		texts = append(texts, l.heading, l.target)
	}
	for _, text := range slices.Concat(texts, d.lines, d.fields) {
		data = packed.AppendText(data, text)
	}
	return data
}

func unpackDisplay(data string) *display {
	r := packed.Reader(data)
	d := &display{
		state:        state(r.Number()),
		successors:   make([]Successor, r.Number()),
		links:        make([]link, r.Number()),
		lines:        make([]string, r.Number()),
		fields:       make([]string, r.Number()),
		heading:      r.Text(),
		key:          r.Text(),
		dialect:      r.Text(),
		headingField: r.Text(),
	}
	for i := range d.successors {
		d.successors[i] = Successor{Heading: r.Text(), Target: r.Text()}
	}
	for i := range d.links {
		d.links[i] = link{heading: r.Text(), target: r.Text()}
	}
	for i := range d.lines {
		d.lines[i] = r.Text()
	}
	for i := range d.fields {
		d.fields[i] = r.Text()
	}
	return d
}
