package authority

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Survivor returns the record that has taken over a number, in any of its usual
// spellings. It finds none if two records claim the number, or a record in use has it.
//
// If the record that took it over was itself merged, the survivor is the last of
// the chain. If it was split, or deleted with no successor, it is still the survivor.
func (f *File) Survivor(number string) (n int, found bool) {
	n = f.finder.Claimant(number)
	if n == finder.None {
		return n, false
	}
	return f.survivorOf(n), true
}

// Disputed reports whether a number has no [File.Survivor] because two records
// claim it, or because one claims it and a record in use has it.
func (f *File) Disputed(number string) bool { return f.finder.IsDisputed(number) }

// FormerIDs returns the ids of the records that were merged into record n: the
// numbers of the file's own scheme whose [File.Survivor] it is, each spelt as the
// id was. A deleted record with such an id may still be in the file.
func (f *File) FormerIDs(n int) []string {
	mayHaveAny := func(s summary) bool { return s.mayHaveFormerIDs }
	return f.formerNumbers(n, mayHaveAny, func(c claim) string {
		id := f.scheme.FormerID(c.Claim)
		if id == "" {
			return ""
		}
		if old, found := f.Find(id); found && identity.Spelling(f.ID(old)) == identity.Spelling(id) {
			return f.ID(old)
		}
		return id
	})
}

// FormerNumbers returns all numbers whose [File.Survivor] record n is, of whatever system, as they are recorded.
func (f *File) FormerNumbers(n int) []string {
	hasAny := func(s summary) bool { return s.hasClaims }
	return f.formerNumbers(n, hasAny, func(c claim) string { return c.number })
}

// formerNumbers spells the undisputed claims of record n and of the records that were merged into it.
// It unpacks only the records whose summary is worthReading, and leaves out what is spelt "".
func (f *File) formerNumbers(n int, worthReading func(summary) bool, spell func(claim) string) (numbers []string) {
	if f.survivorOf(n) != n {
		return nil
	}
	seen := map[string]bool{"": true}
	for _, claimant := range append([]int{n}, f.mergedClaimants()[n]...) {
		if !worthReading(f.records[claimant]) {
			continue
		}
		for _, c := range f.claimsOf(f.unlinked(claimant)) {
			number := spell(c)
			if !seen[number] && !f.finder.Dispute(c.Spellings, claimant).Exists() {
				seen[number] = true
				numbers = append(numbers, number)
			}
		}
	}
	return numbers
}

// readMergedClaimants lists, under their survivor, the withdrawn records that had taken over numbers themselves.
func (f *File) readMergedClaimants() map[int][]int {
	merged := map[int][]int{}
	for n, s := range f.records {
		if s.hasClaims && f.survivorOf(n) != n {
			survivor := f.survivorOf(n)
			merged[survivor] = append(merged[survivor], n)
		}
	}
	return merged
}

// claimsOf returns the claims of one of the file's records as they were when it was read: without any ~2 in its id.
func (f *File) claimsOf(r *Record) []claim {
	asRead := *r
	asRead.ID, _ = recordID(r)
	return asRead.claims()
}

// A claim is a number that a record says it has taken over.
type claim struct {
	identity.Claim
	number string // as recorded
	field  int    // its index in the MARC record
	marked bool   // it stands where a valid number belongs, and a mark in its field cancels it
}

// claims reads the cancelled numbers of the record's public fields.
func (r *Record) claims() (claims []claim) {
	d := r.Dialect.schema()
	var claimant *identity.Claimant
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		row := d.Field(f.Tag)
		if row == nil || row.Role != schema.Data || !row.Public {
			continue
		}
		for _, s := range f.Subfields {
			cancelled, isCancelled := r.cancelled(f, row, s)
			if !isCancelled || cancelled.Number == "" || r.policy.hides(schema.Place{Tag: f.Tag, Code: s.Code}) {
				continue
			}
			if claimant == nil {
				claimant = r.claimant()
			}
			if c := claimant.Claim(cancelled); len(c.Spellings) > 0 {
				claims = append(claims, claim{c, cancelled.Number, i, cancelled.Kind == identity.Sudoc})
			}
		}
	}
	return claims
}

// cancelled reads a subfield as a cancelled number, if the schema says that it is one.
func (r *Record) cancelled(f *marc.Field, row *schema.Field, s marc.Subfield) (c identity.Cancelled, ok bool) {
	switch meaning := row.Meaning(s.Code); {
	case meaning == schema.CancelledLCCN:
		c = identity.Cancelled{Kind: identity.LCCN, Beside: clean(subfield(f, row, schema.LCCN))}
	case meaning == schema.CancelledNumber:
		c.Beside = clean(subfield(f, row, schema.SystemNumber))
		c.System = clean(subfield(f, row, schema.System))
	case meaning == schema.SystemNumber && r.isMarkedAsMerged(f, row):
		c.Kind = identity.Sudoc
	default:
		return c, false
	}
	c.Number = clean(s.Value)
	return c, true
}

func (r *Record) isMarkedAsMerged(f *marc.Field, row *schema.Field) bool {
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		if row.Meaning(s.Code) != schema.MergeMark || r.policy.hides(schema.Place{Tag: f.Tag, Code: s.Code}) {
			return false
		}
		return slices.Contains(r.Dialect.schema().Usage.MergeMarks, strings.ToLower(clean(s.Value)))
	})
}

func (r *Record) claimant() *identity.Claimant {
	return &identity.Claimant{ID: r.identity(), SystemNumbers: r.otherIDs}
}

func (r *Record) identity() identity.ID {
	return identity.ID{
		Value:         r.ID,
		Agency:        strings.TrimSpace(r.value(schema.IDAgency)),
		AgencyInLinks: r.Dialect.schema().Usage.AgencyInLinks,
	}
}
