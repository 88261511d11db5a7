package headings

import (
	"cmp"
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

// A Subordination makes each body a subordinate of the one that it is entered under, as "University. Faculty" is
// under "University". Cataloguers seldom link the two. It is the same in every language.
type Subordination struct {
	kin map[kinOf][]int32 // only the lists to which it adds, together with the kin that links name
}

// FindSubordination compares the headings of the file's bodies.
func FindSubordination(ctx context.Context, file *authority.File) (Subordination, error) {
	bodies, err := readNames(ctx, file, authority.Body)
	hasUnit := func(body names) bool { return len(body.higher) > 0 }
	if err != nil || !slices.ContainsFunc(bodies, hasUnit) {
		return Subordination{}, err
	}
	places, err := readNames(ctx, file, authority.Place) // a government has the name of its place
	if err != nil {
		return Subordination{}, err
	}

	bearers := bearersOfHigherNames(bodies, places)
	s := Subordination{kin: map[kinOf][]int32{}}
	for _, body := range bodies {
		if parent := nearest(body.higher, bearers); parent >= 0 && parent != body.record {
			s.add(file, body.record, authority.Parent, parent)
			s.add(file, parent, authority.Subordinate, body.record)
		}
	}
	for key, records := range s.kin {
		slices.Sort(records)
		s.kin[key] = slices.Compact(records) // a link may say the same
	}
	return s, nil
}

// readNames returns the names of each record in use that is of that entity.
func readNames(ctx context.Context, file *authority.File, entity authority.Entity) ([]names, error) {
	var all []names
	for n := range file.Len() {
		if file.Entity(n) == entity && file.InUse(n) {
			all = append(all, names{record: int32(n)})
		}
	}
	batches := slices.Collect(slices.Chunk(all, 256))
	err := parallel.Each(ctx, len(batches), nil, func(number int) error {
		var record authority.Record
		for i := range batches[number] {
			n := &batches[number][i]
			file.UnpackFor(authority.OwnHeadings, int(n.record), &record)
			n.read(&record)
		}
		return nil
	})
	return all, err
}

// bearersOfHigherNames returns for each name that a body is entered under the record that has it,
// or else noRecord or namesakes.
func bearersOfHigherNames(bodies, places []names) map[name]int32 {
	bearers := map[name]int32{}
	for _, body := range bodies {
		for _, higher := range body.higher {
			bearers[higher.name] = noRecord
		}
	}
	for _, candidates := range [...][]names{bodies, places} {
		for _, candidate := range candidates {
			for _, own := range candidate.own {
				switch bearer, isWanted := bearers[own]; {
				case !isWanted:
				case bearer == noRecord:
					bearers[own] = candidate.record
				case bearer != candidate.record:
					bearers[own] = namesakes
				}
			}
		}
	}
	return bearers
}

// nearest returns the bearer of the nearest name that the file has, or noRecord.
func nearest(higher []higherName, bearers map[name]int32) int32 {
	slices.SortStableFunc(higher, func(a, b higherName) int { return cmp.Compare(a.levelsUp, b.levelsUp) })
	for _, h := range higher {
		if bearer := bearers[h.name]; bearer != noRecord {
			return bearer
		}
	}
	return noRecord
}

func (s Subordination) add(file *authority.File, n int32, kin authority.Kin, other int32) {
	key := kinOf{n, kin}
	if _, found := s.kin[key]; !found {
		s.kin[key] = slices.Clone(file.Kin(int(n), kin))
	}
	s.kin[key] = append(s.kin[key], other)
}
