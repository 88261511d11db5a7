package graph

import (
	"slices"

	"kazalka/render/authority/internal/finder"
)

// A Step is one successor of a withdrawn record.
type Step[Name any] struct {
	Record int  // finder.None if it is not in the file
	Name   Name // how the withdrawn record names it
}

// Successions follows withdrawn records to those that took their place. It may be read concurrently.
type Successions[Name any] struct {
	steps map[int][]Step[Name]
	// ends has the end of each plain chain, in which a record has only one successor. A loop ends in finder.None.
	ends map[int]int
}

// NewSuccessions takes the successors of each withdrawn record that has any.
func NewSuccessions[Name any](steps map[int][]Step[Name]) *Successions[Name] {
	s := &Successions[Name]{steps: steps, ends: map[int]int{}}
	for n := range steps {
		s.followChain(n)
	}
	return s
}

// followChain notes the end for every record of the chain from n, so that no record is passed twice.
func (s *Successions[Name]) followChain(n int) {
	var chain []int
	for !s.hasEnd(n) && s.onlySuccessor(n) != finder.None {
		s.ends[n] = finder.None // to meet it again is to find a loop
		chain = append(chain, n)
		n = s.onlySuccessor(n)
	}
	end := s.end(n)
	for _, record := range chain {
		s.ends[record] = end
	}
}

func (s *Successions[Name]) hasEnd(n int) bool {
	_, found := s.ends[n]
	return found
}

func (s *Successions[Name]) end(n int) int {
	if end, found := s.ends[n]; found {
		return end
	}
	return n
}

// onlySuccessor is finder.None unless all steps from record n lead to one record.
func (s *Successions[Name]) onlySuccessor(n int) int {
	steps := s.steps[n]
	leadsElsewhere := func(other Step[Name]) bool { return other.Record != steps[0].Record }
	if len(steps) == 0 || slices.ContainsFunc(steps, leadsElsewhere) {
		return finder.None
	}
	return steps[0].Record
}

// Survivor follows record n for as long as one record takes the place of the last. In a loop, it returns n.
func (s *Successions[Name]) Survivor(n int) int {
	if end := s.end(n); end != finder.None {
		return end
	}
	return n
}

// mostSuccessors bounds the steps that are taken for one withdrawn record, so
// that the work does not grow with the file. A plain chain counts as one.
const mostSuccessors = 200

// Follow returns the successors of record n, each once, with those of a withdrawn successor in its place.
func (s *Successions[Name]) Follow(n int) (last []Step[Name]) {
	seen := map[int]bool{n: true, finder.None: true}
	queue := slices.Clone(s.steps[n])
	for i := 0; i < len(queue); i++ {
		step := queue[i]
		if step.Record == finder.None {
			last = append(last, step)
			continue
		}
		step.Record = s.end(step.Record)
		if seen[step.Record] {
			continue
		}
		seen[step.Record] = true
		if further := s.steps[step.Record]; len(further) > 0 && len(queue)+len(further) <= mostSuccessors {
			queue = append(queue, further...)
		} else {
			last = append(last, step)
		}
	}
	return last
}
