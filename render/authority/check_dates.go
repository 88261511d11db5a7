package authority

import (
	"strings"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/internal/schema"
)

// dateSubfields gives the subfield that holds an entity's dates, by the pattern of its heading.
var dateSubfields = map[string]rune{"person": 'f', "family": 'f', "body": 'f', "marc21-person": 'd', "marc21-body": 'd'}

// longestLife is more years than anyone is known to have lived.
const longestLife = 125

func (c *checker) checkHeadingDates(h *Heading) {
	code, f := dateSubfields[h.Pattern], &c.record.MARC.Fields[h.field]
	if h.row.Source.Severity == "" {
		return
	}
	isLife := Entity(h.row.Kind.Entity) == Person && (c.record.Dialect != MARC21 || f.Ind1 != '3')
	for _, p := range h.Parts {
		if p.Code == code && code != 0 {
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

// codedSpans are the subfields of MARC 21's 046 that hold a beginning and its end. The first two are birth and death.
var codedSpans = [...][2]rune{{'f', 'g'}, {'k', 'l'}, {'o', 'p'}, {'q', 'r'}, {'s', 't'}}

func (c *checker) checkCodedDates(i int, row *schema.Field) {
	f := &c.record.MARC.Fields[i]
	if c.record.Dialect != MARC21 || row.Tag != "046" {
		return
	}
	for n, codes := range codedSpans {
		start, end := strings.TrimSpace(f.Subfield(codes[0])), strings.TrimSpace(f.Subfield(codes[1]))
		c.checkSpan(i, start+" – "+end, dates.ReadCoded(start, end), n == 0)
	}
}
