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
	record            int // -1 for a heading that a record names, and that has no record in the input
	selected          bool
	broader, narrower []*concept // in filing order
}

func compareConcepts(a, b *concept) int {
	return cmp.Or(strings.Compare(a.key, b.key), strings.Compare(a.form.Heading, b.form.Heading), a.record-b.record)
}

func (c *concept) addNarrower(narrower *concept) {
	if narrower != nil && narrower != c {
		c.narrower, narrower.broader = append(c.narrower, narrower), append(narrower.broader, c)
	}
}

// thesaurus returns the established headings of the file with their links, in filing order.
func (l *listing) thesaurus(ctx context.Context, o ListOptions) (all []*concept, err error) {
	list, err := l.List(ctx, l.file, render.ListOptions{NoRelated: true, Progress: o.Progress})
	if err != nil {
		return nil, err
	}
	byRecord := make([]*concept, l.file.Len())
	for n := range byRecord {
		if record := l.file.Record(n); record.Status == "" && record.Type == authority.Established {
			line := list.Target(n)
			byRecord[n] = &concept{form: line.Form, key: line.Key, record: n, selected: o.Select == nil || o.Select(record)}
			all = append(all, byRecord[n])
		}
	}
	outside := map[string]*concept{}
	for _, c := range all {
		for _, n := range slices.Concat(l.file.Kin(c.record, authority.Narrower), l.file.Kin(c.record, authority.Subordinate)) {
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
		c.broader, c.narrower = slices.Compact(c.broader), slices.Compact(c.narrower)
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
		t, form := &record.Related[i], entry.Related[i].Form
		isAbove := t.Kin == authority.Broader || t.Kin == authority.Parent
		if t.Target != "" || !isAbove && t.Kin != authority.Narrower && t.Kin != authority.Subordinate {
			continue
		}
		other := outside[form.Heading]
		if other == nil {
			other = &concept{form: form, key: string(l.Alphabet().AppendKey(nil, &t.Heading)), record: -1, selected: true}
			outside[form.Heading] = other
		}
		if other.selected = other.selected && c.selected; isAbove {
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
	printed, reached := map[*concept]bool{}, map[*concept]bool{}
	for _, c := range all {
		if c.selected {
			c.reach(printed)
		}
	}
	above := func(c *concept) int { return slices.IndexFunc(c.broader, func(b *concept) bool { return printed[b] }) }
	for _, c := range all {
		if printed[c] && above(c) < 0 {
			tops = append(tops, c)
			c.reach(reached)
		}
	}
	for _, c := range all {
		if !printed[c] || reached[c] {
			continue
		}
		for climbed := map[*concept]bool{}; !climbed[c]; c = c.broader[above(c)] {
			climbed[c] = true
		}
		tops = append(tops, c)
		c.reach(reached)
	}
	slices.SortFunc(tops, compareConcepts)
	return tops
}
