package compact

import (
	"strconv"
	"testing"
)

func TestStringsOfSeveralBlocks(t *testing.T) {
	const count = 2*blockSize + 1
	s, err := New(t.Context(), count, func(dst []byte, i int) []byte { return strconv.AppendInt(dst, int64(i), 10) })
	if err != nil {
		t.Fatal(err)
	}
	for i := range count {
		if got := s.At(i); got != strconv.Itoa(i) {
			t.Fatalf("string %d is %q", i, got)
		}
	}
}
