package dates

import (
	"cmp"
	"fmt"
	"strings"

	"kazalka/render/authority/internal/tidy"
)

// ParseISO reads MARC 21's 046: ISO 8601, EDTF, or failing those a written date. Two digits are a century.
// With isEDTF there is a year 0, so that -0383 is 384 BC.
func ParseISO(text string, isEDTF bool) Value {
	text = strings.TrimSpace(text)
	if isPlainYear(text) { // as nearly always
		return Parse(text)
	}
	r := isoReader{hasYearZero: isEDTF}
	v := r.value(text)
	if v.IsRead() || v.NoSuchDay != "" || tidy.IsDigits(text) {
		return v
	}
	return Parse(text)
}

type isoReader struct{ hasYearZero bool }

func (r isoReader) value(text string) Value {
	if members, isSet := between(text, "[", "]"); isSet {
		return r.set(members, OneOf)
	}
	if members, isSet := between(text, "{", "}"); isSet {
		return r.set(members, AllOf)
	}
	return r.rangeOf(text, "/")
}

func between(text, opening, closing string) (inner string, found bool) {
	inner, opens := strings.CutPrefix(text, opening)
	inner, closes := strings.CutSuffix(inner, closing)
	return inner, opens && closes
}

func (r isoReader) set(members string, kind Set) Value {
	v := Value{Set: kind}
	for member := range strings.SplitSeq(members, ",") {
		read := r.rangeOf(member, "..")
		v.NoSuchDay = cmp.Or(v.NoSuchDay, read.NoSuchDay)
		if !read.IsRead() {
			return Value{NoSuchDay: v.NoSuchDay}
		}
		v.Ranges = append(v.Ranges, read.Ranges...)
	}
	return v
}

// rangeOf reads one date, or two that the mark parts.
func (r isoReader) rangeOf(text, mark string) Value {
	first, last, hasEnds := strings.Cut(text, mark)
	from := r.date(first)
	if !hasEnds {
		return from
	}
	to := r.date(last)
	v := Value{NoSuchDay: cmp.Or(from.NoSuchDay, to.NoSuchDay)}
	bothAreUnderstood := (from.IsRead() || isOpen(first)) && (to.IsRead() || isOpen(last))
	isReversed := Between(from, to).IsReversed() // as 1975/03 is, which is a month and ends in no century
	if bothAreUnderstood && !isReversed && (from.IsRead() || to.IsRead()) {
		v.Ranges = []Range{{From: from.Single(), To: to.Single(), HasEnds: true}}
	}
	return v
}

// isOpen knows the ends that EDTF and its draft of 2012 leave open or unknown.
func isOpen(end string) bool {
	end = strings.TrimSpace(end)
	return end == "" || end == ".." || end == "open" || end == "unknown"
}

var (
	// A sign, the year's known digits and its unknown ones, the month, the day, and any time of day.
	isoDate    = pattern(`^(-?)(\d{1,4})([Xxu]{0,3})(?:(-?)(\d\d|[\dXxu]{2})(?:-?(\d\d|[\dXxu]{2})(?:T[\d:.Z+-]+)?)?)?$`)
	qualifiers = strings.NewReplacer("?", "", "~", "", "%", "")
)

// date reads one date. A mark of doubt on any of its parts is taken for the whole.
func (r isoReader) date(text string) Value {
	text = strings.TrimSpace(text)
	m := isoDate().FindStringSubmatch(qualifiers.Replace(text))
	if m == nil {
		return Value{}
	}
	sign, digits, unknown, hyphen, month, day := m[1], m[2], len(m[3]), m[4], m[5], m[6]
	if isCentury := len(digits) == 2 && unknown == 0 && month == ""; isCentury {
		unknown = 2
	}
	if len(digits)+unknown != 4 {
		return Value{}
	}
	year := yearOf(digits, unknown)
	if hasSixDigits := hyphen == "" && month != "" && day == ""; hasSixDigits {
		if year.Year < 1500 {
			return Value{} // 120305 is likelier a day of 2012 than a month of 1203
		}
		middle := year.Year % 100 // where a day of six digits has its month
		year.MayBeShortened = middle >= 1 && middle <= 12
	}
	year.BeforeChrist = sign == "-"
	if year.BeforeChrist && r.hasYearZero && unknown == 0 {
		year.Year++
	}
	year.Uncertain = strings.ContainsAny(text, "?%")
	year.Approximate = strings.ContainsAny(text, "~%")
	year.HasDetail = strings.ContainsAny(month+day, "123456789")
	if part := number(month); hyphen != "" && day == "" && part >= firstSeason && part <= lastPartOfYear {
		year.Season = seasonOf(part)
		return valueOn(year, 0, 0, text)
	}
	return valueOn(year, number(month), number(day), text)
}

// In the place of a month, EDTF has three rounds of seasons, and then quarters and other parts of a year.
const (
	firstSeason    = 21
	lastSeason     = 32
	lastPartOfYear = 41
)

func seasonOf(part int) int {
	if part > lastSeason {
		return 0
	}
	return (part-firstSeason)%4 + 1
}

// ISOYears writes the value's years in the notation that ParseISO reads, with the same isEDTF.
func (v Value) ISOYears(isEDTF bool) string {
	mark, open := "..", ""
	if v.Set == NoSet {
		mark, open = "/", ".."
	}
	members := make([]string, len(v.Ranges))
	for i, r := range v.Ranges {
		members[i] = cmp.Or(r.From.isoYear(isEDTF), open)
		if r.HasEnds {
			members[i] += mark + cmp.Or(r.To.isoYear(isEDTF), open)
		}
	}
	text := strings.Join(members, ",")
	switch v.Set {
	case OneOf:
		return "[" + text + "]"
	case AllOf:
		return "{" + text + "}"
	}
	return text
}

func (d Date) isoYear(isEDTF bool) string {
	if d.IsZero() {
		return ""
	}
	if d.BeforeChrist && isEDTF && d.UnknownDigits == 0 {
		d.Year--
	}
	text := d.fourDigits("X")
	if d.BeforeChrist {
		text = "-" + text
	}
	switch {
	case d.Uncertain && d.Approximate:
		return text + "%"
	case d.Uncertain:
		return text + "?"
	case d.Approximate:
		return text + "~"
	}
	return text
}

// fourDigits writes the year, with a mark for each digit that is not known.
func (d Date) fourDigits(unknown string) string {
	return fmt.Sprintf("%04d", d.Year)[:4-d.UnknownDigits] + strings.Repeat(unknown, d.UnknownDigits)
}
