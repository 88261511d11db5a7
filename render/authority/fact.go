package authority

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Fact is one thing that a record tells about its entity. It has a Text, a Code, a Date or a Heading.
type Fact struct {
	// Name is such as "birth-date", "occupation" or "country". Locales give its label under this name.
	Name string
	Text string
	// Code is a language or country as in BCP 47, "latitude,longitude", or a word that locales translate, such as "female".
	Code    string
	Date    Date
	Heading *Heading

	Scheme string // of a classification
	Remark string // a caption, a year, or the period for which it holds
	Target string // the id of the record that the value names
	URL    string // of a link
}

// summaryFact is a note that may serve to describe the entity.
const summaryFact = "summary"

// Facts returns the public facts, in the order of the fields. A fact named
// "summary" is the note that best says what the entity is.
func (r *Record) Facts() []Fact {
	f := factReader{Record: r}
	var room [usualFields]publicField
	fields := r.appendPublicFields(room[:0], false)
	for i := range fields {
		if fields[i].row.HasFacts {
			f.readField(&fields[i].Field, fields[i].row)
		}
	}
	for i := range r.factTracings {
		f.readTracing(&r.factTracings[i])
	}
	for _, id := range r.Identifiers {
		if id.URI == "" && id.Scheme == "" && id.URL != "" {
			f.add(Fact{Name: "link", Text: cmp.Or(id.Text, id.URL), URL: id.URL})
		}
	}
	if f.summary != "" {
		f.add(Fact{Name: summaryFact, Text: f.summary})
	}
	return f.facts
}

type factReader struct {
	*Record
	facts         []Fact
	summary       string
	summaryIsLife bool
}

// additions are the subfields that add to the facts of their field.
type additions struct {
	from, until, to, caption, subtitle, month, day string
	links                                          []string
	values                                         int
}

func readAdditions(f *marc.Field, row *schema.Field) (a additions) {
	for _, s := range f.Subfields {
		switch listed := row.Subfield(s.Code); {
		case listed == nil:
		case listed.Fact != "":
			a.values++
		case listed.Form == "link":
			a.links = append(a.links, s.Value)
		case listed.Form != "":
			a.set(listed.Form, clean(s.Value))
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
	}
}

func (r *factReader) readField(f *marc.Field, row *schema.Field) {
	a := readAdditions(f, row)
	var box coordinates
	for _, s := range f.Subfields {
		listed, text := row.Subfield(s.Code), clean(s.Value)
		if listed == nil || listed.Fact == "" || text == "" {
			continue
		}
		switch name, form := listed.Fact, listed.Form; {
		case name == summaryFact:
			r.offerSummary(readNote(f, row).String(), form == "life")
		case name == "coordinates":
			box.set(form, text)
		case name == "event":
			r.readEvent(f.Ind1, form, s.Value)
		case name == "classification":
			if a.to != "" {
				text += "–" + a.to
			}
			r.add(Fact{Name: name, Text: text, Scheme: cmp.Or(form, schemeCode(f.Subfield('2'))), Remark: a.caption})
		case form == "date":
			r.addDate(name, parseISODate(text, strings.EqualFold(f.Subfield('2'), "edtf")), text)
		case form == "year":
			r.addDate(name, parseDateParts(text, a.month, a.day), text)
		case form == "dates":
			r.readCodedDates(name, s.Value)
		case form == "code" || form == "government":
			r.readCode(name, text)
		default:
			r.readText(name, text, &a)
		}
	}
	if code := box.centre(); code != "" && !r.has("coordinates") {
		r.add(Fact{Name: "coordinates", Code: code})
	}
}

// schemeCode leaves out what some agencies write in $2 in place of a code.
func schemeCode(code string) string {
	if code = clean(code); strings.Contains(code, " ") {
		return ""
	}
	return code
}

func (r *factReader) offerSummary(text string, isLife bool) {
	// French records often keep an address in their first note.
	better := r.summary == "" || isLife && !r.summaryIsLife && r.Heading.Entity == Person
	if better && !strings.HasPrefix(text, "Adresse") {
		r.summary, r.summaryIsLife = text, isLife
	}
}

func (r *factReader) readText(name, text string, a *additions) {
	fact := Fact{Name: name, Text: strings.TrimSpace(text + " " + a.subtitle), Remark: a.caption}
	if a.from != "" || a.until != "" {
		fact.Remark = a.from + "–" + a.until
	}
	named := Tracing{Heading: plainHeading(text)}
	if a.values == 1 { // otherwise it is not known which value an id is of
		named.links = a.links
	}
	if named.Entity = entityNamedBy(name); named.Entity != "" {
		fact.Target = r.recordOf(&named)
	}
	r.add(fact)
}

// entityNamedBy returns the kind of record that a fact's value may have, or "".
func entityNamedBy(fact string) Entity {
	switch fact {
	case "affiliation":
		return Body
	case "occupation", "field", "kind":
		return Topic
	case "birth-place", "death-place", "activity-place", "origin-place", "residence", "place", "country":
		return Place
	}
	return ""
}

func (r *factReader) recordOf(t *Tracing) string {
	if r.file == nil {
		return ""
	}
	return r.file.idOrNone(r.file.resolve(r.file.appendLink(nil, t), r.number))
}

// readTracing reads what the GND keeps in 548, 550 and 551.
func (r *factReader) readTracing(t *Tracing) {
	if t.row.Kind.Name != "period" {
		r.add(Fact{Name: t.fact, Heading: &t.Heading, Remark: t.Dates, Target: r.recordOf(t)})
		return
	}
	text := strings.Join(t.texts(nil), " ")
	names := [2]string{t.fact}
	switch t.fact {
	case "life-dates":
		names = [2]string{"birth-date", "death-date"}
	case "existence-dates", "event-dates":
		names = [2]string{"start-date", "end-date"}
	case "activity-dates":
		names = [2]string{"activity-start", "activity-end"}
	}
	first, last, isRange := strings.Cut(text, "-")
	if !isRange || names[1] == "" {
		if names[1] != "" {
			names[0] = "dates"
		}
		r.addDate(names[0], parseGermanDate(text), text)
		return
	}
	for i, end := range [...]string{strings.TrimSpace(first), strings.TrimSpace(last)} {
		r.addDate(names[i], parseGermanDate(end), end)
	}
}

func (r *factReader) has(name string) bool {
	return slices.ContainsFunc(r.facts, func(f Fact) bool { return f.Name == name })
}

// add leaves out a fact that the record has just told.
func (r *factReader) add(f Fact) {
	const compared = 50 // so that thousands of titles do not take a time that is their square
	if !slices.Contains(r.facts[max(0, len(r.facts)-compared):], f) {
		r.facts = append(r.facts, f)
	}
}
