package detect

import "slices"

// Winner returns the dialect with most votes, once the file's usual one has had its share.
func (v Votes) Winner(usual int) int {
	v[usual] += usualWeight
	return v.most()
}

// most returns the first of the dialects with most votes.
func (v Votes) most() int { return slices.Index(v[:], slices.Max(v[:])) }

// IsClear reports whether the winner is the same in any file.
func (v Votes) IsClear() bool {
	slices.Sort(v[:])
	return v[dialectCount-1]-v[dialectCount-2] > usualWeight
}

// A tally counts the records of a file, and the clear ones by their dialect.
type tally struct {
	records int
	clear   Votes
}

// Files learns the usual dialect of each file, by its name.
type Files map[string]*tally

// Count adds a record of a file.
func (f Files) Count(file string, record Votes) {
	t := f[file]
	if t == nil {
		t = new(tally)
		f[file] = t
	}
	t.records++
	if record.IsClear() {
		t.clear[record.most()]++
	}
}

// Usual returns the dialect that a third of a file's records clearly have, and otherwise COMARC.
// A record of the file must have been counted.
func (f Files) Usual(file string) int {
	t := f[file]
	if commonest := t.clear.most(); t.clear[commonest]*3 >= t.records {
		return commonest
	}
	return COMARC
}
