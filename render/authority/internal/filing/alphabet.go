// Package filing puts text in the order of a language, and folds it for searching.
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
	letters  []string         // as capitals, by weight less firstLetter
	weights  map[string]byte  // by each spelling
	digraphs map[[2]rune]byte // the spellings of two characters
	starts   [commonLetters]bool
	keys     [commonLetters]string
	others   map[string]string // letter outside the alphabet, by its key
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
		weight := byte(firstLetter + i)
		for j, spelling := range strings.Split(letter, "=") {
			runes := []rune(spelling)
			if _, twice := a.weights[spelling]; twice || len(runes) == 0 || len(runes) > 2 || len(runes) == 2 && runes[0] >= commonLetters {
				return nil, message.New("alphabet.letter", "letter", spelling)
			}
			a.weights[spelling] = weight
			if len(runes) == 2 {
				a.digraphs[[2]rune(runes)], a.starts[runes[0]] = weight, true
			}
			if j == 0 {
				a.letters = append(a.letters, string(unicode.ToUpper(runes[0]))+string(runes[1:]))
			}
		}
	}
	a.weighCommonLetters()
	return a, nil
}

func (a *Alphabet) weighCommonLetters() {
	collator := collate.New(language.Und, collate.Loose)
	var buffer collate.Buffer
	_, latin := a.weights["a"]
	_, cyrillic := a.weights["а"]
	var weigh func(r rune) string
	weigh = func(r rune) (key string) {
		if weight, ok := a.weights[string(r)]; ok {
			return string([]byte{weight})
		}
		if r >= commonLetters { // the small form of a few capitals
			return string([]byte{otherScript}) + string(r)
		}
		plain := strings.Map(dropSilent, norm.NFKD.String(string(r)))
		// Cyrillic is spelt in Latin only where the two scripts interfile.
		if !unicode.Is(unicode.Cyrillic, r) || latin && cyrillic {
			plain = folded[r]
		} else if r == 'й' || r == 'ѓ' || r == 'ќ' || r == 'ї' || r == 'ў' {
			plain = string(r) // letters of their own, though Unicode takes them apart
		}
		if plain != string(r) {
			for _, part := range plain {
				if part < commonLetters && unicode.IsLetter(part) {
					key += weigh(part)
				}
			}
			return key
		}
		weight := append(collator.KeyFromString(&buffer, plain), 0, 0)
		key = string([]byte{otherLetter, weight[0], weight[1]})
		if a.others[key] == "" {
			a.others[key] = string(unicode.ToUpper(r))
		}
		return key
	}
	for r := rune(0); r < commonLetters; r++ {
		switch {
		case isSilent(r):
		case isWordRune(r):
			a.keys[r] = weigh(unicode.ToLower(r))
		default:
			a.keys[r] = string(rune(endOfWord))
		}
	}
}

func dropSilent(r rune) rune {
	if isSilent(r) {
		return -1
	}
	return r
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
	// Scripts with thousands of characters get one run each.
	switch r, _ := utf8.DecodeRuneInString(key[1:]); {
	case r >= 0x1100 && r < 0x1200:
		return "한"
	case r >= 0x3000 && r < 0x3400:
		return "あ"
	case r >= 0x3400 && r < 0xa000:
		return "漢"
	case r >= 0xa000:
		return "…"
	default:
		return string(r)
	}
}
