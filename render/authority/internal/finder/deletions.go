package finder

import (
	"hash/maphash"
	"slices"
	"strings"

	"kazalka/render/authority/internal/identity"
)

// Deletions finds the record that a deletion of OAI-PMH names, while a file is still being read.
// It goes by a record's own id, and never by a number that the record has of another system or has taken over.
type Deletions struct {
	idOf     func(n int) string
	seed     maphash.Seed
	harvests identity.Harvests

	byIdentifier map[uint64]int32 // the records that came with an OAI identifier
	withheld     map[string]bool  // by the spelling of the id: the records that were read and left out
	isHarvested  []bool           // by record
	// bySpelling has the ids that differ from their spelling, or None for a spelling that two have.
	// Most runs have no deletion, so it is filled only when one comes: spelt counts the records that it covers.
	bySpelling map[uint64]int32
	spelt      int
}

// NewDeletions takes the function that gives a record's id.
func NewDeletions(idOf func(n int) string) *Deletions {
	return &Deletions{
		idOf: idOf, seed: maphash.MakeSeed(),
		byIdentifier: map[uint64]int32{}, bySpelling: map[uint64]int32{}, withheld: map[string]bool{},
	}
}

// NoteHarvested notes the OAI identifier that record n came with.
func (d *Deletions) NoteHarvested(identifier string, n int) {
	d.byIdentifier[maphash.String(d.seed, identifier)] = int32(n)
	d.harvests.Note(identifier, d.idOf(n))
	for len(d.isHarvested) <= n {
		d.isHarvested = append(d.isHarvested, false)
	}
	d.isHarvested[n] = true
}

// Named returns the record that an OAI identifier names, or None. x has the ids of the records that were read so far.
func (d *Deletions) Named(identifier string, x *Finder, records int) int {
	if n, found := d.byIdentifier[maphash.String(d.seed, identifier)]; found {
		return int(n)
	}
	d.spellUpTo(records)
	for _, id := range d.harvests.IDsNamedBy(identifier) {
		n := d.withID(id, x)
		// A record that came with another identifier is not the one that is meant.
		if n != None && (n >= len(d.isHarvested) || !d.isHarvested[n]) {
			return n
		}
	}
	return None
}

// NoteWithheld notes the id of a record that was read and left out.
func (d *Deletions) NoteWithheld(id string) { d.withheld[identity.Spelling(strings.Clone(id))] = true }

// NamesWithheld reports whether an OAI identifier names such a record.
func (d *Deletions) NamesWithheld(identifier string) bool {
	isWithheld := func(id string) bool { return d.withheld[identity.Spelling(id)] }
	return slices.ContainsFunc(d.harvests.IDsNamedBy(identifier), isWithheld)
}

// withID returns the record with exactly this id, or else the only one whose id has the same spelling, or None.
func (d *Deletions) withID(id string, x *Finder) int {
	if n := x.ByID(id); n != None {
		return n
	}
	spelling := identity.Spelling(id)
	plain := x.ByID(spelling)
	other, found := d.bySpelling[maphash.String(d.seed, spelling)]
	switch {
	case !found:
		return plain
	case plain != None:
		return None
	}
	return int(other)
}

func (d *Deletions) spellUpTo(records int) {
	for ; d.spelt < records; d.spelt++ {
		id := d.idOf(d.spelt)
		spelling := identity.Spelling(id)
		if spelling == id {
			continue
		}
		key := maphash.String(d.seed, spelling)
		if _, isShared := d.bySpelling[key]; isShared {
			d.bySpelling[key] = None
		} else {
			d.bySpelling[key] = int32(d.spelt)
		}
	}
}
