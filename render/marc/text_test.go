package marc_test

import (
	"fmt"
	"testing"

	"kazalka/render/marc"
)

func TestDecodeText(t *testing.T) {
	for _, c := range []struct{ encoding, data, want string }{
		{"", "\ufeffČuk\r\nRus\rNovak\x1a", "Čuk\nRus\nNovak\n[]"},
		{"", "\xff\xfe\x0c\x01u\x00k\x00", "Čuk\n[]"},
		{"windows-1250", "\xc8uk\n", "Čuk\n[]"},
		{"utf-8", "Rus\n\xc8uk\n", "Rus\n\ufffduk\n[a:2]"},
	} {
		var faults []marc.Place
		r := marc.Reader{Encoding: c.encoding}
		text, err := r.DecodeText("a", []byte(c.data), func(e *marc.Error) { faults = append(faults, e.Place) })
		if got := text + fmt.Sprint(faults); got != c.want || err != nil {
			t.Errorf("%q: %q, %v", c.data, got, err)
		}
	}
}
