package dates

import (
	"cmp"
	"strings"
)

// A Span is a beginning and an end, either of which may be unknown.
type Span struct {
	NoSuchDay string // a date in it that the calendar lacks

	start, end point
	startsLife bool // its first date is a birth, and not of an activity or a death
	endsLife   bool // its end is a death, if it is a year that has come
}

// A point lies between two years, which are negative before Christ.
type point struct {
	date             Date
	earliest, latest int
	hasEra           bool
}

// doubt is how many years an uncertain date may be out.
const doubt = 10

func pointAt(d Date, hasEra bool) point {
	p := point{date: d, hasEra: hasEra}
	p.earliest, p.latest = d.years()
	if d.Uncertain || d.Approximate {
		p.earliest -= doubt
		p.latest += doubt
	}
	return p
}

func (s Span) hasBothEnds() bool { return !s.start.date.IsZero() && !s.end.date.IsZero() }

// IsReversed reports whether the span surely ends before it begins.
func (s Span) IsReversed() bool {
	if !s.hasBothEnds() {
		return false
	}
	if s.end.latest != s.start.earliest {
		return s.end.latest < s.start.earliest
	}
	start, end := s.start.date, s.end.date
	return end.Day != 0 && start.Day != 0 && cmp.Or(end.Month-start.Month, end.Day-start.Day) < 0
}

// MayBeBeforeChrist reports whether the years name no era, and are low enough to be ancient.
func (s Span) MayBeBeforeChrist() bool {
	return !s.start.hasEra && !s.end.hasEra && s.start.latest < 1000
}

// FewestYears returns how long the span is at the least.
func (s Span) FewestYears() int {
	if !s.hasBothEnds() {
		return 0
	}
	return s.end.earliest - s.start.latest
}

// EndsInDeath reports whether the dates of a person surely name the year of a death.
// Years of activity do not, nor does a span that is understood only in part, or cannot be a life.
func (s Span) EndsInDeath() bool {
	return s.endsLife && s.end.date.IsPast() && !s.IsReversed() && s.FewestYears() <= LongestLife
}

// End returns the last date, or none.
func (s Span) End() Date { return s.end.date }

// Birth returns the first of a person's dates, unless it is said to be of something else.
func (s Span) Birth() Value {
	if !s.startsLife || s.start.date.IsZero() {
		return Value{}
	}
	return single(s.start.date)
}

// Between makes a span of two coded dates. A set or a range is taken for unknown.
func Between(start, end Value) Span {
	if day := cmp.Or(start.NoSuchDay, end.NoSuchDay); day != "" {
		return Span{NoSuchDay: day}
	}
	return Span{start: pointAt(start.Single(), true), end: pointAt(end.Single(), true)}
}

// Read reads dates as cataloguers write them, as in "1893-1977", "ca. 85-42 B.C." and "1950 May 3-".
func Read(text string) Span {
	first, last, isRange := Cut(text)
	start, end := parseEnd(first), parseEnd(last)
	if day := cmp.Or(start.NoSuchDay, end.NoSuchDay); day != "" {
		return Span{NoSuchDay: day}
	}
	if !isRange && start.event == death {
		return Span{end: start.point(), endsLife: true}
	}
	shareEra(&start, &end)
	s := Span{start: start.point(), end: end.point()}
	s.startsLife = start.event == birth || start.event == noEvent && isRange
	s.endsLife = s.startsLife && isUnderstood(first) && (end.event == noEvent || end.event == death)
	if s.start.latest >= 1000 && s.end.date.MayBeShortened { // as in 1914-18
		s.end = point{}
	}
	return s
}

func parseEnd(text string) written {
	if year := strings.TrimRight(text, ".,"); isPlainYear(year) { // as nearly always
		return written{Value: Parse(year)}
	}
	if strings.HasPrefix(text, "-") { // a minus, or the dash of another span
		return written{}
	}
	return parseWritten(text)
}

// shareEra lets "B.C." after the end hold for both years. So does one after the start, if the years fall.
func shareEra(start, end *written) {
	switch {
	case !start.IsRead() || !end.IsRead():
	case start.era == noEra && end.era == beforeChrist:
		start.moveBeforeChrist()
	case start.era == beforeChrist && end.era == noEra && end.Single().Year < start.Single().Year:
		end.moveBeforeChrist()
	}
}

func (w *written) moveBeforeChrist() {
	w.era = beforeChrist
	d := &w.Ranges[0].From
	d.BeforeChrist = true
	d.MayBeShortened = false
	if w.mayBeOrdinal {
		d.Year /= 10
		d.UnknownDigits = 0
		w.mayBeOrdinal = false
	}
}

func (w *written) point() point {
	p := pointAt(w.Single(), w.era != noEra)
	if w.mayBeOrdinal {
		p.earliest /= 10
	}
	return p
}

const dashes = "-‐‑‒–—"

// Cut parts written dates at the dash between the first and the last, where each may have dashes of its own.
// One date, or text with no dash, is all first.
func Cut(text string) (first, last string, isRange bool) {
	if len(text) > longestText {
		return text, "", false
	}
	first = text
	mostUnderstood := -1
	for i, r := range text {
		if !strings.ContainsRune(dashes, r) {
			continue
		}
		before := strings.TrimSpace(text[:i])
		after := strings.TrimSpace(text[i+len(string(r)):])
		understood := countUnderstood(before, after)
		if understood == 2 {
			return before, after, true
		}
		if understood > mostUnderstood {
			first, last, mostUnderstood = before, after, understood
		}
	}
	if mostUnderstood < 0 || isUnderstood(text) {
		return text, "", false
	}
	return first, last, true
}

func countUnderstood(ends ...string) (count int) {
	for _, end := range ends {
		if isUnderstood(end) {
			count++
		}
	}
	return count
}

// isUnderstood reports whether one end of a span is a date, or is left open with no word.
func isUnderstood(end string) bool {
	if strings.Trim(end, " .,?()[]Xx") == "" {
		return true
	}
	read := parseEnd(end)
	return read.IsRead() || read.NoSuchDay != ""
}

var (
	anyYear   = pattern(`\d{3,4}`)
	wholeSpan = pattern(`^[\s(,]*(?:ca?\.\s*)?\d{3,4}\??\s*[-–]\s*(?:\d{3,4}\??|\.{3,4})?[\s).,]*$`)
	finalSpan = pattern(`[,(]\s*\d{4}\??\s*[-–]\s*(?:\d{4}\??|\.{3,4})?[\s).,]*$`)
)

// HasYear reports whether text holds a number as long as a year.
func HasYear(text string) bool { return hasDigit(text) && anyYear().MatchString(text) }

// IsSpan reports whether text is nothing but years from and to, as in "1893-1977" and "(1950- )".
func IsSpan(text string) bool { return hasDigit(text) && wholeSpan().MatchString(text) }

// EndsWithSpan reports whether text is such years, or has them after a comma or in brackets at its end.
func EndsWithSpan(text string) bool {
	return IsSpan(text) || hasDigit(text) && finalSpan().MatchString(text)
}
