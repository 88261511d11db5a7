package authority

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// A breach is one way in which a field departs from the tables of its dialect.
type breach struct {
	rule      string
	tag       string
	indicator int  // 1 or 2
	value     rune // of that indicator, or the code of a subfield
}

// localSubfield is left to each library by UNIMARC and MARC 21.
const localSubfield = '9'

// breaches yields none on a row that is a guess, but for a code that no table could have. row may be nil.
func breaches(d *schema.Dialect, f *marc.Field, row *schema.Field) iter.Seq[breach] {
	return func(yield func(breach) bool) {
		switch {
		case row == nil:
			if d.Lacks(f.Tag) {
				yield(breach{rule: "unknown-field", tag: f.Tag})
			}
		case len(f.Subfields) == 0 && block(f.Tag) == '0':
		case indicatorBreaches(d, f, row, yield):
			subfieldBreaches(d, f, row, yield)
		}
	}
}

func indicatorBreaches(d *schema.Dialect, f *marc.Field, row *schema.Field, yield func(breach) bool) bool {
	for n, value := range [...]rune{f.Ind1, f.Ind2} {
		switch allowed := row.Indicators[n]; {
		case row.Source.Severity == "", allowed == "", strings.ContainsRune(allowed, value):
		case value == '|' && d.Usage.FillCharacter:
		case !yield(breach{"wrong-indicator", f.Tag, n + 1, max(value, ' ')}):
			return false
		}
	}
	return true
}

func subfieldBreaches(d *schema.Dialect, f *marc.Field, row *schema.Field, yield func(breach) bool) {
	// checkEntryElement reports a second $a of these.
	leavesEntryElement := hasStrictEntryElement(d, f, row) && count(f, '1') == 0
	mayEmbed, embedded := row.Subfield('1') != nil && row.Meaning('1') == schema.Embedded, false
	var room [16]rune
	once, twice := room[:0:8], room[8:8]
	for _, s := range f.Subfields {
		if mayEmbed && s.Code == '1' {
			row, embedded, once, twice = embeddedRow(d, embeddedTag(s.Value)), true, once[:0], twice[:0]
			continue
		}
		if row == nil || slices.Contains(twice, s.Code) {
			continue
		}
		again := slices.Contains(once, s.Code)
		if again {
			twice = append(twice, s.Code)
		} else {
			once = append(once, s.Code)
		}
		rule, known := "", row.Source.Severity != "" && len(row.Subfields) > 0
		switch listed := row.Subfield(s.Code); {
		case listed != nil:
			if known && again && !listed.Repeats && (s.Code != 'a' || !leavesEntryElement) {
				rule = "repeated-subfield"
			}
		case again, isLeftOpen(d, row, s.Code), embedded && unicode.IsDigit(s.Code):
		case known, s.Code > unicode.MaxASCII, unicode.IsUpper(s.Code) && !d.Usage.Extended:
			rule = "unknown-subfield"
		}
		if rule != "" && !yield(breach{rule: rule, tag: f.Tag, value: s.Code}) {
			return
		}
	}
}

// isLeftOpen reports whether a code that a table lacks is a library's own, or an agency's that the schema knows.
func isLeftOpen(d *schema.Dialect, row *schema.Field, code rune) bool {
	switch meaning := row.Meaning(code); {
	case !d.Usage.Extended:
		return false
	case d.Usage.IDInHeading && row.Role == schema.Heading && meaning == schema.Link:
		return true
	default:
		return code == localSubfield || unicode.IsUpper(code) && meaning != schema.Unknown
	}
}

func (c *checker) reportBreach(i int, row *schema.Field, b breach) {
	habit := c.habits.of(c.schema, row, b)
	if habit != nil && habit.reported {
		return
	}
	var d draft
	switch b.rule {
	case "unknown-field":
		d = c.report(b.rule, i, "finding.unknown-field", "dialect", c.schema.Title)
	case "wrong-indicator":
		d = c.reportIndicator(i, row, b)
	case "unknown-subfield":
		d = c.report(b.rule, i, "finding.unknown-subfield", "code", subfieldCode(b.value))
		meant := meantCode(b.value, row)
		if meant != 0 && (row.Subfield(meant).Repeats || indexOfCode(&c.record.MARC.Fields[i], meant) < 0) {
			d.advise("remedy.mistyped-code", "code", string(meant)).offer(c.withCode(i, b.value, meant))
		}
	default:
		d = c.report(b.rule, i, "finding.repeated-subfield", "code", string(b.value))
	}
	if d.warnUnless(c.isStrict(row)); habit != nil && d.finding != nil {
		habit.reported = true
		key := "finding.habit"
		if b.indicator != 0 {
			key = "finding.habit-of-blanks"
		}
		d.finding.Message = c.Messages.Say(key, "finding", d.finding.Message, "count", habit.times)
		d.advise("remedy.habit", "remedy", d.finding.Remedy)
	}
}

func (c *checker) reportIndicator(i int, row *schema.Field, b breach) draft {
	allowed := row.Indicators[b.indicator-1]
	d := c.report(b.rule, i, "finding.wrong-indicator", "number", b.indicator, "value", oneOf(string(b.value)), "allowed", oneOf(allowed))
	right := indicatorCalledFor(&c.record.MARC.Fields[i], row, b.indicator)
	if len(allowed) == 1 {
		right = rune(allowed[0])
	}
	if right != 0 {
		d.offer(c.withIndicator(i, b.indicator, right))
	}
	return d
}

// oneOf words a choice among values of an indicator, as in "0, 1 or 2".
func oneOf(values string) any {
	_, size := utf8.DecodeRuneInString(values)
	switch {
	case values == "0123456789":
		return "0–9"
	case utf8.RuneCountInString(values) > 2:
		return message.New("finding.list", "first", oneOf(values[:size]), "rest", oneOf(values[size:]))
	case size < len(values):
		return message.New("finding.or", "first", oneOf(values[:size]), "rest", oneOf(values[size:]))
	case values == " ":
		return message.New("finding.blank")
	}
	return values
}

// subfieldCode words a code, and explains one that looks right and is not.
func subfieldCode(code rune) any {
	switch {
	case unicode.Is(unicode.Cyrillic, code):
		return message.New("record.cyrillic-code", "code", string(code))
	case unicode.IsUpper(code):
		return message.New("record.capital-code", "code", string(code))
	}
	return "$" + string(code)
}

// latinCodes gives the Latin letter on a Cyrillic letter's key of a South Slavic keyboard, and the one that it looks like.
var latinCodes = map[rune]string{
	'а': "a", 'б': "b", 'в': "vb", 'г': "g", 'д': "d", 'е': "e", 'з': "z", 'и': "i", 'і': "i", 'ј': "j", 'й': "j", 'к': "k",
	'л': "l", 'љ': "q", 'м': "m", 'н': "nh", 'њ': "w", 'о': "o", 'п': "p", 'р': "rp", 'с': "sc", 'ѕ': "ys", 'т': "t",
	'у': "uy", 'ф': "f", 'х': "hx", 'ц': "c", 'џ': "x",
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

func (c *checker) withCode(field int, wrong, right rune) marc.Field {
	f := c.copyOf(field)
	for i := range f.Subfields {
		if f.Subfields[i].Code == wrong {
			f.Subfields[i].Code = right
		}
	}
	return f
}
