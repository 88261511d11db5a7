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

// Kin returns a record's kin in filing order; do not change them. A long list is
// sorted only once, since each record on it may ask for it.
func (t *Table) Kin(n int32, kin authority.Kin) []int32 {
	const long = 16
	records := t.File.Kin(int(n), kin)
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
	_, found := slices.BinarySearch(t.File.Kin(int(n), kin), other)
	return found
}
