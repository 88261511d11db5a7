// Package dates reads every date of a record, for headings, facts, checks and privacy alike.
//
// Text goes in: ISO 8601 and its extension EDTF, UNIMARC's coded dates, COMARC's year, month and day, or a date as
// cataloguers write it. A [Value] comes out, which can be cut to its years or put into words, or a [Span] of two.
// What the package does not understand, such as another calendar, gives a Value that is not read.
package dates

import (
	"regexp"
	"slices"
	"strconv"
	"sync"
	"time"
)

// A Date is a day, a month, a season, a year, a decade or a century. The zero Date is none.
type Date struct {
	Year         int // as it is counted in its era; the first year of a decade or century
	BeforeChrist bool
	// UnknownDigits is how many of the year's last digits are not known: 1 in a decade, 2 in a century.
	UnknownDigits int
	Month, Day    int // 0 if not known
	Season        int // 1 for spring to 4 for winter, or 0
	// HasDetail is set where the text says more than the year, even if that cannot be shown, as in 03/04/1950.
	HasDetail bool
	// MayBeShortened is set for a year of one or two digits with no era, since 75 may stand for 1975.
	// It is also set for a year and month such as 150305, which may be a day of 2005 or 2015.
	MayBeShortened bool

	Uncertain   bool // as in 1950?
	Approximate bool // as in ca. 1950
}

// IsZero reports whether there is no date.
func (d Date) IsZero() bool { return d.Year == 0 && d.UnknownDigits == 0 }

// years returns the first and last year that the date may lie in, which are negative before Christ.
func (d Date) years() (earliest, latest int) {
	last := d.Year + powerOfTen(d.UnknownDigits) - 1
	if d.BeforeChrist {
		return -last, -d.Year
	}
	return d.Year, last
}

// IsPast reports whether the date names its very year, and that year has come.
func (d Date) IsPast() bool {
	isExact := d.Year != 0 && d.UnknownDigits == 0 && !d.MayBeShortened
	return isExact && (d.BeforeChrist || d.Year <= thisYear())
}

// A Range is one date in From, or the time between two, of which either may be open.
type Range struct {
	From, To Date
	HasEnds  bool // it is the time between From and To
}

// A Set says how the ranges of a Value belong together.
type Set uint8

// The kinds of set.
const (
	NoSet Set = iota // there is one range
	OneOf            // EDTF's [1762,1763]
	AllOf            // EDTF's {1762,1763}
)

// A Value is all that one subfield says of a date.
type Value struct {
	Ranges []Range // none if the text was not understood
	Set    Set
	// NoSuchDay is a date in the text that the calendar lacks. Ranges has as much of it as is real, if its month is.
	NoSuchDay string
}

func single(d Date) Value { return Value{Ranges: []Range{{From: d}}} }

// IsRead reports whether the text was understood.
func (v Value) IsRead() bool { return len(v.Ranges) > 0 }

// Signed returns the date's year, which is negative before Christ.
func (d Date) Signed() int {
	if d.BeforeChrist {
		return -d.Year
	}
	return d.Year
}

// Single returns the value's date, or none if the value is a set or a range.
func (v Value) Single() Date {
	if len(v.Ranges) != 1 || v.Ranges[0].HasEnds {
		return Date{}
	}
	return v.Ranges[0].From
}

// dates returns all that the value names, without the open ends.
func (v Value) dates() []Date {
	var all []Date
	for _, r := range v.Ranges {
		all = append(all, r.From, r.To)
	}
	return slices.DeleteFunc(all, Date.IsZero)
}

// HasDetail reports whether the value says more than years.
func (v Value) HasDetail() bool {
	return slices.ContainsFunc(v.dates(), func(d Date) bool { return d.HasDetail })
}

// PastYear returns the last of the years that the value names, for something that has surely happened.
// That needs a plausible value with a year that has come. "2020 or later" may still be to come.
func (v Value) PastYear() (year int, isPast bool) {
	hasOpenEnd := slices.ContainsFunc(v.Ranges, func(r Range) bool { return r.HasEnds && r.To.IsZero() })
	if hasOpenEnd || !v.IsPlausible() {
		return 0, false
	}
	for _, d := range slices.Backward(v.dates()) {
		if d.IsPast() {
			return d.Signed(), true
		}
	}
	return 0, false
}

