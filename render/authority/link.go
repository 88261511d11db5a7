package authority

import (
	"slices"

	"kazalka/render/authority/internal/finder"
)

type outdated map[int32]int

func (o outdated) has(place int, record int32) bool { return place < o[record] }

// A graph knows which records link to each record by a related heading (5XX).
type graph struct {
	related   groups // what each related heading of a record leads to, or -1
	backlinks groups
	kin       [Parent - Subordinate + 1]groups // from both ends of each link

	// Until all records are read, a link is only the keys that may resolve it.
	pending  []link
	keys     []finder.Key
	outdated outdated // of the pending links
}

type link struct {
	from, keys int32
	kin        Kin
}

func (g *graph) addLinks(n int, r *Record, f *File) {
	for i := range r.Related {
		before := len(g.keys)
		g.keys = f.appendLink(g.keys, &r.Related[i])
		g.pending = append(g.pending, link{from: int32(n), keys: int32(len(g.keys) - before), kin: r.Related[i].Kin})
	}
}

func (g *graph) removeLinks(n int) {
	if g.outdated == nil {
		g.outdated = outdated{}
	}
	g.outdated[int32(n)] = len(g.pending)
}

func (f *File) link() {
	g := &f.graph
	var backlinks []pair
	var kin [len(g.kin)][]pair
	related := g.roomForRelated(f.Len())
	next := slices.Clone(related.starts)
	for i, l := range g.pending {
		keys := g.keys[:l.keys]
		if g.keys = g.keys[l.keys:]; g.outdated.has(i, l.from) {
			continue
		}
		to := int32(f.resolve(keys, int(l.from)))
		related.members[next[l.from]] = to
		if next[l.from]++; to < 0 || !f.InUse(int(l.from)) {
			continue
		}
		if backlinks = append(backlinks, newPair(to, l.from)); l.kin != 0 {
			kin[l.kin-Subordinate] = append(kin[l.kin-Subordinate], newPair(l.from, to))
			kin[-l.kin-Subordinate] = append(kin[-l.kin-Subordinate], newPair(to, l.from))
		}
	}
	*g = graph{related: related, backlinks: newGroups(backlinks, f.Len())}
	for i := range kin {
		g.kin[i] = newGroups(kin[i], f.Len())
	}
}

// roomForRelated gives each record a place for each of its links.
func (g *graph) roomForRelated(records int) groups {
	related := groups{starts: make([]int32, records+1)}
	for i, l := range g.pending {
		if !g.outdated.has(i, l.from) {
			related.starts[l.from+1]++
		}
	}
	related.addUp()
	related.members = make([]int32, related.starts[records])
	return related
}

// Backlinks returns the numbers of the records in use that have record n as a
// related heading, in rising order. Do not change the result.
func (f *File) Backlinks(n int) []int32 { return f.graph.backlinks.of(n) }

// A pair is a record and a member of its group, in one number that sorts by both.
type pair uint64

func newPair(record, member int32) pair { return pair(record)<<32 | pair(member) }

// groups gives each record some others.
type groups struct{ starts, members []int32 }

func newGroups(pairs []pair, records int) (g groups) {
	if len(pairs) == 0 {
		return g
	}
	slices.Sort(pairs)
	pairs = slices.Compact(pairs)
	g = groups{make([]int32, records+1), make([]int32, len(pairs))}
	for i, p := range pairs {
		g.members[i] = int32(p)
		g.starts[p>>32+1]++
	}
	g.addUp()
	return g
}

// addUp turns the size of each group into its place.
func (g *groups) addUp() {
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
