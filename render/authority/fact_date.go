package authority

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// A Date is a day, a month or a year. The zero Date is none.
type Date struct {
	Year       int // negative before Christ
	Month, Day int // 0 if not known
	Uncertain  bool
}

// newDate takes as much as is a real date.
func newDate(year, month, day string) (d Date) {
	if d.Year, _ = strconv.Atoi(year); d.Year == 0 {
		return Date{}
	}
	if m, _ := strconv.Atoi(month); m >= 1 && m <= 12 {
		d.Month = m
		// In a leap year, since the Julian calendar had more of them.
		if n, _ := strconv.Atoi(day); n >= 1 && time.Date(2000, time.Month(m), n, 0, 0, 0, 0, time.UTC).Day() == n {
			d.Day = n
		}
	}
	return d
}

var (
	isoDate    = regexp.MustCompile(`^(-?\d{4})(?:-?(\d\d|XX)(?:-?(\d\d|XX))?)?([?~%])?$`)
	germanDate = regexp.MustCompile(`^(?:(\d\d?|XX)\.(\d\d?|XX)\.)?(v?)(\d{1,4})$`)
	// A date of UNIMARC's 103 is a sign, YYYYMMDD with blanks or stops for what is not known, and a mark of doubt.
	codedDate = regexp.MustCompile(`(-?)([\dX.?]{2,4})(\d\d)?(\d\d)?[X. ]{0,4}(\??)`)
)

// parseISODate reads MARC 21's 046. EDTF has a year 0, which is 1 BC.
func parseISODate(text string, edtf bool) Date {
	m := isoDate.FindStringSubmatch(text)
	if m == nil {
		return Date{}
	}
	d := newDate(m[1], m[2], m[3])
	if edtf && d.Year < 0 {
		d.Year--
	}
	d.Uncertain = d.Year != 0 && m[4] != ""
	return d
}

// parseGermanDate reads the GND's 28.08.1749, and its v384 for a year before Christ.
func parseGermanDate(text string) Date {
	m := germanDate.FindStringSubmatch(text)
	if m == nil {
		return Date{}
	}
	return newDate(strings.Replace(m[3], "v", "-", 1)+m[4], m[2], m[1])
}

// parseDateParts reads COMARC's 190 and 191.
func parseDateParts(year, month, day string) Date {
	d := newDate(strings.TrimSuffix(year, "?"), month, day)
	d.Uncertain = d.Year != 0 && strings.HasSuffix(year, "?")
	return d
}

// codedDateLength is where the BnF has the date of death, in the subfield of the birth.
const codedDateLength = 10

// cutCodedDates returns the first date of a subfield, and any that follows it.
func cutCodedDates(value string) (first, second string) {
	if len(value) <= codedDateLength {
		return value, ""
	}
	return value[:codedDateLength], value[codedDateLength:]
}

func (r *factReader) readCodedDates(name, value string) {
	first, second := cutCodedDates(value)
	if r.addCodedDate(name, first); name == "birth-date" {
		r.addCodedDate("death-date", second)
	}
}

func (r *factReader) addCodedDate(name, value string) {
	m := codedDate.FindStringSubmatch(value)
	switch {
	case m == nil:
	case len(m[2]) == 4 && isDigits(m[2]):
		d := newDate(m[1]+m[2], m[3], m[4])
		d.Uncertain = d.Year != 0 && m[5] != ""
		r.addDate(name, d, "")
	default: // a century or decade, as in 19..
		r.addDate(name, Date{}, m[1]+(strings.NewReplacer("X", ".", "?", ".").Replace(m[2]) + "..")[:4]+m[5])
	}
}

// events names the facts of UNIMARC's 640 by its first indicator: those of the place, the date and the end.
var events = map[rune][3]string{
	'1': {"birth-place", "birth-date", "birth-date"}, '2': {"death-place", "death-date", "death-date"},
	'3': {"activity-place", "activity-start", "activity-end"}, '4': {"residence", "dates", "dates"},
	'5': {"place", "start-date", "start-date"}, '6': {"place", "end-date", "end-date"},
	'7': {"origin-place", "creation-date", "completion-date"},
}

func (r *factReader) readEvent(indicator rune, form, value string) {
	names, known := events[indicator]
	if !known {
		names = [3]string{"place", "dates", "dates"}
	}
	switch form {
	case "place":
		r.readText(names[0], clean(value), new(additions))
	case "date":
		r.addCodedDate(names[1], value)
	default:
		r.addCodedDate(names[2], value)
	}
}

// addDate keeps the text of a date that could not be read, and of two dates in one year the more exact.
func (r *factReader) addDate(name string, d Date, text string) {
	// Formats code the start and end of any entity as they code a birth and a death.
	if entity := r.Heading.Entity; entity != Person && name == "birth-date" {
		name = map[bool]string{false: "start-date", true: "creation-date"}[entity == Work]
	} else if entity != Person && name == "death-date" {
		name = map[bool]string{false: "end-date", true: "completion-date"}[entity == Work]
	}
	if d.Year == 0 {
		if strings.ContainsAny(text, "123456789") {
			r.add(Fact{Name: name, Text: text})
		}
		return
	}
	for i := max(0, len(r.facts)-datesCompared); i < len(r.facts); i++ {
		if other := &r.facts[i].Date; r.facts[i].Name == name && other.Year == d.Year && (other.Month == 0 || d.Month == 0) {
			if d.Month != 0 {
				*other = d
			}
			return
		}
	}
	r.add(Fact{Name: name, Date: d})
}

const datesCompared = 50
