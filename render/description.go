package render

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority"
)

// Description returns one line that tells a record's entity from its
// namesakes: what it is, when, and where. It is made of public facts and notes, and may be empty.
func (r *Renderer) Description(record *authority.Record) string {
	return r.describe(record, record.Facts())
}

func (r *Renderer) describe(record *authority.Record, facts []authority.Fact) string {
	if len(facts) == 0 {
		return ""
	}
	// first gives some values of the first of the named facts that the record has.
	first := func(most int, names ...string) (text string) {
		for _, name := range names {
			for i := 0; i < len(facts) && most > 0; i++ {
				if facts[i].Name == name {
					text, most = joinWith(", ", text, r.factValue(&facts[i]).Text), most-1
				}
			}
			if text != "" {
				break
			}
		}
		return text
	}
	what := cmp.Or(first(3, "occupation"), firstSentence(first(1, "definition", "summary")), first(2, "kind", "field", "title", "designation"))
	line := shorten(what)
	if !slices.ContainsFunc(record.Heading.Parts, func(p authority.Part) bool { return strings.ContainsFunc(p.Text, unicode.IsDigit) }) {
		line = joinWith(" · ", line, r.years(facts))
	}
	if where := first(1, "country", "birth-place", "residence", "place"); !mentions(record, what, where) {
		line = joinWith(" · ", line, where)
	}
	return line
}

func mentions(record *authority.Record, what, where string) bool {
	return strings.Contains(what, where) ||
		slices.ContainsFunc(record.Heading.Parts, func(p authority.Part) bool { return strings.Contains(p.Text, where) })
}

// years gives the span of a life or of a body, or the year of a work.
func (r *Renderer) years(facts []authority.Fact) string {
	year := func(name string) string {
		for _, f := range facts {
			if f.Name == name && f.Date.Year != 0 {
				return r.date(authority.Date{Year: f.Date.Year, Uncertain: f.Date.Uncertain})
			}
		}
		return ""
	}
	for _, span := range [...][2]string{{"birth-date", "death-date"}, {"start-date", "end-date"}, {"activity-start", "activity-end"}} {
		if from, until := year(span[0]), year(span[1]); from != "" || until != "" {
			return from + "–" + until
		}
	}
	return cmp.Or(year("creation-date"), year("publication-date"))
}

func joinWith(mark, first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + mark + second
}

// firstSentence ends a note at the mark that parts ISBD's areas, or at a full stop that is no abbreviation's.
func firstSentence(note string) string {
	note, _, _ = strings.Cut(note, ". - ")
	for i := range len(note) {
		if note[i] == '.' && (i+1 == len(note) || note[i+1] == ' ') && endsSentence([]byte(note[max(0, i-32):i+1])) {
			return note[:i]
		}
	}
	return note
}

// shorten cuts a text after a word.
func shorten(text string) string {
	const longest = 100
	if utf8.RuneCountInString(text) <= longest {
		return text
	}
	text = string([]rune(text)[:longest])
	if space := strings.LastIndexByte(text, ' '); space > longest/2 {
		text = text[:space]
	}
	return strings.TrimRight(text, " ,;:(") + "…"
}
