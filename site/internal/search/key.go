package search

import (
	"bytes"
	"encoding/binary"
	"unicode/utf8"
)

// A key holds as many whole characters as fit, in numbers that sort as the text does.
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

// sharedWords counts the whole words with which two keys both start.
func sharedWords(a, b key) (count int) {
	x, y := a.bytes(), b.bytes()
	for i := range x {
		if x[i] <= ' ' && y[i] <= ' ' {
			count++
		}
		if x[i] != y[i] || x[i] == 0 {
			break
		}
	}
	return count
}

func (k key) hash() uint32 {
	h := uint64(0)
	for _, eight := range k {
		h = (h ^ h>>29 ^ eight) * 0x9e3779b97f4a7c15
	}
	return uint32(h >> 32)
}

// shortestAfter returns as much of a key as tells it from the one before.
func shortestAfter(before, key string) string {
	for i, r := range key {
		if end := i + utf8.RuneLen(r); end <= len(key) && key[:end] > before {
			return key[:end]
		}
	}
	return key
}
