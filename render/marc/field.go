package marc

import (
	"strings"
	"unicode/utf8"
)

// splitSubfields reads what follows a field's first delimiter.
func splitSubfields(text, delimiter string) []Subfield {
	subfields := make([]Subfield, 0, strings.Count(text, delimiter)+1)
	for s := range strings.SplitSeq(text, delimiter) {
		if code, size := utf8.DecodeRuneInString(s); size > 0 {
			subfields = append(subfields, Subfield{code, s[size:]})
		}
	}
	return subfields
}

func indicatorPair(s string) (first, second rune) {
	pair := []rune(s + "  ")
	for i, c := range pair[:2] {
		if strings.ContainsRune(blanks, c) {
			pair[i] = ' '
		}
	}
	return pair[0], pair[1]
}

// blanks are the ways in which people write a blank indicator.
const blanks = "#_\\□⊔^\u00a0"

func isTag(s string) bool {
	for _, c := range s {
		if (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z') {
			return false
		}
	}
	return len(s) == 3
}
