package dates

import (
	"strconv"
	"strings"
)

// Words gives a locale's text for a key such as "date.about".
type Words func(key string) string

// InWords says the value in a locale's words.
func (v Value) InWords(words Words) string {
	if len(v.Ranges) == 1 {
		return words.sayRange(v.Ranges[0], v.Set)
	}
	joiner := "date.one_of"
	if v.Set == AllOf {
		joiner = "date.all_of"
	}
	said := make([]string, len(v.Ranges))
	for i, r := range v.Ranges {
		said[i] = words.sayRange(r, v.Set)
	}
	last := len(said) - 1
	if last < 0 {
		return ""
	}
	return words.fill(joiner, "{first}", strings.Join(said[:last], ", "), "{last}", said[last])
}

// sayRange tells a day that lies somewhere in a range from a time that lasts through it.
func (w Words) sayRange(r Range, set Set) string {
	from, to := w.sayDate(r.From), w.sayDate(r.To)
	switch {
	case !r.HasEnds:
		return from
	case set == OneOf && to == "":
		return w.fill("date.or_later", "{date}", from)
	case set == OneOf && from == "":
		return w.fill("date.or_earlier", "{date}", to)
	case set == OneOf:
		return w.fill("date.between", "{first}", from, "{last}", to)
	case to == "":
		return w.fill("date.from", "{date}", from)
	case from == "":
		return w.fill("date.until", "{date}", to)
	case strings.Contains(from+to, " "):
		return from + " – " + to
	}
	return from + "–" + to
}

func (w Words) sayDate(d Date) string {
	if d.IsZero() {
		return ""
	}
	text := w.sayYear(d)
	switch {
	case d.Month != 0:
		key := "date.month"
		if d.Day != 0 {
			key = "date.day"
		}
		text = w.fill(key, "{day}", strconv.Itoa(d.Day), "{month}", w.nth("date.months", d.Month),
			"{number}", strconv.Itoa(d.Month), "{year}", text)
	case d.Season != 0:
		text = w.nth("date.seasons", d.Season) + " " + text
	}
	if d.Uncertain {
		text += "?"
	}
	if d.BeforeChrist {
		text = w.fill("date.before_christ", "{date}", text)
	}
	if d.Approximate {
		text = w.fill("date.about", "{date}", text)
	}
	return text
}

// sayYear says a year, a century, or the years between which a decade lies.
func (w Words) sayYear(d Date) string {
	switch d.UnknownDigits {
	case 0:
		return strconv.Itoa(d.Year)
	case 2:
		return w.fill("date.century", "{ordinal}", w.nth("date.ordinals", d.Year/100+1))
	}
	first, last := d.years()
	return w.fill("date.between", "{first}", strconv.Itoa(max(first, -first)), "{last}", strconv.Itoa(max(last, -last)))
}

// nth returns a word of a list, counted from 1, or the number if the list is too short.
func (w Words) nth(key string, n int) string {
	count := 0
	for word := range strings.FieldsSeq(w(key)) {
		count++
		if count == n {
			return word
		}
	}
	return strconv.Itoa(n)
}

// fill takes each placeholder and then its text.
func (w Words) fill(key string, pairs ...string) string {
	text := w(key)
	for i := 0; i < len(pairs); i += 2 {
		text = strings.Replace(text, pairs[i], pairs[i+1], 1)
	}
	return text
}
