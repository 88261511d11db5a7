package rebuild

import (
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/pack"
)

// lccn makes a test's letter or number an id that other records can take over.
func lccn(name string) string {
	if name[0] >= 'a' {
		name = fmt.Sprint(900 + int(name[0]-'a'))
	}
	return fmt.Sprintf("n90%06s", name)
}

// letters undoes lccn in the text of a value.
func letters(value any) string {
	text := fmt.Sprint(value)
	for letter := 'a'; letter <= 'z'; letter++ {
		text = strings.ReplaceAll(text, lccn(string(letter)), string(letter))
	}
	return text
}

// export makes a record of each word, such as "a,<b,deleted". After the record's name, <b takes over
// b's number, >b names b as a successor, and the other words are a status, or make a note.
func export(words string) string {
	var text strings.Builder
	for word := range strings.FieldsSeq(words) {
		parts := strings.Split(word, ",")
		status, cancelled, fields := "n", "", ""
		for _, part := range parts[1:] {
			switch {
			case part == "deleted", part == "split":
				status = part[:1]
			case part == "suppressed":
				fields += "STA ## $aSUPPRESSED\n"
			case part[0] == '<':
				cancelled += "$z" + lccn(part[1:])
			case part[0] == '>':
				fields += "682 ## $0" + lccn(part[1:]) + "\n"
			default:
				fields += "680 ## $i" + part + "\n"
			}
		}
		fmt.Fprintf(&text, "LDR 00000%sz  a2200000n  4500\n001 %s\n003 DLC\n010 ## $a%[2]s%s\n150 ## $aTerm %s\n%s\n",
			status, lccn(parts[0]), cancelled, parts[0], fields)
	}
	return text.String()
}

func read(t *testing.T, text string) *authority.File {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(text), "test"), authority.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// A folder is a site in memory, whose pages have only what a Plan looks at.
type folder struct {
	*testing.T
	head     manifest.Head // of the next build
	manifest *manifest.Manifest
	files    map[string]string
	links    map[string]string // from the page of one name to that of another
	fault    error             // of reading a file
}

func newFolder(t *testing.T, layout address.Layout) *folder {
	head := manifest.Head{Layout: layout, Languages: []string{"sl", "en"}}
	head.Protection = manifest.NewProtection(authority.Privacy{}, false)
	return &folder{T: t, head: head, manifest: new(manifest.Manifest)}
}

func inBothLayouts(t *testing.T, test func(f *folder)) {
	for _, layout := range []address.Layout{address.Pages, address.Packed} {
		t.Run(string(layout), func(t *testing.T) { test(newFolder(t, layout)) })
	}
}

func (f *folder) read(path string) ([]byte, error) {
	if text, found := f.files[path]; found {
		return []byte(text), f.fault
	}
	return nil, nil
}

func (f *folder) tryPlan(file *authority.File, damaged int) (*Plan, error) {
	return NewPlan(Input{Earlier: Site{f.manifest, f.read}, Head: f.head, File: file, Damaged: damaged})
}

func (f *folder) plan(words string, damaged int) *Plan {
	f.Helper()
	p, err := f.tryPlan(read(f.T, export(words)), damaged)
	if err != nil {
		f.Fatal(err)
	}
	return p
}

type memory map[string]string

func (m memory) Write(path string, data []byte) error {
	m[path] = string(data)
	return nil
}

// build replaces the site, as package site would.
func (f *folder) build(words string, damaged int) (*Plan, Changes) {
	f.Helper()
	p := f.plan(words, damaged)
	files := memory{}
	var digests []manifest.Digest
	for n := range p.in.File.Len() {
		record := p.in.File.Record(n)
		digests = append(digests, manifest.Digest(crc32.ChecksumIEEE(marc.AppendTagged(nil, record.MARC))))
		f.writePage(files, record.ID, "<h1>Term "+letters(record.ID)+"</h1>")
		if f.head.Layout == address.Pages {
			files[strings.Replace(f.head.FirstEdition().Of(record.ID), ".html", ".xml", 1)] = export(letters(record.ID))
		}
	}
	for id := range p.Forwards {
		f.writePage(files, id, "<h1>Merged</h1>")
	}
	if err := p.CopyKept(files); err != nil {
		f.Fatal(err)
	}
	for path, idByName := range packsOf(f.head, p.KeptIDs()) {
		parts, _ := p.KeptParts(path)
		for name := range idByName {
			if part, found := parts[name]; found {
				files[path] += pack.Enclose(name, part)
			}
		}
	}
	var changes Changes
	f.manifest, changes = p.Finish(digests)
	f.manifest.Files = slices.Sorted(maps.Keys(files))
	f.files = files
	return p, changes
}

func (f *folder) writePage(files memory, id, text string) {
	for _, edition := range f.head.Editions() {
		page := text
		if target, found := f.links[letters(id)]; found {
			page += `<a href="../../` + edition.Of(lccn(target)) + `">`
		}
		path, name := placeOf(edition, id)
		if f.head.Layout == address.Packed {
			page = pack.Enclose(name, []byte(page))
		}
		files[path] += page
	}
}

func ids(records []manifest.Record) string {
	var all []string
	for _, record := range records {
		all = append(all, record.ID)
	}
	return letters(strings.Join(all, " "))
}

func TestRecordsAreCounted(t *testing.T) {
	for _, c := range []struct {
		before, after string
		damaged       int
		want          Changes
		records       string
	}{
		{"c b a", "a b c", 0, Changes{}, "a b c"},
		{"a b c", "e d c,note b", 0, Changes{Added: 2, Changed: 1, Removed: 1}, "b c d e"},
		{"a b c", "c", 1, Changes{}, "a b c"},
		{"a b c", "c a,suppressed", 1, Changes{Removed: 1}, "b c"},
		{"a b", "a b,deleted", 0, Changes{Changed: 1}, "a b"},
		{"a b c", "a,<b", 0, Changes{Changed: 1, Merged: 1, Removed: 1}, "a"},
		{"a b", "a,<b b,deleted", 0, Changes{Changed: 1, Merged: 1}, "a b"},
		{"a b", "a b,deleted,>a", 0, Changes{Merged: 1}, "a b"},
		{"a b,deleted,>a", "a b,deleted,>a,note", 0, Changes{Changed: 1}, "a b"},
		{"a,<b", "a,<b", 0, Changes{}, "a"},
		{"a,<b", "a b", 0, Changes{Added: 1, Changed: 1}, "a b"},
	} {
		f := newFolder(t, address.Pages)
		f.build(c.before, 0)
		_, got := f.build(c.after, c.damaged)
		if records := ids(f.manifest.Records); got != c.want || records != c.records {
			t.Errorf("%s, then %s: %+v and the records %s", c.before, c.after, got, records)
		}
	}
}

func TestAnotherSpellingOfAnIDIsAnotherRecord(t *testing.T) {
	f := newFolder(t, address.Pages)
	f.manifest.Records = []manifest.Record{{ID: "007"}}
	p, err := f.tryPlan(read(t, "001 7\n250 ## $aBees"), 0)
	if err != nil || ids(p.Missing) != "007" {
		t.Errorf("%+v: %v", p, err)
	}
}
