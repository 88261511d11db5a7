package authority

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"kazalka/render/marc"
)

// The seed is fixed, so that a run can be repeated.
func init() { _ = flag.Set("rapid.seed", "1") }

// linksAfterUpdates tells what is known of the file without unpacking, and where each link leads.
func linksAfterUpdates(t rapid.TB, records ...string) string {
	f, err := Read(marc.NewReader(strings.NewReader(strings.Join(records, "\n\n")), "test"), Options{Replace: true, Dialect: MARC21})
	if err != nil {
		t.Fatal(err)
	}
	text := fmt.Sprint(f.Census().Dialects, len(f.Census().Withheld), f.Census().Withheld["950"])
	for n := range f.Len() {
		text += fmt.Sprintf("; %s <%v", f.ID(n), f.Backlinks(n))
		for _, related := range f.Record(n).Related {
			text += " >" + related.Target
		}
		if broader := f.Kin(n, Broader); len(broader) > 0 {
			text += fmt.Sprint(" broader", broader)
		}
	}
	return text
}

func TestAReplacedRecordLeavesNothingBehind(t *testing.T) {
	const bees, wasps = "001 a\n035 ## $a(X)1\n150 ## $aBees\n550 ## $wg$aInsects\n950 ## $ax", "001 b\n035 ## $a(X)1\n150 ## $aWasps"
	const insects = "001 c\n150 ## $aInsects\n550 ## $aBees\n550 ## $aApis\n550 ## $0(X)1$aAny"
	for _, c := range [][2]string{
		{"", "map[marc21:3] 1 1; a <[2] >c broader[2]; b <[]; c <[0] >a > >"},
		{"001 a\n150 ## $aApis\n550 ## $aWasps", "map[marc21:3] 0 0; a <[2] >b; b <[0 2]; c <[] > >a >b"},
		{"001 d\n035 ## $a(X)1\n150 ## $aAnts", "map[marc21:4] 1 1; a <[2] >c broader[2]; b <[]; c <[0] >a > >; d <[]"},
		{"001 b\n150 ## $aBees", "map[marc21:3] 1 1; a <[2] >c broader[2]; b <[]; c <[0] > > >a"},
	} {
		if got := linksAfterUpdates(t, bees, wasps, insects, c[0]); got != c[1] {
			t.Errorf("after %q:\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestUpdatesGiveTheSameFileAsTheirResult(t *testing.T) {
	field := rapid.Custom(func(t *rapid.T) string {
		return fmt.Sprintf(rapid.SampledFrom([]string{
			"035 ## $a(X)%d", "550 ## $aWord %d", "550 ## $wg$aWord %d", "550 ## $0(X)%d$aAny", "550 ## $0id%d$aAny", "950 ## $a%d",
		}).Draw(t, "field"), rapid.IntRange(0, 3).Draw(t, "number"))
	})
	rapid.Check(t, func(t *rapid.T) {
		var all, last []string
		for range rapid.IntRange(1, 12).Draw(t, "records") {
			n := rapid.IntRange(0, min(3, len(last))).Draw(t, "id")
			record := fmt.Sprintf("LDR 00000%sz  a2200000n  4500\n001 id%d\n150 ## $aWord %d\n%s",
				rapid.SampledFrom([]string{"n", "n", "d"}).Draw(t, "status"), n, rapid.IntRange(0, 3).Draw(t, "heading"),
				strings.Join(rapid.SliceOfN(field, 0, 4).Draw(t, "fields"), "\n"))
			if all = append(all, record); n == len(last) {
				last = append(last, "")
			}
			last[n] = record
		}
		if got, want := linksAfterUpdates(t, all...), linksAfterUpdates(t, last...); got != want {
			t.Fatalf("\n got %s\nwant %s", got, want)
		}
	})
}
