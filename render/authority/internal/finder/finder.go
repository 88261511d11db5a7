// Package finder finds the records of a file by id, by heading, and by the
// numbers that they have taken over. The ids, spellings and headings of records
// go in, each with its record's number; record numbers come out. It keeps
// hashes and no text, so that a national file takes little memory.
package finder

import (
	"hash/maphash"
	"iter"

	"kazalka/render/authority/internal/identity"
)

// None is the number that stands for no record.
const None = -1

// A Key is the hash of an id or a heading. The keys of two Finders cannot be compared.
type Key uint64

// A Finder is filled, then finished, and may then be read concurrently. Only ByID works before Finish.
type Finder struct {
	seed      maphash.Seed
	ids       map[Key]int32
	clashing  map[int]bool // the records whose id a later record has too
	spellings table        // of ids, and the records' numbers in other systems
	headings  table
	claims    claims
}

// New returns an empty Finder.
func New() *Finder {
	return &Finder{seed: maphash.MakeSeed(), ids: map[Key]int32{}, clashing: map[int]bool{}}
}

func (x *Finder) key(text string) Key { return Key(maphash.String(x.seed, text)) }

// AddID gives record n an id that no other has.
func (x *Finder) AddID(id string, n int) { x.ids[x.key(id)] = int32(n) }

// AddClash notes that a later record came with the id of record n.
func (x *Finder) AddClash(n int) { x.clashing[n] = true }

// AddNumbers lets a link find record n, whose id is given, by each of its spellings that no other record has too,
// and by the numbers that it has taken over.
func (x *Finder) AddNumbers(numbers identity.Numbers, id string, n int) {
	for _, spelling := range numbers.Spellings {
		if spelling != id {
			x.spellings.add(x.key(spelling), n)
		}
	}
	for _, claim := range numbers.Claims {
		x.addClaim(claim.Spellings, n)
	}
}

// AddHeading lets a link find record n by a heading.
func (x *Finder) AddHeading(key Key, n int) { x.headings.add(key, n) }

// Forget takes back all that was added for record n but its id, when an update replaces it.
func (x *Finder) Forget(n int) {
	x.spellings.forget(n)
	x.headings.forget(n)
	x.claims.forget(n)
}

// Finish makes what was added findable. inUse tells whether a record is neither deleted nor split.
func (x *Finder) Finish(inUse func(n int) bool) {
	x.spellings.sort()
	x.headings.sort()
	x.settleClaims(inUse)
}

// ByID returns the record with exactly this id, or None.
func (x *Finder) ByID(id string) int {
	if n, found := x.ids[x.key(id)]; found {
		return int(n)
	}
	return None
}

// The low bits of a heading's key hold its kind of entity, so that a sorted table has all kinds side by side.
const (
	entityBits = 0xf
	// AnyEntity is the kind of a heading that may name anything.
	AnyEntity = entityBits
)

// HeadingKey takes a heading's normalised words, and its kind of entity as a number up to AnyEntity.
// It is 0 for a heading with no words.
func (x *Finder) HeadingKey(words []byte, entity uint8) Key {
	if len(words) == 0 {
		return 0
	}
	return Key(maphash.Bytes(x.seed, words))&^entityBits | Key(entity)
}

// WithHeading yields the records that have a heading.
func (x *Finder) WithHeading(key Key) iter.Seq[int] {
	return func(yield func(int) bool) {
		if key == 0 {
			return
		}
		low := key
		if key&entityBits == AnyEntity {
			low &^= entityBits
		}
		for _, e := range x.headings.between(low, key) {
			if !yield(int(e.record)) {
				return
			}
		}
	}
}

// ByHeading returns the one record other than self that has a heading, or None.
func (x *Finder) ByHeading(key Key, self int) int {
	found := None
	for n := range x.WithHeading(key) {
		if n == self || n == found {
			continue
		}
		if found != None {
			return None
		}
		found = n
	}
	return found
}

// AppendLink appends the keys that Resolve takes: those of a link's ids, and last that of its heading, which may be 0.
func (x *Finder) AppendLink(keys []Key, ids []string, heading Key) []Key {
	for _, id := range ids {
		keys = append(keys, x.key(id))
		for _, spelling := range identity.LinkSpellings(id) {
			if spelling != id {
				keys = append(keys, x.key(spelling))
			}
		}
	}
	return append(keys, heading)
}

// Resolve returns the record other than self that a link leads to, or None. An
// id wins over a cancelled number, and that over the heading. byFormerNumber is
// set where the link has only a number that the record has taken over.
func (x *Finder) Resolve(link []Key, self int) (n int, byFormerNumber bool) {
	if len(link) == 0 {
		return None, false
	}
	ids, heading := link[:len(link)-1], link[len(link)-1]
	byID := x.firstHolder(ids, self)
	if byID == None {
		if claimant := x.firstClaimant(ids); claimant != None && claimant != self {
			return claimant, true
		}
	}
	// Among records that share an id, the heading tells which one is meant.
	if byID == None || x.clashing[byID] {
		if byHeading := x.ByHeading(heading, self); byHeading != None {
			return byHeading, false
		}
	}
	return byID, false
}

// firstHolder tries the keys in order, and returns the first record other than self that one of them names, or None.
// A key names the record with that id, or else the only record with that spelling.
func (x *Finder) firstHolder(keys []Key, self int) int {
	for _, key := range keys {
		n, found := x.ids[key]
		if !found {
			holders := x.spellings.with(key)
			if len(holders) != 1 {
				continue
			}
			n = holders[0].record
		}
		if int(n) != self {
			return int(n)
		}
	}
	return None
}
