package search

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority"
)

// A form stands in the index once for each of its words, so its cost grows with the square of its length.
// The index therefore keeps only this many characters of it, which is far more than real headings have.
const longestText = 600

// shortened cuts a text that has more characters than room, if it can between two words.
func shortened(text string, room int) string {
	if len(text) <= room {
		return text
	}
	characters := 0
	for end := range text {
		if characters < room {
			characters++
			continue
		}
		if space := strings.LastIndexByte(text[:end+1], ' '); space > end/2 {
			end = space
		}
		return strings.TrimRight(text[:end], " ,;:(·") + "…"
	}
	return text
}

// words.js has the twins of these two patterns.
var (
	elision    = regexp.MustCompile(`\pL['’]([\pL\pM]{2,})`)
	hyphenated = regexp.MustCompile(`[\pL\pM'’]+(?:[-‐‑][\pL\pM'’]+)+`)
)

// appendWords appends the words that a text is found by: its own, folded; then each that follows an
// apostrophe, as histoire in l'histoire; then each that has hyphens as one word, as vietnam for Viet-Nam.
func appendWords(dst []byte, text string) []byte {
	dst = append(dst, authority.Fold(text)...)
	if strings.Contains(text, "'") || strings.Contains(text, "’") {
		for _, match := range elision.FindAllStringSubmatch(text, -1) {
			dst = append(dst, ' ')
			dst = append(dst, authority.Fold(match[1])...)
		}
	}
	if hasHyphenInAWord(text) {
		for _, match := range hyphenated.FindAllString(text, -1) {
			dst = append(dst, ' ')
			dst = append(dst, authority.Fold(strings.Map(withoutHyphen, match))...)
		}
	}
	return dst
}

func isHyphen(r rune) bool { return r == '-' || r == '‐' || r == '‑' }

func withoutHyphen(r rune) rune {
	if isHyphen(r) {
		return -1
	}
	return r
}

// hasHyphenInAWord spares the slow pattern the many headings whose only hyphen is in their dates.
func hasHyphenInAWord(text string) bool {
	before := ' '
	for _, r := range text {
		if isHyphen(r) && before != ' ' && !unicode.IsDigit(before) {
			return true
		}
		before = r
	}
	return false
}

// isUnspaced reports whether a folded character is of a script that may run words together.
// words.js has the same ranges.
func isUnspaced(r rune) bool { return r >= firstUnspaced && unicode.Is(unspacedScripts, r) }

const firstUnspaced = 0x0e00

var unspacedScripts = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: firstUnspaced, Hi: 0x109f, Stride: 1}, // Thai, Lao, Tibetan, Myanmar
		{Lo: 0x1100, Hi: 0x11ff, Stride: 1},        // Hangul, which folding takes apart into letters
		{Lo: 0x1780, Hi: 0x17ff, Stride: 1},        // Khmer
		{Lo: 0x3000, Hi: 0x9fff, Stride: 1},        // kana and Han
	},
	R32: []unicode.Range32{{Lo: 0x20000, Hi: 0x3ffff, Stride: 1}}, // rarer Han
}

// continuesSyllable is true of the vowels and final consonants of Hangul.
func continuesSyllable(r rune) bool { return r >= 0x1160 && r <= 0x11ff }

// isWordStart reports whether a reader may start to type at a byte of folded words.
// In an unspaced script that is at any character.
func isWordStart(words string, at int) bool {
	if words[at] == ' ' || !utf8.RuneStart(words[at]) {
		return false
	}
	if at == 0 || words[at-1] == ' ' {
		return true
	}
	if words[at] < utf8.RuneSelf && words[at-1] < utf8.RuneSelf {
		return false
	}
	before, _ := utf8.DecodeLastRuneInString(words[:at])
	r, _ := utf8.DecodeRuneInString(words[at:])
	return (isUnspaced(before) || isUnspaced(r)) && !continuesSyllable(r)
}

// appendKey appends the word at start, and then the other words in their order.
// It may leave out what would not fit in a key.
func appendKey(dst []byte, words string, start int) []byte {
	rest := words[start:min(len(words), start+2*keyBytes)]
	if first, _ := utf8.DecodeRuneInString(rest); isUnspaced(first) {
		return appendUnspaced(dst, rest)
	}
	word, _, _ := strings.Cut(rest, " ")
	dst = append(dst, word...)
	if start > 0 {
		before := words[:min(start, keyBytes)]
		dst = append(dst, ' ')
		dst = append(dst, strings.TrimSuffix(before, " ")...)
	}
	return append(dst, rest[len(word):]...)
}

// appendUnspaced leaves out each space before an unspaced script. Readers type a name
// of these scripts without the space or comma that its heading has.
func appendUnspaced(dst []byte, words string) []byte {
	for i, r := range words {
		next, _ := utf8.DecodeRuneInString(words[i+1:])
		if r != ' ' || !isUnspaced(next) {
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

// isInitial is true of a word of one letter, unless the form starts with it.
func isInitial(words string, start int) bool {
	isLetter := words[start] >= 'a' && words[start] <= 'z'
	standsAlone := start+1 == len(words) || words[start+1] == ' '
	return start > 0 && isLetter && standsAlone
}
