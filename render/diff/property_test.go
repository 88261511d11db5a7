package diff_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"kazalka/render/authority"
	"kazalka/render/diff"
)

// A shape is a field with the choices for each of its pieces. Any two choices differ in a way that is public.
type shape [][]string

type format struct {
	dialect authority.Dialect
	start   string
	heading shape
	others  []shape
	noise   []string // fields that are private, or are dates of change
	targets string   // records to link to
}

var (
	names     = []string{"$aMoen", "$aMoen.", "$aMOEN", "$aČop", "$aЧоп"}
	addresses = []string{"https://a.example/1", "https://a.example/2", "http://a.example/1"}
)

var formats = []format{
	{
		dialect: authority.MARC21,
		start:   leader + "001 1\n",
		heading: shape{{"100 1#", "100 0#", "110 2#", "150 ##", "151 ##"}, names, {"", "$xMaps", "$vMaps", "$zMaps"}},
		others: []shape{
			{{"400 1#", "400 0#", "410 2#", "450 ##"}, {"", "$wa", "$wnnaa", "$iNickname:"}, names, {"", "$xMaps", "$vMaps"}},
			{{"500 1#", "510 2#", "550 ##"}, {"", "$wg", "$wh", "$4rel"}, names, {"", "$02", "$03", "$0(X)9"}},
			{{"700 17", "700 10", "750 #7", "780 #0"}, {"", "$wa"}, names, {"", "$2a", "$2b"}, {"$0", "$1"}, addresses},
			{{"880 1# $6400-00", "880 1# $6500-00", "880 0# $6400-00"}, names},
			{{"010 ##"}, {"$an 80000001", "$an 80000007"}, {"", "$zn 80000008"}},
			{{"024 7#", "024 8#"}, {"$a123", "$a124"}, {"$2viaf", "$2other"}, {"", "$0https://a.example/1"}},
			{{"022 ##", "035 ##"}, {"$a(X)5", "$a(Y)5", "$z(X)5"}},
			{{"372 ##", "374 ##"}, {"$aBees"}, {"", "$0(X)1", "$0(X)2", "$1https://a.example/1"}},
			{{"856 4#", "856 42"}, {"$u"}, addresses, {"", "$yHome"}},
		},
		noise:   []string{"005 20240101000000.0", "667 ## $aSecret", "999 ## $aSecret", "040 ## $dB"},
		targets: leader + "001 2\n100 1# $aMoen\n\n" + leader + "001 3\n100 1# $aMoen\n",
	},
	unimarcLike(authority.UNIMARC, "001 "),
	unimarcLike(authority.COMARC, "ID="),
}

func unimarcLike(dialect authority.Dialect, id string) format {
	return format{
		dialect: dialect,
		start:   id + "1\n",
		heading: shape{{"200 #1", "200 #0", "210 02", "215 ##", "250 ##"}, {"", "$7ba"}, names, {"", "$xMaps", "$yMaps"}},
		others: []shape{
			{{"400 #1", "410 02", "450 ##"}, {"", "$5e", "$5z", "$5z0"}, names, {"", "$8eng", "$8slv"}},
			{{"500 #1", "500 #0", "550 ##"}, {"", "$32", "$33", "$39"}, {"", "$5g", "$5h"}, names},
			{{"700 #1", "750 ##"}, {"", "$35", "$36"}, {"", "$2a", "$2b"}, names},
			{{"010 ##"}, {"$a0000000121666379", "$a000000012146438X"}, {"", "$z0000000121032683"}},
			{{"017 7#", "035 ##"}, {"$a(X)5", "$a(X)6"}},
			{{"856 4#"}, {"$u"}, addresses},
		},
		noise:   []string{"005 20240101000000.0", "830 ## $aSecret", "999 ## $aSecret", "801 #2 $bB$c20240101"},
		targets: id + "2\n200 #1 $aMoen\n\n" + id + "3\n200 #1 $aMoen\n",
	}
}

func (s shape) draw(t *rapid.T) (pieces []string) {
	for _, choices := range s {
		pieces = append(pieces, rapid.SampledFrom(choices).Draw(t, "piece"))
	}
	return pieces
}

// alter returns a field with one piece changed.
func (s shape) alter(t *rapid.T, pieces []string) []string {
	i := rapid.IntRange(0, len(s)-1).Filter(func(i int) bool { return len(s[i]) > 1 }).Draw(t, "place")
	altered := slices.Clone(pieces)
	altered[i] = rapid.SampledFrom(s[i]).Filter(func(piece string) bool { return piece != pieces[i] }).Draw(t, "other")
	return altered
}

func (f format) compare(old, new []string) []diff.Change {
	take := func(fields []string) *diff.Snapshot {
		records := f.start + strings.Join(fields, "\n") + "\n\n" + f.targets
		return snapshot(records, authority.Options{Dialect: f.dialect}, english())
	}
	return must(diff.Compare(take(old), take(new)))
}

func TestAnyChangeToAPublicAccessPointLinkOrIdentifierGivesALine(t *testing.T) {
	for _, f := range formats {
		t.Run(string(f.dialect), rapid.MakeCheck(func(t *rapid.T) {
			shapes := append([]shape{f.heading}, rapid.SliceOfN(rapid.SampledFrom(f.others), 0, 5).Draw(t, "fields")...)
			chosen := rapid.IntRange(0, len(shapes)-1).Draw(t, "changed")
			var old, new []string
			for i, s := range shapes {
				pieces := s.draw(t)
				old = append(old, strings.Join(pieces, ""))
				if i != chosen {
					new = append(new, old[i])
				} else if i == 0 || rapid.Bool().Draw(t, "is kept") {
					new = append(new, strings.Join(s.alter(t, pieces), ""))
				}
			}

			for _, changes := range [][]diff.Change{f.compare(old, new), f.compare(new, old)} {
				if len(changes) != 1 || changes[0].ID != "1" {
					t.Fatalf("%q and %q give %q", old, new, told(changes))
				}
				c := changes[0]
				isRenamed := c.Kind == diff.Heading && c.OldHeading != c.Heading
				if !isRenamed && len(c.Remarks)+len(c.RemovedLines)+len(c.AddedLines) == 0 {
					t.Fatalf("%q and %q give a line that does not say what changed", old, new)
				}
			}
			if changes := f.compare(old, slices.Concat(old, f.noise)); len(changes) > 0 {
				t.Fatalf("%q with private fields gives %q", old, told(changes))
			}
		}))
	}
}
