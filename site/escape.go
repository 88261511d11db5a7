package site

import (
	"fmt"
	"strings"
)

// escapeIRI encodes what Turtle and sitemaps forbid in an address.
func escapeIRI(address string) string {
	var out []byte
	for _, c := range []byte(address) {
		if c <= ' ' || c >= 0x7f || strings.IndexByte("<>\"{}|^`\\", c) >= 0 {
			out = fmt.Appendf(out, "%%%02X", c)
		} else {
			out = append(out, c)
		}
	}
	return string(out)
}

var escapedInString = func() (set [256]bool) {
	for c := range set {
		set[c] = c < ' ' || strings.IndexByte(`"\<>&`, byte(c)) >= 0
	}
	return set
}()

// appendQuoted appends the pieces as one string of JSON and of Turtle alike,
// which is also safe inside a script element. encoding/json is many times as slow.
func appendQuoted(dst []byte, pieces ...string) []byte {
	dst = append(dst, '"')
	for _, text := range pieces {
		written := 0
		for i := range len(text) {
			if c := text[i]; escapedInString[c] {
				dst, written = fmt.Appendf(append(dst, text[written:i]...), `\u%04X`, c), i+1
			}
		}
		dst = append(dst, text[written:]...)
	}
	return append(dst, '"')
}
