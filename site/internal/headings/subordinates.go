package headings

import (
	"context"
	"slices"

	"kazalka/render/authority"
	"kazalka/render/parallel"
)

// In place of a record's number.
const (
	noRecord  = -1
	namesakes = -2
)

// placeSubordinates makes each body a subordinate of the one that it is entered under,
// as "University. Faculty" is under "University". Cataloguers seldom link the two.
func (t *Table) placeSubordinates(ctx context.Context, alphabet *authority.Alphabet) error {
	bodies, bodyWithKey := t.established(authority.Body)
	_, placeWithKey := t.established(authority.Place) // a government has the name of its place
	find := func(h *authority.Heading) int32 {
		key := string(alphabet.AppendKey(nil, h))
		if n, found := bodyWithKey[key]; found {
			return n
		}
		if n, found := placeWithKey[key]; found {
			return n
		}
		return noRecord
	}

	const batch = 256
	parents := make([]int32, len(bodies))
	err := parallel.Each(ctx, (len(bodies)+batch-1)/batch, nil, func(number int) error {
		var record authority.Record
		for i := number * batch; i < min((number+1)*batch, len(bodies)); i++ {
			t.File.UnpackFor(authority.OwnHeadings, int(bodies[i]), &record)
			parents[i] = enteredUnder(record.Heading, find)
		}
		return nil
	})
	if err != nil {
		return err
	}

	t.widerKin = map[kinOf][]int32{}
	for i, body := range bodies {
		if parent := parents[i]; parent >= 0 && parent != body {
			t.addKin(body, authority.Parent, parent)
			t.addKin(parent, authority.Subordinate, body)
		}
	}
	for key, records := range t.widerKin {
		slices.Sort(records)
		t.widerKin[key] = slices.Compact(records) // a link may say the same
	}
	return nil
}

// established returns the established records in use that name an entity, and each by its heading's filing key.
func (t *Table) established(entity authority.Entity) (records []int32, withKey map[string]int32) {
	withKey = map[string]int32{}
	for n := range t.File.Len() {
		if t.File.Entity(n) != entity || !t.IsEstablished(n) {
			continue
		}
		line := t.List.Heading(n)
		records = append(records, int32(n))
		if _, isTaken := withKey[line.Key]; isTaken {
			withKey[line.Key] = namesakes
		} else {
			withKey[line.Key] = int32(n)
		}
	}
	return records, withKey
}

// enteredUnder drops one subordinate unit after another from the end of a heading,
// and returns what find gives for the first such heading that the file has.
func enteredUnder(h authority.Heading, find func(*authority.Heading) int32) int32 {
	unitCode := 'b'
	if h.Tag == "111" { // a meeting of MARC 21
		unitCode = 'e'
	}
	parts := h.Parts
	if slices.ContainsFunc(parts, func(p authority.Part) bool { return p.Subdivision }) {
		return noRecord // it is a subject, and no unit
	}
	for end := len(parts) - 1; end > 0; end-- {
		if parts[end].Code != unitCode {
			continue
		}
		h.Parts = parts[:end]
		if n := find(&h); n != noRecord {
			return n
		}
	}
	return noRecord
}

func (t *Table) addKin(n int32, kin authority.Kin, other int32) {
	key := kinOf{n, kin}
	if _, found := t.widerKin[key]; !found {
		t.widerKin[key] = slices.Clone(t.File.Kin(int(n), kin))
	}
	t.widerKin[key] = append(t.widerKin[key], other)
}
