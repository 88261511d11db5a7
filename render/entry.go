package render

import (
	"slices"
	"strings"

	"kazalka/render/authority"
)

// An Entry is a record's authority entry, ready for a template.
type Entry struct {
	ID string `json:"id"`
	Form
	Entity     authority.Entity `json:"entity"`
	Type       authority.Type   `json:"type"`
	Status     authority.Status `json:"status,omitempty"`
	Parallel   []Tracing        `json:"parallel,omitempty"`
	Notes      []Note           `json:"notes,omitempty"`
	Successors []Tracing        `json:"successors,omitempty"`
	Variants   []Tracing        `json:"variants,omitempty"`
	Related    []Tracing        `json:"related,omitempty"`
	// Mappings are the broader, narrower and related headings of other lists.
	Mappings []Tracing `json:"mappings,omitempty"`
	// Description is one line that tells the entity from its namesakes.
	Description string `json:"description,omitempty"`
	Facts       []Fact `json:"facts,omitempty"`
	Staff       *Staff `json:"staff,omitempty"` // nil without Options.Staff
	// Titled asks entry.html for words above each group, and for the language of each parallel heading.
	Titled bool `json:"-"`

	record   *authority.Record
	tracings []Tracing // the memory that Parallel, Successors, Variants and Related share
	inScript int       // the index of the parallel heading that references lead to, or -1 for the heading itself

	language string // names the heading's language or script; set only if inScript is not -1

	// An entry that comes from a List has its filing keys already.
	key           string
	filedVariants []Line
}

// A Tracing is a parallel, variant or related heading in an entry.
type Tracing struct {
	Form
	Tag      string             `json:"tag,omitempty"`
	Label    string             `json:"label,omitempty"`
	Relation authority.Relation `json:"relation,omitempty"`
	Target   string             `json:"target,omitempty"`  // the id of the linked record
	LeadIn   string             `json:"lead_in,omitempty"` // words that stand before the heading, with their colon
	// Language names the language or script of a parallel heading, in the run's language.
	Language string `json:"-"`
}

// A Note is a public note, whole and as phrases of which some may be links.
type Note struct {
	Tag      string   `json:"tag"`
	Text     string   `json:"text"`
	Phrases  []Phrase `json:"-"`
	Citation bool     `json:"citation,omitempty"` // it names a source that the cataloguer used
	Facts    bool     `json:"-"`                  // all that it says is among the facts too
}

// A Phrase is a run of a note's text.
type Phrase struct{ Before, Text, URL string }

// Staff is the part of an entry that is meant for cataloguers only.
type Staff struct {
	Notes  []string `json:"notes,omitempty"`
	Agency string   `json:"agency,omitempty"`
	Rules  string   `json:"rules,omitempty"`
	Date   string   `json:"date,omitempty"`
}

func (e *Entry) template() string { return "entry" }

// Entry makes the authority entry of a record.
func (r *Renderer) Entry(record *authority.Record) (*Entry, error) {
	return r.entry(record, filedLines{})
}

// entry makes an authority entry, and takes from filed the headings that are already punctuated.
func (r *Renderer) entry(record *authority.Record, filed filedLines) (*Entry, error) {
	e := new(Entry)
	if err := r.fillHeadings(e, record, filed); err != nil {
		return nil, err
	}
	mappings, err := r.mappings(record)
	if err != nil {
		return nil, err
	}
	e.Mappings = mappings
	e.Notes = r.notes(record)
	if r.staff {
		e.Staff = staffPart(record)
	}
	for i := range e.Parallel {
		e.Parallel[i].Language = r.languageOrScript(e.Parallel[i].Heading, record.Parallel[i].Language, e.Heading)
	}
	if e.inScript >= 0 {
		e.language = r.languageOrScript(e.Heading, record.Heading.Language, e.target().Heading)
	}
	facts := record.Facts()
	e.Facts = r.facts(facts)
	e.Description = r.describe(record, facts)
	return e, nil
}

func staffPart(record *authority.Record) *Staff {
	staff := new(Staff)
	staff.Agency, staff.Rules, staff.Date = record.Source()
	for _, note := range record.StaffNotes() {
		staff.Notes = append(staff.Notes, note.String())
	}
	return staff
}

// fillHeadings makes an entry's heading and tracings. It overwrites e, and uses its memory again.
func (r *Renderer) fillHeadings(e *Entry, record *authority.Record, filed filedLines) (err error) {
	count := len(record.Parallel) + len(record.Successors) + len(record.Variants) + len(record.Related)
	*e = Entry{
		ID: record.ID, Entity: record.Heading.Entity, Type: record.Type, Status: record.Status,
		record:   record,
		tracings: slices.Grow(e.tracings[:0], count),
	}
	if filed.heading != nil {
		e.Form = filed.heading.Form
		e.key = filed.heading.Key
	} else {
		e.Form, err = r.form(record, &record.Heading)
		if err != nil {
			return err
		}
	}
	e.URL = r.url(e.ID)
	e.filedVariants = filed.variants

	for _, area := range [...]struct {
		shown    *[]Tracing
		tracings []authority.Tracing
		filed    []Line
	}{
		{&e.Parallel, record.Parallel, nil},
		{&e.Successors, record.Successors, nil},
		{&e.Variants, record.Variants, filed.variants},
		{&e.Related, record.Related, nil},
	} {
		*area.shown, err = r.addTracings(e, area.tracings, area.filed)
		if err != nil {
			return err
		}
	}
	e.inScript = r.leadingParallel(e)
	return nil
}

