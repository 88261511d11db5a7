package migrate

import (
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/pack"
	"kazalka/site/internal/rebuild"
)

func read(t *testing.T, text string, privacy authority.Privacy) *authority.File {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(text), ""), authority.Options{Privacy: privacy})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// released returns the files in which a release would have published every field of some records.
func released(t *testing.T, layout address.Layout, records string) map[string]string {
	files := map[string]string{"index.html": "<html>"}
	file := read(t, records, authority.Privacy{ShowSuppressedRecords: true})
	for n := range file.Len() {
		record := file.Record(n)
		path, anchor, _ := strings.Cut(string(layout.Append(nil, record.ID)), "#")
		if layout == address.Pages {
			files[path] = "<html>"
			files[strings.TrimSuffix(path, ".html")+".xml"] = string(marc.AppendXML(nil, record.MARC))
			continue
		}
		tagged := html.EscapeString(string(marc.AppendTagged(nil, record.MARC)))
		files[path] += fmt.Sprintf(`<section class="packed" id="%s"><a data-tagged="%s"></a></section>`, anchor, tagged)
	}
	return files
}

func migrated(t *testing.T, files map[string]string, in Input) (rebuild.Site, []string, error) {
	in.Site.Manifest = &manifest.Manifest{Files: slices.Sorted(maps.Keys(files)), Format1: true}
	in.Site.Read = func(path string) ([]byte, error) {
		if text, found := files[path]; found {
			return []byte(text), nil
		}
		return nil, nil
	}
	return Folder(t.Context(), in)
}

var layouts = []address.Layout{address.Pages, address.Packed}

const novak = "001 1\n200 #1 $aNovak$bAna\n340 ## $aA poet\n"

func TestTheRecordsOfAFolderAreFound(t *testing.T) {
	// The ids with capitals do not stand in their addresses, and the second is not in the new file.
	const gone, staying = "\n001 Gone 2\n250 ## $aWasps\n", novak + "\n001 Bees 3\n250 ## $aBees\n"
	file := read(t, staying, authority.Privacy{})
	for _, layout := range layouts {
		files := released(t, layout, staying+gone)
		files["en/index.html"] = "<html>"
		site, _, err := migrated(t, files, Input{File: file})
		if err != nil || site.Layout != layout || len(site.Records) != 3 {
			t.Fatalf("%s: %+v: %v", layout, site.Manifest, err)
		}
		got := fmt.Sprintf("%s, %s, %s; %q %v", site.Records[0].ID, site.Records[1].ID, site.Records[2].ID,
			site.Languages, site.Settings)
		if want := `1, Bees 3, Gone 2; ["" "en"] [languages]`; got != want {
			t.Errorf("%s: got %s, want %s", layout, got, want)
		}
		if site.Records[0].Digest != manifest.DigestOf(file.Record(0).Public()) {
			t.Errorf("%s: a record that is the same has another digest", layout)
		}
	}
}

func TestAPackWithoutTheTaggedRecords(t *testing.T) {
	files := released(t, address.Packed, "001 Bees 3\n250 ## $aBees\n\n001 Gone 2\n250 ## $aWasps\n")
	for path, text := range files {
		files[path] = strings.ReplaceAll(text, "data-tagged", "title")
	}
	file := read(t, "001 Bees 3\n250 ## $aBees\n", authority.Privacy{})
	site, revealed, err := migrated(t, files, Input{File: file, Damaged: true})
	if err != nil || len(site.Records) != 2 || revealed != nil || site.Protection.Rules != 0 {
		t.Fatalf("%+v, revealed %v: %v", site.Manifest, revealed, err)
	}
	if site.Records[0].ID != "Bees 3" || !strings.HasPrefix(site.Records[1].ID, "gone-2_") {
		t.Error(site.Records)
	}
}

