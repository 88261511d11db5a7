package search

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"unicode/utf8"
)

// A key is the text by which a row is sorted: as many whole characters as fit in keyBytes.
// It is kept as numbers that sort as the text does, since a large index sorts millions of keys.
type key [keyBytes / 8]uint64

const keyBytes = 24

func newKey(text []byte) (k key) {
	end := min(len(text), keyBytes)
	for end < len(text) && !utf8.RuneStart(text[end]) {
		end--
	}
	var padded [keyBytes]byte
	copy(padded[:], text[:end])
	for i := range k {
		k[i] = binary.BigEndian.Uint64(padded[i*8:])
	}
	return k
}

// bytes returns the key's text, filled up with zero bytes.
func (k key) bytes() (text [keyBytes]byte) {
	for i, eight := range k {
		binary.BigEndian.PutUint64(text[i*8:], eight)
	}
	return text
}

func (k key) String() string {
	text := k.bytes()
	return string(bytes.TrimRight(text[:], "\x00"))
}

// firstWord returns the key of the word that a row is listed under.
func (k key) firstWord() key {
	text := k.bytes()
	word, _, _ := bytes.Cut(text[:], []byte(" "))
	return newKey(word)
}

// afterWord takes the key of one word. It returns the first key after all those that are listed under that word.
func (k key) afterWord() key {
	text := k.bytes()
	if end := bytes.IndexByte(text[:], 0); end >= 0 {
		text[end] = ' ' + 1
	}
	return newKey(text[:])
}

func compareKeys(a, b *key) int {
	for i := range a {
		if a[i] != b[i] {
			return cmp.Compare(a[i], b[i])
		}
	}
	return 0
}

// sharedWords counts the whole words with which two keys both start. A word that reaches
// the end of its key may have been cut, and is not counted.
func sharedWords(a, b key) (count int) {
	x, y := a.bytes(), b.bytes()
	for i := range x {
		if endsWord(x[i]) && endsWord(y[i]) {
			count++
		}
		if x[i] != y[i] || x[i] == 0 {
			break
		}
	}
	return count
}

func endsWord(c byte) bool { return c == ' ' || c == 0 }

// hash decides where files end. Another hash would rewrite every file of a site's index.
func (k key) hash() uint32 {
	h := uint64(0)
	for _, eight := range k {
		h = (h ^ h>>29 ^ eight) * 0x9e3779b97f4a7c15
	}
	return uint32(h >> 32)
}

// shortestAfter returns the shortest start of text that sorts after the text before it.
func shortestAfter(before, text string) string {
	for end := range text {
		if text[:end] > before {
			return text[:end]
		}
	}
	return text
}
