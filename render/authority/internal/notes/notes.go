// Package notes takes a note field and its row of the schema, and gives the phrases in which it is printed.
package notes

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Phrase is a run of a note's text, or a heading that the note names.
type Phrase struct {
	Before    string // what parts it from the phrase before
	Text      string
	IsHeading bool
}

// Append appends a note's phrases. Subfields that would run together are parted by a
// semicolon; an instruction and the heading that it names, by a space.
func Append(phrases []Phrase, f *marc.Field, row *schema.Field) []Phrase {
	namesHeadings := row.Role == schema.Note && slices.ContainsFunc(row.Subfields, func(s schema.Subfield) bool {
		return s.Meaning == schema.NamedHeading
	})
	first := len(phrases)
	var previousCode rune
	for rest := f.Subfields; len(rest) > 0; {
		s := rest[0]
		rest = rest[1:]
		text := printedText(s, row)
		if text == "" {
			continue
		}
		meaning := row.Meaning(s.Code)
		p := Phrase{IsHeading: namesHeadings && (meaning == schema.NamedHeading || meaning == schema.NamedTitle)}
		p.Text, rest = withTitles(text, rest, row)
		if len(phrases) > first {
			last := phrases[len(phrases)-1]
			bothAreHeadings := p.IsHeading && last.IsHeading
			isOneSentence := namesHeadings && !bothAreHeadings && s.Code != previousCode
			p.Before = separator(last.Text, p.Text, isOneSentence)
		}
		phrases = append(phrases, p)
		previousCode = s.Code
	}
	return phrases
}

// printedText is empty for a subfield that is not printed.
func printedText(s marc.Subfield, row *schema.Field) string {
	if s.Code < 'a' || s.Code > 'z' || row.Meaning(s.Code) == schema.Omitted {
		return ""
	}
	return tidy.Text(s.Value)
}

// withTitles continues a phrase with the titles that follow it, and returns the subfields after them.
func withTitles(text string, following []marc.Subfield, row *schema.Field) (phrase string, rest []marc.Subfield) {
	words := []string{text}
	for ; len(following) > 0; following = following[1:] {
		isTitle := row.Meaning(following[0].Code) == schema.NamedTitle
		next := printedText(following[0], row)
		if next == "" {
			continue
		}
		if !isTitle {
			break
		}
		words = append(words, next)
	}
	return strings.Join(words, " "), following
}

func separator(before, after string, isOneSentence bool) string {
	startsWithMark := strings.IndexByte(",.;:)", after[0]) >= 0
	followsMark := strings.IndexByte(".,;:!?", before[len(before)-1]) >= 0
	switch {
	case startsWithMark:
		return ""
	case followsMark || after[0] == '(' || isOneSentence:
		return " "
	}
	return " ; "
}

// Text returns a note's phrases as one text.
func Text(f *marc.Field, row *schema.Field) string {
	var text strings.Builder
	for _, p := range Append(nil, f, row) {
		text.WriteString(p.Before)
		text.WriteString(p.Text)
	}
	return text.String()
}

// IsAllFacts reports whether all that a note says is among the record's facts too. A summary is not shown as one.
func IsAllFacts(f *marc.Field, row *schema.Field) bool {
	return row.HasFacts && !slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		listed := row.Subfield(s.Code)
		isFact := listed != nil && listed.Fact != "" && listed.Fact != schema.Summary
		return !isFact && printedText(s, row) != ""
	})
}
