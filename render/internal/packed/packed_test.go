package packed

import (
	"math"
	"strings"
	"testing"
)

func TestNumbers(t *testing.T) {
	for number, want := range map[int]string{
		0: "\x00", 127: "\x7f", 128: "\x80\x01", 16383: "\xff\x7f", 16384: "\x80\x80\x01",
		math.MaxInt32: "\xff\xff\xff\xff\x07", -1: "\xff\xff\xff\xff\xff\xff\xff\xff\xff\x01",
	} {
		if got := string(AppendNumbers(nil, number)); got != want {
			t.Errorf("%d is packed as %q", number, got)
		}
		r := Reader(want + "rest")
		if got := r.Number(); got != number || r != "rest" {
			t.Errorf("%d is read as %d, and leaves %q", number, got, r)
		}
	}
}

func TestValuesAreReadInTheirOrder(t *testing.T) {
	for _, text := range []string{"", "Čop", "\x00\x80", strings.Repeat("x", 128)} {
		data := AppendText(nil, text)
		data = AppendNumbers(data, 7, 300)
		r := Reader(AppendText(data, []byte("last")))
		if r.Text() != text || r.Number() != 7 || r.Number() != 300 || r.Text() != "last" || r != "" {
			t.Errorf("%q and what follows it are not read back", text)
		}
	}
}
