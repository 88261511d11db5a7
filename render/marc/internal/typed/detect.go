package typed

import (
	"iter"
	"regexp"
	"strings"
	"unicode/utf8"
)

// fieldLine matches a line that no prose has: a leader, a line of Aleph, a control field, or a tag with a subfield.
var fieldLine = regexp.MustCompile(`^\W*(?:LDR|LEADER |\d{9} \w{3}|00\d\s|\w{3} \{\}|` +
	nearlyTag + `.*(?:[$|]\S|\$ [a-z]\p{Lu}|[‡ǂ\x{fffd}][\w\p{Cyrillic}]))`)

// HoldsFields reports whether the start of a text, which is not yet decoded, has any field.
func HoldsFields(head string) bool {
	for line := range headLines(head) {
		line, _ = cutExampleNumber(tidy(line))
		if fieldLine.MatchString(line) || isBare(line) {
			return true
		}
	}
	return recognise(newSample(head)) != nil
}

// headLines yields the lines of a text that is not yet decoded, as UTF-8.
func headLines(head string) iter.Seq[string] {
	isBreak := func(r rune) bool { return r == '\n' || r == '\r' || r == '\v' || r == '\u2028' || r == '\u2029' }
	return func(yield func(string) bool) {
		for line := range strings.FieldsFuncSeq(head, isBreak) {
			if !utf8.ValidString(line) {
				line = strings.ToValidUTF8(windowsSigns.Replace(line), "\ufffd")
			}
			if !yield(plainSpaces(lessInvisible(line))) {
				return
			}
		}
	}
}

// windowsSigns decodes the no-break space and ‡, which have the same bytes in every code page of Windows.
var windowsSigns = strings.NewReplacer("\xa0", " ", "\x87", "‡")

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

// plainSpaces replaces the no-break spaces with which web pages keep their columns.
func plainSpaces(line string) string { return strings.ReplaceAll(line, "\u00a0", " ") }
