package render

import (
	"strings"
	"testing"
)

func TestAHeadingStandsTwiceOnlyWithDifferentPhrases(t *testing.T) {
	// A pointer is written as phrase>heading.
	for added, want := range map[string]string{
		">A >B":               ">A >B",
		">A >A":               ">A",
		">A >A.":              ">A",
		"p>A p>A":             "p>A",
		"p>A >A":              "p>A",
		">A p>A":              "p>A",
		"p>A q>A":             "p>A q>A",
		"p>A q>A r>A p>A q>A": "p>A q>A r>A",
		"p>A q>A q>B p>B":     "p>A q>A q>B p>B",
	} {
		var ref Reference
		for _, role := range []Role{Variant, Related} {
			for pointer := range strings.FieldsSeq(added) {
				phrase, heading, _ := strings.Cut(pointer, ">")
				ref.point(role, Pointer{Form: Form{Heading: heading}, Phrase: phrase})
			}
		}
		for _, pointers := range [][]Pointer{ref.See, ref.SeeAlso} {
			var got []string
			for _, p := range pointers {
				got = append(got, p.Phrase+">"+p.Heading)
			}
			if strings.Join(got, " ") != want {
				t.Errorf("%s: %s, want %s", added, got, want)
			}
		}
	}
}

func TestReferencesLeadFromTheTracingToTheRecord(t *testing.T) {
	r := must(New(Options{Language: "en"}))
	for _, c := range []struct{ why, records, want string }{
		{"a variant", "210 02 $aAa\n410 02 $5d$aBb", "Bb|See under expanded form: > Aa|"},
		{"an earlier name", "210 02 $aAa\n510 02 $5a$aBb", "Bb|See also under later name: >> Aa|"},
		{"a suppressed related heading", "210 02 $aAa\n510 02 $5a0$aBb", ""},
		{"a deleted record", "001 ## $ad\n250 ## $aAa\n450 ## $aBb", ""},
		{"a parallel heading", "250 ## $aAa\n750 ## $aBb", ""},
		{"see before see also", "250 ## $aAa\n550 ## $aXx\n\n250 ## $aBb\n450 ## $aXx", "Xx|> Bb|>> Aa|"},
		{
			"targets are in filing order, not that of their bytes",
			"250 ## $aZz\n450 ## $aXx\n\n250 ## $aÉe\n450 ## $aXx", "Xx|> Ée|> Zz|",
		},
		{
			"a target files by the form that is shown",
			"200 #1 $aЯн\n200 #1 $aJan\n400 #1 $aXx\n\n200 #1 $aLee\n400 #1 $aXx", "Xx|> Jan|> Lee|",
		},
		{"a variant that equals the heading in either script", "200 #1 $aЯн\n200 #1 $aJan\n400 #1 $aЯн\n400 #1 $aJan", ""},
		{"a heading of another list is no target", "200 #1 $aЯн\n700 #1 $aJan\n400 #1 $aXx", "Xx|> Ян|"},
		{
			"a later record's heading in the run's script",
			"200 #1 $aLee\n400 #1 $aXx\n\n200 #1 $aЯн\n200 #1 $aJan\n400 #1 $aYy", "Xx|> Lee|Yy|> Jan|",
		},
		{"another case is another heading", "250 ## $aAa\n450 ## $axx\n450 ## $aXx", "Xx|> Aa|xx|> Aa|"},
	} {
		if _, got := displays(t, r, c.records); got != c.want {
			t.Errorf("%s: %s, want %s", c.why, got, c.want)
		}
	}
}
