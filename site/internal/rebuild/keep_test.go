package rebuild

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing"

	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
)

func TestWhichPagesAreKept(t *testing.T) {
	for _, c := range []struct {
		name    string
		change  func(f *folder) // between the site of a, b and c, and the build
		export  string
		damaged int
		kept    string
		exposed int
	}{
		{"nothing is damaged", nil, "c", 0, "", 0},
		{"any missing record may be the damaged one", nil, "c", 1, "a b", 0},
		{"none is missing", nil, "a b c", 1, "", 0},
		{"a withheld record", nil, "c a,suppressed", 1, "b", 0},
		{"a page that names a withheld record", nil, "c,suppressed d", 1, "b", 1},
		{"stricter settings", func(f *folder) { f.head.Protection.Private = []string{"680"} }, "c", 1, "", 2},
		{"looser settings", func(f *folder) { f.head.Protection.Public = []string{"670"} }, "c", 1, "a b", 0},
		{"a site for staff", func(f *folder) { f.manifest.Protection.Staff = true }, "c", 1, "", 2},
		{"older rules", func(f *folder) { f.manifest.Protection.Rules = 0 }, "c a,suppressed", 1, "", 1},
		{"a build that was killed", func(f *folder) { f.manifest.Unfinished = true }, "c", 1, "", 2},
		{"files that are gone", func(f *folder) { clear(f.files) }, "c", 1, "", 0},
	} {
		inBothLayouts(t, func(f *folder) {
			f.links = map[string]string{"a": "c", "b": "a"}
			if strings.Contains(c.export, "a,suppressed") {
				f.links = nil
			}
			f.build("a b c", 0)
			if c.change != nil {
				c.change(f)
			}
			p := f.plan(c.export, c.damaged)
			keptIDs := letters(strings.Join(p.KeptIDs(), " "))
			if ids(p.Kept) != c.kept || keptIDs != c.kept || p.Exposed != c.exposed {
				f.Errorf("%s: kept %q, their ids %q, exposed %d", c.name, ids(p.Kept), keptIDs, p.Exposed)
			}
		})
	}
}

func TestOnlyARecordsOwnFilesInTheSitesLanguagesAreKept(t *testing.T) {
	// A record with the id 0 has the page records/l7/0.html, which is also the path of a pack.
	for layout, want := range map[address.Layout]string{
		address.Pages:  "[en/records/l7/0.html records/l7/0.html records/l7/0.links-2.html records/l7/0.xml]",
		address.Packed: "[records/l7/0.links-2.html records/l7/0.xml]",
	} {
		f := newFolder(t, layout)
		f.files = map[string]string{}
		for path := range strings.FieldsSeq(`records/l7/0.html records/l7/0.xml records/l7/0.links-2.html
			en/records/l7/0.html fr/records/l7/0.html records/l7/01.html records/aa/0.html about.html files/0.html`) {
			f.files[path] = "earlier"
		}
		f.manifest = &manifest.Manifest{Head: f.head, Records: []manifest.Record{{ID: "0"}}}
		f.manifest.Files = append(slices.Sorted(maps.Keys(f.files)), "records/l7/0.links-3.html") // that one is gone
		copied := memory{}
		p := f.plan("a", 1)
		err := p.CopyKept(copied)
		if got := fmt.Sprint(slices.Sorted(maps.Keys(copied))); err != nil || got != want {
			t.Errorf("%s: got %s, want %s: %v", layout, got, want, err)
		}
		f.fault = fs.ErrPermission
		if err := p.CopyKept(copied); !errors.Is(err, fs.ErrPermission) {
			t.Errorf("%s, with a file that cannot be read: %v", layout, err)
		}
	}
}

func TestKeptPagesStayForAsLongAsTheDamage(t *testing.T) {
	inBothLayouts(t, func(f *folder) {
		f.build("a b,<c", 0)
		whole := maps.Clone(f.files)
		for range 2 {
			p, _ := f.build("a", 1)
			if got := letters(p.KeptIDs()); got != "[b c]" || !maps.Equal(f.files, whole) {
				f.Errorf("kept %s, and the files are %v", got, f.files)
			}
		}
		if p, changes := f.build("a", 0); len(p.KeptIDs()) > 0 || changes.Removed != 1 || len(f.manifest.Merges) > 0 {
			f.Errorf("without damage: kept %v, %+v, merges %v", p.KeptIDs(), changes, f.manifest.Merges)
		}
	})
}

func TestAnOldAddressIsKeptOnlyWithItsSurvivor(t *testing.T) {
	for _, c := range []struct {
		name, export string
		links        map[string]string
		want         string
	}{
		{"the survivor's page is not kept", "d a,suppressed", map[string]string{"b": "a"}, "[]"},
		{"the old address names a withheld record", "d a,suppressed", map[string]string{"c": "a"}, "[b]"},
		{"the file has a record at the address", "a c,deleted", nil, "[b]"},
	} {
		inBothLayouts(t, func(f *folder) {
			f.links = c.links
			f.build("a b,<c", 0)
			if got := letters(f.plan(c.export, 1).KeptIDs()); got != c.want {
				f.Errorf("%s: kept %s, want %s", c.name, got, c.want)
			}
		})
	}
}

func TestPagesThatCannotBeKeptStopTheBuild(t *testing.T) {
	inBothLayouts(t, func(f *folder) {
		f.build("a b", 0)
		f.fault = fs.ErrPermission
		if _, err := f.tryPlan(read(f.T, export("a")), 1); !errors.Is(err, fs.ErrPermission) {
			f.Errorf("a file that cannot be read: %v", err)
		}
		f.head.Layout = map[address.Layout]address.Layout{"pages": "packed", "packed": "pages"}[f.head.Layout]
		if _, err := f.tryPlan(read(f.T, export("a")), 1); !errors.Is(err, ErrOtherLayout) {
			f.Errorf("another layout: %v", err)
		}
		f.plan("a b", 1) // no page is lost
		f.head.Protection.HideSuppressed = true
		f.plan("a", 1) // none would be kept anyway
	})
}

func TestALinkToAWithheldRecordIsFoundAmongOthers(t *testing.T) {
	withheld := map[string]bool{"records/ab/2.html": true}
	for page, want := range map[string]bool{
		`<a href="../../records/aa/1.html"></a><a href="../../records/ab/2.html"></a>`: true,
		`<a href="../../records/aa/1.html"></a><a href="../../records/ab/3.html"></a>`: false,
	} {
		if got := linksToAny([]byte(page), withheld); got != want {
			t.Errorf("%s: got %t", page, got)
		}
	}
}
