package identity

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
)

// The code of the Library of Congress, and its spelling before a number.
const (
	lcAgency = "DLC"
	lcPrefix = "(dlc)"
)

// normalLCCN applies the Library of Congress's rule: it drops blanks, and a
// slash with what follows; it drops a hyphen, and fills what follows to six
// digits. It reports whether the result has the form of an LCCN.
func normalLCCN(recorded string) (lccn string, wellFormed bool) {
	const serialDigits = 6
	lccn, _, _ = strings.Cut(withoutSpaces(recorded), "/")
	if year, serial, found := strings.Cut(lccn, "-"); found && tidy.IsDigits(serial) {
		lccn = year + padded(serial, serialDigits)
	}
	lccn = strings.ToLower(lccn)
	prefix, number := cutStem(lccn)
	isLetters := strings.Trim(prefix, "abcdefghijklmnopqrstuvwxyz") == ""
	return lccn, isLetters && tidy.IsDigits(number) && len(prefix) <= prefixWidth(number)
}

// prefixWidth is the room that an LCCN leaves for letters before these digits, or -1 if no LCCN has so many.
func prefixWidth(number string) int {
	switch len(number) {
	case len("79021164"): // until 2000, the year had two digits
		return 3
	case len("2005070769"):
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

// authorityPrefixes start the Library of Congress's numbers for names, subjects, genres, mediums and groups.
var authorityPrefixes = []string{"n", "nb", "no", "nr", "ns", "sh", "sj", "sp", "gf", "gp", "mp", "dg"}

// isOfLC reports whether the number in the record's 010 is the Library of
// Congress's. Its form does not tell: a Polish catalogue's look the same.
func (r Record) isOfLC(number string) bool {
	lccn, wellFormed := normalLCCN(number)
	prefix, _ := cutStem(lccn)
	idAgency := strings.ToUpper(r.value(schema.IDAgency))
	switch {
	case !wellFormed:
		return false
	case idAgency == lcAgency:
		return true
	case !slices.Contains(authorityPrefixes, prefix):
		return false
	}
	// Whoever contributes to the Library's files catalogues in English.
	if language := r.value(schema.CataloguingLanguage); language != "" {
		return strings.EqualFold(language, "eng")
	}
	cataloguer := strings.ToUpper(r.value(schema.Agency))
	namesNoAgency := idAgency == "" && cataloguer == ""
	return cataloguer == lcAgency || idAgency == "OCOLC" || namesNoAgency
}
