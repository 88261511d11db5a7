package render

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority"
	"kazalka/render/internal/schema"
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
	what := cmp.Or(
		r.firstValues(facts, 3, "occupation"),
		firstSentence(r.firstValues(facts, 1, "definition", schema.Summary)),
		r.firstValues(facts, 2, "kind", "field", "title", "designation"),
	)
	line := shorten(what)
	if headingHasDates := headingHas(record, hasDigit); !headingHasDates {
		line = joinWith(" · ", line, r.years(facts))
	}
	if line == "" { // a place alone would be read as what the entity is
		return ""
	}
	where := r.firstValues(facts, 1, "country", "birth-place", "start-place", "residence", "place")
	mentionsPlace := func(text string) bool { return strings.Contains(text, where) }
	if mentionsPlace(what) || headingHas(record, mentionsPlace) || hasDigit(where) { // a number makes it an address
		return line
	}
	return joinWith(" · ", line, where)
}

// firstValues joins the values, at most so many, of the first of the named facts that the record has.
func (r *Renderer) firstValues(facts []authority.Fact, most int, names ...string) string {
	var values []string
	for _, name := range names {
		for i := 0; i < len(facts) && len(values) < most; i++ {
			if facts[i].Name == name {
				values = append(values, r.factValue(&facts[i]).Text)
			}
		}
		if len(values) > 0 {
			break
		}
	}
	return strings.Join(values, ", ")
}

func headingHas(record *authority.Record, test func(text string) bool) bool {
	return slices.ContainsFunc(record.Heading.Parts, func(p authority.Part) bool { return test(p.Text) })
}

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

// years gives the span of a life, of a body or of an activity, or the year of a work.
func (r *Renderer) years(facts []authority.Fact) string {
	year := func(name string) string {
		for _, f := range facts {
			if f.Name == name && f.Date.Year != 0 {
				return f.DateInWords(r.Word, true)
			}
		}
		return ""
	}
	span := func(start, end string) string {
		from, until := year(start), year(end)
		switch {
		case from == until:
			return from
		case until == "" && slices.ContainsFunc(facts, func(f authority.Fact) bool { return f.Name == end }):
			return from + "–?" // it has ended, though the record has no one year for that
		}
		return from + "–" + until
	}
	if existence := cmp.Or(span("birth-date", "death-date"), span("start-date", "end-date")); existence != "" {
		return existence
	}
	if activity := span("activity-start", "activity-end"); activity != "" { // bare years would be read as a life
		return strings.Replace(r.Word("date.active"), "{dates}", activity, 1)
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
		const longestWord = 32
		endsWord := note[i] == '.' && (i+1 == len(note) || note[i+1] == ' ')
		if endsWord && endsSentence([]byte(note[max(0, i-longestWord):i+1])) {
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
