package site

import (
	"slices"
	"sync"

	"kazalka/render/authority"
)

// kin returns a record's kin in filing order; do not change them. A long list is
// sorted only once, since each record on it may ask for it.
func (b *builder) kin(n int32, kin authority.Kin) []int32 {
	const long = 16
	records := b.file.Kin(int(n), kin)
	if len(records) < 2 {
		return records
	}
	sorted := func() []int32 { return slices.SortedFunc(slices.Values(records), b.inFilingOrder) }
	if len(records) < long {
		return sorted()
	}
	once, _ := b.largeKin.LoadOrStore([2]int32{n, int32(kin)}, sync.OnceValue(sorted))
	return once.(func() []int32)()
}

func (b *builder) isKin(n int32, kin authority.Kin, other int32) bool {
	_, found := slices.BinarySearch(b.file.Kin(int(n), kin), other)
	return found
}
