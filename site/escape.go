package site

import (
	"slices"
	"strings"
)

// A byteSet tells at a glance whether a byte needs escaping.
type byteSet [256]bool

// controlsAnd holds the listed bytes and the control characters, and with beyondASCII all that too.
func controlsAnd(listed string, beyondASCII bool) (set byteSet) {
	for c := range set {
		set[c] = c < ' ' || c >= 0x7f && beyondASCII || strings.IndexByte(listed, byte(c)) >= 0
	}
	return set
}

var notInString = controlsAnd(`"\<>&`, false)

const hexDigits = "0123456789ABCDEF"

// A percentCode gives each byte as an address has it, and in its last member the length of that.
type percentCode [256][4]byte

func newPercentCode(encoded byteSet) *percentCode {
	var code percentCode
	for c := range code {
		if code[c] = [4]byte{byte(c), 0, 0, 1}; encoded[c] {
			code[c] = [4]byte{'%', hexDigits[c>>4], hexDigits[c&15], 3}
		}
	}
	return &code
}

var (
	inIRI     = newPercentCode(controlsAnd(" <>\"{}|^`\\", true))
	inDataURL = newPercentCode(controlsAnd(" <>\"{}|^`\\%#&'+()", true))
)

func (code *percentCode) append(dst, text []byte) []byte {
	end := len(dst)
	dst = slices.Grow(dst, 3*len(text)+1)
	dst = dst[:cap(dst)]
	for _, c := range text {
		*(*[4]byte)(dst[end:]) = code[c]
		end += int(code[c][3])
	}
	return dst[:end]
}

// escapeIRI encodes what Turtle and sitemaps forbid in an address.
func escapeIRI(address string) string { return string(inIRI.append(nil, []byte(address))) }

// appendQuoted appends the pieces as one string of JSON and of Turtle alike,
// which is also safe inside a script element. encoding/json would take a fifth of a build.
func appendQuoted(dst []byte, pieces ...string) []byte {
	dst = append(dst, '"')
	for _, text := range pieces {
		written := 0
		for i := range len(text) {
			if c := text[i]; notInString[c] {
				dst, written = append(append(dst, text[written:i]...), '\\', 'u', '0', '0', hexDigits[c>>4], hexDigits[c&15]), i+1
			}
		}
		dst = append(dst, text[written:]...)
	}
	return append(dst, '"')
}