// IsPlausible reports whether the value was read, exists in the calendar, and has no year that is yet to come
// or may be shortened, nor a range that runs backwards. Otherwise what was taken for a year may be a day and a month.
func (v Value) IsPlausible() bool {
	isDoubtful := func(d Date) bool { return d.MayBeShortened || !d.BeforeChrist && d.Year > thisYear() }
	if slices.ContainsFunc(v.dates(), isDoubtful) || slices.ContainsFunc(v.Ranges, Range.RunsBackwards) {
		return false
	}
	return v.IsRead() && v.NoSuchDay == ""
}

// RunsBackwards reports whether a range ends in an earlier year than it starts.
func (r Range) RunsBackwards() bool {
	if r.From.IsZero() || r.To.IsZero() {
		return false
	}
	earliestStart, _ := r.From.years()
	_, latestEnd := r.To.years()
	return latestEnd < earliestStart
}

// Years returns the value less its days, months and seasons.
func (v Value) Years() Value {
	years := Value{Set: v.Set}
	for _, r := range v.Ranges {
		years.Ranges = append(years.Ranges, Range{From: r.From.yearAlone(), To: r.To.yearAlone(), HasEnds: r.HasEnds})
	}
	return years
}

func (d Date) yearAlone() Date {
	d.Month, d.Day, d.Season = 0, 0, 0
	d.HasDetail = false
	return d
}

// LongestLife is more years than anyone is known to have lived.
const LongestLife = 125

// IsLongAgo reports whether nobody who was born then can be alive.
func (v Value) IsLongAgo() bool {
	for _, r := range v.Ranges {
		last := r.From
		if r.HasEnds {
			last = r.To
		}
		_, latest := last.years()
		if last.IsZero() || last.MayBeShortened || latest+LongestLife >= thisYear() {
			return false
		}
	}
	return v.IsRead() && v.NoSuchDay == ""
}

// thisYear is a variable, so that tests can fix it.
var thisYear = func() int { return time.Now().Year() }

// onDay gives a date its month and day, of which either may be 0. It reports whether the calendar has that day.
// If not, the date keeps a month that exists, and is none otherwise: 14031975 is not in the year 1403.
func (d Date) onDay(month, day int) (date Date, exists bool) {
	if month > 12 {
		return Date{}, false
	}
	d.HasDetail = d.HasDetail || month != 0 || day != 0
	d.Month = month
	if !isDay(d.Year, month, day) {
		return d, false
	}
	if month != 0 {
		d.Day = day
	}
	return d, true
}

// lastJulianYear is when the last country of Europe gave up the calendar in which 1900 was a leap year.
const lastJulianYear = 1923

// isDay takes a month or day of 0 for one that is not known.
func isDay(year, month, day int) bool {
	isJulianLeapDay := month == 2 && day == 29 && year%4 == 0 && year <= lastJulianYear
	if month == 0 || day == 0 || isJulianLeapDay {
		return day <= 31
	}
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Day() == day
}

// valueOn is the value of a year with its month and day. text is how all that was written.
func valueOn(year Date, month, day int, text string) Value {
	if year.IsZero() {
		return Value{}
	}
	var v Value
	date, exists := year.onDay(month, day)
	if !date.IsZero() {
		v = single(date)
	}
	if !exists {
		v.NoSuchDay = text
	}
	return v
}

// yearOf makes a year of its known digits, and of how many follow them unknown. 0000 and 9999 stand for no year.
func yearOf(digits string, unknown int) Date {
	year := number(digits) * powerOfTen(unknown)
	if year == 9999 {
		return Date{}
	}
	return Date{Year: year, UnknownDigits: unknown}
}

func powerOfTen(exponent int) int {
	power := 1
	for range exponent {
		power *= 10
	}
	return power
}

// number reads digits that a pattern has matched. Anything else, such as XX, gives 0.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// pattern compiles on first use, since most runs read no dates.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
