package authority

import "slices"

// A graph knows which records link to each record by a related heading (5XX).
type graph struct {
	from     []int32   // the linking records, grouped by the record linked to
	starts   []int32   // of each record's group
	kinships []kinship // sorted, from both ends of each link

	// Until all records are read, a link is only the keys that may resolve it.
	pending []link
	keys    []uint64
}

type link struct {
	from, keys, to int32
	kin            Kin
}

func (g *graph) note(n int, r *Record, x *finder) {
	if r.Status != "" {
		return
	}
	for i := range r.Related {
		before := len(g.keys)
		g.keys = x.appendKeys(g.keys, &r.Related[i])
		g.pending = append(g.pending, link{from: int32(n), keys: int32(len(g.keys) - before), kin: r.Related[i].Kin})
	}
}

func (f *File) link() {
	f.finder.sortHeadings()
	g := &f.graph
	g.starts = make([]int32, f.Len()+1)
	for i := range g.pending {
		l := &g.pending[i]
		if l.to, g.keys = int32(f.resolve(g.keys[:l.keys], int(l.from))), g.keys[l.keys:]; l.to >= 0 {
			g.starts[l.to+1]++
		}
	}
	for n := range f.Len() {
		g.starts[n+1] += g.starts[n]
	}
	g.from = make([]int32, g.starts[f.Len()])
	next := slices.Clone(g.starts)
	for _, l := range g.pending {
		if l.to >= 0 {
			g.from[next[l.to]] = l.from
			next[l.to]++
			if l.kin != 0 {
				g.kinships = append(g.kinships, kinship{l.from, l.to, l.kin}, kinship{l.to, l.from, -l.kin})
			}
		}
	}
	slices.SortFunc(g.kinships, compareKinships)
	g.kinships, g.pending, g.keys = slices.Compact(g.kinships), nil, nil
}

// Backlinks returns the records in use that have record n as a related
// heading, in input order.
func (f *File) Backlinks(n int) (records []int) {
	for _, from := range f.graph.from[f.graph.starts[n]:f.graph.starts[n+1]] {
		records = append(records, int(from))
	}
	return slices.Compact(records)
}

// longestChain bounds the withdrawn records that are followed for one record,
// so that the work does not grow with the file.
const longestChain = 200

// successors follows a withdrawn record through other withdrawn ones to the
// records now in use. An id that leaves the file is kept as text.
func (f *File) successors(n int, r *Record) []Tracing {
	var found []Tracing
	seen := map[int]bool{n: true}
	queue := r.Successors
	for ; len(queue) > 0; queue = queue[1:] {
		t := queue[0]
		next := f.lookUp(&t)
		if next < 0 && len(t.links) > 0 {
			found = append(found, Tracing{Heading: Heading{Pattern: plainPattern, Parts: []Part{{Code: 'a', Text: t.links[0]}}}})
		}
		if next < 0 || seen[next] {
			continue
		}
		seen[next] = true
		successor := f.unlinked(next)
		if len(successor.Successors) > 0 && len(seen) < longestChain {
			queue = append(queue, successor.Successors...)
		} else {
			found = append(found, Tracing{Heading: successor.Heading, Target: f.target(next)})
		}
	}
	return found
}
