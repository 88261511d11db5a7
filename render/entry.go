package render

import (
	"slices"

	"kazalka/render/authority"
)

// A Form is a heading as it is shown.
type Form struct {
	Heading string `json:"heading"`
	// Lang and Dir are set for a form in another language or script than the run's.
	Lang string `json:"lang,omitempty"`
	Dir  string `json:"-"`
	// URL leads to the heading's record; see [Renderer.WithLinks].
	URL string `json:"-"`
}

// An Entry is a record's authority entry, ready for a template.
type Entry struct {
	ID string `json:"id"`
	Form
	Entity      authority.Entity `json:"entity"`
	Type        authority.Type   `json:"type"`
	Status      authority.Status `json:"status,omitempty"`
	Parallel    []Tracing        `json:"parallel,omitempty"`
	Notes       []Note           `json:"notes,omitempty"`
	Successors  []Tracing        `json:"successors,omitempty"`
	Variants    []Tracing        `json:"variants,omitempty"`
	Related     []Tracing        `json:"related,omitempty"`
	Mappings    []Tracing        `json:"mappings,omitempty"`    // headings of other lists that are no equivalents, and stand in no area
	Description string           `json:"description,omitempty"` // one line that tells the entity from its namesakes
	Facts       []Fact           `json:"facts,omitempty"`
	Staff       *Staff           `json:"staff,omitempty"` // nil without Options.Staff
	// Titled asks entry.html for words above each group, and for the language of each parallel heading.
	Titled bool `json:"-"`

	record   *authority.Record
	tracings []Tracing // of all four areas
	inScript int       // the parallel heading that references lead to, or -1 for the heading

	// The filing keys that a List has already made; otherwise empty.
	key         string
	variantKeys []string
}

// A Tracing is a parallel, variant or related heading in an entry.
type Tracing struct {
	Form
	Tag      string             `json:"tag,omitempty"`
	Label    string             `json:"label,omitempty"`
	Relation authority.Relation `json:"relation,omitempty"`
	Target   string             `json:"target,omitempty"`  // the id of the linked record
	LeadIn   string             `json:"lead_in,omitempty"` // words that stand before the heading, with their colon
	Language string             `json:"-"`                 // of a parallel heading: its language or script, named in the run's language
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

func (e *Entry) fault(err error) error { return templateFault(e.record, "", err) }

func templateFault(record *authority.Record, tag string, err error) error {
	if record == nil {
		return err
	}
	return record.Fault(tag, "template", err)
}

// Entry makes the authority entry of a record.
func (r *Renderer) Entry(record *authority.Record) (*Entry, error) {
	return r.entry(record, filedLines{})
}

func (r *Renderer) entry(record *authority.Record, filed filedLines) (*Entry, error) {
	e := new(Entry)
	err := r.fillHeadings(e, record, filed)
	if err == nil {
		e.Mappings, err = r.mappings(record)
	}
	if err != nil {
		return nil, err
	}
	if e.Notes = r.notes(record, false); r.staff {
		e.Staff = new(Staff)
		e.Staff.Agency, e.Staff.Rules, e.Staff.Date = record.Source()
		for _, n := range record.StaffNotes() {
			e.Staff.Notes = append(e.Staff.Notes, n.String())
		}
	}
	for i := range e.Parallel {
		e.Parallel[i].Language = r.languageOrScript(e.Parallel[i].Heading, record.Parallel[i].Language, e.Heading)
	}
	facts := record.Facts()
	e.Facts, e.Description = r.facts(facts), r.describe(record, facts)
	return e, nil
}

// fillHeadings makes an entry's heading and tracings. It overwrites e, and uses its memory again.
func (r *Renderer) fillHeadings(e *Entry, record *authority.Record, filed filedLines) (err error) {
	all := slices.Grow(e.tracings[:0], len(record.Parallel)+len(record.Successors)+len(record.Variants)+len(record.Related))
	*e = Entry{ID: record.ID, Entity: record.Heading.Entity, Type: record.Type, Status: record.Status, record: record, tracings: all}
	if filed.heading != nil {
		e.Form, e.key = filed.heading.Form, filed.heading.Key
	} else if e.Form, err = r.form(record, &record.Heading); err != nil {
		return err
	}
	e.variantKeys = make([]string, len(filed.variants))
	e.URL = r.url(e.ID)
	areas := [...]*[]Tracing{&e.Parallel, &e.Successors, &e.Variants, &e.Related}
	for area, tracings := range [...][]authority.Tracing{record.Parallel, record.Successors, record.Variants, record.Related} {
		start := len(all)
		for i := range tracings {
			t := &tracings[i]
			var form Form
			if areas[area] == &e.Variants && filed.variants != nil {
				form, e.variantKeys[i] = filed.variants[i].Form, filed.variants[i].Key
			} else if form, err = r.form(record, &t.Heading); err != nil {
				return err
			}
			form.URL = r.url(t.Target)
			shown := Tracing{Form: form, Tag: t.Tag, Relation: t.Relation, Target: t.Target}
			shown.LeadIn, shown.Label = r.tracingWords(t)
			all = append(all, shown)
		}
		*areas[area] = all[start:len(all):len(all)]
	}
	e.inScript = r.parallelInScript(e)
	return nil
}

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

// parallelInScript finds the record's own heading in the run's script, if its first is in another.
func (r *Renderer) parallelInScript(e *Entry) int {
	if len(e.Parallel) == 0 || scriptOf(e.Heading).code == r.locale.script {
		return -1
	}
	return slices.IndexFunc(e.Parallel, func(t Tracing) bool {
		return t.Tag == e.record.Heading.Tag && scriptOf(t.Heading).code == r.locale.script
	})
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

var mappingLabels = map[authority.Match]string{
	authority.BroaderMatch: "label.broader-term", authority.NarrowerMatch: "label.narrower-term", authority.RelatedMatch: "label.related-term",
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

// notes returns the record's public notes, or only its textual references.
func (r *Renderer) notes(record *authority.Record, onlyReferences bool) []Note {
	var notes []Note
	for _, n := range record.Notes {
		if onlyReferences && !n.Refers {
			continue
		}
		note := Note{Tag: n.Tag, Text: n.String(), Phrases: make([]Phrase, len(n.Phrases)), Citation: n.Citation, Facts: n.Facts}
		for i, p := range n.Phrases {
			note.Phrases[i] = Phrase{p.Before, p.Text, r.url(p.Target)}
		}
		if n.Opens != "" && len(n.Phrases) > 0 {
			opening := r.Word("entry."+n.Opens) + r.Word("entry.colon") + " "
			note.Text, note.Phrases[0].Before = opening+note.Text, opening
		}
		notes = append(notes, note)
	}
	return notes
}
