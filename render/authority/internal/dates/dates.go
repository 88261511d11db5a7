// Package dates reads the dates of a heading far enough to tell that they
// cannot be right. What it does not understand, such as a century or another
// calendar, it takes for possible.
package dates

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// A Span is a beginning and an end, either of which may be unknown.
type Span struct {
	NoSuchDay string // a date in it that the calendar lacks

	start, end point
}

// A point lies between two years, which are negative before Christ.
type point struct {
	known            bool
	earliest, latest int
	day              int // as MMDD, or 0
	era              era
}

// IsReversed reports whether the span surely ends before it begins.
func (s Span) IsReversed() bool {
	if !s.start.known || !s.end.known {
		return false
	}
	return s.end.latest < s.start.earliest || s.end.latest == s.start.earliest && s.end.day != 0 && s.end.day < s.start.day
}

// MayBeBeforeChrist reports whether the years name no era, and are low enough to be ancient.
func (s Span) MayBeBeforeChrist() bool {
	return s.start.era == noEra && s.end.era == noEra && s.start.latest < 1000
}

// FewestYears returns how long the span is at the least.
func (s Span) FewestYears() int {
	if !s.start.known || !s.end.known {
		return 0
	}
	return s.end.earliest - s.start.latest
}

// pattern compiles on first use, since most runs read no dates.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	dash = pattern(`\s*[-‐‑‒–—]\s*`)
	// A year may have its last digits unknown, as in 19.. and 197X.
	year       = pattern(`^(\D*?)(\d{1,4})([.xu?]{0,3})(\D*)$`)
	unknownEnd = pattern(`\b(\d\d)--`)
	christ     = pattern(`j\.?\s?-\s?c`)
)

// Read reads dates as cataloguers write them, as in "1893-1977", "ca. 85-42 B.C." and "1950 May 3-".
func Read(text string) (s Span) {
	if start, end, ok := plainYears(strings.TrimRight(text, ".,")); ok { // as nearly always
		return Span{start: exactly(start), end: exactly(end)}
	}
	if strings.Trim(strings.TrimLeft(text, "0123456789"), "-.,") == "" { // one year
		return Span{}
	}
	text, days, noSuchDay := takeDays(text)
	if noSuchDay != "" {
		return Span{NoSuchDay: noSuchDay}
	}
	text = unknownEnd().ReplaceAllString(christ().ReplaceAllString(strings.ToLower(text), "jc"), "$1..")
	halves := dash().Split(text, -1)
	if len(halves) != 2 {
		return Span{}
	}
	s.start, s.end = readPoint(halves[0]), readPoint(halves[1])
	if len(days) == 2 {
		s.start.day, s.end.day = days[0], days[1]
	}
	// An era after the end holds for both years. So does one after the start, if the years fall.
	if s.start.era == noEra && s.end.era == beforeChrist {
		s.start.era = beforeChrist
	}
	if s.start.era == beforeChrist && s.end.era == noEra && s.end.latest < s.start.latest {
		s.end.era = beforeChrist
	}
	if s.start.era != beforeChrist && s.start.latest >= 1000 && s.end.latest < 100 { // shortened, as in 1914-18
		s.end.known = false
	}
	s.start.applyEra()
	s.end.applyEra()
	return s
}

func plainYears(text string) (start, end int, ok bool) {
	if len(text) != len("1893-1977") || text[4] != '-' || text[0] == '0' {
		return 0, 0, false
	}
	first, firstErr := strconv.ParseUint(text[:4], 10, 16)
	second, secondErr := strconv.ParseUint(text[5:], 10, 16)
	return int(first), int(second), firstErr == nil && secondErr == nil
}

func exactly(year int) point {
	return point{known: year != 0 && year != 9999, earliest: year, latest: year} // those two stand for an unknown year
}

// doubt is how many years an uncertain date may be out.
const doubt = 10

func readPoint(text string) point {
	m := year().FindStringSubmatch(text)
	if m == nil {
		return point{}
	}
	before, digits, unknown, after := m[1], m[2], m[3], m[4]
	p := exactly(number(digits))
	switch {
	case len(digits) == 3 && (unknown == "." || unknown == "?"): // an early year, or a decade
		p.latest = p.latest*10 + 9
	case len(digits)+len(unknown) >= 4:
		for range 4 - len(digits) {
			p.earliest, p.latest = p.earliest*10, p.latest*10+9
		}
	default:
		after = unknown + after
	}
	first, second := readWords(before, wordsBefore), readWords(after, wordsAfter)
	p.known, p.era = p.known && first.understood && second.understood, max(first.era, second.era)
	if first.uncertain || strings.Contains(text, "?") {
		p.earliest, p.latest = p.earliest-doubt, p.latest+doubt
	}
	return p
}

func (p *point) applyEra() {
	if p.era == beforeChrist {
		p.earliest, p.latest = -p.latest, -p.earliest
	}
}

// number reads digits that a pattern has matched. No digits give 0.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

var coded = pattern(`^(-?\d{4})(?:-?(\d\d)(?:-?(\d\d))?)?([?~%]?)$`)

// ReadCoded reads two dates of ISO 8601 or its extension EDTF, as in "19500503" and "-0384~". Either may be empty.
func ReadCoded(start, end string) (s Span) {
	for _, half := range [...]struct {
		text  string
		point *point
	}{{start, &s.start}, {end, &s.end}} {
		m := coded().FindStringSubmatch(half.text)
		if m == nil {
			continue
		}
		p, month, day := exactly(number(m[1])), number(m[2]), number(m[3])
		if isSeason := month > 20 && month <= 41 && m[3] == ""; !isSeason && !isDay(p.latest, month, day) {
			return Span{NoSuchDay: half.text}
		}
		if p.era = afterChrist; m[4] != "" {
			p.earliest, p.latest = p.earliest-doubt, p.latest+doubt
		} else if day != 0 {
			p.day = month*100 + day
		}
		*half.point = p
	}
	return s
}

var (
	anyYear   = pattern(`\d{3,4}`)
	wholeSpan = pattern(`^[\s(,]*(?:ca?\.\s*)?\d{3,4}\??\s*[-–]\s*(?:\d{3,4}\??|\.{3,4})?[\s).,]*$`)
	finalSpan = pattern(`[,(]\s*\d{4}\??\s*[-–]\s*(?:\d{4}\??|\.{3,4})?[\s).,]*$`)
)

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// HasYear reports whether text holds a number as long as a year.
func HasYear(text string) bool { return hasDigit(text) && anyYear().MatchString(text) }

// IsSpan reports whether text is nothing but years from and to, as in "1893-1977" and "(1950- )".
func IsSpan(text string) bool { return hasDigit(text) && wholeSpan().MatchString(text) }

// EndsWithSpan reports whether text is such years, or has them after a comma or in brackets at its end.
func EndsWithSpan(text string) bool {
	return IsSpan(text) || hasDigit(text) && finalSpan().MatchString(text)
}
