package identity

import (
	"net/url"
	"slices"
	"strings"

	"kazalka/render/authority/internal/tidy"
)

// Number returns an identifier as its system prints it: without an address around it, and an ISNI in fours.
// An address is returned whole if it is not sure which part of it is the number.
func Number(scheme, value string) string {
	if IsURL(value) {
		number := numberIn(value, systemNamed(scheme))
		if number == "" {
			return value
		}
		value = number
	}
	switch scheme {
	case isni:
		if number, valid := normalISNI(value); valid {
			return inFours(number, " ")
		}
	case lccn:
		if number, valid := normalLCCN(value); valid {
			return number
		}
	}
	return value
}

// resolvers are the hosts of DOIs and handles, whose numbers have a slash in them.
var resolvers = []string{"doi.org", "dx.doi.org", "www.doi.org", "hdl.handle.net"}

// numberIn returns the number in an address of a system, which is nil if it is unknown. It returns "" in doubt.
func numberIn(address string, system *system) string {
	end := strings.IndexAny(address, "?#")
	hasQuery := end >= 0
	if hasQuery {
		address = address[:end]
	}
	address, err := url.PathUnescape(address)
	if err != nil {
		return ""
	}
	_, address, _ = strings.Cut(address, "://")
	host, path, _ := strings.Cut(address, "/")
	path = strings.TrimRight(path, "/")
	switch {
	case system != nil:
		return system.numberInPath(path)
	case slices.Contains(resolvers, host):
		if prefix, _, hasSuffix := strings.Cut(path, "/"); hasSuffix && hasDigit(prefix) {
			return path
		}
		return ""
	case hasQuery: // the number may as well stand there
		return ""
	}
	return plainNumberIn(path)
}

// numberInPath returns the first segment, less any file extension, that has the form of the system's numbers.
func (s *system) numberInPath(path string) string {
	if strings.Contains(path, "sourceID/") { // VIAF finds a record by another agency's number
		return ""
	}
	for segment := range strings.SplitSeq(path, "/") {
		segment, _, _ = strings.Cut(segment, ".")
		if hasDigit(segment) && s.hasForm(segment) {
			return segment
		}
	}
	return ""
}

// hasForm reports whether a segment of an address looks like one of the system's numbers.
func (s *system) hasForm(segment string) bool {
	_, valid := s.normal(segment)
	isMistypedISNI := s.name == isni && len(withoutSpaces(segment)) == 16 // it is shown, though not linked
	return valid || isMistypedISNI || s.name == bnf && isBnFName(segment)
}

// plainNumberIn returns the last segment of a path, if it is a number such as 3196359 or p1234, and no
// other segment has a digit. More letters than that make it a word, such as v2 or index2.
func plainNumberIn(path string) string {
	last := lastSegment(path)
	if hasDigit(strings.TrimSuffix(path, last)) {
		return ""
	}
	number := strings.TrimSuffix(last, ".html")
	digits := strings.TrimLeftFunc(number, isLatinLetter)
	letters := len(number) - len(digits)
	if !tidy.IsDigits(digits) || letters >= len(digits) {
		return ""
	}
	return number
}

func isLatinLetter(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// isBnFName reports whether text is a name that bnfName gives.
func isBnFName(text string) bool {
	if len(text) != len("cb13876179d") {
		return false
	}
	name, valid := bnfName(text[len("cb") : len(text)-1])
	return valid && name == text
}
