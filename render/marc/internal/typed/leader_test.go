package typed

import "testing"

func TestRestoreLeader(t *testing.T) {
	for shown, want := range map[string]string{
		"00000cz a2200000n 4500":   "00000cz  a2200000n  4500",
		"00000nx a2200000 450":     "00000nx  a2200000   450 ",
		"00000nam 2200000 4500":    "00000nam  2200000   4500",
		"00000nx   2200000   450":  "00000nx   2200000   450",
		"00000cz##a2200000n##4500": "00000cz##a2200000n##4500",
		"no leader":                "no leader",
	} {
		if got := RestoreLeader(shown); got != want {
			t.Errorf("%q: %q, want %q", shown, got, want)
		}
	}
}
