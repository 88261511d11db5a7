package garbled

import (
	"regexp"
	"strings"
	"unicode"
)

// UTF-8 that was read as MARC-8 has a sign and another character for each accented letter, as in B©ơhler.

// firstBytes are what MARC-8 shows for the bytes with which the Latin letters of UTF-8 start.
var firstBytes = map[rune]byte{'©': 0xc3, '♯': 0xc4, '¿': 0xc5}

// secondBytes are what it shows for the bytes that end them. It has no character for the others.
var secondBytes = map[rune]byte{
	'\u0098': 0x88, '\u009c': 0x89, '\u200d': 0x8d, '\u200c': 0x8e,
	'Ł': 0xa1, 'Ø': 0xa2, 'Đ': 0xa3, 'Þ': 0xa4, 'Æ': 0xa5, 'Œ': 0xa6, 'ʹ': 0xa7, '·': 0xa8, '♭': 0xa9, '®': 0xaa,
	'±': 0xab, 'Ơ': 0xac, 'Ư': 0xad, 'ʼ': 0xae, 'ʻ': 0xb0, 'ł': 0xb1, 'ø': 0xb2, 'đ': 0xb3, 'þ': 0xb4, 'æ': 0xb5,
	'œ': 0xb6, 'ʺ': 0xb7, 'ı': 0xb8, '£': 0xb9, 'ð': 0xba, 'ơ': 0xbc, 'ư': 0xbd,
}

// lostInMARC8 is a first byte whose second was dropped. At a word's end, ♯ may also follow the name of a note.
var lostInMARC8 = regexp.MustCompile(`\pL[©♯¿]\p{Ll}{2}|\p{Ll}{2}[©♯¿]\p{Ll}|\pL\p{Ll}{3}♯`)

func hasMARC8Sign(text string) bool { return strings.ContainsAny(text, "©♯¿") }

// restoreFromMARC8 mends every such pair in a text, if one of them can be nothing else.
func restoreFromMARC8(text string) string {
	if !hasMARC8Sign(text) {
		return text
	}
	runes := []rune(" " + text + " ") // so that every pair has neighbours
	var mended strings.Builder
	isSure := false
	for i := 1; i < len(runes)-1; i++ {
		first, second := firstBytes[runes[i]], secondBytes[runes[i+1]]
		if first == 0 || second == 0 {
			mended.WriteRune(runes[i])
			continue
		}
		isSure = isSure || isInsideWord(runes[i-1], runes[i+1], runes[i+2])
		mended.Write([]byte{first, second})
		i++
	}
	if !isSure {
		return text
	}
	return mended.String()
}

// isInsideWord judges a pair by its second character and its neighbours. It lets "©Łukasz", "Name©®" and "F♯ʹ" pass.
func isInsideWord(before, second, after rune) bool {
	switch {
	case unicode.IsLetter(before) && unicode.IsLower(after):
		return true
	case second == '®' || second == '·':
		return false
	case unicode.IsLetter(before):
		return unicode.IsLower(before) || unicode.In(second, unicode.Lu, unicode.Ll)
	}
	return unicode.IsLower(after) && !unicode.IsUpper(second)
}
