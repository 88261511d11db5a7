package authority_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// These go through the whole package, so that no output can take a way round internal/privacy.
func TestNothingPrivateIsInAnyPartOfARecord(t *testing.T) {
	const marc21Person, unimarcPerson = "100 1# $aTessel\n", "LDR 00000nx  a2200000   450 \n001 1\n200 #1 $aNovak\n"
	for _, c := range []struct{ name, private, record, secret string }{
		{"a day with stops", "", marc21Person + "046 ## $f27.03.1975", "27"},
		{"a day in words", "", marc21Person + "046 ## $f27 March 1975", "27"},
		{"a day with stops in 103", "", unimarcPerson + "103 ## $a27.07.1961", "27"},
		{"a day in 104", "", unimarcPerson + "104 ## $a#19610727#", "27"},
		{"the older 548", "", marc21Person + "548 ## $a27.07.1961-$94:datx$wr", "27"},
		{"a term of office", "", "100 1# $aTessel$c(Mayor, 1998-2006)\n046 ## $f19610827", "27"},
		{"years of activity", "", "100 1# $aTessel$dactive 1990-2005\n046 ## $f19610827", "27"},
		{"a disease", "", "100 1# $aTessel$c(COVID-19 researcher)\n046 ## $f19610827", "27"},
		{"an embedded note", "", unimarcPerson + "740 ## $1200 1$aKos$1230  $aPesmi$1830  $aSecret", "Secret"},
		{"an embedded subfield", "200$f", unimarcPerson + "540 ## $1200 1$aKos$fSecret$1230  $aPesmi", "Secret"},
		{"COMARC's $9", "", "001 ## $an$bx$ca\n200 #1 $aNovak\n400 #1 $aKos$9Secret words", "Secret"},
		{"a successor's $9", "", "001 ## $ad$bx$ca\n200 #1 $aNovak\n835 ## $9Secret words", "Secret"},
		{"an 880 with a broken link", "", marc21Person + "361 0# $aA\n880 ## $6361-01$aSecret", "Secret"},
		{"the controls of an 880's partner", "500$i", marc21Person + "500 1# $6880-01$iSecret$aA\n880 1# $6500-01$aB", "Secret"},
		{"a suppressed record", "", marc21Person + "\n110 2# $aSecret\nSTA ## $aSUPPRESSED", "Secret"},
		{"a state of work", "", marc21Person + "682 ## $iSecret", "Secret"},
	} {
		o := authority.Options{Privacy: authority.Privacy{Private: strings.Fields(c.private)}}
		file, err := authority.Read(marc.NewReader(strings.NewReader(c.record), "test"), o)
		if err != nil {
			t.Fatal(err)
		}
		for n := range file.Len() {
			if shown := allThatIsShown(file.Record(n)); strings.Contains(shown, c.secret) {
				t.Errorf("%s gets out", c.name)
			}
		}
	}
}

func allThatIsShown(r *authority.Record) string {
	shown := string(marc.AppendTagged(nil, r.Public())) + fmt.Sprint(r.Notes)
	for _, f := range r.Facts() {
		shown += fmt.Sprint(f.Text, f.Date)
	}
	for _, t := range slices.Concat(r.Parallel, r.Variants, r.Related, r.Successors) {
		shown += t.Label + textOf(&t.Heading)
	}
	return shown + textOf(&r.Heading)
}

func textOf(h *authority.Heading) (text string) {
	for _, p := range h.Parts {
		if p.Embedded != nil {
			text += textOf(p.Embedded)
		}
		text += p.Text
	}
	return text
}

// Memory stands for time here, since it can be counted exactly.
func TestTheWorkOnALongNoteOrTracingGrowsWithItsLength(t *testing.T) {
	for field, repeated := range map[string]string{
		"680 ## ": "$iSee also$aOaks", "663 ## $bA": "$tA long enough title, of many words", "550 ## $aA": "$iA long enough wording, of many words",
	} {
		allocated := func(count int) uint64 {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			record := "150 ## $aTrees\n" + field + strings.Repeat(repeated, count)
			file, err := authority.Read(marc.NewReader(strings.NewReader(record), "test"), authority.Options{})
			if err != nil {
				t.Fatal(err)
			}
			file.Record(0).Facts()
			runtime.ReadMemStats(&after)
			return after.TotalAlloc - before.TotalAlloc
		}
		allocated(1) // which loads the schema
		if short, long := allocated(250), allocated(1000); long > 8*short {
			t.Errorf("%s: %d bytes for 250, and %d for 1,000", field, short, long)
		}
	}
}
