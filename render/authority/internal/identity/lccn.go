package identity

import "strings"

// An LCCN has up to three letters, the year and a serial number. Until 2000 the year had two digits.
const (
	serialDigits   = 6
	digitsTill2000 = 2 + serialDigits
	digitsFrom2001 = 4 + serialDigits
)

// NormalLCCN applies the Library of Congress's rule: it drops blanks, and a
// slash with what follows; it drops a hyphen, and fills what follows to six
// digits. It reports whether the result has the form of an LCCN.
func NormalLCCN(recorded string) (lccn string, ok bool) {
	lccn, _, _ = strings.Cut(withoutSpaces(recorded), "/")
	if year, serial, found := strings.Cut(lccn, "-"); found && isDigits(serial) {
		lccn = year + padded(serial, serialDigits)
	}
	lccn = strings.ToLower(lccn)
	prefix, number := cutStem(lccn)
	isLetters := strings.Trim(prefix, "abcdefghijklmnopqrstuvwxyz") == ""
	return lccn, isLetters && isDigits(number) && len(prefix) <= prefixWidth(number)
}

// prefixWidth is the room that an LCCN leaves for letters before these digits, or -1 if no LCCN has so many.
func prefixWidth(number string) int {
	switch len(number) {
	case digitsTill2000:
		return 3
	case digitsFrom2001:
		return 2
	}
	return -1
}

// spacedLCCN writes a normal LCCN as the Library of Congress's own ids have it: with a space after a short prefix.
func spacedLCCN(lccn string) string {
	prefix, number := cutStem(lccn)
	if prefix == "" || len(prefix) == prefixWidth(number) {
		return lccn
	}
	return prefix + " " + number
}

// padded fills a number with leading zeros.
func padded(number string, width int) string {
	return strings.Repeat("0", max(0, width-len(number))) + number
}
