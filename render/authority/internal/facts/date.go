package facts

import (
	"cmp"
	"strings"

	"kazalka/render/authority/internal/dates"
)

// readCodedDates reads a coded date. In that of a birth, the BnF goes on with the death.
func (r *Reader) readCodedDates(name, text string) {
	first, second := dates.CutCoded(text)
	r.addDate(name, dates.ParseCoded(first), strings.Trim(first, " #"))
	if name == "birth-date" {
		r.addDate("death-date", dates.ParseCoded(second), strings.Trim(second, " #"))
	}
}

// ReadPeriod reads written dates, as the GND has them in 548. name and endName are the facts of a span's ends.
// Without an endName, the text is one fact.
func (r *Reader) ReadPeriod(name, endName, text string) {
	first, last, isRange := dates.Cut(text)
	switch {
	case isRange && endName != "":
		r.addDate(name, dates.Parse(first), first)
		r.addDate(endName, dates.Parse(last), last)
	case isRange:
		r.addDate(name, dates.Lasting(first, last), text)
	case endName != "": // it is not known which end this is
		r.addDate("dates", dates.Parse(text), text)
	default:
		r.addDate(name, dates.Parse(text), text)
	}
}

// addDate keeps the text of a date that could not be read, and of two dates in one year the more exact.
func (r *Reader) addDate(name string, when dates.Value, text string) {
	saysUnknown := !strings.ContainsAny(text, "123456789") || text == "9999"
	if !when.IsRead() && saysUnknown {
		return
	}
	fact := Fact{Name: r.NameOf(name), Text: text, When: when}
	date := when.Single()
	recent := r.recent()
	for i, other := range recent {
		if other.Name != fact.Name || !mayBeSame(other.When.Single(), date) {
			continue
		}
		if cmp.Or(date.Month-other.When.Single().Month, date.Day-other.When.Single().Day) > 0 {
			recent[i] = fact
		}
		return
	}
	r.add(fact)
}

// mayBeSame reports whether two dates agree as far as both go.
func mayBeSame(a, b dates.Date) bool {
	agree := func(x, y int) bool { return x == y || x == 0 || y == 0 }
	sameYear := !a.IsZero() && a.Signed() == b.Signed() && a.UnknownDigits == b.UnknownDigits
	return sameYear && agree(a.Month, b.Month) && agree(a.Day, b.Day)
}
