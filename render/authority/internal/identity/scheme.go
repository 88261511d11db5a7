package identity

import "strings"

// A Scheme is how the ids of one file are written. The zero Scheme has seen none.
type Scheme struct {
	stems map[string]bool // what stands before the first digit, so "n " and "n" are two
}

// mostStems bounds the memory for a file whose ids are words or random letters.
const mostStems = 1000

// Note learns from one of the file's ids.
func (s *Scheme) Note(id string) {
	stem, _ := cutStem(id)
	if s.stems[stem] || len(s.stems) == mostStems {
		return
	}
	if s.stems == nil {
		s.stems = map[string]bool{}
	}
	s.stems[strings.Clone(stem)] = true
}

// FormerID returns the id that the record of a cancelled number had. It is empty if the number is of another scheme.
func (s *Scheme) FormerID(claim Claim) string {
	stem, _ := cutStem(claim.formerID)
	switch {
	case claim.stemMustTell && !s.stems[stem]:
		return ""
	case claim.spacesUnsure && !s.hasUnspacedLCCNs():
		return spacedLCCN(claim.formerID)
	}
	return claim.formerID
}

// hasUnspacedLCCNs looks at the prefix of names, which the Library of Congress always follows with a space.
func (s *Scheme) hasUnspacedLCCNs() bool { return s.stems["n"] && !s.stems["n "] }
