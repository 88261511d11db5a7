package relations

import (
	"strings"

	"kazalka/render/internal/schema"
)

// The positions of UNIMARC's $5.
const (
	suppressionAt = 1
	agentsAt      = 3 // a relationship between two agents
	positions     = 5
)

// unimarcCode reads the positions of a UNIMARC $5 as one code of the table, such as "a" or "xxxk".
// own and traced are the entities of the record and of the tracing.
func unimarcCode(value, own, traced string) string {
	value = strings.TrimRight(value, " ")
	if value == "" {
		return ""
	}
	code := firstCode(value)
	if isSudocs := len(value) == agentsAt && len(code) == agentsAt && isAgent(own) && isAgent(traced); isSudocs {
		code = "x" + code // it writes the codes of agents one position early
	}
	known := schema.UNIMARC().Code(code)
	if known != nil && len(code) == agentsAt+1 && isBackwards(code[agentsAt], own, traced) {
		return known.Converse
	}
	return code
}

// firstCode returns the first position that names a relationship, with an x for each before it.
// "Other" (z) counts only where nothing more exact follows.
func firstCode(value string) string {
	code := "x"
	for i := range min(len(value), positions) {
		isUnused := i == suppressionAt || strings.IndexByte("x| #", value[i]) >= 0
		if isUnused {
			continue
		}
		found := strings.Repeat("x", i) + string(rune(value[i]))
		if value[i] != 'z' {
			return found
		}
		if code == "x" {
			code = found
		}
	}
	return code
}

// isBackwards settles the three pairs that agencies read in opposite directions:
// a person has no members, founder or owner.
func isBackwards(code byte, own, traced string) bool {
	switch {
	case traced == person && own != person:
		return strings.IndexByte("lnt", code) >= 0
	case own == person && traced != person:
		return strings.IndexByte("kms", code) >= 0
	}
	return false
}
