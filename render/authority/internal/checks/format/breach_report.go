package format

import (
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/checks"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// reportBreach words a breach of field i, and offers a mend if there is one. Of a habit, it reports only the first.
func (c *Checker) reportBreach(i int, row *schema.Field, b breach) {
	habit := c.habits.of(c.schema, row, b)
	if habit != nil && habit.reported {
		return
	}
	var finding *checks.Finding
	switch b.rule {
	case "unknown-field":
		finding = c.report.Add(b.rule, i, "finding.unknown-field", "dialect", c.schema.Title)
	case "wrong-indicator":
		finding = c.reportIndicator(i, row, b)
	case "unknown-subfield":
		finding = c.reportUnknownSubfield(i, row, b)
	default:
		finding = c.report.Add(b.rule, i, "finding.repeated-subfield", "code", string(b.value))
	}
	finding.WarnUnless(c.isStrict(row))
	if habit == nil {
		return
	}
	habit.reported = true
	key := "finding.habit"
	if b.indicator != 0 {
		key = "finding.habit-of-blanks"
	}
	finding.Reword(key, "finding", finding.Message, "count", habit.times)
	finding.Advise("remedy.habit", "remedy", finding.Remedy)
}

func (c *Checker) reportIndicator(i int, row *schema.Field, b breach) *checks.Finding {
	allowed := row.Indicators[b.indicator-1]
	finding := c.report.Add(b.rule, i, "finding.wrong-indicator",
		"number", b.indicator, "value", oneOf(string(b.value)), "allowed", oneOf(allowed))
	right := indicatorCalledFor(c.field(i), row, b.indicator)
	if len(allowed) == 1 {
		right = rune(allowed[0])
	}
	if right != 0 {
		finding.Offer(c.withIndicator(i, b.indicator, right))
	}
	return finding
}

// withIndicator returns a copy of a field in which the indicator 1 or 2 has the value.
func (c *Checker) withIndicator(field, number int, value rune) marc.Field {
	f := c.record.CopyOf(field)
	if number == 1 {
		f.Ind1 = value
	} else {
		f.Ind2 = value
	}
	return f
}

// oneOf words a choice among values of an indicator, as in "0, 1 or 2".
func oneOf(values string) any {
	_, size := utf8.DecodeRuneInString(values)
	first, rest := values[:size], values[size:]
	switch {
	case values == "0123456789":
		return "0–9"
	case utf8.RuneCountInString(rest) > 1:
		return message.New("finding.list", "first", oneOf(first), "rest", oneOf(rest))
	case rest != "":
		return message.New("finding.or", "first", oneOf(first), "rest", oneOf(rest))
	case values == " ":
		return message.New("finding.blank")
	}
	return values
}

func (c *Checker) reportUnknownSubfield(i int, row *schema.Field, b breach) *checks.Finding {
	finding := c.report.Add(b.rule, i, "finding.unknown-subfield", "code", WordCode(b.value))
	meant := meantCode(b.value, row)
	hasRoomForIt := meant != 0 && (row.Subfield(meant).Repeats || !hasCode(c.field(i), meant))
	if hasRoomForIt {
		finding.Advise("remedy.mistyped-code", "code", string(meant))
		finding.Offer(c.withCode(i, b.value, meant))
	}
	return finding
}

// WordCode words a subfield's code as the argument of a message, and explains one that looks right and is not.
func WordCode(code rune) any {
	switch {
	case unicode.Is(unicode.Cyrillic, code):
		return message.New("record.cyrillic-code", "code", string(code))
	case unicode.IsUpper(code):
		return message.New("record.capital-code", "code", string(code))
	}
	return "$" + string(code)
}

// latinCodes gives, for a Cyrillic letter, the Latin one on its key of a South
// Slavic keyboard, and the one that it looks like.
var latinCodes = map[rune]string{
	'а': "a", 'б': "b", 'в': "vb", 'г': "g", 'д': "d", 'е': "e", 'з': "z", 'и': "i", 'і': "i", 'ј': "j",
	'й': "j", 'к': "k", 'л': "l", 'љ': "q", 'м': "m", 'н': "nh", 'њ': "w", 'о': "o", 'п': "p", 'р': "rp",
	'с': "sc", 'ѕ': "ys", 'т': "t", 'у': "uy", 'ф': "f", 'х': "hx", 'ц': "c", 'џ': "x",
}

// meantCode returns the one code of the row that a Cyrillic letter or a capital may stand for, or 0.
func meantCode(code rune, row *schema.Field) (meant rune) {
	small := unicode.ToLower(code)
	for _, candidate := range latinCodes[small] + string(small) {
		if candidate == code || row.Subfield(candidate) == nil {
			continue
		}
		if meant != 0 {
			return 0
		}
		meant = candidate
	}
	return meant
}

func (c *Checker) withCode(field int, wrong, right rune) marc.Field {
	f := c.record.CopyOf(field)
	for i := range f.Subfields {
		if f.Subfields[i].Code == wrong {
			f.Subfields[i].Code = right
		}
	}
	return f
}
