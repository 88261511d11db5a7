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
	start    int  // where this key begins in key
	pending  byte // the boundary that is written if another letter follows, or 0
}

// NewKey starts a key at the end of dst.
func (a *Alphabet) NewKey(dst []byte) Key { return Key{alphabet: a, key: dst, start: len(dst)} }

// Bytes returns dst with the key appended.
func (k *Key) Bytes() []byte { return k.key }

// AddElement adds text word by word, with numbers by value, and without case and punctuation.
// A qualifier in brackets and a subdivision after "--" are elements of their own, so
// that "Mercury (Planet)" files before "Mercury mines".
func (k *Key) AddElement(text string) {
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		r = unicode.ToLower(r)
		switch {
		case r >= '0' && r <= '9':
			size = k.addNumber(text)
		case r == '(' || strings.HasPrefix(text, "--"):
			k.pending = endOfElement
		case r >= commonLetters:
			k.addRareLetter(r)
		default:
			size += k.addCommonLetter(r, text[size:])
		}
		text = text[size:]
	}
	k.pending = endOfElement
}

// addNumber adds the digits that text starts with, and returns how many they are.
func (k *Key) addNumber(text string) (length int) {
	length = len(text) - len(strings.TrimLeft(text, "0123456789"))
	digits := strings.TrimLeft(text[:length], "0")
	k.writeBoundary()
	k.key = append(k.key, number, byte(min(len(digits), 0xff)))
	k.key = append(k.key, digits...)
	return length
}

// addCommonLetter returns how many bytes of the rest it has taken, as the second half of a digraph.
func (k *Key) addCommonLetter(r rune, rest string) (taken int) {
	if k.alphabet.startsDigraph[r] {
		next, size := utf8.DecodeRuneInString(rest)
		if weight, ok := k.alphabet.digraphs[[2]rune{r, unicode.ToLower(next)}]; ok {
			k.add(string([]byte{weight}))
			return size
		}
	}
	k.add(k.alphabet.keys[r])
	return 0
}

func (k *Key) addRareLetter(r rune) {
	if weight, ok := k.alphabet.weights[string(r)]; ok {
		k.add(string([]byte{weight}))
		return
	}
	for _, part := range foldRune(r) {
		if part < commonLetters {
			k.add(k.alphabet.keys[part])
		} else {
			k.writeBoundary()
			k.key = utf8.AppendRune(append(k.key, otherScript), part)
		}
	}
}

// add takes the key of one character, which may be silent or may end a word.
func (k *Key) add(key string) {
	switch {
	case key == "":
	case key[0] != endOfWord:
		k.writeBoundary()
		k.key = append(k.key, key...)
	case k.pending == 0:
		k.pending = endOfWord
	}
}

func (k *Key) writeBoundary() {
	if k.pending != 0 && len(k.key) > k.start {
		k.key = append(k.key, k.pending)
	}
	k.pending = 0
}
