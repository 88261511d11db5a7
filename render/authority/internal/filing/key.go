package filing

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Key is a filing key that is being written, element by element.
type Key struct {
	alphabet *Alphabet
	key      []byte
	start    int
	pending  byte // the boundary that the next letter follows, or 0
}

// NewKey starts a key at the end of dst.
func (a *Alphabet) NewKey(dst []byte) Key { return Key{alphabet: a, key: dst, start: len(dst)} }

// Bytes returns dst with the key appended.
func (k *Key) Bytes() []byte { return k.key }

// AddElement adds text word by word, with numbers by value, and without case and punctuation.
func (k *Key) AddElement(s string) {
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		r = toLower(r)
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
			key := k.alphabet.keys[r]
			if k.alphabet.starts[r] {
				next, nextSize := utf8.DecodeRuneInString(s[size:])
				if weight, ok := k.alphabet.digraphs[[2]rune{r, toLower(next)}]; ok {
					key, size = string([]byte{weight}), size+nextSize
				}
			}
			k.letter(key)
		}
		s = s[size:]
	}
	k.pending = endOfElement
}

var lower = func() (table [commonLetters]rune) {
	for r := range table {
		table[r] = unicode.ToLower(rune(r))
	}
	return table
}()

func toLower(r rune) rune {
	if r < commonLetters {
		return lower[r]
	}
	return unicode.ToLower(r)
}

func (k *Key) rareLetter(r rune) {
	if weight, ok := k.alphabet.weights[string(r)]; ok {
		k.letter(string([]byte{weight}))
		return
	}
	for _, part := range foldRune(r) {
		if part < commonLetters {
			k.letter(k.alphabet.keys[part])
		} else {
			k.begin()
			k.key = utf8.AppendRune(append(k.key, otherScript), part)
		}
	}
}

func (k *Key) letter(key string) {
	switch {
	case key == "":
	case len(key) == 1 && key[0] != endOfWord: // most letters; a byte is appended faster than a string
		k.begin()
		k.key = append(k.key, key[0])
	case key[0] != endOfWord:
		k.begin()
		k.key = append(k.key, key...)
	case k.pending == 0:
		k.pending = endOfWord
	}
}

func (k *Key) begin() {
	if k.pending != 0 && len(k.key) > k.start {
		k.key = append(k.key, k.pending)
	}
	k.pending = 0
}
