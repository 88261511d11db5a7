// Package filing puts text in the order of a language, and folds it for
// searching. An alphabet's letters and the elements of a heading go in, and a
// key comes out that compares bytewise. Fold turns any text into plain words.
package filing

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"kazalka/render/message"
)

// An Alphabet files headings in one language's order, by keys that compare
// bytewise. It is safe for concurrent use.
type Alphabet struct {
	letters  []string          // as capitals, in order
	weights  map[string]byte   // by each spelling of a letter
	digraphs map[[2]rune]byte  // the weights of the spellings that have two characters
	others   map[string]string // the capital of a letter outside the alphabet, by its key

	startsDigraph [commonLetters]bool
	keys          [commonLetters]string // empty for a character that is silent
}

// The bytes of a filing key, in filing order.
const (
	endOfElement = 1
	endOfWord    = 2
	number       = 3 // then the count of digits, and the digits
	firstLetter  = 4
	otherLetter  = 0xfd // then a weight of the Unicode collation algorithm, in two bytes
	otherScript  = 0xfe // then the character in UTF-8
)

// NewAlphabet takes the letters in order, as authority.NewAlphabet describes.
func NewAlphabet(letters string) (*Alphabet, error) {
	a := &Alphabet{weights: map[string]byte{}, digraphs: map[[2]rune]byte{}, others: map[string]string{}}
	list := strings.Fields(norm.NFC.String(strings.ToLower(letters)))
	if len(list) == 0 || len(list) > otherLetter-firstLetter {
		return nil, message.New("alphabet.size", "most", otherLetter-firstLetter, "letters", len(list))
	}
	for i, letter := range list {
		spellings := strings.Split(letter, "=")
		for _, spelling := range spellings {
			if !a.addSpelling(spelling, byte(firstLetter+i)) {
				return nil, message.New("alphabet.letter", "letter", spelling)
			}
		}
		first, size := utf8.DecodeRuneInString(spellings[0])
		a.letters = append(a.letters, string(unicode.ToUpper(first))+spellings[0][size:])
	}
	a.weighCommonLetters()
	return a, nil
}

// addSpelling reports whether the spelling is new, and of one or two characters.
func (a *Alphabet) addSpelling(spelling string, weight byte) bool {
	_, isKnown := a.weights[spelling]
	runes := []rune(spelling)
	isDigraph := len(runes) == 2 && runes[0] < commonLetters
	if isKnown || len(runes) != 1 && !isDigraph {
		return false
	}
	a.weights[spelling] = weight
	if isDigraph {
		a.digraphs[[2]rune(runes)] = weight
		a.startsDigraph[runes[0]] = true
	}
	return true
}

// weighCommonLetters works out the key of each common character ahead of time.
func (a *Alphabet) weighCommonLetters() {
	collator := collate.New(language.Und, collate.Loose)
	for r := range rune(commonLetters) {
		switch {
		case isSilent(r):
		case isWordRune(r):
			a.keys[r] = a.weigh(unicode.ToLower(r), collator)
		default:
			a.keys[r] = string(rune(endOfWord))
		}
	}
}

// weigh returns the key of a small letter. One that the alphabet lacks files as
// its plain spelling does, or else after the alphabet, in the collator's order.
func (a *Alphabet) weigh(r rune, collator *collate.Collator) (key string) {
	if weight, ok := a.weights[string(r)]; ok {
		return string([]byte{weight})
	}
	if r >= commonLetters { // the small form of a few capitals
		return string([]byte{otherScript}) + string(r)
	}
	if plain := a.plainSpelling(r); plain != string(r) {
		for _, part := range plain {
			if part < commonLetters && unicode.IsLetter(part) {
				key += a.weigh(part, collator)
			}
		}
		return key
	}
	var weight [2]byte
	copy(weight[:], collator.KeyFromString(new(collate.Buffer), string(r)))
	key = string([]byte{otherLetter, weight[0], weight[1]})
	if a.others[key] == "" {
		a.others[key] = string(unicode.ToUpper(r))
	}
	return key
}

// plainSpelling parts a common letter from its diacritics.
// It spells Cyrillic in Latin only where the two scripts interfile.
func (a *Alphabet) plainSpelling(r rune) string {
	_, hasLatin := a.weights["a"]
	_, hasCyrillic := a.weights["а"]
	switch {
	case !unicode.Is(unicode.Cyrillic, r), hasLatin && hasCyrillic:
		return folded[r]
	case strings.ContainsRune("йѓќїў", r): // letters of their own, though Unicode takes them apart
		return string(r)
	}
	return norm.NFKD.String(string(r))
}

// LetterKey returns the filing key of one letter, which may be a digraph.
func (a *Alphabet) LetterKey(letter string) string {
	k := a.NewKey(nil)
	k.AddElement(letter)
	return string(k.Bytes())
}

// Letter returns the letter under which a key files.
func (a *Alphabet) Letter(key string) string {
	switch {
	case key == "" || key[0] < firstLetter:
		return "0–9"
	case key[0] == otherLetter:
		return a.others[key[:min(3, len(key))]]
	case key[0] != otherScript:
		return a.letters[min(int(key[0]-firstLetter), len(a.letters)-1)]
	}
	r, _ := utf8.DecodeRuneInString(key[1:])
	return letterOfScript(r)
}

// letterOfScript gives a script with thousands of characters one run, and any other a run for each letter.
func letterOfScript(r rune) string {
	const hangul, endOfHangul, kana, han, endOfHan = 0x1100, 0x1200, 0x3000, 0x3400, 0xa000
	switch {
	case r >= endOfHan:
		return "…"
	case r >= han:
		return "漢"
	case r >= kana:
		return "あ"
	case r >= hangul && r < endOfHangul:
		return "한"
	}
	return string(r)
}
