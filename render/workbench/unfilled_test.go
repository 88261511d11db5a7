package workbench

import (
	"fmt"
	"strings"
	"testing"
)

func TestAnUnfilledFieldIsOnlyNoted(t *testing.T) {
	for typed, want := range map[string]string{
		"001 ## $an$bx$ca\n200 #1 $a$b$f\n400 #1 $a$b": "2 note, 3 note",
		"100 1# $a$d\n400 1# $a":                       "1 note, 2 note",
		"200 #1 $aKos$b$f\n400 #1 $a $b":               "2 note",
		"250 ## $aBees\n550 ## $5g$a":                  "2 note",
		"250 ## $aBees\n550 ## $5g":                    "2 error",
		"200 #1 $aKos\n400 #1 $a$bAna":                 "2 error",
		"200 11 $aKos\n400 #1 $a\n400 #1 $a":           "1 error, 2 note, 3 note",
		"001 ## $an$bx$ca\n400 #1 $a":                  "1 error, 2 note", // it has no heading to fill in
	} {
		var got []string
		for _, m := range ask[display](t, shared, "display", typed).Marks {
			got = append(got, fmt.Sprint(m.Line, " ", m.Severity))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestALoneRecordWithALinkIsNoExtract(t *testing.T) {
	findings := words(ask[display](t, shared, "display", "200 #1 $aKos\n500 #1 $37$aKoss").FindingsHTML)
	if want := "note : links to other records are checked only when your export is loaded. links-leave-file"; findings != want {
		t.Errorf("got %q", findings)
	}
}

func TestMARCXMLHasAllThatIsFilledIn(t *testing.T) {
	const typed = "001 7\n200 #1 $aKos & <b>$b$f1900\n400 #1 $a$b\n830 ## $aSECRET\n\n001 8\n200 #1 $aČop\n"
	xml := askForFile(t, shared, "marcxml", typed)
	const want = "001 7\n200 #1 $aKos & <b>$f1900\n830 ## $aSECRET\n\n001 8\n200 #1 $aČop\n"
	if got := ask[opened](t, shared, "open?as=text", xml).Text; got != want {
		t.Errorf("it reads back as %q", got)
	}
	refuses(t, shared, "marcxml", "200 #1 $aKos\n400 #", "Line 2 cannot be read")
}

func TestAMissingPictureLeavesItsPlace(t *testing.T) {
	sheet := ask[display](t, shared, "handout?messages=en", `{"name": "a.md", "text": "Before\n\n![](p.png)"}`)
	const advice = "The picture p.png is missing. Drop it on this page."
	contains(t, words(sheet.HTML), "Before", advice)
	if len(sheet.Marks) != 1 || sheet.Marks[0] != (mark{3, "warning", advice}) {
		t.Errorf("%+v", sheet.Marks)
	}
}
