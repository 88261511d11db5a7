package charset

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// candidates are the sets that a sample which is not UTF-8 can be in.
func (d *Decoder) candidates(sample string) []*Set {
	switch {
	case !d.Library:
		return slices.Clone(codePages)
	case strings.Contains(sample, "\x1b(") || strings.Contains(sample, "\x1b$"):
		return []*Set{MARC8}
	}
	return slices.Concat(codePages, []*Set{MARC8, ISO5426})
}

// guess chooses the set that makes the sample look most like a language.
func (d *Decoder) guess(candidates []*Set, sample string) *Set {
	var best *Set
	highest := math.MinInt
	for _, set := range candidates {
		score, letters := plausibility(norm.NFC.String(set.Decode(sample)))
		if set == d.Declared {
			score += 8 * letters
		}
		if score > highest {
			best, highest = set, score
		}
	}
	return best
}

// languages lists the letters beyond ASCII that go together in one text, and
// what each is worth. The languages of COBISS win a tie.
var languages = []struct {
	letters string
	worth   int
}{
	{"čšžćđ", 32}, {"ëç", 28}, {"éèêàâçîôûëïùœ", 30}, {"äöüß", 30}, {"áéíóúñü", 29}, {"àèéìòù", 28},
	{"áâãàçéêíóõôú", 28}, {"åäöæø", 28}, {"áčďéěíňóřšťúůýž", 27}, {"ąćęłńóśźż", 27}, {"áéíóöőúüű", 27}, {"ăâîşţ", 26},
	{"абвгдезијклмнопрстуч", 34},
}

// plausibility scores the characters beyond ASCII, and counts them.
func plausibility(text string) (score, count int) {
	runes := []rune("  " + text + " ")
	bonus := make([]int, len(languages))
	for i := 2; i < len(runes)-1; i++ {
		r := runes[i]
		if r < utf8.RuneSelf {
			continue
		}
		count++
		if !unicode.IsLetter(r) || unicode.Is(unicode.Lm, r) {
			score += symbolScore(runes[i-1], r, runes[i+1])
			continue
		}
		score += letterScore(runes[i-2], runes[i-1], r, runes[i+1])
		for l, language := range languages {
			if strings.ContainsRune(language.letters, unicode.ToLower(r)) {
				bonus[l] += language.worth - 15
			}
		}
	}
	return score + slices.Max(bonus), count
}

func symbolScore(before, r, after rune) int {
	switch {
	case r == 0x98 || r == 0x9c, r == 0x361, unicode.Is(unicode.Lm, r) && r < 0x2c0:
		return 20
	case r == utf8.RuneError || unicode.IsControl(r):
		return -200
	case unicode.IsMark(r): // it made no letter with its base
		return -20
	case strings.ContainsRune("‡’–—\u00a0", r):
		return 15
	case unicode.IsLetter(before) && unicode.IsLetter(after):
		return -40
	case strings.ContainsRune("„“”‘«»…°§€", r):
		return 10
	case unicode.IsLetter(before) || unicode.IsLetter(after):
		return -20
	}
	return 0
}

func letterScore(earlier, before, r, after rune) int {
	in := func(letters string, r rune) bool { return strings.ContainsRune(letters, unicode.ToLower(r)) }
	latin := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	if earlier == '$' || earlier == 0x1f || earlier == '‡' || earlier == '|' { // before is a subfield code
		before = ' '
	}
	score := 15
	if unicode.IsUpper(r) && unicode.IsLower(before) {
		score -= 40
	} else if unicode.IsUpper(r) && unicode.IsUpper(before) && !latin(before) {
		score -= 10
	}
	const vowels = "aeiour" // r makes a syllable in South Slavic
	switch {
	case unicode.Is(unicode.Cyrillic, r):
		if latin(before) || latin(after) {
			score -= 60
		}
	case unicode.IsLetter(before) && !latin(before) && unicode.IsLetter(after) && !latin(after):
		score -= 40
	case in("čćđ", r) && !in(vowels, before) && !in(vowels, after), in("čć", r) && in("q", after):
		score -= 25
	case in("čć", r) && in("r", after) && unicode.IsLetter(before), in("čć", r) && in("r", before) && in("st", after):
		score -= 10 // French -ère and -rès
	case r == 'ã' && after == 'o':
		score += 10
	case in("èæâäåá", r) && (in("aeo", before) || in("aeiou", after)):
		score -= 25
	}
	return score
}
