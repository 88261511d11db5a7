package dates

import (
	"strings"

	"kazalka/render/authority/internal/tidy"
)

// codedLength is that of a date in UNIMARC's 103, 104 and 640: a sign, YYYYMMDD, and a mark of doubt.
const codedLength = 10

// What is not known of a coded date is blank, or has one of several marks. Blanks at its ends are often lost.
var codedDate = pattern(`^[ #+]?(-?)` + // the sign
	`(?:(\d{4})(\d\d|[ #.Xxu?]{2})?(\d\d)?|` + // the year, month and day
	`(\d{1,3})[ #.Xxu?]{0,3})` + // or what is known of the year
	`[ #.Xxu-]*(\??)[ #]*$`) // the mark of doubt

// ParseCoded reads a coded date of UNIMARC, or failing that a written one.
func ParseCoded(text string) Value {
	if !hasDigit(text) {
		return Value{}
	}
	if v, isCoded := parseCoded(text); isCoded {
		return v
	}
	isDayWithoutYear := tidy.IsDigits(strings.Trim(text, " #.X?")) && !hasDigit(text[:min(2, len(text))])
	if isDayWithoutYear {
		return Value{}
	}
	return Parse(text)
}

func parseCoded(text string) (v Value, isCoded bool) {
	digits := strings.TrimRight(strings.TrimPrefix(text, " "), " ")
	if isPlainYear(digits) { // nearly all are a year or a day, and the pattern is slow
		return Parse(digits), true
	}
	if len(digits) == len("YYYYMMDD") && tidy.IsDigits(digits) {
		return valueOn(yearOf(digits[:4], 0), number(digits[4:6]), number(digits[6:]), digits), true
	}
	m := codedDate().FindStringSubmatch(text)
	if m == nil {
		return Value{}, false
	}
	sign, digits, month, day, doubt := m[1], m[2]+m[5], m[3], m[4], m[6]
	year := yearOf(digits, 4-len(digits))
	if year.Year == 0 && year.UnknownDigits > 2 {
		return Value{}, true
	}
	year.BeforeChrist = sign == "-"
	year.Uncertain = doubt != "" || strings.Contains(month, "?")
	return valueOn(year, number(month), number(day), strings.Trim(text, " #")), true
}

// CutCoded parts the subfield in which the BnF has a birth and then a death. Any other text is all first.
func CutCoded(text string) (first, second string) {
	if len(text) > codedLength && codedDate().MatchString(text[:codedLength]) && isCodedOrBlank(text[codedLength:]) {
		return text[:codedLength], text[codedLength:]
	}
	return text, ""
}

// isCodedOrBlank wants the place of the sign too, so that the end of a longer text is not taken for a second date.
func isCodedOrBlank(text string) bool {
	return !hasDigit(text) || !hasDigit(text[:1]) && codedDate().MatchString(text)
}

// CodedYear writes the year of a date as ParseCoded reads it.
func (d Date) CodedYear() string {
	text := " " + d.fourDigits(".")
	if d.BeforeChrist {
		text = "-" + text[1:]
	}
	if d.Uncertain || d.Approximate {
		text += "    ?"
	}
	return text
}

// ParseParts reads COMARC's 190 and 191, which have a subfield each for the year, the month and the day.
func ParseParts(year, month, day string) Value {
	v := Parse(year)
	if tidy.IsDigits(year) && len(year) > 4 || strings.HasPrefix(year, "-") {
		v = ParseISO(year, false)
	}
	date := v.Single()
	if date.IsZero() || date.HasDetail || month == "" {
		return v
	}
	written := strings.TrimSuffix(year+"-"+month+"-"+day, "-")
	return valueOn(date, number(month), number(day), written)
}
