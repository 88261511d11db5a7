package nonsort

import (
	"strings"
	"testing"
)

func TestUnify(t *testing.T) {
	asBraces := strings.NewReplacer("\u0098", "{", "\u009c", "}")
	for text, want := range map[string]string{
		"\u0088The \u0089End":   "{The }End",
		"≠The ≠End, ≠A ≠Start":  "{The }End, {A }Start",
		"¬al-¬Farabi":           "{al-}Farabi",
		"<<Der>> Prozess":       "{Der} Prozess",
		"P ≠ NP, ¬p, a >> b <<": "P ≠ NP, ¬p, a >> b <<",
	} {
		if got := asBraces.Replace(Unify(text)); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}
