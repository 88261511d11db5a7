// Package identity holds the rules by which a number names a record. Ids and
// numbers go in as they were recorded. Out come the spellings under which they
// are compared, the former ids that a record has taken over, the ids that a
// deletion may name, and the addresses of identifiers. It keeps no records.
package identity

import "strings"

// anyAgency stands before the id of a record that names no agency, so that a
// link with any agency's prefix finds it.
const anyAgency = "()"

// An ID is a record's id, with what the record says of whose it is.
type ID struct {
	Value string
	// Agency is the code of the agency that gave the id, or the record's own address. It may be empty.
	Agency string
	// AgencyInLinks is set for a format whose links put an agency before the id, even where the record names none.
	AgencyInLinks bool
}

// AppendSpellings appends the spellings by which a link may name the record, each as [Spelling] gives it.
func (id ID) AppendSpellings(all []string) []string {
	all = append(all, Spelling(id.Value))
	switch {
	case IsURL(id.Agency):
		all = append(all, Spelling(id.Agency))
	case id.Agency != "":
		all = append(all, Spelling("("+id.Agency+")"+id.Value))
	case id.AgencyInLinks:
		all = append(all, Spelling(anyAgency+id.Value))
	}
	// The BnF links by the eight digits between its prefix and the check character.
	if digits, ok := strings.CutPrefix(id.Value, "FRBNF"); ok && len(digits) == 9 {
		all = append(all, Spelling(digits[:8]))
	}
	return all
}

// Spelling evens out the ways in which one id is written: leading zeros, case, spaces, and http or https.
func Spelling(id string) string {
	if isDigits(id) {
		return strings.TrimLeft(id, "0")
	}
	id = strings.ToLower(withoutSpaces(id))
	id = strings.TrimPrefix(id, "(uri)")
	id = strings.TrimPrefix(id, "https://")
	id = strings.TrimPrefix(id, "http://")
	return strings.TrimSuffix(id, "/")
}

// LinkSpellings lists the spellings of the ids that a link may mean, the likeliest first.
func LinkSpellings(link string) []string {
	whole := Spelling(link)
	all := []string{whole}
	if _, number, hasAgency := CutAgency(whole); hasAgency {
		all = append(all, anyAgency+number)
	}
	// An address that ends in a bare number could be that of any system's record.
	last := whole[strings.LastIndexByte(whole, '/')+1:]
	if last != whole && !isDigits(last) {
		all = append(all, last)
	}
	return all
}

// CutAgency parts a number such as "(DLC)n79021164". One without an agency in brackets is returned whole.
func CutAgency(recorded string) (agency, number string, found bool) {
	inBrackets, opened := strings.CutPrefix(recorded, "(")
	agency, number, closed := strings.Cut(inBrackets, ")")
	if !opened || !closed {
		return "", recorded, false
	}
	return agency, number, true
}

// IsURL reports whether text starts as a web address does.
func IsURL(text string) bool {
	return strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "https://")
}

const digits = "0123456789"

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

func withoutSpaces(text string) string { return strings.ReplaceAll(text, " ", "") }

// cutStem parts a number before its first digit: "ph100" has the stem "ph".
func cutStem(number string) (stem, rest string) {
	at := strings.IndexAny(number, digits)
	if at < 0 {
		return number, ""
	}
	return number[:at], number[at:]
}
