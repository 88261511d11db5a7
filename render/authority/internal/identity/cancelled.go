package identity

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/tidy"
)

// A Claim is a number that a record says it has taken over from another.
type Claim struct {
	Number    string   // as recorded
	Field     int      // its index in the MARC record
	Spellings []string // by which a link or another record may name it

	formerID     string // that the old record had, if the number may be of the file's scheme
	stemMustTell bool   // nothing but its first letters says whose number it is
	spacesUnsure bool   // it is an LCCN, and the claimant's id does not show whether the file's ids have spaces
}

// MayBeID reports whether [Scheme.FormerID] can give an id for the claim.
func (c Claim) MayBeID() bool { return c.formerID != "" }

// A cancelled is a cancelled number, with what stands in its field.
type cancelled struct {
	number string // with its agency in brackets, if it has one
	kind   cancelledKind
	field  int
	system string // that the field names; may be empty
	valid  string // the valid number beside it; may be empty
}

type cancelledKind uint8

const (
	cancelledSystemNumber cancelledKind = iota // 035 $z
	cancelledLCCN                              // MARC 21's 010 $z, where other agencies keep their own numbers too
	cancelledBySudoc                           // a 035 $a that is marked as merged
)

// A claimant is what decides whether a record's cancelled numbers are of the scheme of its own id.
type claimant struct {
	id        id
	spellings []string // of that id, and of its valid numbers in other systems
}

// claim has no Spellings for a number that could be any system's, or is the claimant's own id.
func (c claimant) claim(number cancelled) Claim {
	var claim Claim
	switch {
	case number.number == "":
		return Claim{}
	case number.kind == cancelledLCCN:
		claim = c.claimLCCN(number)
	case number.kind == cancelledBySudoc:
		claim = c.claimSudoc(number.number)
	default:
		claim = c.claimSystemNumber(number)
	}
	if c.id.value == "" {
		claim.formerID = ""
	}
	if claim.formerID != "" {
		claim.Spellings = c.fellowID(claim.formerID).appendSpellings(claim.Spellings)
	}
	if c.isOwnID(claim.Spellings) {
		return Claim{}
	}
	claim.Number = number.number
	claim.Field = number.field
	return claim
}

func (c claimant) isOwnID(spellings []string) bool {
	own := c.id.appendSpellings(nil)
	return slices.ContainsFunc(spellings, func(s string) bool { return slices.Contains(own, s) })
}

// fellowID returns the id of another record of the claimant's agency.
func (c claimant) fellowID(value string) id {
	fellow := id{value: value, agency: c.id.agency, agencyInLinks: c.id.agencyInLinks}
	if IsURL(c.id.agency) {
		fellow.agency = ""
		if folder, endsInID := strings.CutSuffix(c.id.agency, c.id.value); endsInID {
			fellow.agency = folder + value
		}
	}
	return fellow
}

func (c claimant) claimLCCN(cancelled cancelled) Claim {
	number, wellFormed := normalLCCN(cancelled.number)
	claim := Claim{Spellings: []string{lcPrefix + number}}
	if !tidy.IsDigits(number) {
		claim.Spellings = append(claim.Spellings, number)
	}
	id, idIsWellFormed := normalLCCN(c.id.value)
	valid, _ := normalLCCN(cancelled.valid)
	isFromLC := idIsWellFormed && strings.EqualFold(c.id.agency, lcAgency)
	switch {
	case id != valid && !isFromLC: // the file has ids of its own
	case !wellFormed || !idIsWellFormed:
		claim.formerID = c.speltAsID(cancelled.number)
	case strings.Contains(c.id.value, " "):
		claim.formerID = spacedLCCN(number)
	default:
		claim.formerID = number
		claim.spacesUnsure = spacedLCCN(id) == id
	}
	return claim
}

// claimSudoc allows for a library that copies Sudoc's records and gives them ids of its own.
func (c claimant) claimSudoc(number string) Claim {
	const sudocLength = 9
	claim := Claim{Spellings: []string{Spelling(number)}}
	isCopy := len(number) == sudocLength && len(c.id.value) != sudocLength
	if !isCopy && sameStem(number, c.id.value) {
		claim.formerID = number
	}
	return claim
}

func (c claimant) claimSystemNumber(cancelled cancelled) Claim {
	agency, number, hasAgency := cutAgency(cancelled.number)
	number = strings.TrimSpace(number)
	if !hasAgency {
		agency, _, _ = cutAgency(cancelled.valid)
	}
	if agency == "" {
		agency = cancelled.system
	}
	switch {
	case number == "":
		return Claim{}
	case agency != "":
		return c.claimOfAgency(agency, number)
	}
	var claim Claim
	if !tidy.IsDigits(number) {
		claim.Spellings = []string{Spelling(number)}
	}
	besideAnotherSystems := cancelled.valid != "" && Spelling(cancelled.valid) != Spelling(c.id.value)
	if !besideAnotherSystems && hasStem(number) == hasStem(c.id.value) {
		claim.formerID = c.speltAsID(number)
		claim.stemMustTell = !sameStem(number, c.id.value)
	}
	return claim
}

func (c claimant) claimOfAgency(agency, number string) Claim {
	claim := Claim{Spellings: []string{Spelling("(" + agency + ")" + number)}}
	agencyInID, _, _ := cutAgency(c.id.value)
	idIsNumberThere := slices.Contains(c.spellings, Spelling("("+agency+")"+c.id.value))
	// The GND's numbers equal its ids, but for the older ones with a hyphen.
	looksLikeID := strings.Contains(number, "-") == strings.Contains(c.id.value, "-")
	switch {
	case strings.EqualFold(agency, agencyInID): // the record has no id but its system number
		claim.formerID = "(" + agencyInID + ")" + number
	case strings.EqualFold(agency, c.id.agency), idIsNumberThere && looksLikeID:
		claim.formerID = c.speltAsID(number)
	}
	return claim
}

// speltAsID gives a number the leading zeros of the claimant's id, and drops its spaces unless that has some.
func (c claimant) speltAsID(number string) string {
	id := c.id.value
	bothDigits := tidy.IsDigits(number) && tidy.IsDigits(id)
	switch {
	case bothDigits && id[0] == '0':
		return padded(Spelling(number), len(id))
	case bothDigits && len(number) != len(id):
		return Spelling(number)
	case !strings.Contains(id, " "):
		return withoutSpaces(number)
	}
	return number
}

func hasStem(number string) bool {
	stem, _ := cutStem(number)
	return stem != ""
}

func sameStem(a, b string) bool {
	stemA, _ := cutStem(a)
	stemB, _ := cutStem(b)
	return strings.EqualFold(strings.TrimSpace(stemA), strings.TrimSpace(stemB))
}
