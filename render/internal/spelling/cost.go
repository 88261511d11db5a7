package spelling

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Costs holds what a text costs in each of [Languages].
type Costs [len(Languages)]float32

// Least is the cost in the language that suits the text best.
func (c Costs) Least() float32 { return slices.Min(c[:]) }

// What the unusual costs, in bits.
const (
	foreignWord   = 8  // a word of another language than its neighbours
	otherScript   = 14 // a change of script inside a word
	irregularCase = 11 // as in "McDonald" or "ABc"
	allCapitals   = 3
	noVowel       = 6
	cluster       = 3  // of consonants, around a letter such as č
	smallStart    = 5  // of a line, since headings start with a capital
	bareCode      = 5  // a subfield's code with no delimiter, as in "aName"
	noCharacter   = 36 // a byte that its set lacks, or a control character
	rareCharacter = 30
)

const longestAcronym = 6 // letters

// Measure gives the costs of a text in NFC. ASCII that is no letter costs nothing,
// so compare only texts that differ in their other characters.
func Measure(text string) (costs Costs) {
	var shared float32 // the same in each language
	runes := []rune(text)
	startsLine := true
	for i := 0; i < len(runes); {
		if !isLetter(runes[i]) {
			shared += symbolCost(runes, i)
			startsLine = startsLine || runes[i] == '\n'
			i++
			continue
		}
		start := i
		for i < len(runes) && (isLetter(runes[i]) || isWordMark(runes[i])) {
			i++
		}
		word := runes[start:i]
		if startsWithBareCode(word) {
			word = word[1:]
			shared += bareCode
		}
		if startsLine && unicode.IsLower(word[0]) {
			shared += smallStart
		}
		startsLine = false
		own := wordCosts(word)
		borrowed := own.Least() + foreignWord
		for l := range costs {
			costs[l] += min(own[l], borrowed)
		}
	}
	for l := range costs {
		costs[l] += shared
	}
	return costs
}

func startsWithBareCode(word []rune) bool {
	return len(word) > 2 && word[0] >= 'a' && word[0] <= 'z' && unicode.IsUpper(word[1])
}

// isLetter leaves out a few signs that are letters to Unicode, and part of no word.
func isLetter(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune("ˆˇªºµǂ", r) }

func isWordMark(r rune) bool { return r >= 0x300 && unicode.IsMark(r) }

// isModifier reports whether r is a combining accent, or a sign such as ʹ and ʻ in romanised words.
func isModifier(r rune) bool { return isWordMark(r) || unicode.Is(unicode.Lm, r) }

// A letter is one of a word's, in lower case.
type letter struct {
	small  rune
	rarity float32 // its cost in a language that lacks it
}

func wordCosts(word []rune) (costs Costs) {
	shared, capitals := shapeCost(word)
	letters := make([]letter, 0, 32)
	for _, r := range word {
		if isModifier(r) {
			shared += markCost(r)
		} else {
			letters = append(letters, letter{unicode.ToLower(r), rarity(r)})
		}
	}
	if !capitals {
		shared += syllableCost(letters)
	} else if last := &letters[len(letters)-1]; last.small == 'σ' {
		last.small = 'ς'
	}
	mayBeInitials := len(letters) == 1 || capitals && len(letters) <= longestAcronym
	for l := range costs {
		cost, asInitials := tables()[l].costs(letters)
		if mayBeInitials {
			cost = min(cost, asInitials+1)
		}
		costs[l] = shared + cost
	}
	return costs
}

// costs gives what letters cost as one word of the table's language, and as the first letters of as many words.
func (t *table) costs(letters []letter) (asWord, asInitials float32) {
	before := uint8(Boundary)
	for i, l := range letters {
		if l.small >= afterCyrillic || t.index[l.small] == 0 {
			asWord += l.rarity
			asInitials += l.rarity
			before = Foreign
			continue
		}
		rows := t.rows
		if i == 1 {
			rows = t.initialRows
		}
		index := t.index[l.small]
		asWord += pairCost(rows, before, index)
		asInitials += pairCost(t.rows, Boundary, index)
		before = index
	}
	return asWord + pairCost(t.rows, before, Boundary), asInitials
}

// syllableCost is what pairs cannot show: a word has a vowel, and "č" or "š" seldom stands between two consonants.
func syllableCost(letters []letter) (cost float32) {
	hasSyllable := slices.ContainsFunc(letters, func(l letter) bool { return makesSyllable(l.small) })
	if len(letters) > 2 && !hasSyllable {
		cost += noVowel
	}
	for i := 1; i+1 < len(letters); i++ {
		before, r, after := letters[i-1].small, letters[i].small, letters[i+1].small
		isAccentedConsonant := r >= utf8.RuneSelf && scriptOf(r) == latinScript && !makesSyllable(r)
		if !isAccentedConsonant {
			continue
		}
		isBetweenConsonants := !makesSyllable(before) && !makesSyllable(after)
		isMisreadFrench := (r == 'č' || r == 'ć') && i > 1 && after == 'r' // Molière gives Moličre
		if isBetweenConsonants || isMisreadFrench {
			cost += cluster
		}
	}
	return cost
}

// makesSyllable reports whether a small letter is a vowel, or may serve as one, as r does in "Črt".
func makesSyllable(letter rune) bool {
	return !strings.ContainsRune("bcdfghjkmnpqstvwxzçćčďđłńňřśşšßţťźżžбвгджзйклмнпстфхцчшщђјљњћџѓѕќ", letter)
}

