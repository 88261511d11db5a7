// Package graph holds the links between the records of a file. The related
// headings of each record go in, and the successors of withdrawn ones. Out come
// record numbers: where each link leads, what links to a record, its kin, and
// the end of a chain of successors. It knows nothing of what records say.
package graph

import (
	"iter"
	"slices"

	"kazalka/render/authority/internal/finder"
)

// A Kin is a kind of link, from -mostKin to mostKin. Its negative is its converse, and 0 is a link of no such kind.
type Kin = int8

const mostKin = 3

// A Graph may be read concurrently. Its lists must not be changed.
type Graph struct {
	related   groups
	backlinks groups
	kin       [2*mostKin + 1]groups
}

// Related returns what each link of record n leads to, in the order in which they were added. It may be finder.None.
func (g *Graph) Related(n int) []int32 { return g.related.of(n) }

// Backlinks returns the records in use that link to record n, in rising order.
func (g *Graph) Backlinks(n int) []int32 { return g.backlinks.of(n) }

// Kin returns the records that are that kin of record n, in rising order. It is enough that one of the two names the other.
func (g *Graph) Kin(n int, kin Kin) []int32 { return g.kin[mostKin+kin].of(n) }

// A Builder gathers links while a file is read. Until all records are known, a
// link is only the keys that may resolve it. The zero Builder is ready for use.
type Builder struct {
	links []link
	keys  []finder.Key // of all links, one after another
	// replaced has, for each record that an update replaced, the number of links at that moment.
	// The record's links before that place are outdated.
	replaced map[int32]int
}

type link struct {
	from     int32
	keyCount int32
	kin      Kin
}

// Add notes a link of record n. It copies the keys.
func (b *Builder) Add(n int, keys []finder.Key, kin Kin) {
	b.keys = append(b.keys, keys...)
	b.links = append(b.links, link{from: int32(n), keyCount: int32(len(keys)), kin: kin})
}

// Forget takes back the links of record n, when an update replaces it.
func (b *Builder) Forget(n int) {
	if b.replaced == nil {
		b.replaced = map[int32]int{}
	}
	b.replaced[int32(n)] = len(b.links)
}

// current yields the links that are not outdated, each with its keys.
func (b *Builder) current() iter.Seq2[link, []finder.Key] {
	return func(yield func(link, []finder.Key) bool) {
		rest := b.keys
		for place, l := range b.links {
			keys := rest[:l.keyCount]
			rest = rest[l.keyCount:]
			if place >= b.replaced[l.from] && !yield(l, keys) {
				return
			}
		}
	}
}

// Build resolves the links of a file with so many records. resolve returns the
// record that the keys of a link of record self lead to, or finder.None.
func (b *Builder) Build(records int, inUse func(n int) bool, resolve func(keys []finder.Key, self int) int) *Graph {
	g := &Graph{related: b.roomForRelated(records)}
	nextPlace := slices.Clone(g.related.starts)
	var backlinks []pair
	var kin [len(g.kin)][]pair
	for l, keys := range b.current() {
		to := int32(resolve(keys, int(l.from)))
		g.related.members[nextPlace[l.from]] = to
		nextPlace[l.from]++
		if to == finder.None || !inUse(int(l.from)) {
			continue
		}
		backlinks = append(backlinks, newPair(to, l.from))
		if l.kin != 0 {
			kin[mostKin+l.kin] = append(kin[mostKin+l.kin], newPair(l.from, to))
			kin[mostKin-l.kin] = append(kin[mostKin-l.kin], newPair(to, l.from))
		}
	}
	*b = Builder{} // its memory is free for the lists
	g.backlinks = newGroups(backlinks, records)
	for i := range kin {
		g.kin[i] = newGroups(kin[i], records)
	}
	return g
}

// roomForRelated gives each record a place for each of its links.
func (b *Builder) roomForRelated(records int) groups {
	related := groups{starts: make([]int32, records+1)}
	for l := range b.current() {
		related.starts[l.from+1]++
	}
	related.sizesToStarts()
	related.members = make([]int32, related.starts[records])
	return related
}

// A pair is a record and a member of its group, in one number that sorts by both.
type pair uint64

func newPair(record, member int32) pair { return pair(record)<<32 | pair(member) }
func (p pair) record() int32            { return int32(p >> 32) }
func (p pair) member() int32            { return int32(p) }

// groups gives each record some others: those of record n are members[starts[n]:starts[n+1]].
type groups struct{ starts, members []int32 }

func newGroups(pairs []pair, records int) groups {
	if len(pairs) == 0 {
		return groups{}
	}
	slices.Sort(pairs)
	pairs = slices.Compact(pairs)
	g := groups{starts: make([]int32, records+1), members: make([]int32, len(pairs))}
	for i, p := range pairs {
		g.members[i] = p.member()
		g.starts[p.record()+1]++
	}
	g.sizesToStarts()
	return g
}

// sizesToStarts expects the size of group n in starts[n+1].
func (g *groups) sizesToStarts() {
	for n := 1; n < len(g.starts); n++ {
		g.starts[n] += g.starts[n-1]
	}
}

func (g *groups) of(n int) []int32 {
	if g.starts == nil {
		return nil
	}
	return slices.Clip(g.members[g.starts[n]:g.starts[n+1]])
}
