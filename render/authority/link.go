package authority

import "slices"

// A Link is a resolved related heading (5XX) of one record in use, leading to another record.
type Link struct {
	From, To int32
	Kin      Kin // what To is to From
}

// A graph holds the links of a file, by the record at either end.
type graph struct {
	links, backlinks   []Link
	starts, backStarts []int32

	// Until all records are read, To holds the number of each link's keys.
	keys []uint64
}

func (g *graph) note(n int, r *Record, x *finder) {
	if r.Status != "" {
		return
	}
	for i := range r.Related {
		before := len(g.keys)
		g.keys = x.appendKeys(g.keys, &r.Related[i])
		g.links = append(g.links, Link{int32(n), int32(len(g.keys) - before), r.Related[i].kin})
	}
}

func (f *File) link() {
	f.finder.sortHeadings()
	g := &f.graph
	resolved := g.links[:0]
	for _, l := range g.links {
		keys := g.keys[:l.To]
		g.keys = g.keys[l.To:]
		if l.To = int32(f.resolve(keys, int(l.From))); l.To >= 0 {
			resolved = append(resolved, l)
		}
	}
	g.keys = nil
	g.links, g.starts = groupLinks(resolved, f.Len(), func(l Link) int32 { return l.From })
	g.backlinks, g.backStarts = groupLinks(resolved, f.Len(), func(l Link) int32 { return l.To })
}

// groupLinks orders links by one end, and returns where each record's links start.
func groupLinks(links []Link, records int, end func(Link) int32) (grouped []Link, starts []int32) {
	starts = make([]int32, records+1)
	for _, l := range links {
		starts[end(l)+1]++
	}
	for n := range records {
		starts[n+1] += starts[n]
	}
	grouped, next := make([]Link, len(links)), slices.Clone(starts)
	for _, l := range links {
		grouped[next[end(l)]] = l
		next[end(l)]++
	}
	return grouped, starts
}

// Links returns the links from record n, in record order. Do not change them.
func (f *File) Links(n int) []Link { return f.graph.links[f.graph.starts[n]:f.graph.starts[n+1]] }

// Backlinks returns the links to record n, in input order. Do not change them.
func (f *File) Backlinks(n int) []Link {
	return f.graph.backlinks[f.graph.backStarts[n]:f.graph.backStarts[n+1]]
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
		next := f.resolve(f.finder.appendKeys(nil, &t), -1)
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
