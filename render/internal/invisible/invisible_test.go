package invisible

import "testing"

func TestIs(t *testing.T) {
	for _, r := range "\u00ad\u061c\u200b\u200e\u200f\u202a\u202e\u2060\u2066\u2069\ufeff" {
		if !Is(r) {
			t.Errorf("%U is kept", r)
		}
	}
	for _, r := range "a \u00a0\u200c\u200d\u2029\u202f\u2065\u206a" {
		if Is(r) {
			t.Errorf("%U is left out", r)
		}
	}
}
