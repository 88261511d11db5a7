package typed

import (
	"strings"
	"testing"
)

// The same three records, as each system shows them.
const (
	smithLeader = "00000cz  a2200000n  4500"
	smith008    = "800702n| acannaabn          |a aaa"
	smith       = "010 ## $an  79000001\n046 ## $f1900$g1980\n100 1# $aSmith, Ann,$d1900-1980\n400 0# $aal-Anna\n430 #0 $a1984 and after\n" +
		"510 2# $wr$iEmployer:$a3M Company\n670 ## $aHer Poems of the northern coast, and of other places, 1984 edition:$btitle page (costs {dollar}20)"
	oaks  = "150 ## $aOaks\n550 ## $wg$aTrees"
	novak = "100 ## $a20060808aslvy50      ba0\n200 #1 $aNovak$bAna\n400 #1 $5k$aKos$bAna"
)

// A layoutCase gives a text, its fields, the leader of its first record, and the kinds of its warnings.
type layoutCase struct{ input, want, leader, warnings string }

func (c layoutCase) check(t *testing.T, name, input string) {
	t.Helper()
	got := read(input)
	if got.fields != c.want || got.leader != c.leader || got.warnings != c.warnings || len(got.faults) > 0 {
		t.Errorf("%s: %+v", name, got)
	}
	if !HoldsFields(input) {
		t.Errorf("%s is not recognised", name)
	}
}

// checkExports is for what programs write.
func checkExports(t *testing.T, cases map[string]layoutCase) {
	t.Helper()
	for name, c := range cases {
		c.check(t, name, c.input)
		c.check(t, name+", CRLF", strings.ReplaceAll(c.input, "\n", "\r\n")+"\r\n")
	}
}

// checkLayouts also tries each text as it may come from the clipboard.
func checkLayouts(t *testing.T, cases map[string]layoutCase) {
	t.Helper()
	checkExports(t, cases)
	for name, c := range cases {
		c.check(t, name+", no-break spaces", strings.ReplaceAll(c.input, "  ", "\u00a0\u00a0"))
		c.check(t, name+", direction marks", "\u202a"+strings.ReplaceAll(c.input, "\n", "\u202c\n\u202a")+"\u202c")
	}
}

func TestOtherTextHoldsNoFields(t *testing.T) {
	for _, text := range []string{
		"code;name\n100;Ljubljana\n200;Maribor", "100,20,3.5\n200,10,4.5", "#1: first\n#2: second",
		"Prices\n\nApples and pears\nPlums\n100 1 Each", "Notes\n\n100 of them are old.\n210 is the heading",
	} {
		if HoldsFields(text) {
			t.Errorf("%q is taken for records", text)
		}
	}
}
