package headings

import (
	"slices"
	"sync"

	"kazalka/render/authority"
)

// kinOf names one list of kin.
type kinOf struct {
	record int32
	kin    authority.Kin
}

// UnsortedKin returns a record's kin by their numbers; do not change them. Beside those that links
// name, a body's kin are the one that it is entered under, and those that are entered under it.
func (t *Table) UnsortedKin(n int32, kin authority.Kin) []int32 {
	if records, found := t.Subordination.kin[kinOf{n, kin}]; found {
		return records
	}
	return t.File.Kin(int(n), kin)
}

// Kin returns a record's kin in filing order; do not change them. A long list is
// sorted only once, since each record on it may ask for it.
func (t *Table) Kin(n int32, kin authority.Kin) []int32 {
	const long = 16
	records := t.UnsortedKin(n, kin)
	if len(records) < 2 {
		return records
	}
	sorted := func() []int32 { return slices.SortedFunc(slices.Values(records), t.Compare) }
	if len(records) < long {
		return sorted()
	}
	once, _ := t.sortedKin.LoadOrStore(kinOf{n, kin}, sync.OnceValue(sorted))
	return once.(func() []int32)()
}

// IsKin reports whether other is that kin of record n.
func (t *Table) IsKin(n int32, kin authority.Kin, other int32) bool {
	_, found := slices.BinarySearch(t.UnsortedKin(n, kin), other)
	return found
}
