package graph

import (
	"fmt"
	"testing"

	"kazalka/render/authority/internal/finder"
)

func TestLinksAreKnownFromBothEnds(t *testing.T) {
	const broader, withdrawn, outside = 2, 3, 99
	var b Builder
	b.Add(0, []finder.Key{3}, broader)
	b.Add(1, []finder.Key{2}, broader)
	b.Add(1, []finder.Key{outside}, broader)
	b.Add(1, []finder.Key{outside, 2}, 0)
	b.Add(withdrawn, []finder.Key{2}, broader)
	b.Forget(0)
	b.Add(0, []finder.Key{2}, -broader)
	g := b.Build(4, func(n int) bool { return n != withdrawn }, func(keys []finder.Key, _ int) int {
		if last := keys[len(keys)-1]; last != outside {
			return int(last)
		}
		return finder.None
	})
	for n, want := range []string{ // related, backlinks, broader, narrower, and another kin
		"[2] [] [] [2] []",
		"[2 -1 2] [] [2] [] []",
		"[] [0 1] [0] [1] []",
		"[2] [] [] [] []",
	} {
		if got := fmt.Sprint(g.Related(n), g.Backlinks(n), g.Kin(n, broader), g.Kin(n, -broader), g.Kin(n, mostKin)); got != want {
			t.Errorf("record %d: got %s, want %s", n, got, want)
		}
	}
}

func TestSuccessions(t *testing.T) {
	wide := make([]int, mostSuccessors)
	for i := range wide {
		wide[i] = 10 + i
	}
	for _, c := range []struct {
		name       string
		successors map[int][]int
		want       string // the survivor of record 0, and its successors
	}{
		{"none", nil, "0 []"},
		{"a chain", map[int][]int{0: {1}, 1: {2, 2}, 2: {3}}, "3 [3]"},
		{"a split", map[int][]int{0: {1, 2}, 1: {3}, 2: {3, 4}}, "0 [3 4]"},
		{"a chain to a split", map[int][]int{0: {1}, 1: {2, 3}}, "1 [2 3]"},
		{"a loop", map[int][]int{0: {1}, 1: {2}, 2: {1}}, "0 []"},
		{"a successor outside the file", map[int][]int{0: {finder.None, 1}}, "0 [-1 1]"},
		{"a split too wide to copy", map[int][]int{0: {1}, 1: wide}, "1 [1]"},
	} {
		steps := map[int][]Step[string]{}
		for n, successors := range c.successors {
			for _, successor := range successors {
				steps[n] = append(steps[n], Step[string]{Record: successor})
			}
		}
		s := NewSuccessions(steps)
		var last []int
		for _, step := range s.Follow(0) {
			last = append(last, step.Record)
		}
		if got := fmt.Sprint(s.Survivor(0), last); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}
