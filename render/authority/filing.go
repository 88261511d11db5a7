package authority

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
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

// NewAlphabet makes an Alphabet from its letters in order, parted by spaces.
// A letter has one or two characters. Spellings that file as one letter are
// joined by "=", as in "l=л lj=љ", and the first of them names it. Other Latin
// letters file under their base letter; other scripts follow the alphabet.
func NewAlphabet(letters string) (*Alphabet, error) {
	a := &Alphabet{weights: map[string]byte{}, digraphs: map[[2]rune]byte{}, others: map[string]string{}}
	list := strings.Fields(norm.NFC.String(strings.ToLower(letters)))
	if len(list) == 0 || len(list) > otherLetter-firstLetter {
		return nil, fmt.Errorf("an alphabet has from 1 to %d letters, and this has %d", otherLetter-firstLetter, len(list))
	}
	for i, letter := range list {
		weight := byte(firstLetter + i)
		for j, spelling := range strings.Split(letter, "=") {
			runes := []rune(spelling)
			if _, twice := a.weights[spelling]; twice || len(runes) == 0 || len(runes) > 2 || len(runes) == 2 && runes[0] >= commonLetters {
				return nil, fmt.Errorf("the letter %q must have one or two characters and stand in the alphabet once", spelling)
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

// AppendKey appends a heading's filing key: word by word, element by element,
// numbers by value, without case, punctuation and non-sort words.
func (a *Alphabet) AppendKey(dst []byte, h *Heading) []byte {
	k := keyWriter{Alphabet: a, key: dst, start: len(dst)}
	k.heading(h)
	return k.key
}

// LetterKey returns the filing key of one letter, which may be a digraph.
func (a *Alphabet) LetterKey(letter string) string {
	k := keyWriter{Alphabet: a}
	k.text(letter)
	return string(k.key)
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

type keyWriter struct {
	*Alphabet
	key     []byte
	start   int
	pending byte // the boundary that the next letter follows, or 0
}

func (k *keyWriter) heading(h *Heading) {
	for _, p := range h.Parts {
		if p.Embedded != nil {
			k.heading(p.Embedded)
		}
		text := p.filing
		// A whole name in one subfield files as it would in several.
		if p.Code == 'a' && (h.Pattern == "marc21-person" || h.Pattern == "person" || h.Pattern == "name-title") {
			for element := range strings.SplitSeq(text, ",") {
				k.text(element)
				k.pending = endOfElement
			}
			continue
		}
		k.text(text)
		k.pending = endOfElement
	}
}

func (k *keyWriter) text(s string) {
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		r = unicode.ToLower(r)
		switch {
		case r >= '0' && r <= '9':
			size = len(s) - len(strings.TrimLeft(s, "0123456789"))
			digits := strings.TrimLeft(s[:size], "0")
			k.begin()
			k.key = append(append(k.key, number, byte(min(len(digits), 0xff))), digits...)
		case r == '(' || strings.HasPrefix(s, "--"):
			k.pending = endOfElement
		case r >= commonLetters:
			k.rareLetter(r)
		default:
			key := k.keys[r]
			if k.starts[r] {
				next, nextSize := utf8.DecodeRuneInString(s[size:])
				if weight, ok := k.digraphs[[2]rune{r, unicode.ToLower(next)}]; ok {
					key, size = string([]byte{weight}), size+nextSize
				}
			}
			k.letter(key)
		}
		s = s[size:]
	}
}

func (k *keyWriter) rareLetter(r rune) {
	if weight, ok := k.weights[string(r)]; ok {
		k.letter(string([]byte{weight}))
		return
	}
	for _, part := range foldRune(r) {
		if part < commonLetters {
			k.letter(k.keys[part])
		} else {
			k.begin()
			k.key = utf8.AppendRune(append(k.key, otherScript), part)
		}
	}
}

func (k *keyWriter) letter(key string) {
	switch {
	case key == "":
	case key[0] != endOfWord:
		k.begin()
		k.key = append(k.key, key...)
	case k.pending == 0:
		k.pending = endOfWord
	}
}

func (k *keyWriter) begin() {
	if k.pending != 0 && len(k.key) > k.start {
		k.key = append(k.key, k.pending)
	}
	k.pending = 0
}
