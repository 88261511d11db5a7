package marc

import "testing"

func TestPlaceLeavesOutWhatIsNotKnown(t *testing.T) {
	for want, place := range map[string]Place{
		"": {}, "a": {File: "a"}, "record 2": {Record: 2}, "a:3": {File: "a", Line: 3},
		"a:3: record 2": {File: "a", Line: 3, Record: 2}, "a: record 2 at byte 70": {File: "a", Record: 2, Offset: 70},
	} {
		if got := place.String(); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}