// addTracings returns the tracings of one area of an entry. filed is nil, or has a line for each.
func (r *Renderer) addTracings(e *Entry, tracings []authority.Tracing, filed []Line) (_ []Tracing, err error) {
	start := len(e.tracings)
	for i := range tracings {
		t := &tracings[i]
		shown := Tracing{Tag: t.Tag, Relation: t.Relation, Target: t.Target}
		if filed != nil {
			shown.Form = filed[i].Form
		} else {
			shown.Form, err = r.form(e.record, &t.Heading)
			if err != nil {
				return nil, err
			}
		}
		shown.URL = r.url(t.Target)
		shown.LeadIn, shown.Label = r.tracingWords(t)
		e.tracings = append(e.tracings, shown)
	}
	return slices.Clip(e.tracings[start:]), nil
}

// form punctuates a heading of a record, and marks its language.
func (r *Renderer) form(record *authority.Record, h *authority.Heading) (Form, error) {
	text, err := r.heading(h)
	if err != nil {
		return Form{}, templateFault(record, h.Tag, err)
	}
	if text == "" { // a deleted record may have lost its heading
		text = "[" + record.ID + "]"
	}
	return r.locale.form(text, h.Language), nil
}

// leadingParallel returns the index of the repeated heading field that suits the run better
// than the record's first heading does, or -1 if none does.
func (r *Renderer) leadingParallel(e *Entry) int {
	if len(e.Parallel) == 0 {
		return -1
	}
	record := e.record
	leading := -1
	best := r.suitability(e.Heading, record.Heading.Language, record.Language)
	for i, t := range e.Parallel {
		if t.Tag != record.Heading.Tag { // a 7XX belongs to another file
			continue
		}
		if suitability := r.suitability(t.Heading, record.Parallel[i].Language, ""); suitability > best {
			leading = i
			best = suitability
		}
	}
	return leading
}

// suitability is higher for a heading that readers of the run's language can use better.
// The script counts for more than the language, whose code is often wrong for a transliteration.
// A language that the heading states counts for more than one that is only assumed for it.
func (r *Renderer) suitability(heading, stated, assumed string) (points int) {
	if scriptOf(heading).code == r.locale.script {
		points += 3
	}
	own := baseLanguage(r.locale.tag)
	switch {
	case !r.leadsByLanguage:
	case baseLanguage(stated) == own:
		points += 2
	case stated == "" && baseLanguage(assumed) == own:
		points++
	}
	return points
}

func baseLanguage(tag string) string {
	base, _, _ := strings.Cut(tag, "-")
	return base
}

// Led returns the entry under the heading that references and links lead to. If that is a
// parallel heading, the result is a copy for display, in which it and the first heading have changed places.
func (e *Entry) Led() *Entry {
	if e.record == nil || e.inScript < 0 {
		return e
	}
	first := Tracing{Form: e.Form, Tag: e.record.Heading.Tag, Language: e.language}
	first.URL = ""
	led := *e
	led.Form = e.target()
	led.Parallel = slices.Clone(e.Parallel)
	led.Parallel[e.inScript] = first
	led.inScript = -1
	return &led
}

// target is the form of the entry's heading that references and links lead to.
func (e *Entry) target() Form {
	if e.inScript < 0 {
		return e.Form
	}
	form := e.Parallel[e.inScript].Form
	form.URL = e.URL
	return form
}

// mappingLabels has the locale's key for each kind of mapping that an entry shows.
var mappingLabels = map[authority.Match]string{
	authority.BroaderMatch:  "label.broader-term",
	authority.NarrowerMatch: "label.narrower-term",
	authority.RelatedMatch:  "label.related-term",
}

func (r *Renderer) mappings(record *authority.Record) (all []Tracing, err error) {
	for i := range record.Mappings {
		m := &record.Mappings[i]
		if key := mappingLabels[m.Match]; key != "" {
			form, err := r.form(record, &m.Heading)
			if err != nil {
				return nil, err
			}
			form.URL = m.URL
			all = append(all, Tracing{Form: form, Tag: m.Tag, Label: r.Word(key)})
		}
	}
	return all, nil
}

// notes returns the record's public notes.
func (r *Renderer) notes(record *authority.Record) (notes []Note) {
	for i := range record.Notes {
		notes = append(notes, r.note(&record.Notes[i]))
	}
	return notes
}

// textualReferences returns the public notes that send the reader to other headings.
func (r *Renderer) textualReferences(record *authority.Record) (notes []Note) {
	for i := range record.Notes {
		if record.Notes[i].Refers {
			notes = append(notes, r.note(&record.Notes[i]))
		}
	}
	return notes
}

// note adds a note's links, and the opening words that its field implies, such as "See also:".
func (r *Renderer) note(n *authority.Note) Note {
	note := Note{Tag: n.Tag, Text: n.String(), Citation: n.Citation, Facts: n.Facts}
	note.Phrases = make([]Phrase, len(n.Phrases))
	for i, p := range n.Phrases {
		note.Phrases[i] = Phrase{Before: p.Before, Text: p.Text, URL: r.url(p.Target)}
	}
	if n.Opens != "" && len(n.Phrases) > 0 {
		opening := r.Word("entry."+n.Opens) + r.Word("entry.colon") + " "
		note.Text = opening + note.Text
		note.Phrases[0].Before = opening
	}
	return note
}
