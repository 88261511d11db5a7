package authority

import "slices"

// A loop of broader terms is reported on one of its records.
type loop struct {
	broader int  // that record's broader term in the loop
	coded   bool // every link of the loop is given by a relationship code
}

// A loopSurvey finds the loops of a file. It is told of every related heading.
type loopSurvey struct {
	file  *File
	all   map[int]int
	coded map[int][]int32 // the broader terms by code; noted only if there is a loop
}

func newLoopSurvey(f *File) *loopSurvey {
	return &loopSurvey{f, findLoops(f.Len(), func(n int) []int32 { return f.Kin(n, Broader) }), map[int][]int32{}}
}

func (s *loopSurvey) note(r *Record, n int, t *Tracing) {
	switch {
	case len(s.all) == 0 || t.Target == "" || r.Status != "" || !r.isCodedLink(t):
	case t.Kin == Broader:
		s.coded[n] = append(s.coded[n], int32(t.target))
	case t.Kin == Narrower:
		s.coded[t.target] = append(s.coded[t.target], int32(n))
	}
}

func (s *loopSurvey) result() map[int]loop {
	loops := map[int]loop{}
	for n, broader := range s.all {
		loops[n] = loop{broader: broader}
	}
	if len(s.coded) > 0 {
		for _, broader := range s.coded {
			slices.Sort(broader) // as the file has them, so that both searches meet a loop at the same record
		}
		for n, broader := range findLoops(s.file.Len(), func(n int) []int32 { return s.coded[n] }) {
			loops[n] = loop{broader, true}
		}
	}
	return loops
}

// findLoops returns one link of each loop, by its narrower record.
func findLoops(records int, broader func(n int) []int32) map[int]int {
	const open, closed = 1, 2
	loops, state := map[int]int{}, make([]byte, records)
	var visit func(n int)
	visit = func(n int) {
		state[n] = open
		for _, m := range broader(n) {
			switch state[m] {
			case 0:
				visit(int(m))
			case open:
				loops[n] = int(m)
			}
		}
		state[n] = closed
	}
	for n := range state {
		if state[n] == 0 {
			visit(n)
		}
	}
	return loops
}

func (c *checker) checkLoop() {
	if l, found := c.loops[c.n]; found {
		c.report("broader-loop", -1, "finding.broader-loop", "id", c.file.ID(l.broader)).warnUnless(l.coded)
	}
}