// shapeCost is what a word's letter case and scripts cost. It also tells whether the word is in capitals.
func shapeCost(word []rune) (cost float32, capitals bool) {
	var upper, lower int
	previous := word[0]
	for _, r := range word {
		if isModifier(r) {
			continue
		}
		switch {
		case unicode.IsUpper(r):
			upper++
			if unicode.IsLower(previous) {
				cost += irregularCase
				upper = 1
			}
		case unicode.IsLower(r) && r != 'ß':
			lower++
			if upper > 1 {
				cost += irregularCase
				upper = 0
			}
		}
		if scriptOf(r) != scriptOf(previous) {
			cost += otherScript
		}
		previous = r
	}
	capitals = upper > 1 && lower == 0
	if capitals {
		cost += allCapitals
	}
	return cost, capitals
}

type script int

const (
	latinScript script = iota
	greekScript
	cyrillicScript
	uncountedScript
)

func scriptOf(letter rune) script {
	switch {
	case letter < 0x370, letter >= 0x1e00 && letter < 0x1f00:
		return latinScript
	case letter < 0x400, letter >= 0x1f00 && letter < 0x2000:
		return greekScript
	case letter < 0x530:
		return cyrillicScript
	}
	return uncountedScript
}

// rarity is the cost of a letter in a language that lacks it.
func rarity(letter rune) float32 {
	switch {
	case letter >= 0x3040 && letter < 0xd7b0: // the many characters of Chinese, Japanese and Korean
		return 14
	case letter >= 0x700 && letter < 0x900, letter >= 0x1400 && letter < 0x1e00: // scripts that few records use
		return 20
	case scriptOf(letter) == uncountedScript:
		return 11
	case IsCommon(letter):
		return 17
	}
	return rareCharacter
}

func markCost(mark rune) float32 {
	switch {
	case mark == 0x361: // the tie of romanised Russian
		return 5
	case IsCommon(mark):
		return 9
	}
	return rareCharacter
}

// symbolCost is the cost of the character at i, which is no letter. Most cost more beside a letter.
func symbolCost(text []rune, i int) float32 {
	r := text[i]
	if r < utf8.RuneSelf {
		return 0
	}
	follows := i > 0 && isLetter(text[i-1])
	precedes := i+1 < len(text) && isLetter(text[i+1])
	var cost float32
	switch {
	case r == 0x98 || r == 0x9c: // the marks around text that is not filed
		if isPaired(text, i) {
			return 7
		}
		return rareCharacter
	case r == utf8.RuneError || !unicode.IsGraphic(r) && !unicode.Is(unicode.Cf, r):
		return noCharacter
	case r == 0xa0 && follows && precedes && unicode.IsLower(text[i+1]): // a no-break space inside a word
		return 16
	case strings.ContainsRune("’–—\u00a0", r):
		return 10
	case strings.ContainsRune("„“”‘«»…", r):
		if follows && precedes { // a quotation mark inside a word
			return 23
		}
		return 9
	case strings.ContainsRune("°§€£©®™·•№×´ªº¿¡¹²³½†\u00ad", r):
		cost = 13
	case r >= 0x2500 && r < 0x25b0, isWordMark(r): // the frames of DOS, or a mark with no letter
		cost = 24
	default:
		cost = 19
	}
	if follows {
		cost += 5
	}
	if precedes {
		cost += 7
	}
	return cost
}

// isPaired reports whether the non-sort mark at i has its partner within the length of an article.
func isPaired(text []rune, i int) bool {
	const reach = 30
	if text[i] == 0x98 {
		return slices.Contains(text[i:min(len(text), i+reach)], 0x9c)
	}
	return slices.Contains(text[max(0, i-reach):i], 0x98)
}

// IsCommon reports whether records in Latin, Cyrillic or Greek script commonly have a
// character, in their own words or in romanised ones.
func IsCommon(r rune) bool {
	return r < 0x180 || r >= 0x400 && r < 0x460 || unicode.Is(common, r) // Latin, Cyrillic, or the rest
}

var common = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x18f, Hi: 0x192, Stride: 3},   // Ə ƒ
	{Lo: 0x1a0, Hi: 0x1a1, Stride: 1},   // Vietnamese
	{Lo: 0x1af, Hi: 0x1b0, Stride: 1},   // the same
	{Lo: 0x1c2, Hi: 0x1dc, Stride: 1},   // ǂ, the digraphs of Croatian, pinyin
	{Lo: 0x1e6, Hi: 0x1f5, Stride: 1},   // ǧ ǵ and others of ISO's romanisations
	{Lo: 0x218, Hi: 0x21b, Stride: 1},   // Romanian
	{Lo: 0x259, Hi: 0x259, Stride: 1},   // ə
	{Lo: 0x2b9, Hi: 0x2bf, Stride: 1},   // soft and hard signs, ayn and alif
	{Lo: 0x300, Hi: 0x30c, Stride: 1},   // accents above
	{Lo: 0x323, Hi: 0x328, Stride: 1},   // accents below
	{Lo: 0x32e, Hi: 0x332, Stride: 1},   // the same
	{Lo: 0x360, Hi: 0x361, Stride: 1},   // ties
	{Lo: 0x386, Hi: 0x3ce, Stride: 1},   // Greek
	{Lo: 0x490, Hi: 0x491, Stride: 1},   // Ґ ґ
	{Lo: 0x1e00, Hi: 0x2122, Stride: 1}, // more Latin and Greek, punctuation, currencies, № and ™
	{Lo: 0xfe20, Hi: 0xfe23, Stride: 1}, // the halves of ties
	{Lo: 0xfeff, Hi: 0xfffd, Stride: 0xfe},
}}
