package authority

import (
	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/store"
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
	return f.formerNumbers(n, mayHaveAny, f.formerID)
}

// formerID is empty for a number of another scheme. A withdrawn record in the file has the last word on its spelling.
func (f *File) formerID(claim identity.Claim) string {
	id := f.scheme.FormerID(claim)
	if id == "" {
		return ""
	}
	if old, found := f.Find(id); found && identity.Spelling(f.ID(old)) == identity.Spelling(id) {
		return f.ID(old)
	}
	return id
}

// FormerNumbers returns all numbers whose [File.Survivor] record n is, of whatever system, as they are recorded.
func (f *File) FormerNumbers(n int) []string {
	hasAny := func(s summary) bool { return s.hasClaims }
	return f.formerNumbers(n, hasAny, func(claim identity.Claim) string { return claim.Number })
}

// formerNumbers spells the undisputed claims of record n and of the records that were merged into it.
// It unpacks only the records that are worthReading, and leaves out what is spelt "".
func (f *File) formerNumbers(n int, worthReading func(summary) bool, spell func(identity.Claim) string) []string {
	if f.survivorOf(n) != n {
		return nil
	}
	var numbers []string
	seen := map[string]bool{"": true}
	for _, claimant := range append([]int{n}, f.mergedClaimants()[n]...) {
		if !worthReading(f.records[claimant]) {
			continue
		}
		for _, claim := range f.claimsOf(claimant) {
			number := spell(claim)
			if !seen[number] && !f.finder.Dispute(claim.Spellings, claimant).Exists() {
				seen[number] = true
				numbers = append(numbers, number)
			}
		}
	}
	return numbers
}

// mayBeSurvivor reports whether a link can reach record n by the number of another record.
func (f *File) mayBeSurvivor(n int) bool {
	return f.records[n].hasClaims || len(f.mergedClaimants()[n]) > 0
}

// claimsOf reads the claims of record n without interpreting the rest of it.
func (f *File) claimsOf(n int) []identity.Claim {
	var buffer store.Buffer
	_, dialect := f.store.Get(f.records[n].slot, &buffer)
	r := Record{MARC: &buffer.Record, Dialect: dialects[dialect], policy: f.policy}
	numbered := r.identity()
	return numbered.Numbers(numbered.ID()).Claims
}

// readMergedClaimants lists, under their survivor, the withdrawn records that had taken over numbers themselves.
func (f *File) readMergedClaimants() map[int][]int {
	merged := map[int][]int{}
	for n, s := range f.records {
		if !s.hasClaims {
			continue
		}
		if survivor := f.survivorOf(n); survivor != n {
			merged[survivor] = append(merged[survivor], n)
		}
	}
	return merged
}
