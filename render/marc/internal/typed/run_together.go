package typed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text that is taken from the manual's web pages may have no spaces at all
// between tag, indicators and codes: 200⊔1aCevcbEmilijan.

var (
	runTogetherLine = regexp.MustCompile(`^(\d{3})\s*(` + indicatorSign + `{2})([\x1f0-9a-z].*)$`)
	// runControls are control subfields, in the manual's order, up to the $a.
	runControls = regexp.MustCompile(`^(2[a-z]+?)?\s?(3\d+?)?\s?(5[a-z]{1,4}?0?)?\s?` +
		`(7[a-z]{2})?\s?(8[a-z]{3})?\s?(9[a-z]{3})?\s?(a[\p{Lu}\p{Lo}\p{Cyrillic}\x{fffd}].*)$`)
)

// cutRunTogether finds a first code that stands against the indicators.
func cutRunTogether(line string) (tag, indicators, text string, ok bool) {
	m := runTogetherLine.FindStringSubmatch(line)
	if m == nil {
		return "", "", "", false
	}
	tag, indicators, text = m[1], m[2], m[3]
	if subfields := runControls.FindStringSubmatch(text); subfields != nil {
		return tag, indicators, strings.TrimSpace(strings.Join(subfields[1:], " ")), true
	}
	// With no blank indicator and no clear $a, the five digits may be a number in prose.
	hasBlank := strings.Trim(indicators, "0123456789") != ""
	return tag, indicators, text, hasBlank
}

func isRunTogether(line string) bool {
	_, _, _, ok := cutRunTogether(line)
	return ok
}

// partRunCodes puts a space before each code inside a word of an access point. Such
// a code is in the field's table, and stands between text and a capital or digit.
func partRunCodes(tag, text string) string {
	if !unimarcTables().isAccessPoint(tag) {
		return text
	}
	var out strings.Builder
	wordStart := 0
	for i, r := range text {
		if r == ' ' {
			wordStart = i + 1
		} else if isRunCode(tag, text[wordStart:i], r, text[i+utf8.RuneLen(r):]) {
			out.WriteString(" " + knownCode)
			wordStart = i
		}
		out.WriteRune(r)
	}
	return out.String()
}

// isRunCode judges a letter by the part of its word before it, and by the text after it.
func isRunCode(tag, before string, code rune, after string) bool {
	const shortestWord = 3 // with its own code
	if code < 'b' || code > 'z' || len(before) < shortestWord {
		return false
	}
	next := firstRune(after)
	isMac := code == 'c' && (strings.HasSuffix(before, "M") || strings.HasSuffix(before, "Ma")) // McDonald, MacArthur
	if isMac || !unimarcTables().lists(tag, code) {
		return false
	}
	switch code {
	case 'd': // an Arabic or a Roman numeral
		return unicode.IsDigit(next) || unicode.IsUpper(next)
	case 'f', 'r', 'z': // dates, or a researcher's number
		return unicode.IsDigit(next)
	}
	return unicode.IsUpper(next)
}
