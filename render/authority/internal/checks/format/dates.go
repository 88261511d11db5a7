package format

import (
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

func (c *Checker) checkHeadingDates(h *checks.Heading) {
	if isGuess(h.Row) {
		return
	}
	kind := h.Row.Kind
	isLife := kind.Entity == "person" && !kind.IsFamily(c.field(h.Field).Ind1)
	for _, p := range h.Parts {
		if string(p.Code) == kind.Dates {
			c.checkSpan(h.Field, p.Text, dates.Read(p.Text), isLife)
		}
	}
}

// A codedDate is a date as it is recorded, and as it was read.
type codedDate struct {
	text  string
	value dates.Value
}

// checkCodedDates checks the spans that lie within one field.
func (c *Checker) checkCodedDates(i int, row *schema.Field) {
	f := c.field(i)
	for _, span := range row.Spans {
		listed := row.Subfield(span.Start)
		start, end := f.Subfield(span.Start), f.Subfield(span.End)
		if listed.IsCodedDate() && end == "" {
			start, end = dates.CutCoded(start) // the BnF has both in one subfield
		}
		read := func(text string) codedDate {
			return codedDate{strings.Trim(text, " #"), fields.Date(listed, text, false)}
		}
		c.checkCodedSpan(i, read(start), read(end), span.IsLife)
	}
}

// checkDatesInParts checks COMARC's 190 and 191, which have a field for each end and a subfield for each part.
func (c *Checker) checkDatesInParts() {
	var start codedDate
	for _, fact := range [...]string{"birth-date", "death-date"} {
		for i := range c.record.MARC.Fields {
			date, found := dateInParts(c.field(i), c.schema, fact)
			switch {
			case !found:
			case fact == "death-date":
				c.checkCodedSpan(i, start, date, true)
			case date.value.NoSuchDay != "":
				c.checkCodedSpan(i, date, codedDate{}, true)
			default:
				start = date
			}
		}
	}
}

func dateInParts(f *marc.Field, d *schema.Dialect, fact string) (date codedDate, found bool) {
	row := d.Field(f.Tag)
	if row == nil || !row.HasFacts || row.Subfields[0].Form != "year" || row.Subfields[0].Fact != fact {
		return date, false
	}
	parts := map[string]string{}
	for _, listed := range row.Subfields {
		parts[listed.Form] = strings.TrimSpace(f.Subfield(listed.Code))
	}
	date.value = dates.ParseParts(parts["year"], parts["month"], parts["day"])
	date.text = strings.TrimRight(parts["year"]+"-"+parts["month"]+"-"+parts["day"], "-")
	return date, true
}

// checkCodedSpan takes a span that the format has for a life as one only where the record is a person's.
func (c *Checker) checkCodedSpan(field int, start, end codedDate, mayBeLife bool) {
	isLife := mayBeLife && c.record.Heading.Entity == "person"
	c.checkSpan(field, start.text+" – "+end.text, dates.Between(start.value, end.value), isLife)
}

// checkSpan takes the dates as they are written, for the finding to quote, and as they were read.
func (c *Checker) checkSpan(field int, text string, span dates.Span, isLife bool) {
	const rule = "impossible-dates"
	text = strings.TrimRight(text, ",.:; ")
	switch {
	case span.NoSuchDay != "":
		c.report.Add(rule, field, "finding.no-such-day", "value", span.NoSuchDay)
	case span.IsReversed() && span.MayBeBeforeChrist():
		c.report.Add(rule, field, "finding.reversed-dates", "value", text).Advise("remedy.before-christ")
	case span.IsReversed():
		c.report.Add(rule, field, "finding.reversed-dates", "value", text)
	case isLife && span.FewestYears() > dates.LongestLife:
		c.report.Add(rule, field, "finding.long-life", "value", text, "count", span.FewestYears())
	}
}
