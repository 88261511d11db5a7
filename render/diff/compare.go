package diff

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render"
)

// A Change is what became of one record.
type Change struct {
	ID      string `json:"id"`
	Kind    Kind   `json:"change"`
	Heading string `json:"heading"`
	// OldHeading equals Heading where the heading reads the same, but has another tag, indicators or subfields.
	OldHeading string      `json:"old_heading,omitempty"`
	Successors []Successor `json:"successors,omitempty"`
	// Merged is set for a withdrawn record whose one successor has taken over its number.
	Merged bool `json:"merged,omitempty"`

	// Remarks say in words what has changed and is not seen in the entry, such as a tag or a link.
	Remarks []string `json:"remarks,omitempty"`
	// The lines of the entry and of the facts that differ, and then the fields that the remarks are on.
	// These and Remarks are set where the kind is Heading or Other.
	RemovedLines []string `json:"removed_lines,omitempty"`
	AddedLines   []string `json:"added_lines,omitempty"`

	key string // for filing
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
	Withdrawn Kind = "withdrawn" // deleted or split, and still in the file; or merged
	Removed   Kind = "removed"   // no longer in the file, and not merged
	Other     Kind = "other"
)

// Compare returns the changes in filing order.
func Compare(old, new *Snapshot) ([]Change, error) {
	pairs := differing(old.records, new.records)
	inOld := map[int]int{} // the place among the pairs, by the number of the record
	inNew := map[int]int{}
	for i, p := range pairs {
		inOld[p.old] = i
		inNew[p.new] = i
	}
	delete(inOld, absent)
	delete(inNew, absent)

	// The old displays are read first, so that each new one is compared as it is read and need not be kept.
	changes := make([]Change, len(pairs))
	before := make([]string, len(pairs))
	survivors := new.survivors()
	err := old.eachDisplay(inOld, func(i int, display string) {
		if pairs[i].new == absent {
			changes[i] = removal(pairs[i].id, unpackDisplay(display), survivors)
		} else {
			before[i] = display
		}
	})
	if err != nil {
		return nil, err
	}
	err = new.eachDisplay(inNew, func(i int, display string) {
		if pairs[i].old == absent {
			changes[i] = arrival(unpackDisplay(display))
		} else {
			changes[i] = revision(unpackDisplay(before[i]), unpackDisplay(display), new.renderer)
			before[i] = ""
		}
	})
	if err != nil {
		return nil, err
	}

	for i, p := range pairs {
		changes[i].ID = p.id
		changes[i].Heading = cmp.Or(changes[i].Heading, "["+p.id+"]")
	}
	changes = slices.DeleteFunc(changes, isEmpty)
	slices.SortStableFunc(changes, func(a, b Change) int {
		return cmp.Or(strings.Compare(a.key, b.key), strings.Compare(a.Heading, b.Heading))
	})
	return changes, nil
}

// isEmpty is true of a record that is the same, though the record that it links to has come or gone.
func isEmpty(c Change) bool {
	return c.Kind == Other && len(slices.Concat(c.Remarks, c.RemovedLines, c.AddedLines)) == 0
}

// newChange copies the texts of a display, so that the change does not keep all of it in memory.
func newChange(kind Kind, d *display) Change {
	return Change{Kind: kind, Heading: strings.Clone(d.heading), key: strings.Clone(d.key)}
}

// removal is the change of a record that only the old file has.
func removal(id string, before *display, s survivors) Change {
	survivor, isMerged := s.of(id, before)
	if !isMerged {
		return newChange(Removed, before)
	}
	c := newChange(Withdrawn, before)
	c.Merged = true
	c.Successors = []Successor{survivor}
	return c
}

// arrival is the change of a record that comes into use, or is first seen as withdrawn.
func arrival(now *display) Change {
	if now.state == inUse {
		return newChange(Added, now)
	}
	c := newChange(Withdrawn, now)
	c.Merged = now.state == merged
	c.Successors = append(c.Successors, now.successors...)
	return c
}

// revision is the change of a record that both files have.
func revision(before, now *display, r *render.Renderer) Change {
	if now.heading == "" { // a deletion may hold only the id
		now.heading = before.heading
		now.key = before.key
		now.headingField = before.headingField
	}
	if before.state != inUse && now.state == inUse {
		return arrival(now)
	}
	isNewlyWithdrawn := before.state == inUse && now.state != inUse
	isNewlyMerged := before.state != merged && now.state == merged
	if isNewlyWithdrawn || isNewlyMerged {
		c := arrival(now)
		if before.heading != now.heading { // the catalogue has the heading as it was
			c.OldHeading = strings.Clone(before.heading)
		}
		return c
	}

	c := newChange(Other, now)
	c.RemovedLines = without(before.lines, now.lines)
	c.AddedLines = without(now.lines, before.lines)
	isRecoded := addRemarks(&c, before, now, r)
	if isRecoded || before.heading != now.heading {
		c.Kind = Heading
		c.OldHeading = strings.Clone(before.heading)
	}
	return c
}

// without returns copies of the lines that others lacks. A line that stands twice counts twice.
func without(lines, others []string) (rest []string) {
	counts := make(map[string]int, len(others))
	for _, line := range others {
		counts[line]++
	}
	for _, line := range lines {
		if counts[line] > 0 {
			counts[line]--
		} else {
			rest = append(rest, strings.Clone(line))
		}
	}
	return rest
}