func TestWhenThePagesOfAFolderMayBeKept(t *testing.T) {
	const living = "LDR 00000nz  a2200000n  4500\n001 1\n100 1# $aNovak, Ana\n"
	hiding := func(names ...string) authority.Privacy { return authority.Privacy{Private: names} }
	for _, c := range []struct {
		name, published, home string
		privacy               authority.Privacy
		staff, may            bool
	}{
		{name: "all is still public", published: novak, may: true},
		{name: "the settings hide what it never showed", published: novak, privacy: hiding("300"), may: true},
		{name: "they hide what it shows", published: novak, privacy: hiding("340")},
		{name: "it had a public 810", published: novak + "810 ## $aSource\n"},
		{name: "and still has", published: novak + "810 ## $aSource\n", privacy: authority.Privacy{Public: []string{"810"}}, may: true},
		{name: "older rules let a birthday through", published: living + "046 ## $f1975-03-14\n"},
		{name: "but a year alone is public", published: living + "046 ## $f1975\n", may: true},
		{name: "or a suppressed record", published: novak + "STA ## $aSUPPRESSED\n"},
		{name: "a banner for staff", published: novak, home: `<p class="staff-banner">`},
		{name: "the first release's site for staff", published: novak, home: `<meta name="robots" content="noindex">`},
		{name: "for staff again", published: novak + "830 ## $aNote\n", home: `<p class="staff-banner">`, staff: true, may: true},
	} {
		for _, layout := range layouts {
			files := released(t, layout, c.published)
			files["index.html"] += c.home
			file := read(t, "001 2\n250 ## $aBees", c.privacy)
			site, _, err := migrated(t, files, Input{File: file, Staff: c.staff, Damaged: true})
			showsMore := site.Protection.MayShowMoreThan(manifest.NewProtection(c.privacy, c.staff))
			if err != nil || showsMore == c.may {
				t.Errorf("%s, %s: %+v: %v", c.name, layout, site.Protection, err)
			}
		}
	}
}

func TestFieldsThatTheFolderNeverShowed(t *testing.T) {
	const other = "\n001 2\n250 ## $aBees\n"
	for now, want := range map[string]string{
		novak + other: "",
		novak + "300 0# $aNote\n102 ## $asvn\n" + other:           "102 300",
		strings.Replace(novak, "poet", "poet$cWriter", 1) + other: "340$c",
		novak + other + "340 ## $aAs another record has\n":        "",
		novak + "830 ## $aStill private\n" + other:                "",
		novak + other + "\n001 3\n250 ## $aNew\n300 0# $aNote\n":  "",
	} {
		for _, layout := range layouts {
			in := Input{File: read(t, now, authority.Privacy{})}
			_, revealed, err := migrated(t, released(t, layout, novak+other), in)
			if got := strings.Join(revealed, " "); err != nil || got != want {
				t.Errorf("%s, %q: got %q, want %q: %v", layout, now, got, want, err)
			}
		}
	}
}

func TestTheNumberOfPacks(t *testing.T) {
	for _, c := range []struct {
		text  string
		asked int
		want  string
	}{
		{"none", 16384, "0"}, {"16384\r\n", 0, "16384"}, {"16384\n", 32768, "16384"},
		{"", 32768, "32768"}, {"", 0, "is not known"}, {"10000", 0, "is not known"},
	} {
		files := released(t, address.Packed, novak)
		if c.text != "none" {
			files["packs.txt"] = c.text
		}
		site, _, err := migrated(t, files, Input{File: read(t, novak, authority.Privacy{}), Packs: c.asked})
		if fmt.Sprint(site.Packs) != c.want && !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%+v: %d packs: %v", c, site.Packs, err)
		}
	}
}

func TestThePacksOfEveryLanguageAreReadWithMarks(t *testing.T) {
	const section = `<section class="packed" id="id-1">A</section>`
	files := map[string]string{"records/no/0.html": section, "en/records/no/1.html": section, "about.html": section}
	site, _, err := migrated(t, files, Input{File: read(t, novak, authority.Privacy{})})
	if err != nil || !site.Protection.Staff {
		t.Fatalf("a site with no home page may be for staff: %+v: %v", site.Manifest, err)
	}
	marked := pack.Enclose("1", []byte("A"))
	for path, want := range map[string]string{"records/no/0.html": marked, "en/records/no/1.html": marked, "about.html": section} {
		if got, _ := site.Read(path); string(got) != want {
			t.Errorf("%s is %s, want %s", path, got, want)
		}
	}
}

func TestAFolderWithoutRecordsHoldsNoSite(t *testing.T) {
	if site, _, err := migrated(t, map[string]string{"index.html": ""}, Input{}); err != nil || site.Layout != "" {
		t.Errorf("%+v: %v", site.Manifest, err)
	}
}

func TestEachRecordOfAPackGetsItsOwnDigest(t *testing.T) {
	// These ids share a pack.
	const records = "001 10000\n250 ## $aBees\n\n001 10687\n250 ## $aWasps\n"
	files, file := released(t, address.Packed, records), read(t, records, authority.Privacy{})
	site, _, err := migrated(t, files, Input{File: file, Damaged: true})
	if err != nil || len(files) != 2 || site.Protection.Rules == 0 {
		t.Fatalf("%v, %+v: %v", files, site.Manifest, err)
	}
	for n, record := range site.Records {
		if record.Digest != manifest.DigestOf(file.Record(n).MARC) {
			t.Errorf("%s has another digest", record.ID)
		}
	}
}
