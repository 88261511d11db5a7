package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/spelling"
)

// A few bytes of a code page can pass for UTF-8: those of "ČŽ" in Windows-1250 are "Ȏ".

// A code page must make a valid text cheaper by so many bits, to be believed.
const (
	marginAlone       = 10 // nothing else in the file says what it is in
	marginAmongBoth   = 3  // the file has both kinds of text
	marginAmongLegacy = -8 // no other text of the file is UTF-8
)

// isUTF8 judges a text that is not ASCII. Text that is UTF-8 but for some damage counts as UTF-8.
func (d *Decoder) isUTF8(text string, valid bool) bool {
	wide, broken := countUTF8(text)
	if !valid {
		if wide == 0 || 2*wide < broken {
			return false
		}
		_, gain := d.guessing().rival(text)
		return gain <= 0
	}
	const mostByAccident = 3
	shown := showsUTF8(text)
	hasUTF8 := d.hasUTF8 || d.hasMark || d.hasUTF16
	if shown && wide > mostByAccident {
		return true
	}
	if !d.hasLegacy || !hasUTF8 {
		utf8Ahead, legacyAhead := survey(d.ahead())
		hasUTF8 = hasUTF8 || utf8Ahead
		d.hasLegacy = d.hasLegacy || legacyAhead
	}
	if !d.hasLegacy && (shown || hasUTF8) {
		return true
	}
	rival, gain := d.guessing().rival(text)
	switch {
	case !d.hasLegacy:
		return gain <= marginAlone || !hasOnlyLatinLetters(rival.Decode(text))
	case hasUTF8:
		return gain <= marginAmongBoth
	}
	return gain <= marginAmongLegacy
}

// hasOnlyLatinLetters reports whether every character beyond ASCII is a Latin letter.
// Only such text passes for UTF-8 by accident, and a whole file of Cyrillic or Greek does not.
func hasOnlyLatinLetters(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return r >= utf8.RuneSelf && (!unicode.In(r, unicode.Lu, unicode.Ll) || !unicode.Is(unicode.Latin, r))
	})
}

// showsUTF8 reports whether valid UTF-8 has what accidents seldom give: a common
// character, two characters in a row, or an East Asian one on its own.
func showsUTF8(text string) bool {
	var previous rune
	for _, r := range text {
		isEastAsian := r >= 0x3000 && r < 0xd7b0 && !unicode.IsLetter(previous)
		if r >= utf8.RuneSelf && (spelling.IsCommon(r) || previous >= utf8.RuneSelf || isEastAsian) {
			return true
		}
		previous = r
	}
	return false
}

// survey reports which kinds of text lie in a stretch of a file, whose end may be cut.
func survey(stretch string) (hasUTF8, hasLegacy bool) {
	if utf8.ValidString(stretch) {
		return showsUTF8(stretch), false
	}
	for piece := range pieces(lessCutCharacter(stretch)) {
		wide, broken := countUTF8(piece)
		hasUTF8 = hasUTF8 || broken == 0 && showsUTF8(piece)
		hasLegacy = hasLegacy || broken > 0 && broken >= wide
	}
	return hasUTF8, hasLegacy
}

// lessCutCharacter drops the bytes beyond ASCII that end a long stretch, since the last character may be cut.
func lessCutCharacter(stretch string) string {
	const long = 4096
	if len(stretch) < long {
		return stretch
	}
	return strings.TrimRightFunc(stretch, func(r rune) bool { return r >= utf8.RuneSelf })
}

// countUTF8 counts the valid characters beyond ASCII, and the bytes that are part of none.
func countUTF8(s string) (wide, broken int) {
	for i, r := range s {
		if r == utf8.RuneError && !strings.HasPrefix(s[i:], "\ufffd") {
			broken++
		} else if r >= utf8.RuneSelf {
			wide++
		}
	}
	return wide, broken
}
