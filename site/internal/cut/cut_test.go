package cut

import "testing"

func TestFilesGrowToFitTheBudget(t *testing.T) {
	for _, items := range []int{10, 100_000, 1_000_000} {
		size, files := SizeFor(items, 100, 200), 0
		for start := 0; start < items; files++ {
			start += At(items-start, size, func(i int) (uint32, bool) {
				return uint32(uint64(start+i) * uint64(start+i) * 0x9e3779b97f4a7c15 >> 32), true
			})
		}
		if files > 105 || size > 200 && files < 75 {
			t.Errorf("%d items fill %d files of about %d", items, files, size)
		}
	}
}
