package authority

import (
	"strings"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/internal/schema"
)

// longestLife is more years than anyone is known to have lived.
const longestLife = 125

func (c *checker) checkHeadingDates(h *Heading) {
	if h.row.Source.Severity == "" {
		return
	}
	kind := h.row.Kind
	isLife := Entity(kind.Entity) == Person && !isFamily(&c.record.MARC.Fields[h.field], kind)
	for _, p := range h.Parts {
		if string(p.Code) == kind.Dates {
			c.checkSpan(h.field, p.Text, dates.Read(p.Text), isLife)
		}
	}
}

func (c *checker) checkSpan(field int, text string, span dates.Span, isLife bool) {
	switch text = strings.TrimRight(text, ",.:; "); {
	case span.NoSuchDay != "":
		c.report("impossible-dates", field, "finding.no-such-day", "value", span.NoSuchDay)
	case span.IsReversed() && span.MayBeBeforeChrist():
		c.report("impossible-dates", field, "finding.reversed-dates", "value", text).advise("remedy.before-christ")
	case span.IsReversed():
		c.report("impossible-dates", field, "finding.reversed-dates", "value", text)
	case isLife && span.FewestYears() > longestLife:
		c.report("impossible-dates", field, "finding.long-life", "value", text, "count", span.FewestYears())
	}
}

func (c *checker) checkCodedDates(i int, row *schema.Field) {
	f := &c.record.MARC.Fields[i]
	for _, span := range row.Spans {
		start, end := strings.TrimSpace(f.Subfield(span.Start)), strings.TrimSpace(f.Subfield(span.End))
		c.checkSpan(i, start+" – "+end, dates.ReadCoded(start, end), span.IsLife)
	}
}
