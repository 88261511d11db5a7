package page

import (
	"unicode"
)

// CommonLetters lists the small letters of Latin, Greek, Cyrillic, Hebrew and
// Arabic beyond ASCII. The scripts get their tables for these from the Go code.
func CommonLetters() (letters []string) {
	for r := rune(0x80); r < 0x800; r++ {
		if unicode.ToLower(r) == r && unicode.IsLetter(r) {
			letters = append(letters, string(r))
		}
	}
	return letters
}
