package typed

import "testing"

func TestCodesMustBeMissingThroughout(t *testing.T) {
	for text, isImplied := range map[string]bool{
		"100 1  Kos\n400 1  K":                     true,
		"100 1  Kos\n400 1  K\n400 1  $aV":         false,
		"100 1  Kos ǂd 1900\n400 1  K\n400 1  $aV": true,
		"100 1  Kos ǂd 1900\n400 1  $aV":           false,
		"400 1  K\n670    A note":                  false,
		"100 Ljubljana\n110 Maribor":               false,
		"A title\nAnother\n100 1  Kos":             false,
		"A title\nAnother\n001 7\n100 1  Kos":      true,
		"210  || $7 ba $a Muzej":                   false,
		"110 2  3 ǂb Department":                   true,
	} {
		s := newSample(text)
		if got := recogniseImpliedCode(s.lines, s.tables) != nil; got != isImplied {
			t.Errorf("%q: %v", text, got)
		}
	}
}
