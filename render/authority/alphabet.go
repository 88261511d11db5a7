package authority

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/authority/internal/filing"
	"kazalka/render/authority/internal/tidy"
)

// An Alphabet files headings in one language's order, by keys that compare
// bytewise. It is safe for concurrent use.
type Alphabet struct{ letters *filing.Alphabet }

// NewAlphabet makes an Alphabet from its letters in order, parted by spaces.
// A letter has one or two characters. Spellings that file as one letter are
// joined by "=", as in "l=л lj=љ", and the first of them names it. Other Latin
// letters file under their base letter; other scripts follow the alphabet.
func NewAlphabet(letters string) (*Alphabet, error) {
	a, err := filing.NewAlphabet(letters)
	if err != nil {
		return nil, err
	}
	return &Alphabet{a}, nil
}

// AppendKey appends a heading's filing key: word by word, element by element,
// numbers by value, without case, punctuation and non-sort words.
func (a *Alphabet) AppendKey(dst []byte, h *Heading) []byte {
	key := a.letters.NewKey(dst)
	h.addToKey(&key)
	return key.Bytes()
}

func (h *Heading) addToKey(key *filing.Key) {
	for i := range h.Parts {
		switch p := &h.Parts[i]; {
		case p.Embedded != nil:
			p.Embedded.addToKey(key)
		case p.Code == 'a' && h.startsWithName():
			// A whole name in one subfield files as it would in several.
			for element := range strings.FieldsFuncSeq(p.filing, isComma) {
				key.AddElement(element)
			}
		default:
			key.AddElement(p.filing)
		}
	}
}

func (h *Heading) startsWithName() bool {
	return h.Pattern == "marc21-person" || h.Pattern == "person" || h.Pattern == "name-title"
}

func isComma(r rune) bool { return r == ',' || r == '،' || r == '，' }

// LetterKey returns the filing key of one letter, which may be a digraph.
func (a *Alphabet) LetterKey(letter string) string { return a.letters.LetterKey(letter) }

// Letter returns the letter under which a key files.
func (a *Alphabet) Letter(key string) string { return a.letters.Letter(key) }

// Fold reduces text to what a search compares: words in lower case, parted by
// single spaces, without diacritics, and with Cyrillic in Latin letters. Đ and
// dj both become d, so that Đurić, Djurić and Duric meet.
func Fold(text string) string {
	if !tidy.IsClean(text) {
		text = norm.NFC.String(text)
	}
	return filing.Fold(text)
}
