package compact

import (
	"strings"
	"testing"
)

func TestSlotsKeepStringsOfAnyLengthInAnyOrder(t *testing.T) {
	want := []string{"Čas", "", strings.Repeat("a", 3*blockBytes), strings.Repeat("b", blockBytes-1), "Kos", ""}
	s := NewSlots(len(want))
	for _, i := range []int{1, 3, 0, 2, 4} {
		s.Set(i, []byte(want[i]))
	}
	for i, text := range want {
		if s.At(i) != text {
			t.Errorf("string %d is %.20q", i, s.At(i))
		}
	}
}
