package typed

import (
	"regexp"
	"strings"
	"unicode"

	"kazalka/render/internal/invisible"
)

// Word processors and web pages add characters that a person who copies a record cannot see.

const (
	wordHyphen         = '\x1e' // non-breaking, as Word saves it
	wordOptionalHyphen = '\x1f'
	nonBreakingHyphen  = '\u2011'
	softHyphen         = "\u00ad"
)

// A markKeeper follows a line, and finds the direction marks that are part of an Arabic or Hebrew subfield.
type markKeeper struct{ afterRightToLeft bool }

// keeps reports whether r is such a mark. It must be given each character of the line in turn.
func (k *markKeeper) keeps(r rune) bool {
	switch {
	case r == '\u200e' || r == '\u200f':
		return k.afterRightToLeft
	case r == '$' || r == '‡' || r == 'ǂ' || r == '|':
		k.afterRightToLeft = false
	case r >= '\u05d0' && r <= '\u08ff' && unicode.IsLetter(r): // Hebrew, Arabic, Syriac and their neighbours
		k.afterRightToLeft = true
	}
	return false
}

// mayHoldInvisible looks for the bytes with which invisible characters start. Few lines have any.
func mayHoldInvisible(line string) bool {
	for i := range len(line) {
		switch line[i] {
		case wordHyphen, wordOptionalHyphen, '\x1b', 0xe2, 0xef, 0xc2, 0xd8:
			return true
		}
	}
	return false
}

// rawField is a field with the control characters of ISO 2709, which are those of Word's hyphens.
var rawField = regexp.MustCompile(`^\s*\w{3}[\s\d#_\\]{0,6}\x1f[a-z\d][^$‡ǂ]*$`)

// terminalColour is in the saved output of programs that colour tags and codes.
var terminalColour = regexp.MustCompile(`\x1b\[[\d;]*m`)

// lessInvisible leaves out what cannot be seen, and makes Word's hyphens plain.
// A soft hyphen stays at the end of a line, where it shows that a word goes on.
func lessInvisible(line string) string {
	if !mayHoldInvisible(line) {
		return line
	}
	if strings.Contains(line, "\x1b") {
		line = terminalColour.ReplaceAllString(line, "")
	}
	if rawField.MatchString(line) {
		line = strings.ReplaceAll(strings.TrimRight(line, "\x1d\x1e"), "\x1f", "‡")
	}
	var marks markKeeper
	visible := strings.Map(func(r rune) rune {
		switch {
		case marks.keeps(r):
			return r
		case r == wordHyphen || r == nonBreakingHyphen:
			return '-'
		case invisible.Is(r), r == wordOptionalHyphen:
			return -1
		}
		return r
	}, line)
	breaksWord := strings.HasSuffix(line, softHyphen) || strings.HasSuffix(line, string(wordOptionalHyphen))
	if breaksWord && visible != "" {
		return visible + softHyphen
	}
	return visible
}
