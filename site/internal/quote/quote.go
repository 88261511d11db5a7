// Package quote takes text, and gives it in quotation marks as a string of JSON and of Turtle.
package quote

import (
	"fmt"
	"strings"
)

var escapedInString = func() (set [256]bool) {
	for c := range set {
		set[c] = c < ' ' || strings.IndexByte(`"\<>&`, byte(c)) >= 0
	}
	return set
}()

// Append appends the pieces as one string of JSON and of Turtle alike,
// which is also safe inside a script element. encoding/json is many times as slow.
func Append(dst []byte, pieces ...string) []byte {
	dst = append(dst, '"')
	for _, text := range pieces {
		written := 0
		for i := range len(text) {
			if c := text[i]; escapedInString[c] {
				dst = append(dst, text[written:i]...)
				dst = fmt.Appendf(dst, `\u%04X`, c)
				written = i + 1
			}
		}
		dst = append(dst, text[written:]...)
	}
	return append(dst, '"')
}
