// Package invisible takes a character, and says whether it is one that copying adds and a cataloguer cannot see.
package invisible

// Is reports whether a character is a direction mark, or a space or hyphen of no width. These would
// only hide the punctuation beside them, or part two headings that look the same.
// The joiners U+200C and U+200D are not among them, since Persian and other scripts spell with them.
func Is(r rune) bool {
	switch r {
	case '\u00ad', '\u061c', '\u200b', '\u200e', '\u200f', '\u2060', '\ufeff':
		return true
	}
	embedsDirection := r >= '\u202a' && r <= '\u202e'
	isolatesDirection := r >= '\u2066' && r <= '\u2069'
	return embedsDirection || isolatesDirection
}
