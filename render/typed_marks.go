package render

// This file recognises the marks and brackets that cataloguers type into subfields.

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// wideMarks are the East Asian ones among those of isOtherMark. They bring their own space.
const wideMarks = "，、；：。"

// isOtherMark reports whether r is a comma, semicolon, colon or stop of another script.
func isOtherMark(r rune) bool {
	switch r {
	case '，', '、', '；', '：', '。', '،', '؛', '\u0387', '\u037e', '՝', '፣':
		return true
	}
	return false
}

func isDash(mark []byte) bool { return bytes.ContainsAny(mark, "-–—") }

// splitMarks takes the typed marks off both ends of a subfield. A missing mark is nil.
// The first subfield of a heading keeps a leading mark, and is not cut down to nothing.
func splitMarks(text []byte, isFirst bool) (bare, leading, trailing []byte) {
	if !isFirst {
		leading, text = cutLeadingMark(text)
	}
	text = bytes.TrimSpace(text)
	length := trailingMarkLength(text)
	if length == 0 {
		return text, leading, nil
	}
	bare = bytes.TrimRight(text[:len(text)-length], " ")
	if len(bare) == 0 && isFirst {
		return text, leading, nil
	}
	return bare, leading, text[len(bare):]
}

// cutLeadingMark returns the mark that a text starts with, spaced as ISBD prints it, and the rest.
func cutLeadingMark(text []byte) (mark, rest []byte) {
	first, size := utf8.DecodeRune(text)
	rest = text[size:]
	isFullStop := first == '.' && (len(rest) == 0 || rest[0] == ' ') // and not the dot of ".NET"
	switch {
	case first == ',', isFullStop, isOtherMark(first):
		return text[:size], rest
	case first == ';':
		return []byte(" ;"), rest
	case first == ':':
		return []byte(" :"), rest
	case bytes.HasPrefix(text, []byte("--")):
		return []byte(" --"), text[len("--"):]
	}
	return nil, text
}

// trailingMarkLength returns the bytes of the mark that a text ends in, or 0.
// A full stop counts only after a parenthesis: elsewhere it may be part of the text.
func trailingMarkLength(text []byte) int {
	last, size := utf8.DecodeLastRune(text)
	switch {
	case last == ',', last == ';', last == ':', isOtherMark(last):
		return size
	case bytes.HasSuffix(text, []byte(").")):
		return len(".")
	case endsInDash(text):
		return len("--")
	}
	return 0
}

// endsInDash tells a typed dash from the unknown digits of a year such as "19--", and from a name such as "C--".
func endsInDash(text []byte) bool {
	before, found := bytes.CutSuffix(text, []byte("--"))
	return found && utf8.RuneCount(before) > 1 && !isDigit(before[len(before)-1])
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// endsSentence reports whether text ends in a full stop after a year or a long
// word. After a short word, as in "Calif.", the stop may mark an abbreviation.
func endsSentence(text []byte) bool {
	const longestAbbreviation = 5
	text, hasStop := bytes.CutSuffix(text, []byte("."))
	if !hasStop {
		return false
	}
	beforeWord := bytes.TrimRightFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
	word := text[len(beforeWord):]
	isYear := len(word) == 4 && isDigit(word[0])
	return isYear || utf8.RuneCount(word) > longestAbbreviation
}

// A bracket is a pair that cataloguers type around qualifiers.
type bracket struct{ opening, closing string }

// The East Asian parentheses, which bring their own space.
const (
	wideOpening = "（"
	wideClosing = "）"
)

// Italy's union catalogue has angle brackets.
var brackets = []bracket{{"(", ")"}, {"<", ">"}, {wideOpening, wideClosing}}

// openingBracket returns the pair that text starts with, or nil.
func openingBracket(text []byte) *bracket {
	for i := range brackets {
		if bytes.HasPrefix(text, []byte(brackets[i].opening)) {
			return &brackets[i]
		}
	}
	return nil
}

// bracketAt is 1 if a bracket starts at text[i], -1 if one ends there, and otherwise 0.
// An angle with a space on its inner side is no bracket but a sign, as in "a < b".
func bracketAt(text []byte, i int) int {
	switch text[i] {
	case '(':
		return 1
	case ')':
		return -1
	case '<':
		if i+1 < len(text) && text[i+1] != ' ' {
			return 1
		}
	case '>':
		if i > 0 && text[i-1] != ' ' {
			return -1
		}
	case wideOpening[0]:
		if bytes.HasPrefix(text[i:], []byte(wideOpening)) {
			return 1
		}
	case wideClosing[len(wideClosing)-1]:
		if bytes.HasSuffix(text[:i+1], []byte(wideClosing)) {
			return -1
		}
	}
	return 0
}

// bracketsLeftOpen is negative for a text that closes more brackets than it opens.
func bracketsLeftOpen(text []byte) (open int) {
	for i := range text {
		open += bracketAt(text, i)
	}
	return open
}

// isBracketed reports whether text starts with a bracket that lasts to its end or beyond.
func isBracketed(text []byte) bool {
	open := 0
	for i := range text {
		open += bracketAt(text, i)
		if open <= 0 {
			return i > 0 && i == len(text)-1
		}
	}
	return open > 0
}

// unbracket removes the brackets typed around a group of subfields. One
// subfield may hold the opening bracket, the closing one, or both.
func unbracket(text []byte) []byte {
	if isBracketed(text) {
		text = text[len(openingBracket(text).opening):]
	}
	for _, b := range brackets {
		if bytes.HasSuffix(text, []byte(b.closing)) && bracketsLeftOpen(text) < 0 {
			text = text[:len(text)-len(b.closing)]
		}
	}
	return bytes.TrimSpace(text)
}
