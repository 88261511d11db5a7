package typed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The manual closes many an example with a sentence in parentheses. A qualifier
// such as (Stoke on Trent, Staffs.) looks much the same, and is data.

var (
	remarkEnd   = regexp.MustCompile(`[.:!?]\)(?:</i>|</em>|\*)?\s*$`)
	italicStart = regexp.MustCompile(`(?:<br ?/?>\s*)?(?:<i>|<em>|\*)$`)
	afterCode   = regexp.MustCompile(`(?:\s\w|[$‡ǂ|]\w|</b>|\*\*)\s*$`)
	wholeWord   = regexp.MustCompile(`^(?:\p{Ll}{3,}|\p{Lu}{2,}(?:-\p{Ll}+)?)[.!?]$|:$`)
)

func endsInItalics(text string) bool {
	text = strings.TrimRight(text, " \t")
	return strings.HasSuffix(text, ")*") || strings.HasSuffix(text, ")</i>") || strings.HasSuffix(text, ")</em>")
}

// findRemark returns where a closing remark starts in a field's text, or -1.
func findRemark(text string) (start int, italic bool) {
	if !strings.Contains(text, ")") {
		return -1, false
	}
	end := remarkEnd.FindStringIndex(text)
	if end == nil {
		return -1, false
	}
	closing, depth := end[0]+1, 1
	for start = closing; depth > 0; {
		if start--; start < 0 {
			return -1, false
		} else if text[start] == ')' {
			depth++
		} else if text[start] == '(' {
			depth--
		}
	}
	before := text[:start]
	if opening := italicStart.FindStringIndex(before); opening != nil && endsInItalics(text) {
		return opening[0], true
	}
	if !strings.HasSuffix(before, " ") || afterCode.MatchString(before) || !isSentence(text[start+1:closing]) {
		return -1, false
	}
	return start, false
}

// isSentence takes a short text for one only if it is no list, and ends in no abbreviation.
func isSentence(text string) bool {
	words, small := strings.Fields(text), 0
	for _, word := range words {
		if first, _ := utf8.DecodeRuneInString(word); unicode.IsLower(first) {
			small++
		}
	}
	if first, _ := utf8.DecodeRuneInString(text); !unicode.IsUpper(first) || len(words) < 3 || small == 0 || strings.Contains(text, " ; ") {
		return false
	}
	return small >= 5 || !strings.Contains(text, ",") && wholeWord.MatchString(words[len(words)-1])
}
