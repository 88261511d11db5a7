package garbled

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// accents gives the combining mark for each accent that stands on its own.
var accents = map[rune]rune{
	'ˇ': 0x30c, '´': 0x301, '¨': 0x308, '˘': 0x306, '˝': 0x30b, '˛': 0x328, '¸': 0x327, '˚': 0x30a, '˙': 0x307,
	'ˆ': 0x302, '˜': 0x303,
}

// joinAccents puts each accent on the letter after it, or before it, as text copied from a PDF needs.
func joinAccents(text string) string {
	const mostAccents = 1000 // more are no real text, and would take long
	runes := []rune(text)
	weighed := 0
	for i := 0; i < len(runes) && weighed < mostAccents; i++ {
		if accents[runes[i]] == 0 {
			continue
		}
		weighed++
		// Only the words around the accent are weighed.
		const reach = 20
		from, to := max(0, i-reach), min(len(runes), i+reach)
		if joined := joinAccent(runes[from:to], i-from); joined != nil {
			runes = slices.Replace(runes, from, to, joined...)
			i = max(-1, i-2) // the text is shorter now, so go on from the letter before
		}
	}
	return string(runes)
}

// joinAccent returns the likeliest text without the accent at i, or nil if it is best left alone.
func joinAccent(text []rune, i int) (best []rune) {
	lowest := cost(string(text))
	if text[i] == '´' {
		if isApostrophe(text, i) {
			return nil
		}
		const typedForApostrophe = 4 // bits
		lowest = cost(strings.ReplaceAll(string(text), "´", "'")) + typedForApostrophe
	}
	letters := []int{i + 1, i - 1}
	if i > 0 && i+2 < len(text) && text[i+1] == ' ' && unicode.IsLetter(text[i-1]) { // as in "Raˇ cunalni"
		letters = append(letters, i+2)
	}
	for _, at := range letters {
		if at < 0 || at >= len(text) || !unicode.IsLetter(text[at]) {
			continue
		}
		base := strings.ReplaceAll(string(text[at]), "ı", "i") // TeX puts accents on an i without its dot
		letter := norm.NFC.String(base + string(accents[text[i]]))
		if utf8.RuneCountInString(letter) > 1 {
			continue
		}
		joined := slices.Concat(text[:min(i, at)], []rune(letter), text[max(i, at)+1:])
		if joinedCost := cost(string(joined)); joinedCost < lowest {
			best = joined
			lowest = joinedCost
		}
	}
	return best
}

// elided are the words of French, Italian and Irish that end in an apostrophe.
var elided = []string{"l", "d", "j", "m", "n", "s", "t", "c", "o", "qu", "dell", "all", "nell", "dall", "un"}

// isApostrophe reports whether the acute at i was typed for one, as in "O´Neill", "l´eau" and "John´s".
func isApostrophe(text []rune, i int) bool {
	start, end := i, i+1
	for start > 0 && unicode.IsLetter(text[start-1]) {
		start--
	}
	for end < len(text) && unicode.IsLetter(text[end]) {
		end++
	}
	before, after := string(text[start:i]), string(text[i+1:end])
	return after == "" || after == "s" || after == "t" || slices.Contains(elided, strings.ToLower(before))
}
