package format

import (
	"strings"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
)

// longestLife is more years than anyone is known to have lived.
const longestLife = 125

func (c *Checker) checkHeadingDates(h *checks.Heading) {
	if isGuess(h.Row) {
		return
	}
	kind := h.Row.Kind
	isLife := kind.Entity == "person" && !fields.IsFamily(c.field(h.Field), kind)
	for _, p := range h.Parts {
		if string(p.Code) == kind.Dates {
			c.checkSpan(h.Field, p.Text, dates.Read(p.Text), isLife)
		}
	}
}

func (c *Checker) checkCodedDates(i int, row *schema.Field) {
	f := c.field(i)
	for _, span := range row.Spans {
		start := strings.TrimSpace(f.Subfield(span.Start))
		end := strings.TrimSpace(f.Subfield(span.End))
		c.checkSpan(i, start+" – "+end, dates.ReadCoded(start, end), span.IsLife)
	}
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
	case isLife && span.FewestYears() > longestLife:
		c.report.Add(rule, field, "finding.long-life", "value", text, "count", span.FewestYears())
	}
}
