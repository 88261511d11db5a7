package skos

import (
	"strings"
	"testing"
)

func TestWhichConceptsAreAtTheTop(t *testing.T) {
	const (
		term      = "001 term\n250 ## $aTerm\n"
		inUse     = "550 ## $5g$3used$aUsed\n"
		withdrawn = "550 ## $5g$3gone$aGone\n"
		others    = "\n001 used\n250 ## $aUsed\n\nID=gone\n001 ## $ad\n250 ## $aGone\n\n"
		child     = "001 child\n250 ## $aChild\n550 ## $5g$3term$aTerm\n"
	)
	for _, c := range []struct {
		name, records   string
		top, hasBroader bool
	}{
		{"no kin", term + others, false, false},
		{"only narrower", term + others + child, true, false},
		{"a broader term", term + inUse + others + child, false, true},
		{"a deleted broader term", term + withdrawn + others + child, true, false},
		{"a deleted broader term, and no narrower", term + withdrawn + others, true, false},
		{"both", term + withdrawn + inUse + others, false, true},
		{"deleted itself", "ID=term\n001 ## $ad\n250 ## $aTerm\n" + others + child, false, false},
	} {
		concept := describe(t, c.records, "en")[0]
		if strings.Contains(concept, "topConceptOf") != c.top || strings.Contains(concept, "broader") != c.hasBroader {
			t.Errorf("%s: %s", c.name, concept)
		}
	}
}
