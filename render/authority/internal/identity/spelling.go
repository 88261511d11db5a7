// Package identity holds the rules by which a number names a record. One MARC
// record goes in, or one number as it was recorded. Out come the record's id,
// the spellings under which ids are compared, the numbers that the record has
// taken over, the ids that a deletion may name, and the addresses of
// identifiers. It keeps no records: package finder does the looking up.
package identity

import (
	"strings"

	"kazalka/render/authority/internal/tidy"
)

// anyAgency stands before the id of a record that names no agency, so that a
// link with any agency's prefix finds it.
const anyAgency = "()"

// An id is a record's id, with what the record says of whose it is.
type id struct {
	value  string
	agency string // the code of the agency that gave it, or the record's own address; may be empty
	// agencyInLinks is set for a format whose links put an agency before the id, even where the record names none.
	agencyInLinks bool
}

// appendSpellings appends the spellings by which a link may name the record.
func (id id) appendSpellings(all []string) []string {
	all = append(all, Spelling(id.value))
	switch {
	case IsURL(id.agency):
		all = append(all, Spelling(id.agency))
	case id.agency != "":
		all = append(all, Spelling("("+id.agency+")"+id.value))
	case id.agencyInLinks:
		all = append(all, Spelling(anyAgency+id.value))
	}
	if digits := bnfDigits(id.value); digits != "" {
		all = append(all, Spelling(digits))
	}
	return all
}

// bnfDigits returns the eight digits by which the BnF links: those between an
// id's prefix and its check character. It is empty for any other id.
func bnfDigits(id string) string {
	number, isBnF := strings.CutPrefix(id, "FRBNF")
	if !isBnF || len(number) != 9 {
		return ""
	}
	return number[:8]
}

// Spelling evens out the ways in which one id is written: leading zeros, case, spaces, and http or https.
func Spelling(id string) string {
	if tidy.IsDigits(id) {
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
	if number, isOfLC := strings.CutPrefix(whole, lcPrefix); isOfLC {
		number, _ = normalLCCN(number)
		whole = lcPrefix + number
	}
	all := []string{whole}
	if _, number, hasAgency := cutAgency(whole); hasAgency {
		all = append(all, anyAgency+number)
	}
	// An address that ends in a bare number could be that of any system's record.
	last := strings.TrimSuffix(lastSegment(whole), ".html") // the address may be copied from a browser
	if strings.Contains(whole, "/") && !tidy.IsDigits(last) {
		all = append(all, last)
	}
	return all
}

// cutAgency parts a number such as "(DLC)n79021164". One without an agency in brackets is returned whole.
func cutAgency(recorded string) (agency, number string, found bool) {
	inBrackets, opened := strings.CutPrefix(recorded, "(")
	agency, number, closed := strings.Cut(inBrackets, ")")
	if !opened || !closed {
		return "", recorded, false
	}
	return agency, number, true
}

// cutStem parts a number before its first digit: "ph100" has the stem "ph".
func cutStem(number string) (stem, rest string) {
	at := strings.IndexAny(number, "0123456789")
	if at < 0 {
		return number, ""
	}
	return number[:at], number[at:]
}

// IsURL reports whether text starts as a web address does.
func IsURL(text string) bool {
	return strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "https://")
}

func lastSegment(path string) string { return path[strings.LastIndexByte(path, '/')+1:] }

func withoutSpaces(text string) string { return strings.ReplaceAll(text, " ", "") }

// padded fills a number with leading zeros.
func padded(number string, width int) string {
	return strings.Repeat("0", max(0, width-len(number))) + number
}

// SameAddress reports whether two web addresses differ at most in https and a final slash.
func SameAddress(a, b string) bool {
	bare := func(address string) string {
		_, rest, _ := strings.Cut(address, "://")
		return strings.TrimSuffix(rest, "/")
	}
	return bare(a) == bare(b)
}
