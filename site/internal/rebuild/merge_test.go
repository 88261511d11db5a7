package rebuild

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
)

// leads says where old addresses lead: "b>a" for a forward, and "b=>a" for a deleted record with an heir.
func leads(p *Plan) string {
	var all []string
	for id, survivor := range p.Forwards {
		all = append(all, id+">"+p.in.File.ID(survivor))
	}
	for n, heir := range p.Heirs {
		all = append(all, p.in.File.ID(n)+"=>"+p.in.File.ID(heir))
	}
	slices.Sort(all)
	return letters(strings.Join(all, " "))
}

func TestWhereOldAddressesLead(t *testing.T) {
	// The exports of several nights have | between them. One that starts with ! has a damaged record,
	// one with - hides more than the last, and one with + is for staff.
	for _, c := range []struct{ name, nights, leads, remembered string }{
		{"an empty folder", "a,<b,<c", "b>a c>a", "b>a c>a"},
		{"the survivor drops the number", "a b | a,<b | a", "b>a", "b>a"},
		{"the survivor is merged", "a,<b | c,<a | d,<c | d", "a>d b>d c>d", "a>c b>a c>d"},
		{"the survivor is merged, and stays as deleted", "a,<b | a,deleted c,<a", "b>c", "a>c b>a"},
		{"the survivor is deleted", "a,<b | a,deleted", "b>a", "b>a"},
		{"the survivor is split", "a,<b | a,split,>c,>d c d", "b>a", "b>a"},
		{"its successors both claim the number", "a,<b | a,split,>c,>d c,<b d,<b", "b>a", "b>a"},
		{"a deleted record names the successors of its survivor", "a,<b,split,>c,>d b,deleted c d", "", "b>a"},
		{"and they have left the export", "a,<b,split,>c,>d b,deleted e", "b=>a", "b>a"},
		{"a split with one successor", "a,split,>b b", "", ""},
		{"a deletion with two successors", "a,deleted,>b b | a,deleted,>b,>c b c", "", ""},
		{"the survivor is removed", "a,<b c | c", "", ""},
		{"the survivor is withheld", "a,<b c | ! a,<b,suppressed c", "", ""},
		{"the survivor is damaged", "a,<b c | ! c", "", "b>a"},
		{"and mended without the number", "a,<b c | ! c | a c", "b>a", "b>a"},
		{"the number moves to another record", "a,<b c | a c,<b", "b>c", "b>c"},
		{"two records claim it", "a,<b c | a,<b c,<b", "", ""},
		{"two claim it, and the survivor is gone", "a,<b | ! c,<b d,<b", "", ""},
		{"the record is brought back", "a,<b | a b", "", ""},
		{"and then removed", "a,<b | a b | a", "", ""},
		{"it is brought back as a withheld one", "a,<b | a b,suppressed", "", ""},
		{"a link of a chain is brought back", "a,<b | c,<a | a c", "b>a", "b>a"},
		{"the deleted record names its successor", "a b,deleted,>a", "", "b>a"},
		{"and then leaves the export", "a b,deleted,>a | a", "b>a", "b>a"},
		{"its successor leaves the export", "a b,deleted,>a | c,<a b,deleted,>a | c b,deleted,>a", "a>c b=>c", "a>c b>c"},
		{"only the folder knows its successor", "a,<b b,deleted | a b,deleted", "b=>a", "b>a"},
		{"a loop", "a,<b | b,<a c | ! c", "", "a>b"},
		{"a loop of deleted records", "a,<b | b,<a,deleted | a,deleted b,deleted", "a=>b", "a>b"},
		{"more is hidden, and the record had a page", "a b | a,<b | a | - a", "b>a", "b>a"},
		{"more is hidden, and only a field had the number", "a,<b | - a", "", ""},
		{"only staff saw the survivor", "b c | + a,<b c | ! c", "", ""},
		{"only staff saw the record", "+ a b | + a,<b | a", "", ""},
	} {
		f := newFolder(t, address.Pages)
		var p *Plan
		for night := range strings.SplitSeq(c.nights, " | ") {
			f.head.Protection.HideSuppressed = night[0] == '-'
			f.head.Protection.Staff = night[0] == '+'
			p, _ = f.build(strings.TrimLeft(night, "!-+"), strings.Count(night, "!"))
		}
		var remembered []string
		for _, merge := range f.manifest.Merges {
			remembered = append(remembered, letters(merge.ID+">"+merge.Into))
		}
		if got := strings.Join(remembered, " "); leads(p) != c.leads || got != c.remembered {
			t.Errorf("%s: %q lead on, and %q are remembered", c.name, leads(p), got)
		}
	}
}

func TestAnAddressFromAnotherSpellingOfTheNumber(t *testing.T) {
	f := newFolder(t, address.Pages)
	f.manifest.Records = []manifest.Record{{ID: "n  90000901"}}
	f.manifest.Merges = []manifest.Merge{{ID: "n 90000902", Into: "gone", HadPage: true}}
	p := f.plan("a,<b,<c", 0)
	if got, want := leads(p), "n  90000901>a n 90000902>a b>a c>a"; got != want || len(p.Missing) > 0 {
		t.Errorf("got %s, want %s; missing %v", got, want, p.Missing)
	}
}

func TestALoopOfMergesEnds(t *testing.T) {
	p := newFolder(t, address.Pages).plan("a", 0)
	survivor, last := p.follow(map[string]string{"x": "y", "y": "z", "z": "y"}, "x")
	if got := fmt.Sprint(survivor, " ", last); got != "-1 z" {
		t.Error(got)
	}
}
