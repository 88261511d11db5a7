package marc

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func TestSkipFieldKeepsTheRestOfARecord(t *testing.T) {
	var skipped []string
	r := NewReader(strings.NewReader("001 7\n210 02 $aMuzej\n410 02\n410 02 $aMK\n510\n\n210 Arhiv\n"), "")
	r.SkipField = func(e *Error) { skipped = append(skipped, fmt.Sprintf("%s:%d", e.ID, e.Place.Line)) }
	got := drain(r)
	if got.fields() != "001 7\n210 02 $aMuzej\n410 02 $aMK" {
		t.Errorf("read %q", got.fields())
	}
	if len(got.faults) != 1 || !strings.Contains(got.faults[0].Error(), "field 210") {
		t.Errorf("a record with no readable field gives %v", got.faults)
	}
	if !slices.Equal(skipped, []string{"7:3", "7:5"}) {
		t.Errorf("skipped %v", skipped)
	}
}

func TestProseIsNoRecordFile(t *testing.T) {
	if got := read("Notes\n\n100 of them are old.\n210 is the heading"); len(got.faults) != 1 || got.faults[0].Err != errNoRecords {
		t.Errorf("faults %v", got.faults)
	}
}

// TestManualExamples pastes the examples of each page as they stand. No code
// may be left in a value, and no remark.
func TestManualExamples(t *testing.T) {
	leftOver := regexp.MustCompile(`\b[a-z]\p{Lu}|\b[b-hjtx] |[<*|□]\W|</?[bi]>|[.:]\)$`)
	for page, want := range map[string][3]int{ // records, fields, subfields
		"210-sl.txt": {12, 12, 31}, "410-sr.txt": {9, 36, 91}, "443-sr.txt": {1, 10, 30}, "510-sr.txt": {12, 28, 71}, "710-sr.txt": {5, 18, 41},
	} {
		text, err := os.ReadFile(filepath.Join("..", "..", "..", "shared", "manual", page))
		if err != nil {
			t.Skipf("the manual is not at hand: %v", err)
		}
		_, examples, _ := strings.Cut(string(text), "PRIMERI")
		got := read(examples)
		counts := [3]int{len(got.records)}
		for _, r := range got.records {
			for _, f := range r.Fields {
				counts[1], counts[2] = counts[1]+1, counts[2]+len(f.Subfields)
				for _, s := range f.Subfields {
					if s.Value == "" || leftOver.MatchString(s.Value) {
						t.Errorf("%s:%d: $%c is %q", page, f.Line, s.Code, s.Value)
					}
				}
			}
		}
		if counts != want || len(got.faults) > 0 || strings.Count(kinds(got.warnings), "inferred-subfields") != 1 {
			t.Errorf("%s: %v, want %v; faults %v, warnings %v", page, counts, want, got.faults, kinds(got.warnings))
		}
	}
}

func TestLayoutInACodePage(t *testing.T) {
	got := read(in(charmap.Windows1250, "2001 Šolar ‡b Žiga\n4001 Kovačič ‡b Žiga"))
	if want := "200 1# $aŠolar$bŽiga\n400 1# $aKovačič$bŽiga"; got.fields() != want {
		t.Errorf("%q, faults %v", got.fields(), got.faults)
	}
}
