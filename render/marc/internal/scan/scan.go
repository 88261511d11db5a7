// Package scan holds what the readers of all formats share. It takes small pieces of
// text, and gives tags, indicators, numbers and entities. It also sets a record's limits.
package scan

import (
	"fmt"
	"unicode/utf8"

	"kazalka/render/message"
)

// Limits keep time and memory bounded on files that are not what they seem.
// The largest real records have under 30 kB and 300 fields.
const (
	MaxRecord   = 4 << 20       // bytes
	MaxMarkedUp = 4 * MaxRecord // as XML or JSON, where markup takes most of it
	MaxFields   = 50_000
)

// ErrTooManyFields is the error for a record of more than MaxFields.
var ErrTooManyFields = message.New("read.too-many-fields", "limit", MaxFields)

// TooLong returns the error for a record of more bytes than the limit.
func TooLong(limit int) error { return message.New("read.too-long", "megabytes", limit>>20) }

// Indicator reads the first character of s. Every sign for a blank gives a space, and so does "".
func Indicator(s string) rune {
	r, size := utf8.DecodeRuneInString(s)
	switch r {
	case '#', '_', '\\', '^', '□', '⊔', '\u00a0':
		return ' '
	}
	if size == 0 {
		return ' '
	}
	return r
}

// Indicators reads the first two characters of s, with a blank for any that is missing.
func Indicators(s string) (first, second rune) {
	_, size := utf8.DecodeRuneInString(s)
	return Indicator(s), Indicator(s[size:])
}

// IsTag reports whether s is three digits or letters of ASCII.
func IsTag(s string) bool {
	return len(s) == 3 && isAlphanumeric(s[0]) && isAlphanumeric(s[1]) && isAlphanumeric(s[2])
}

func isAlphanumeric(c byte) bool { return IsDigit(c) || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

// IsDigit reports whether c is a digit of ASCII.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// Number reads a run of digits. It gives -1 for anything else.
func Number(s string) (n int) {
	for i := range len(s) {
		if !IsDigit(s[i]) {
			return -1
		}
		n = n*10 + int(s[i]-'0')
	}
	return n
}

// Quote gives the start of a text, for a message.
func Quote(text string) message.Quoted {
	const longest = 50
	if start := fmt.Sprintf("%.*s", longest, text); start != text {
		text = start + "…"
	}
	return message.Quote(text)
}
