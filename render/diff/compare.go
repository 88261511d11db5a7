package diff

import (
	"cmp"
	"slices"
	"strings"
)

// A Change is what became of one record.
type Change struct {
	ID         string      `json:"id"`
	Kind       Kind        `json:"change"`
	Heading    string      `json:"heading"`
	OldHeading string      `json:"old_heading,omitempty"`
	Successors []Successor `json:"successors,omitempty"`
	// The lines of the entry and of the facts that differ, where the kind is Heading or Other.
	RemovedLines []string `json:"removed_lines,omitempty"`
	AddedLines   []string `json:"added_lines,omitempty"`

	key string
}

// A Successor replaces a withdrawn record.
type Successor struct {
	Heading string `json:"heading"`
	Target  string `json:"target,omitempty"` // its id, if it is in the file
}

// A Kind is a kind of change.
type Kind string

// The kinds of change.
const (
	Added     Kind = "added" // also a withdrawn record that is in use again
	Heading   Kind = "heading"
	Withdrawn Kind = "withdrawn" // deleted or split, and still in the file
	Removed   Kind = "removed"   // no longer in the file
	Other     Kind = "other"
)

// A pair is a record's numbers in the old and the new snapshot, or -1.
type pair struct {
	id       string
	old, new int
}

// Compare returns the changes in filing order.
func Compare(old, new *Snapshot) ([]Change, error) {
	pairs := differing(old.sorted(), new.sorted())
	changes := make([]Change, len(pairs))
	// The old displays are read first, so that each new one is compared as it is read and need not be kept.
	before := make([]*display, len(pairs))
	err := old.each(pairs, func(p pair) int { return p.old }, func(i int, d display) {
		if pairs[i].new < 0 {
			changes[i] = Change{Kind: Removed, Heading: d.heading, key: d.key}
		} else {
			before[i] = &d
		}
	})
	if err != nil {
		return nil, err
	}
	err = new.each(pairs, func(p pair) int { return p.new }, func(i int, d display) {
		changes[i], before[i] = changeTo(&d, before[i]), nil
	})
	for i := range changes {
		changes[i].ID = pairs[i].id
		changes[i].Heading = cmp.Or(changes[i].Heading, "["+pairs[i].id+"]")
	}
	slices.SortStableFunc(changes, func(a, b Change) int {
		return cmp.Or(strings.Compare(a.key, b.key), strings.Compare(a.Heading, b.Heading), strings.Compare(a.ID, b.ID))
	})
	return changes, err
}

func (s *Snapshot) sorted() []summary {
	slices.SortFunc(s.records, func(a, b summary) int { return cmp.Or(strings.Compare(a.id, b.id), cmp.Compare(a.digest, b.digest)) })
	return s.records
}

// differing pairs records by id. Among records that share one, those that are the same in both files are paired first.
func differing(old, new []summary) (pairs []pair) {
	for len(old)+len(new) > 0 {
		var id string
		if len(new) == 0 || len(old) > 0 && old[0].id < new[0].id {
			id = old[0].id
		} else {
			id = new[0].id
		}
		var gone, come []int
		for {
			inOld, inNew := len(old) > 0 && old[0].id == id, len(new) > 0 && new[0].id == id
			if inOld && inNew && old[0].digest == new[0].digest {
				old, new = old[1:], new[1:]
			} else if inOld && (!inNew || old[0].digest < new[0].digest) {
				gone, old = append(gone, old[0].number), old[1:]
			} else if inNew {
				come, new = append(come, new[0].number), new[1:]
			} else {
				break
			}
		}
		pairs = appendPairs(pairs, id, gone, come)
	}
	return pairs
}

// appendPairs takes one record for the other only if each is alone with the id.
func appendPairs(pairs []pair, id string, gone, come []int) []pair {
	if len(gone) == 1 && len(come) == 1 {
		return append(pairs, pair{id, gone[0], come[0]})
	}
	for _, n := range gone {
		pairs = append(pairs, pair{id, n, -1})
	}
	for _, n := range come {
		pairs = append(pairs, pair{id, -1, n})
	}
	return pairs
}

// each gives use the display of each pair that has a record in the snapshot.
func (s *Snapshot) each(pairs []pair, number func(pair) int, use func(i int, d display)) error {
	var places, numbers []int
	for i, p := range pairs {
		if number(p) >= 0 {
			places = append(places, i)
		}
	}
	slices.SortFunc(places, func(a, b int) int { return number(pairs[a]) - number(pairs[b]) })
	for _, i := range places {
		numbers = append(numbers, number(pairs[i]))
	}
	return s.displays(numbers, func(i int, d display) { use(places[i], d) })
}

// changeTo takes nil for a record that was not there before.
func changeTo(now, before *display) Change {
	c := Change{Kind: Other, Heading: now.heading, key: now.key}
	if before != nil && now.heading == "" {
		c.Heading, c.key = before.heading, before.key
	}
	switch {
	case now.withdrawn && (before == nil || !before.withdrawn):
		// The catalogue has the heading as it was.
		if c.Kind = Withdrawn; before != nil && before.heading != c.Heading {
			c.OldHeading = before.heading
		}
		for i := 0; i < len(now.successors); i += 2 {
			c.Successors = append(c.Successors, Successor{now.successors[i], now.successors[i+1]})
		}
	case before == nil || before.withdrawn && !now.withdrawn:
		c.Kind = Added
	default:
		if before.heading != c.Heading {
			c.Kind, c.OldHeading = Heading, before.heading
		}
		c.RemovedLines, c.AddedLines = without(before.lines, now.lines), without(now.lines, before.lines)
	}
	c.Heading, c.OldHeading, c.key = strings.Clone(c.Heading), strings.Clone(c.OldHeading), strings.Clone(c.key)
	return c
}

// without returns copies of the lines that others lacks. A line that stands twice counts twice.
func without(lines, others []string) (rest []string) {
	counts := make(map[string]int, len(others))
	for _, line := range others {
		counts[line]++
	}
	for _, line := range lines {
		if counts[line]--; counts[line] < 0 {
			rest = append(rest, strings.Clone(line))
		}
	}
	return rest
}
