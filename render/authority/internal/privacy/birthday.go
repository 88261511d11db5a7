package privacy

import (
	"slices"
	"strings"
	"unicode"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// withholdBirthday leaves only the year of a birth, unless the record shows that the person is dead.
// It reports whether anything is left of the field.
func (x *filter) withholdBirthday(f *Field) bool {
	if !x.mayHoldBirth(f, anyone) {
		return true
	}
	if x.NoBirths && f.Row.Role == schema.Data {
		return false
	}
	if x.subject == nil {
		who := x.readSubject()
		x.subject = &who
	}
	return x.cutBirth(f, *x.subject)
}

// mayHoldBirth reports whether a field has a place for the subject's date of birth.
func (s Source) mayHoldBirth(f *Field, who subject) bool {
	if isPeriod(f.Row) {
		code := fields.Designator(&f.Field, f.Row, s.Dialect)
		if code == nil || code.Fact == "" {
			return who == anyone
		}
		return who.mayBeBirth(code.Fact)
	}
	if !f.Row.HasFacts {
		return false
	}
	for i := range f.Row.Subfields {
		if s.isBirthSubfield(f, &f.Row.Subfields[i], who) {
			return true
		}
	}
	return false
}

// isPeriod reports whether a field is a tracing of a period, in which the GND keeps the dates of a life.
func isPeriod(row *schema.Field) bool {
	return row.Kind != nil && row.Kind.IsPeriod() && row.Role != schema.Heading
}

func (s Source) isBirthSubfield(f *Field, listed *schema.Subfield, who subject) bool {
	if listed.Fact == "event" {
		event, known := s.Dialect.Event(f.Ind1)
		mayBeBirth := who.mayBeBirth(event.Date) || !known && who == anyone
		return mayBeBirth && listed.IsCodedDate()
	}
	return who.mayBeBirth(listed.Fact)
}

// cutBirth leaves of each date of birth in a field only the year, and takes out one that has no readable year.
// It spares what the library has named as public, and reports whether anything is left of the field.
func (x *filter) cutBirth(f *Field, who subject) bool {
	if !x.mayHoldBirth(f, who) || x.Policy.field(f.Tag) == madePublic {
		return true
	}
	c := birthCutter{filter: x, field: f, who: who, isEDTF: strings.EqualFold(f.Subfield('2'), "edtf")}
	var kept []marc.Subfield
	for _, s := range f.Subfields {
		if !x.Policy.shows(f.Tag, s.Code) {
			s.Value = c.publicPart(s)
		}
		if s.Value != "" {
			kept = append(kept, s)
		}
	}
	f.Value = "" // text outside any subfield cannot be read as a date
	f.Subfields = slices.DeleteFunc(kept, c.mayRepeatBirthday)
	if isPeriod(f.Row) {
		return f.Subfield('a') != ""
	}
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return unicode.IsLetter(s.Code) })
}

// A birthCutter cuts the dates of birth in one field.
type birthCutter struct {
	*filter
	field    *Field
	who      subject
	isEDTF   bool
	hasBirth bool // one of the field's subfields has been read as a birth
}

func (c *birthCutter) isBirth(s marc.Subfield) bool {
	if isPeriod(c.field.Row) {
		return s.Code == 'a'
	}
	listed := c.field.Row.Subfield(s.Code)
	return listed != nil && c.isBirthSubfield(c.field, listed, c.who)
}

// publicPart returns what may be published of a subfield, or "".
func (c *birthCutter) publicPart(s marc.Subfield) string {
	listed := c.field.Row.Subfield(s.Code)
	switch {
	case c.isBirth(s):
		c.hasBirth = true
		return c.yearOfBirth(s, listed)
	case listed == nil && unicode.IsLetter(s.Code): // it may be a day that was entered in the wrong place
		c.noteUnknown(c.field.Tag + "$" + string(s.Code))
		return ""
	case listed != nil && (listed.Form == "month" || listed.Form == "day"):
		return ""
	}
	return s.Value
}

func (c *birthCutter) yearOfBirth(s marc.Subfield, listed *schema.Subfield) string {
	text := tidy.Text(s.Value)
	if saysUnknown(text) {
		return s.Value
	}
	var year string
	switch {
	case isPeriod(c.field.Row):
		year = yearsOfLife(text)
	case listed.IsCodedDate():
		text = s.Value // its blanks count
		year = codedYears(text)
	default:
		year = yearsAlone(text, fields.Date(listed, text, c.isEDTF), c.isEDTF)
	}
	if year == text {
		return s.Value
	}
	if year == "" && c.omitted != nil {
		c.omitted.Births = append(c.omitted.Births, Omission{Field: c.field.Index, Tag: c.field.Tag, Subfield: s})
	}
	return year
}

// saysUnknown reports whether text has nothing but the marks of an unknown date.
func saysUnknown(text string) bool { return strings.Trim(text, " .?#|-Xxu0") == "" }

// yearsAlone returns text if it says no more than years, else those years, and "" if it has none that can be trusted.
func yearsAlone(text string, v dates.Value, isEDTF bool) string {
	switch {
	case !v.IsPlausible():
		return ""
	case v.HasDetail():
		return v.ISOYears(isEDTF)
	}
	return text
}

// codedYears is yearsAlone for a coded date, which the BnF follows with the date of death.
func codedYears(text string) string {
	first, second := dates.CutCoded(text)
	birth := dates.ParseCoded(first)
	hasOtherText := !saysUnknown(second) && !dates.ParseCoded(second).IsPlausible()
	switch {
	case !birth.IsPlausible():
		return ""
	case birth.HasDetail() || hasOtherText:
		return birth.Single().CodedYear()
	}
	return text
}

// yearsOfLife is yearsAlone for written dates from and to. An end that is no year goes, since "1975-03" is a month.
func yearsOfLife(text string) string {
	first, last, isRange := dates.Cut(text)
	birth := first
	if !saysUnknown(first) {
		birth = yearsAlone(first, dates.Parse(first), false)
	}
	end := last
	if !saysUnknown(last) {
		end = yearsAlone(last, dates.Parse(last), false)
	}
	life := dates.Range{From: dates.Parse(first).Single(), To: dates.Parse(last).Single()}
	if life.RunsBackwards() { // 1975-0314 is a day
		end = ""
	}
	switch {
	case birth == first && end == last:
		return text
	case birth == "" || !isRange:
		return birth
	}
	return birth + "-" + end
}

// mayRepeatBirthday reports whether a subfield is a remark or a source with numbers in it, beside a birth.
// It may give the day even where the date itself is only a year.
func (c *birthCutter) mayRepeatBirthday(s marc.Subfield) bool {
	if !c.hasBirth || c.isBirth(s) || c.Policy.shows(c.field.Tag, s.Code) {
		return false
	}
	listed := c.field.Row.Subfield(s.Code)
	if listed != nil && listed.Fact != "" {
		return false
	}
	isRemark := unicode.IsLetter(s.Code) || s.Code == localCode && strings.HasPrefix(s.Value, "v:")
	return isRemark && strings.ContainsAny(s.Value, "0123456789")
}
