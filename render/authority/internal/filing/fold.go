package filing

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plainLetters spells the letters that Unicode does not take apart. Cyrillic
// follows the Serbian Latin alphabet, less its diacritics. Arabic and Persian keyboards give
// different code points for kaf and yeh, and the stroke that only stretches a word is left out.
var plainLetters = func() map[rune]string {
	const table = "đ=d ð=d ł=l ø=o ß=ss æ=ae œ=oe þ=th ı=i ħ=h ŧ=t ŋ=n ə=e ς=σ " +
		"а=a б=b в=v г=g ґ=g д=d ђ=d е=e є=je ж=z з=z ѕ=dz и=i і=i й=j ј=j к=k л=l љ=lj м=m н=n њ=nj " +
		"о=o п=p р=r с=s т=t ћ=c у=u ф=f х=h ц=c ч=c џ=dz ш=s щ=sc ъ=a ы=y ь= э=e ю=ju я=ja " +
		"\u06a9=\u0643 \u06cc=\u064a \u0649=\u064a \u0640="
	letters := map[rune]string{}
	for _, pair := range strings.Fields(table) {
		letter, plain, _ := strings.Cut(pair, "=")
		r, _ := utf8.DecodeRuneInString(letter)
		letters[r] = plain
	}
	return letters
}()

// commonLetters ends the range of Latin, Greek, Cyrillic, Hebrew and Arabic,
// for which tables are computed ahead.
const commonLetters = 0x800

var folded = func() (table [commonLetters]string) {
	for r := range table {
		table[r] = foldRune(rune(r))
	}
	return table
}()

// isSilent reports whether a character is ignored without ending a word.
func isSilent(r rune) bool {
	isMark := unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf)
	isModifierLetter := r >= 'ʰ' && r <= '˿' // such as the ʻ of a romanised name
	isApostrophe := strings.ContainsRune("'’‘`´", r)
	return isMark || isModifierLetter || isApostrophe
}

func isWordRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.Is(unicode.Mc, r)
}

// foldRune returns plain letters, a space for what parts words, or nothing.
func foldRune(r rune) string {
	r = unicode.ToLower(r)
	if plain, ok := plainLetters[r]; ok {
		return plain
	}
	if isSilent(r) {
		return ""
	}
	if !isWordRune(r) {
		return " "
	}
	parts := norm.NFKD.String(string(r))
	if parts == string(r) {
		return parts
	}
	plain := ""
	for _, part := range parts {
		plain += strings.TrimSpace(foldRune(part))
	}
	return plain
}

// Fold is authority.Fold, for text in NFC.
func Fold(text string) string {
	out := make([]byte, 0, 128)
	last := byte(' ')
	for _, r := range text {
		var plain string
		if r < commonLetters {
			plain = folded[r]
		} else {
			plain = foldRune(r)
		}
		for i := range len(plain) {
			c := plain[i]
			isSecondSpace := c == ' ' && last == ' '
			endsDj := c == 'j' && last == 'd' // dj is đ as it is typed without diacritics
			if !isSecondSpace && !endsDj {
				out = append(out, c)
				last = c
			}
		}
	}
	return strings.TrimSuffix(string(out), " ")
}
