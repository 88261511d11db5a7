package dates

import (
	"regexp"
	"strings"
)

// A written date is one as cataloguers write it, with what the words beside it say.
type written struct {
	Value
	words
	// mayBeOrdinal is set for a decade such as "185.", which in Croatian is the year 185.
	mayBeOrdinal bool
}

// longestText is more bytes than any date or span is written with. It bounds the work on other text.
const longestText = 200

// Parse reads one date as cataloguers write it, as in "1950", "ca. 85 B.C.", "3. 5. 1950" and "May 3, 1950".
func Parse(text string) Value {
	if isPlainYear(text) { // as nearly always
		return valueOn(yearOf(text, 0), 0, 0, text)
	}
	return parseWritten(text).Value
}

// The parts of the forms below.
const (
	yearPart  = `(?P<year>\d{4})`
	monthPart = `(?P<month>\d\d?|xx)`
	namePart  = `(?P<name>\pL{3,})\.?`
	dayPart   = `(?P<day>\d\d?|xx)(?:st|nd|rd|th|er)?`
)

// forms are the ways to write a date. Words may stand before and after each.
var forms = []func() *regexp.Regexp{
	form(yearPart + `[-./] ?` + monthPart + `[-./] ?` + dayPart),
	form(dayPart + `\. ?` + monthPart + `\. ?(?P<year>\d{3,4})`),
	form(yearPart + `,? ` + namePart + ` ` + dayPart),
	form(dayPart + `\.?[ -]?` + namePart + `,?[ -]` + yearPart),
	form(namePart + ` ` + dayPart + `,? ` + yearPart),
	form(`(?P<unclear>\d\d?[-/]\d\d?)[-/]` + yearPart), // which is the month depends on the country
	form(monthPart + `[./] ?` + yearPart),
	form(namePart + `,? ` + yearPart),
	form(yearPart + `,? ` + namePart),
	form(`(?P<year>\d{1,4})(?P<unknown>[.xu?-]{0,3})`),
}

func form(date string) func() *regexp.Regexp {
	return pattern(`(?i)^(?P<before>\D*?)(?P<date>` + date + `)(?P<after>\D*)$`)
}

// A match gives the parts of a form by name.
type match struct {
	form  *regexp.Regexp
	parts []string
}

func (m match) part(name string) string {
	if i := m.form.SubexpIndex(name); i >= 0 {
		return m.parts[i]
	}
	return ""
}

func parseWritten(text string) written {
	if len(text) > longestText || !hasDigit(text) {
		return written{}
	}
	for _, form := range forms {
		m := match{form(), form().FindStringSubmatch(text)}
		if m.parts == nil {
			continue
		}
		if name := m.part("name"); name == "" || monthNamed(name) != 0 {
			return m.read()
		}
	}
	return written{}
}

func (m match) read() written {
	digits, marks, after := m.part("year"), m.part("unknown"), m.part("after")
	unknown := 0
	if len(digits)+len(marks) >= 4 {
		unknown = 4 - len(digits)
	}
	after = marks[unknown:] + after
	said, understood := readWords(m.part("before"), after)
	if !understood {
		return written{}
	}
	w := written{words: said, mayBeOrdinal: len(digits) == 3 && marks == "."}
	if cannotBeDecade := w.era != noEra || number(digits)*10 > thisYear(); w.mayBeOrdinal && cannotBeDecade {
		w.mayBeOrdinal = false
		unknown = 0
	}
	year := yearOf(digits, unknown)
	year.BeforeChrist = w.era == beforeChrist
	year.Approximate = w.approximate
	year.Uncertain = strings.Contains(m.part("before")+after, "?")
	year.MayBeShortened = len(digits)+unknown < 3 && w.era == noEra
	year.HasDetail = m.part("unclear") != ""
	month := number(m.part("month")) + monthNamed(m.part("name")) // a form has one or the other
	w.Value = valueOn(year, month, number(m.part("day")), m.part("date"))
	return w
}

func isPlainYear(text string) bool {
	return len(text) == 4 && strings.Trim(text, "0123456789") == ""
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// Lasting reads the two ends that [Cut] gives as one value: the time from the first to the last.
func Lasting(first, last string) Value {
	start, end := parseEnd(first), parseEnd(last)
	shareEra(&start, &end)
	isShortened := end.Single().MayBeShortened
	if countUnderstood(first, last) < 2 || isShortened || !start.IsRead() && !end.IsRead() {
		return Value{}
	}
	return Value{Ranges: []Range{{From: start.Single(), To: end.Single(), HasEnds: true}}}
}
