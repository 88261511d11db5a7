package authority

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/facts"
	"kazalka/render/authority/internal/privacy"
)

// A Fact is one thing that a record tells about its entity. It has a Text, a Code, a Date or a Heading.
type Fact struct {
	// Name is such as "birth-date", "occupation" or "country". Locales give its label under this name.
	Name string
	// Text is as recorded. It also holds a date that is no one day, month or year; see [Fact.DateInWords].
	Text string
	// Code is a language or country as in BCP 47, also a country of birth, "latitude,longitude" on the Earth,
	// or a word that locales translate, such as "female".
	Code    string
	Date    Date
	Heading *Heading

	Scheme string // of a classification
	Remark string // a caption, a year, or the period for which it holds
	Target string // the id of the record that the value names
	URL    string // of a link

	when *dates.Value // nil unless it is a date that could be read
}

// A Date is a day, a month or a year. The zero Date is none.
type Date struct {
	Year       int  // negative before Christ
	Month, Day int  // 0 if not known
	Uncertain  bool // or approximate
}

// DateInWords says a date, also a century, a range or a choice of dates, in the words that a locale has under keys
// such as "date.about". With yearsOnly it leaves out days and months. It returns "" for any other fact.
func (f Fact) DateInWords(word func(key string) string, yearsOnly bool) string {
	switch {
	case f.when == nil:
		return ""
	case yearsOnly:
		return f.when.Years().InWords(word)
	}
	return f.when.InWords(word)
}

// Facts returns the public facts, those of coded fields and notes first. A fact named
// "summary" is the note that best says what the entity is.
func (r *Record) Facts() []Fact {
	reader := facts.Reader{Dialect: r.Dialect.schema(), Entity: string(r.Heading.Entity)}
	var room [privacy.UsualFields]privacy.Field
	public := r.publicFields(room[:0])
	for i := range public {
		reader.ReadField(&public[i].Field, public[i].Row)
	}
	var others []Fact
	for i := range r.factTracings { // what the GND keeps in 548, 550 and 551
		t := &r.factTracings[i]
		if t.row.Kind.IsPeriod() {
			reader.ReadPeriod(t.fact, t.endFact, strings.Join(t.texts(nil), " "))
			continue
		}
		fact := Fact{Name: reader.NameOf(t.fact), Heading: &t.Heading, Remark: t.Dates, Target: r.recordOf(t)}
		others = append(others, fact)
	}
	for _, id := range r.Identifiers {
		if isPlainLink := id.URI == "" && id.Scheme == "" && id.URL != ""; isPlainLink {
			others = append(others, Fact{Name: "link", Text: cmp.Or(id.Text, id.URL), URL: id.URL})
		}
	}
	read := reader.Facts()
	all := slices.Grow([]Fact(nil), len(read)+len(others))
	for i := range read {
		all = append(all, r.linkedFact(&read[i]))
	}
	return append(all, others...)
}

// linkedFact gives a fact its date, and the record that its value names.
func (r *Record) linkedFact(read *facts.Fact) Fact {
	f := Fact{Name: read.Name, Text: read.Text, Code: read.Code, Scheme: read.Scheme, Remark: read.Remark}
	if read.When.IsRead() {
		f.when = &read.When
	}
	switch d := read.When.Single(); {
	case d.UnknownDigits > 0:
		f.Text = read.When.ISOYears(false) // 15XX, since 15 would pass for a year
	case !d.IsZero():
		f.Text = ""
		f.Date = Date{Year: d.Signed(), Month: d.Month, Day: d.Day, Uncertain: d.Uncertain || d.Approximate}
	}
	if read.Names != "" && r.file != nil {
		named := Tracing{Heading: plainHeading(read.Text), links: read.Links}
		named.Entity = Entity(read.Names)
		f.Target = r.recordOf(&named)
	}
	return f
}

func (r *Record) recordOf(t *Tracing) string {
	if r.file == nil {
		return ""
	}
	return r.file.idOrNone(r.file.resolve(r.file.appendLink(nil, t), r.number))
}
