package typed

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
)

var fieldLine = regexp.MustCompile(`^\W*(?:LDR|LEADER |\d{9} \w{3}|00\d\s|\w{3} \{\}|` + nearlyTag + `.*(?:[$|]\S|[‡ǂ\x{fffd}]\w))`)

// HoldsFields reports whether any line of a text, which is not yet decoded, is a field.
func HoldsFields(head string) bool {
	for line := range strings.FieldsFuncSeq(head, func(r rune) bool { return r == '\n' || r == '\r' || strings.ContainsRune(softBreaks, r) }) {
		if !utf8.ValidString(line) { // every code page has its no-break space here
			line = charset.UTF8.Decode(strings.ReplaceAll(line, "\xa0", " "))
		}
		line = tidy(line)
		if line = numbered.ReplaceAllString(line, "$1"); fieldLine.MatchString(line) || isBare(line) {
			return true
		}
	}
	return false
}
