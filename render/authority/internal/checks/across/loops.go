package across

import (
	"slices"

	"kazalka/render/authority/internal/checks"
)

// loops finds the broader terms of a file that lead in a circle. Each loop is reported on one of its records.
type loops struct {
	records int
	all     map[int]int // for that record, its broader term in the loop
	// A loop is an error only if each link has a relationship code. Those links are gathered
	// in codedBroader, if the file has a loop at all, and searched when they are first needed.
	codedBroader map[int][]int32
	coded        map[int]int
}

func newLoops(file File) *loops {
	return &loops{records: file.Len(), all: findLoops(file.Len(), file.Broader), codedBroader: map[int][]int32{}}
}

// note is told of every related heading of a record in use, before the first call of at.
func (l *loops) note(n int, r *checks.Record, t *checks.Tracing) {
	target := t.Target.Record
	if len(l.all) == 0 || target == checks.None || !isCodedLink(r, t) {
		return
	}
	switch t.Kin {
	case checks.Broader:
		l.codedBroader[n] = append(l.codedBroader[n], int32(target))
	case checks.Narrower:
		l.codedBroader[target] = append(l.codedBroader[target], int32(n))
	}
}

// at returns the broader term by which a loop is reported on record n, or checks.None.
func (l *loops) at(n int) (broader int, isCoded bool) {
	if l.coded == nil && len(l.codedBroader) > 0 {
		for _, terms := range l.codedBroader {
			slices.Sort(terms) // as the file has them, so that both searches meet a loop at the same record
		}
		l.coded = findLoops(l.records, func(n int) []int32 { return l.codedBroader[n] })
	}
	if broader, found := l.coded[n]; found {
		return broader, true
	}
	if broader, found := l.all[n]; found {
		return broader, false
	}
	return checks.None, false
}

// findLoops returns one link of each loop, by its narrower record.
func findLoops(records int, broader func(n int) []int32) map[int]int {
	const (
		unvisited = iota
		onPath
		done
	)
	found := map[int]int{}
	state := make([]byte, records)
	var visit func(n int)
	visit = func(n int) {
		state[n] = onPath
		for _, term := range broader(n) {
			switch state[term] {
			case unvisited:
				visit(int(term))
			case onPath:
				found[n] = int(term)
			}
		}
		state[n] = done
	}
	for n := range state {
		if state[n] == unvisited {
			visit(n)
		}
	}
	return found
}

func (c *Checker) checkLoop() {
	if broader, isCoded := c.loops.at(c.n); broader != checks.None {
		c.report.Add("broader-loop", checks.NoField, "finding.broader-loop", "id", c.file.ID(broader)).WarnUnless(isCoded)
	}
}
