package authority

import (
	"cmp"
	"hash/maphash"
	"slices"

	"kazalka/render/internal/schema"
)

// A finder finds records by id and by heading. It keeps hashes, not text.
type finder struct {
	seed      maphash.Seed
	ids       map[uint64]int32
	spellings spellings
	headings  []headingEntry // of records in use; sorted once all are added
	outdated  outdated       // of the headings
}

// outdated tells the entries of replaced records from those that took their place.
// For each such record, it has the length that the list had then.
type outdated map[int32]int

func (o outdated) has(place int, record int32) bool { return place < o[record] }

// A headingEntry's key is the hash of a normalised heading, with its entity in
// the low bits.
type headingEntry struct {
	key    uint64
	record int32
}

const (
	entityBits = 0xf
	anyEntity  = entityBits
)

func newFinder() finder {
	return finder{seed: maphash.MakeSeed(), ids: map[uint64]int32{}, spellings: newSpellings(), outdated: outdated{}}
}

func (x *finder) hash(s string) uint64 { return maphash.String(x.seed, s) }

func entityNumber(e Entity) uint8 {
	if n := slices.Index(entities, e); n >= 0 {
		return uint8(n)
	}
	return anyEntity
}

// headingKey is 0 for a heading with no words.
func (x *finder) headingKey(h *Heading) uint64 {
	var buffer [128]byte
	normal := h.appendNormal(buffer[:0])
	if len(normal) == 0 {
		return 0
	}
	return maphash.Bytes(x.seed, normal)&^entityBits | uint64(entityNumber(h.Entity))
}

// textKey matches a heading of any entity.
func (x *finder) textKey(text string) uint64 {
	return x.headingKey(&Heading{Parts: []Part{{Text: text}}})
}

func (x *finder) remove(n int, r *Record) {
	for _, id := range r.idSpellings() {
		x.spellings.remove(x.hash(spelling(id)), int32(n))
	}
	x.outdated[int32(n)] = len(x.headings)
}

func (x *finder) add(n int, r *Record) {
	for _, id := range r.idSpellings() {
		x.spellings.add(x.hash(spelling(id)), int32(n))
	}
	if r.Status != "" || r.Type != Established {
		return
	}
	x.headings = append(x.headings, headingEntry{x.headingKey(&r.Heading), int32(n)})
	for i := range r.Parallel {
		if h := &r.Parallel[i].Heading; h.row.Role == schema.Heading {
			x.headings = append(x.headings, headingEntry{x.headingKey(h), int32(n)})
		}
	}
}

func (x *finder) sortHeadings() {
	current := x.headings[:0]
	for i, e := range x.headings {
		if !x.outdated.has(i, e.record) {
			current = append(current, e)
		}
	}
	x.headings, x.outdated = current, nil
	slices.SortFunc(x.headings, func(a, b headingEntry) int {
		if a.key != b.key {
			return cmp.Compare(a.key, b.key)
		}
		return cmp.Compare(a.record, b.record)
	})
	x.headings = slices.Compact(x.headings)
}

// withHeading returns the entries whose heading has the key.
func (x *finder) withHeading(key uint64) []headingEntry {
	if key == 0 {
		return nil
	}
	low := key
	if key&entityBits == anyEntity {
		low &^= entityBits
	}
	start, _ := slices.BinarySearchFunc(x.headings, low, func(e headingEntry, k uint64) int { return cmp.Compare(e.key, k) })
	rest := x.headings[start:]
	if len(rest) < 2 || rest[1].key > key { // as nearly always
		if len(rest) > 0 && rest[0].key <= key {
			return rest[:1]
		}
		return nil
	}
	end, _ := slices.BinarySearchFunc(rest, key, func(e headingEntry, k uint64) int {
		if e.key <= k {
			return -1
		}
		return 1
	})
	return rest[:end]
}

// byHeading returns the one record other than self that has the heading, or -1.
func (x *finder) byHeading(key uint64, self int) int {
	found := -1
	for _, e := range x.withHeading(key) {
		if n := int(e.record); n != self && n != found {
			if found >= 0 {
				return -1
			}
			found = n
		}
	}
	return found
}

// appendKeys appends all that a tracing can be resolved by: hashes of its
// ids, and last the key of its heading or 0. It appends nothing for a tracing
// that is no link.
func (x *finder) appendKeys(keys []uint64, t *Tracing) []uint64 {
	if t.foreign || t.byIDs && len(t.links) == 0 {
		return keys
	}
	for _, link := range t.links {
		keys = append(keys, x.hash(link))
		for _, s := range linkSpellings(link) {
			if s != link {
				keys = append(keys, x.hash(s))
			}
		}
	}
	if t.byIDs {
		return append(keys, 0)
	}
	return append(keys, x.headingKey(&t.Heading))
}

// lookUp returns the record that a tracing leads to, which may be its own, or -1.
func (f *File) lookUp(t *Tracing) int { return f.resolve(f.finder.appendKeys(nil, t), -1) }

// resolve returns the record other than self that keys lead to, or -1.
func (f *File) resolve(keys []uint64, self int) int {
	if len(keys) == 0 {
		return -1
	}
	byID := -1
	for _, key := range keys[:len(keys)-1] {
		n, found := f.finder.ids[key]
		if !found {
			n, found = f.finder.spellings.single[key]
		}
		if found && int(n) != self {
			byID = int(n)
			break
		}
	}
	// Among records that share an id, the heading tells which one is meant.
	if byID < 0 || f.records[byID].clashes {
		if n := f.finder.byHeading(keys[len(keys)-1], self); n >= 0 {
			return n
		}
	}
	return byID
}
