package search

import (
	"net/url"
	"regexp"
	"strings"

	"kazalka/render/authority"
)

var (
	pageEnding  = regexp.MustCompile(`(_[a-z2-7]{10})?(\.[A-Za-z]{2,6})?$`) // with the hash of our own addresses
	agencyCode  = regexp.MustCompile(`^\s*\([^)]*\)`)
	printedLCCN = regexp.MustCompile(`(?i)\b(n[bor]?|s[hj]|gf) *(\d\d|\d{4})-(\d{1,5})$`) // n 79-21164 is n79021164
)

// identifierKey is the same for all usual spellings of an identifier: with or without its address, its
// scheme, its spaces and its leading zeros. It is the number, from the first digit that is not 0.
// identifier.js has its twin, and testdata/identifiers.tsv the cases that both must pass.
func identifierKey(text string) string {
	_, key := splitIdentifier(text)
	return key
}

// identifierLetters returns the letters before an identifier's key: c for http://example.org/c01000.
func identifierLetters(text string) string {
	before, _ := splitIdentifier(text)
	return strings.ReplaceAll(before, "0", "")
}

// splitIdentifier returns the letters and zeros that an identifier's number starts with, and the rest of it.
func splitIdentifier(text string) (before, key string) {
	// Most identifiers have none of these marks, and are spared the slow regular expressions.
	if strings.Contains(text, "(") {
		text = agencyCode.ReplaceAllString(text, "")
	}
	if strings.Contains(text, "/") {
		text = lastPart(text)
	}
	if strings.Contains(text, "-") {
		text = withFullSerial(text)
	}
	word := oneWord(text)
	start := max(0, strings.IndexAny(word, "123456789"))
	return word[:start], word[start:]
}

// withFullSerial turns an LCCN as it is printed into its letters, its year and its serial number of six digits.
func withFullSerial(text string) string {
	match := printedLCCN.FindStringSubmatch(text)
	if match == nil {
		return text
	}
	letters, year, serial := match[1], match[2], match[3]
	return letters + year + strings.Repeat("0", 6-len(serial)) + serial
}

// oneWord folds a text and joins its words.
func oneWord(text string) string {
	if strings.Trim(text, "0123456789") == "" { // as most ids are
		return text
	}
	return strings.ReplaceAll(authority.Fold(text), " ", "")
}

// lastPart returns the last part of an address that has a digit, or else the very last.
func lastPart(address string) string {
	last := ""
	for part := range strings.FieldsFuncSeq(pathOf(address), partsAddress) {
		if decoded, err := url.PathUnescape(part); err == nil {
			part = decoded
		}
		if hasDigit(part) || !hasDigit(last) {
			last = part
		}
	}
	if strings.ContainsAny(last, "._") {
		return pageEnding.ReplaceAllString(last, "")
	}
	return last
}

// pathOf returns what follows the host of an address, or the host if nothing does.
// Of fragments it keeps only the one that names a record in a pack.
func pathOf(address string) string {
	before, fragment, _ := strings.Cut(address, "#")
	if !strings.HasPrefix(fragment, "id-") {
		address = before
	}
	_, hostAndPath, hasScheme := strings.Cut(address, "://")
	if !hasScheme {
		return address
	}
	_, path, _ := strings.Cut(hostAndPath, "/")
	if strings.Trim(path, "/") == "" {
		return hostAndPath
	}
	return path
}

func partsAddress(r rune) bool { return strings.ContainsRune("/?&=#", r) }

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
