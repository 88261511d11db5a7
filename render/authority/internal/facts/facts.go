// Package facts reads what a record tells about its entity. Public fields go in, one by one, and named facts come
// out. The schema says which subfield holds which fact, and in what form.
package facts

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Fact is one thing that a record tells. authority.Fact describes the members.
type Fact struct {
	Name, Text, Code string
	When             dates.Value // of a date that could be read; Text is then as recorded
	Scheme, Remark   string

	Names string   // the entity whose record Text may name, or ""
	Links []string // the ids of that record, as recorded
}

// A Reader gathers the facts of one record.
type Reader struct {
	Dialect *schema.Dialect
	Entity  string // a fact's name follows it

	facts          []Fact
	summary        string
	summaryIsLife  bool
	hasCoordinates bool
}

// Facts returns what was read, in that order, and last any summary: the note that best says what the entity is.
// Call it when all fields have been read.
func (r *Reader) Facts() []Fact {
	if r.summary == "" {
		return r.facts
	}
	return append(r.facts, Fact{Name: schema.Summary, Text: r.summary})
}

// additions are the subfields that add to the facts of their field.
type additions struct {
	from, until, to, caption, subtitle, month, day, globe string

	source string // the list or notation that $2 names
	links  []string
	values int // how many subfields are facts
}

func readAdditions(f *marc.Field, row *schema.Field) additions {
	a := additions{source: tidy.Text(f.Subfield('2'))}
	for _, s := range f.Subfields {
		listed := row.Subfield(s.Code)
		switch {
		case listed == nil:
		case listed.Fact != "":
			a.values++
		case listed.Form == "link":
			a.links = append(a.links, s.Value)
		case listed.Form != "":
			a.set(listed.Form, tidy.Text(s.Value))
		}
	}
	return a
}

func (a *additions) set(form, text string) {
	switch form {
	case "from":
		a.from = text
	case "until":
		a.until = text
	case "to":
		a.to = text
	case "caption":
		a.caption = text
	case "subtitle":
		a.subtitle = text
	case "month":
		a.month = text
	case "day":
		a.day = text
	case "globe":
		a.globe = text
	}
}

// ReadField reads the facts of a field.
func (r *Reader) ReadField(f *marc.Field, row *schema.Field) {
	if !row.HasFacts {
		return
	}
	a := readAdditions(f, row)
	var box coordinates
	var summary *schema.Subfield
	for _, s := range f.Subfields {
		listed := row.Subfield(s.Code)
		if listed == nil || listed.Fact == "" {
			continue
		}
		name, text := r.Dialect.FactOf(listed, f.Ind1), tidy.Text(s.Value)
		switch {
		case text == "":
		case name == schema.Summary:
			summary = listed
		case name == "coordinates":
			box.set(listed.Form, text)
		case name == "classification":
			r.readClass(listed.Form, text, &a)
		case listed.IsCodedDate():
			r.readCodedDates(name, s.Value)
		case listed.Form == "year":
			r.addDate(name, dates.ParseParts(text, a.month, a.day), text)
		case listed.Form == "date":
			r.addDate(name, fields.Date(listed, text, strings.EqualFold(a.source, "edtf")), text)
		case listed.Form == "code" || listed.Form == "government":
			r.readCode(name, text)
		case listed.Form == "place" && isCountryCode(text):
			r.add(Fact{Name: r.NameOf(name), Code: text})
		default:
			r.readText(name, text, &a)
		}
	}
	if summary != nil {
		r.offerSummary(f, row, summary.Form == "life")
	}
	r.addCoordinates(box.centre(), a.globe)
}

func (r *Reader) readClass(scheme, number string, a *additions) {
	if a.to != "" {
		number += "–" + a.to
	}
	if isCode := !strings.Contains(a.source, " "); isCode { // some agencies write a remark in $2
		scheme = cmp.Or(scheme, a.source)
	}
	r.add(Fact{Name: "classification", Text: number, Scheme: scheme, Remark: a.caption})
}

func (r *Reader) readText(name, text string, a *additions) {
	fact := Fact{Name: r.NameOf(name), Text: strings.TrimSpace(text + " " + a.subtitle), Remark: a.caption}
	if a.from != "" || a.until != "" {
		fact.Remark = a.from + "–" + a.until
	}
	fact.Names = schema.FactNamed(fact.Name).Names
	if a.values == 1 { // otherwise it is not known which value an id is of
		fact.Links = a.links
	}
	r.add(fact)
}

// NameOf returns the name that a fact has for the record's entity.
func (r *Reader) NameOf(fact string) string { return schema.FactNamed(fact).NameFor(r.Entity) }

// recent returns the facts with which a new one is compared. They are few, so that the time for thousands of titles
// does not grow with their square.
func (r *Reader) recent() []Fact {
	const compared = 50
	return r.facts[max(0, len(r.facts)-compared):]
}

// add leaves out a fact that the record has just told.
func (r *Reader) add(f Fact) {
	isSame := func(other Fact) bool {
		sameValue := other.Name == f.Name && other.Text == f.Text && other.Code == f.Code
		return sameValue && other.Scheme == f.Scheme && other.Remark == f.Remark
	}
	if slices.ContainsFunc(r.recent(), isSame) {
		return
	}
	const usualFacts = 8
	if r.facts == nil {
		r.facts = make([]Fact, 0, usualFacts)
	}
	r.facts = append(r.facts, f)
}
