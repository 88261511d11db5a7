package finder

import "slices"

// claims are the numbers that records say they have taken over.
type claims struct {
	table // each spelling of each number, with its claimant
	// ends has the end of each number's spellings in the table, until that is sorted.
	ends []int32

	inUse    func(n int) bool
	disputed map[Key]bool
	takenBy  map[int][]int // the undisputed claimants of a withdrawn record's numbers
	wantedBy map[int][]int // all their claimants
}

func (x *Finder) addClaim(spellings []string, n int) {
	for _, spelling := range spellings {
		x.claims.add(x.key(spelling), n)
	}
	x.claims.ends = append(x.claims.ends, int32(len(x.claims.entries)))
}

// A Dispute says why a claim leads nowhere. Each member is a record other than the claimant, or None.
type Dispute struct {
	Holder int // it is in use, and has the number
	Rival  int // it claims the number too
}

var undisputed = Dispute{Holder: None, Rival: None}

// Exists reports whether anything stands against the claim.
func (d Dispute) Exists() bool { return d != undisputed }

// Dispute judges the claim of record n to a number with these spellings.
func (x *Finder) Dispute(spellings []string, n int) Dispute {
	keys := make([]Key, len(spellings))
	for i, spelling := range spellings {
		keys[i] = x.key(spelling)
	}
	return x.dispute(keys, n)
}

// TakenBy returns the records that have taken over a number of the withdrawn record n.
func (x *Finder) TakenBy(n int) []int { return x.claims.takenBy[n] }

// Claimant returns the record that has taken over a number, in any of its usual spellings, or None.
func (x *Finder) Claimant(number string) int {
	keys := x.keysOfNumber(number)
	holder := x.firstHolder(keys, None)
	if holder == None {
		return x.firstClaimant(keys)
	}
	if claimants := x.TakenBy(holder); len(claimants) == 1 {
		return claimants[0]
	}
	return None
}

// IsDisputed reports whether a claim to a number, in any of its usual spellings, is disputed.
func (x *Finder) IsDisputed(number string) bool {
	return slices.ContainsFunc(x.keysOfNumber(number), func(key Key) bool { return x.claims.disputed[key] })
}

// keysOfNumber returns the keys of a number's usual spellings.
func (x *Finder) keysOfNumber(number string) []Key {
	link := x.AppendLink(nil, []string{number}, 0)
	return link[:len(link)-1] // less the key of the heading
}

// settleClaims finds the disputed numbers, and the withdrawn records whose numbers were taken over.
func (x *Finder) settleClaims(inUse func(n int) bool) {
	c := &x.claims
	added := claims{table: table{slices.Clone(c.entries), c.replaced}, ends: c.ends}
	c.sort()
	*c = claims{
		table: c.table, inUse: inUse,
		disputed: map[Key]bool{}, takenBy: map[int][]int{}, wantedBy: map[int][]int{},
	}
	added.each(func(keys []Key, claimant int) {
		x.noteWithdrawnHolders(c.wantedBy, keys, claimant)
	})
	added.each(func(keys []Key, claimant int) {
		switch {
		case !slices.Contains(x.claimants(keys), claimant): // a better claim has displaced it
		case x.dispute(keys, claimant).Exists():
			for _, key := range keys {
				c.disputed[key] = true
			}
		default:
			x.noteWithdrawnHolders(c.takenBy, keys, claimant)
		}
	})
}

// each visits the claims of an unsorted table, less those of records that were replaced.
func (c *claims) each(visit func(keys []Key, claimant int)) {
	var keys []Key
	start := 0
	for _, end := range c.ends {
		spellings := c.entries[start:end]
		keys = keys[:0]
		for _, e := range spellings {
			keys = append(keys, e.key)
		}
		if claimant := spellings[0].record; start >= c.replaced[claimant] {
			visit(keys, int(claimant))
		}
		start = int(end)
	}
}

// noteWithdrawnHolders lists the claimant under each withdrawn record that has the number with these keys.
func (x *Finder) noteWithdrawnHolders(claimants map[int][]int, keys []Key, claimant int) {
	for _, holder := range x.holders(keys) {
		isNew := holder != claimant && !slices.Contains(claimants[holder], claimant)
		if !x.claims.inUse(holder) && isNew && len(claimants[holder]) < mostRivals {
			claimants[holder] = append(claimants[holder], claimant)
		}
	}
}

// mostRivals bounds the records that are compared for one number, so that the work does not grow with the file.
const mostRivals = 20

func appendRecords(records []int, entries []entry) []int {
	for _, e := range entries[:min(len(entries), mostRivals)] {
		if !slices.Contains(records, int(e.record)) {
			records = append(records, int(e.record))
		}
	}
	return records
}

// holders returns the records that have a number as their id, or as their valid number in another system.
func (x *Finder) holders(keys []Key) (records []int) {
	for _, key := range keys {
		if n, found := x.ids[key]; found {
			records = append(records, int(n))
		}
		records = appendRecords(records, x.spellings.with(key))
	}
	return records
}

// claimants returns the records whose claim to a number counts. That of a
// withdrawn record yields to one of a record in use, or of a record that took it over.
func (x *Finder) claimants(keys []Key) []int {
	c := &x.claims
	var all []int
	for _, key := range keys {
		all = appendRecords(all, c.with(key))
	}
	if len(all) < 2 {
		return all
	}
	anyInUse := slices.ContainsFunc(all, c.inUse)
	isClaimant := func(n int) bool { return slices.Contains(all, n) }
	yields := func(n int) bool {
		return !c.inUse(n) && (anyInUse || slices.ContainsFunc(c.wantedBy[n], isClaimant))
	}
	return slices.DeleteFunc(slices.Clone(all), yields)
}

func (x *Finder) dispute(keys []Key, claimant int) Dispute {
	d := undisputed
	for _, n := range x.holders(keys) {
		if d.Holder == None && n != claimant && x.claims.inUse(n) {
			d.Holder = n
		}
	}
	for _, n := range x.claimants(keys) {
		if d.Rival == None && n != claimant {
			d.Rival = n
		}
	}
	return d
}

// firstClaimant tries the keys in order, and returns the record that has taken over one of them.
// It returns None if there is none, or if it meets a disputed key first.
func (x *Finder) firstClaimant(keys []Key) int {
	for i, key := range keys {
		claimants := x.claimants(keys[i : i+1])
		if x.claims.disputed[key] {
			return None
		}
		if len(claimants) == 1 {
			return claimants[0]
		}
	}
	return None
}
