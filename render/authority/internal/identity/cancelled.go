package identity

import (
	"slices"
	"strings"
)

// A Cancelled is a number that a record says it has taken over from another.
type Cancelled struct {
	Number string // as recorded, with its agency in brackets if it has one
	Kind   Kind
	System string // that its field names; may be empty
	Beside string // the valid number in the same field; may be empty
}

// A Kind says where a cancelled number stands, and so whose it may be.
type Kind uint8

// The kinds of cancelled number.
const (
	SystemNumber Kind = iota // of any system, as in 035 $z
	LCCN                     // MARC 21's 010 $z, where other agencies keep their own numbers too
	Sudoc                    // a 035 $a that Sudoc marks as merged
)

// A Claimant is what decides whether a record's cancelled numbers are of the scheme of its own id.
type Claimant struct {
	ID            ID
	SystemNumbers []string // its valid numbers in other systems, as in 035 $a
}

// A Claim is a cancelled number, ready to be compared.
type Claim struct {
	// Spellings are those by which a link or another record may name the number.
	// There are none for a number that could be any system's, or is the claimant's own id.
	Spellings []string

	id           string // that the old record had, if the number may be of the file's scheme
	stemMustTell bool   // nothing but its first letters says whose number it is
	spacesUnsure bool   // it is an LCCN, and the claimant's id does not show whether the file's have spaces
}

// Claim reads one of the record's cancelled numbers.
func (c Claimant) Claim(cancelled Cancelled) Claim {
	var claim Claim
	switch cancelled.Kind {
	case LCCN:
		claim = c.claimLCCN(cancelled)
	case Sudoc:
		claim = c.claimSudoc(cancelled.Number)
	default:
		claim = c.claimSystemNumber(cancelled)
	}
	if claim.id != "" {
		claim.Spellings = c.former(claim.id).AppendSpellings(claim.Spellings)
	}
	own := c.ID.AppendSpellings(nil)
	if slices.ContainsFunc(claim.Spellings, func(s string) bool { return slices.Contains(own, s) }) {
		return Claim{}
	}
	return claim
}

// MayBeID reports whether [Scheme.FormerID] can give an id for the claim.
func (c Claim) MayBeID() bool { return c.id != "" }

// former returns the ID of a record of the claimant's agency.
func (c Claimant) former(id string) ID {
	former := ID{Value: id, Agency: c.ID.Agency, AgencyInLinks: c.ID.AgencyInLinks}
	if IsURL(c.ID.Agency) {
		former.Agency = ""
		if folder, endsInID := strings.CutSuffix(c.ID.Agency, c.ID.Value); endsInID {
			former.Agency = folder + id
		}
	}
	return former
}

func (c Claimant) claimLCCN(cancelled Cancelled) Claim {
	number, isLCCN := NormalLCCN(cancelled.Number)
	claim := Claim{Spellings: []string{"(dlc)" + number}}
	if !isDigits(number) {
		claim.Spellings = append(claim.Spellings, number)
	}
	id, idIsLCCN := NormalLCCN(c.ID.Value)
	valid, _ := NormalLCCN(cancelled.Beside)
	isFromLC := idIsLCCN && strings.EqualFold(c.ID.Agency, "DLC")
	switch {
	case id != valid && !isFromLC:
		return claim
	case !isLCCN || !idIsLCCN:
		claim.id = c.speltAsID(cancelled.Number)
	case strings.Contains(c.ID.Value, " "):
		claim.id = spacedLCCN(number)
	default:
		claim.id = number
		claim.spacesUnsure = spacedLCCN(id) == id
	}
	return claim
}

// claimSudoc allows for a library that copies Sudoc's records and gives them ids of its own.
func (c Claimant) claimSudoc(number string) Claim {
	const sudocLength = 9
	claim := Claim{Spellings: []string{Spelling(number)}}
	isCopy := len(number) == sudocLength && len(c.ID.Value) != sudocLength
	if !isCopy && sameStem(number, c.ID.Value) {
		claim.id = number
	}
	return claim
}

func (c Claimant) claimSystemNumber(cancelled Cancelled) Claim {
	agency, number, hasAgency := CutAgency(cancelled.Number)
	number = strings.TrimSpace(number)
	if !hasAgency {
		agency, _, _ = CutAgency(cancelled.Beside)
	}
	if agency == "" {
		agency = cancelled.System
	}
	switch {
	case number == "":
		return Claim{}
	case agency != "":
		return c.claimOfAgency(agency, number)
	}
	var claim Claim
	if !isDigits(number) {
		claim.Spellings = []string{Spelling(number)}
	}
	besideAnotherSystems := cancelled.Beside != "" && Spelling(cancelled.Beside) != Spelling(c.ID.Value)
	if !besideAnotherSystems && startsWithDigit(number) == startsWithDigit(c.ID.Value) {
		claim.id = c.speltAsID(number)
		claim.stemMustTell = !sameStem(number, c.ID.Value)
	}
	return claim
}

func (c Claimant) claimOfAgency(agency, number string) Claim {
	claim := Claim{Spellings: []string{Spelling("(" + agency + ")" + number)}}
	agencyInID, _, _ := CutAgency(c.ID.Value)
	switch {
	case strings.EqualFold(agency, agencyInID): // the record has no id but its system number
		claim.id = "(" + agencyInID + ")" + number
	case strings.EqualFold(agency, c.ID.Agency):
		claim.id = c.speltAsID(number)
	case c.hasIDAt(agency) && strings.Contains(number, "-") == strings.Contains(c.ID.Value, "-"):
		// The GND's numbers equal its ids, but for the older ones with a hyphen.
		claim.id = c.speltAsID(number)
	}
	return claim
}

// hasIDAt reports whether the record's number at an agency is its id.
func (c Claimant) hasIDAt(agency string) bool {
	wanted := Spelling("(" + agency + ")" + c.ID.Value)
	return slices.ContainsFunc(c.SystemNumbers, func(number string) bool { return Spelling(number) == wanted })
}

// speltAsID gives a number the leading zeros of the claimant's id, and drops spaces unless that has some.
func (c Claimant) speltAsID(number string) string {
	id := c.ID.Value
	switch {
	case !isDigits(number) || !isDigits(id):
		if !strings.Contains(id, " ") {
			return withoutSpaces(number)
		}
	case id[0] == '0':
		return padded(Spelling(number), len(id))
	case len(number) != len(id):
		return Spelling(number)
	}
	return number
}

func startsWithDigit(text string) bool { return text != "" && isDigit(text[0]) }

func sameStem(a, b string) bool {
	stemA, _ := cutStem(a)
	stemB, _ := cutStem(b)
	return strings.EqualFold(strings.TrimSpace(stemA), strings.TrimSpace(stemB))
}

// A Scheme is how the ids of one file are written. The zero Scheme has seen none.
type Scheme struct {
	stems map[string]bool // as written, so "n " and "n" are two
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
	stem, _ := cutStem(claim.id)
	switch {
	case claim.stemMustTell && !s.stems[stem]:
		return ""
	case claim.spacesUnsure && !s.hasUnspacedLCCNs():
		return spacedLCCN(claim.id)
	}
	return claim.id
}

// hasUnspacedLCCNs looks at the prefix of names, which the Library of Congress always follows with a space.
func (s *Scheme) hasUnspacedLCCNs() bool { return s.stems["n"] && !s.stems["n "] }
