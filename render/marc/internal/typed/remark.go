package typed

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// The manual closes many an example with a sentence in parentheses. A qualifier
// such as (Stoke on Trent, Staffs.) looks much the same, and is data.

var (
	remarkEnd   = regexp.MustCompile(`[.:!?]\)(?:</i>|</em>|\*)?\s*$`)
	italicStart = regexp.MustCompile(`(?:<br ?/?>\s*)?(?:<i>|<em>|\*)$`)
	// afterCode is the end of a text whose last word is a subfield's code.
	afterCode = regexp.MustCompile(`(?:\s\w|[$‡ǂ|]\w|</b>|\*\*)\s*$`)
	// wholeWord is the last word of a sentence, and no abbreviation such as "Calif."
	wholeWord = regexp.MustCompile(`^(?:\p{Ll}{3,}|\p{Lu}{2,}(?:-\p{Ll}+)?)[.!?]$|:$`)
)

// lessRemark returns f's text without an editor's closing remark, and notes in f that it was left out.
// bare says that the codes have no delimiters, as in the manual.
//
// Italics always make a remark. Parentheses alone make one only outside notes,
// and only in the manual's notation or at the start of a line.
func lessRemark(f *textField, bare bool) string {
	start, italic := findRemark(f.text)
	if start < 0 {
		return f.text
	}
	startsLine := slices.Contains(f.wraps, start)
	isRemark := italic || !isNote(f.text) && (bare || startsLine)
	if !isRemark {
		return f.text
	}
	remark := strings.Trim(lessMarkup(f.text[start:]), " *")
	f.note(f.Line, "skipped-remark", message.New("typed.skipped-remark", "text", scan.Quote(remark)))
	if onlyRemarkIsWrapped := f.wraps != nil && f.wraps[0] >= start; onlyRemarkIsWrapped {
		f.notes = slices.DeleteFunc(f.notes, func(n Note) bool { return n.Kind == "joined-line" })
	}
	return strings.TrimRight(f.text[:start], " \t")
}

func endsInItalics(text string) bool {
	text = strings.TrimRight(text, " \t")
	return strings.HasSuffix(text, ")*") || strings.HasSuffix(text, ")</i>") || strings.HasSuffix(text, ")</em>")
}

// findRemark returns where a closing remark starts in a field's text, or -1.
func findRemark(text string) (start int, italic bool) {
	if !strings.Contains(text, ")") { // most fields are spared the pattern
		return -1, false
	}
	end := remarkEnd.FindStringIndex(text)
	if end == nil {
		return -1, false
	}
	closing := end[0] + 1
	start = openingParenthesis(text, closing)
	if start < 0 {
		return -1, false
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

// openingParenthesis returns the index of the partner of the parenthesis at closing, or -1.
func openingParenthesis(text string, closing int) int {
	depth := 0
	for i := closing; i >= 0; i-- {
		switch text[i] {
		case ')':
			depth++
		case '(':
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}

// isSentence tells a remark from a qualifier. A short text is a sentence only
// if it is no list of places, and ends in no abbreviation.
func isSentence(text string) bool {
	const fewestWords = 3
	const manySmallWords = 5
	words := strings.Fields(text)
	smallWords := 0
	for _, word := range words {
		if unicode.IsLower(firstRune(word)) {
			smallWords++
		}
	}
	isProse := unicode.IsUpper(firstRune(text)) && len(words) >= fewestWords && smallWords > 0
	if !isProse || strings.Contains(text, " ; ") {
		return false
	}
	return smallWords >= manySmallWords || !strings.Contains(text, ",") && wholeWord.MatchString(words[len(words)-1])
}
