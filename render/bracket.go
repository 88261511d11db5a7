package render

import "bytes"

// A bracket is a pair that cataloguers type around qualifiers.
type bracket struct{ opening, closing string }

// wideBracket is East Asian, and brings its own space.
const wideBracket = "（"

// Italy's union catalogue has angle brackets.
var brackets = []bracket{{"(", ")"}, {"<", ">"}, {wideBracket, "）"}}

// openingBracket returns the pair that text starts with, or nil.
func openingBracket(text []byte) *bracket {
	for i := range brackets {
		if bytes.HasPrefix(text, []byte(brackets[i].opening)) {
			return &brackets[i]
		}
	}
	return nil
}

// bracketAt is 1 if a bracket opens at text[i], -1 if one ends there, and otherwise 0.
// An angle with a space on its inner side is a sign, as in "a < b".
func bracketAt(text []byte, i int) int {
	switch c := text[i]; {
	case c == '(', c == '<' && i+1 < len(text) && text[i+1] != ' ', c == wideBracket[0] && bytes.HasPrefix(text[i:], []byte(wideBracket)):
		return 1
	case c == ')', c == '>' && i > 0 && text[i-1] != ' ', c == "）"[2] && bytes.HasSuffix(text[:i+1], []byte("）")):
		return -1
	}
	return 0
}

// depth counts the brackets that text leaves open.
func depth(text []byte) (open int) {
	for i, c := range text {
		if !isAlphanumeric(c) {
			open += bracketAt(text, i)
		}
	}
	return open
}

// isBracketed reports whether text opens a bracket that lasts to its end or beyond.
func isBracketed(text []byte) bool {
	open := 0
	for i := range text {
		if open += bracketAt(text, i); open <= 0 {
			return i > 0 && i == len(text)-1
		}
	}
	return open > 0
}

// unbracket removes the brackets typed around a group, of which this
// subfield may hold the first, the second or both.
func unbracket(text []byte) []byte {
	if isBracketed(text) {
		text = text[len(openingBracket(text).opening):]
	}
	for _, b := range brackets {
		if bytes.HasSuffix(text, []byte(b.closing)) && depth(text) < 0 {
			text = text[:len(text)-len(b.closing)]
		}
	}
	return bytes.TrimSpace(text)
}
