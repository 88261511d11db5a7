package handout

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
)

// A concept is a heading of a thesaurus. Subordinate bodies count as narrower terms.
type concept struct {
	form              render.Form
	key               string
	record            int // its number in the file, or noRecord
	selected          bool
	broader, narrower []*concept // in filing order
}

// noRecord is for a heading that a record names, and that has no record in the input.
const noRecord = -1

func compareConcepts(a, b *concept) int {
	return cmp.Or(strings.Compare(a.key, b.key), strings.Compare(a.form.Heading, b.form.Heading), a.record-b.record)
}

func (c *concept) addNarrower(narrower *concept) {
	if narrower != nil && narrower != c {
		c.narrower = append(c.narrower, narrower)
		narrower.broader = append(narrower.broader, c)
	}
}

// thesaurus returns the established headings of the file with their links, in filing order.
func (l *listing) thesaurus(ctx context.Context, o ListOptions) (all []*concept, err error) {
	list, err := l.List(ctx, l.file, render.ListOptions{NoRelated: true, Progress: o.filingProgress})
	if err != nil {
		return nil, err
	}
	byRecord := make([]*concept, l.file.Len())
	for n := range byRecord {
		record := l.file.Record(n)
		if record.Status != "" || record.Type != authority.Established {
			continue
		}
		line := list.Target(n)
		selected := o.Select == nil || o.Select(record)
		byRecord[n] = &concept{form: line.Form, key: line.Key, record: n, selected: selected}
		all = append(all, byRecord[n])
	}
	outside := map[string]*concept{}
	for i, c := range all {
		if err := o.printingProgress(ctx, i, 2*len(all)); err != nil { // linking is half of the work
			return nil, err
		}
		narrower := l.file.Kin(c.record, authority.Narrower)
		subordinate := l.file.Kin(c.record, authority.Subordinate)
		for _, n := range slices.Concat(narrower, subordinate) {
			c.addNarrower(byRecord[n])
		}
		if err := l.linkOutside(c, outside); err != nil {
			return nil, err
		}
	}
	for _, c := range outside {
		all = append(all, c)
	}
	for _, c := range all {
		slices.SortFunc(c.broader, compareConcepts)
		slices.SortFunc(c.narrower, compareConcepts)
		c.broader = slices.Compact(c.broader)
		c.narrower = slices.Compact(c.narrower)
	}
	slices.SortFunc(all, compareConcepts)
	return all, nil
}

// linkOutside links c to its broader and narrower terms that have no record. Such
// a term is selected if every record that names it is, so that it brings in no other.
func (l *listing) linkOutside(c *concept, outside map[string]*concept) error {
	record := l.file.Record(c.record)
	entry, err := l.Entry(record)
	if err != nil {
		return err
	}
	for i := range record.Related {
		t := &record.Related[i]
		form := entry.Related[i].Form
		isAbove := t.Kin == authority.Broader || t.Kin == authority.Parent
		isBelow := t.Kin == authority.Narrower || t.Kin == authority.Subordinate
		isOutsideKin := t.Target == "" && (isAbove || isBelow)
		if !isOutsideKin {
			continue
		}
		other := outside[form.Heading]
		if other == nil {
			key := string(l.Alphabet().AppendKey(nil, &t.Heading))
			other = &concept{form: form, key: key, record: noRecord, selected: true}
			outside[form.Heading] = other
		}
		other.selected = other.selected && c.selected
		if isAbove {
			other.addNarrower(c)
		} else {
			c.addNarrower(other)
		}
	}
	return nil
}

// reach marks c and all below it.
func (c *concept) reach(reached map[*concept]bool) {
	if !reached[c] {
		reached[c] = true
		for _, narrower := range c.narrower {
			narrower.reach(reached)
		}
	}
}

// topTerms returns, in filing order, the selected headings that are below no
// other selected one. Of a loop of broader terms it returns one.
func topTerms(all []*concept) (tops []*concept) {
	printed := map[*concept]bool{} // the selected headings, and all below them
	for _, c := range all {
		if c.selected {
			c.reach(printed)
		}
	}
	underTop := map[*concept]bool{}
	for _, c := range all {
		if printed[c] && c.firstBroader(printed) == nil {
			tops = append(tops, c)
			c.reach(underTop)
		}
	}
	// What no top term leads to lies in a loop, or below one.
	for _, c := range all {
		if printed[c] && !underTop[c] {
			top := c.loopAbove(printed)
			tops = append(tops, top)
			top.reach(underTop)
		}
	}
	slices.SortFunc(tops, compareConcepts)
	return tops
}

// firstBroader returns the first broader term that is among the printed ones, or nil.
func (c *concept) firstBroader(printed map[*concept]bool) *concept {
	for _, broader := range c.broader {
		if printed[broader] {
			return broader
		}
	}
	return nil
}

// loopAbove climbs from a term that has no top term, and returns the first term that it meets twice.
func (c *concept) loopAbove(printed map[*concept]bool) *concept {
	climbed := map[*concept]bool{}
	for !climbed[c] {
		climbed[c] = true
		c = c.firstBroader(printed)
	}
	return c
}
