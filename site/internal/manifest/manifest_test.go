package manifest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kazalka/render/marc"
	"kazalka/site/internal/address"
)

var example = &Manifest{
	Head: Head{
		Layout: address.Packed, Packs: 16384, Languages: []string{"sl", "en"}, MaxRemoved: "10%",
		Protection: Protection{Rules: 1, Private: []string{"340$c"}, Public: []string{"670"}, HideSuppressed: true},
		Settings:   []string{"languages", "logo"},
	},
	Files:   []string{"en/index.html", "index.html"},
	Records: []Record{{"620", 0}, {"6208099", 35}, {"62081", 36}, {"n 1\n\nend Č", 1<<32 - 1}, {"n 1\n\nend č", 1}},
	Merges:  []Merge{{"5120", "6208099", true}, {"n 2", "620", false}},
}

// Folders hold this text, so it must be read for as long as format 2 is.
const exampleBody = `kazalka site 2
{"layout":"packed","packs":16384,"languages":["sl","en"],` +
	`"protection":{"rules":1,"private":["340$c"],"public":["670"],"hide_suppressed":true},` +
	`"max_removed":"10%","settings":["languages","logo"]}

files
en/index.html
index.html

records
0 620 0
3 8099 z
4 1 10
0 n+1%0A%0Aend+%C4%8C 1z141z3
10 %8D 1

merges
5120 6208099 true
n+2 620 false
`

const exampleText = exampleBody + "\nend 83d7c0e6\n"

func TestTheTextOfAManifest(t *testing.T) {
	if difference := cmp.Diff(exampleText, string(example.Text())); difference != "" {
		t.Error(difference)
	}
	for name, text := range map[string]string{
		"as written":           exampleText,
		"saved on Windows":     "\ufeff" + strings.ReplaceAll(exampleText, "\n", "\r\n"),
		"no break at its end":  strings.TrimSuffix(exampleText, "\n"),
		"more breaks than one": exampleText + "\n",
	} {
		got, err := Parse(Name, []byte(text))
		if difference := cmp.Diff(example, got); err != nil || difference != "" {
			t.Errorf("%s: %v\n%s", name, err, difference)
		}
	}
}

func TestAManifestWithEmptyParts(t *testing.T) {
	got, err := Parse(Name, (&Manifest{Head: Head{Layout: address.Pages, Unfinished: true}}).Text())
	if err != nil || !got.Unfinished || len(got.Files)+len(got.Records)+len(got.Merges) != 0 {
		t.Errorf("%+v: %v", got, err)
	}
}

func TestFormat1HasOnlyFiles(t *testing.T) {
	got, err := Parse(Name, []byte("kazalka site 1\r\nsite.css\r\nindex.html\r\n"))
	want := &Manifest{Files: []string{"index.html", "site.css"}, Format1: true}
	if difference := cmp.Diff(want, got); err != nil || difference != "" {
		t.Errorf("%v\n%s", err, difference)
	}
}

func TestAManifestThatCannotBeTrustedIsRefused(t *testing.T) {
	const damaged = "it is damaged, or from a later version"
	// edited gives the text a right checksum again, as a faulty or later program would.
	edited := func(old, new string) string {
		body := strings.Replace(exampleBody, old, new, 1)
		return body + endLine([]byte(body))
	}
	for name, c := range map[string][2]string{
		"empty":               {"", damaged},
		"a later format":      {edited("site 2", "site 3"), damaged},
		"a later setting":     {edited(`"rules":1`, `"rules":1,"hide_more":true`), damaged},
		"a later layout":      {edited("packed", "zipped"), damaged},
		"no number of packs":  {edited("16384", "3"), damaged},
		"a setting taken out": {strings.Replace(exampleText, `"private":["340$c"],`, "", 1), damaged},
		"a line lost":         {strings.Replace(exampleText, "index.html\n", "", 1), damaged},
		"a line added":        {exampleText + "old.html\n", damaged},
		"too much is shared":  {edited("3 8099", "4 8099"), damaged},
		"no shared length":    {edited("3 8099", "-1 8099"), damaged},
		"no id":               {edited("%8D", "%zz"), damaged},
		"no digest":           {edited("8099 z", "8099"), damaged},
		"no survivor":         {edited("n+2 620 false", "n+2"), damaged},
		"no merged id":        {edited("n+2 620", "%zz 620"), damaged},
		"outside the folder":  {edited("\nindex.html", "\n../index.html"), `it:6: "../index.html" is no file of a site`},
		"a file of Git's":     {"kazalka site 1\na\n.git/config\n", `it:3: ".git/config" is no file of a site`},
		"an absolute path":    {"kazalka site 1\n/index.html\n", `it:2: "/index.html" is no file of a site`},
	} {
		if _, err := Parse("it", []byte(c[0])); !strings.Contains(fmt.Sprint(err), c[1]) {
			t.Errorf("%s: %v", name, err)
		}
	}
	for length := range len(exampleText) - 1 {
		if _, err := Parse("it", []byte(exampleText[:length])); err == nil {
			t.Errorf("cut after %d bytes, it is still read", length)
		}
	}
}

func TestLookingUp(t *testing.T) {
	merge, merged := example.Merge("n 2")
	_, mergedToo := example.Merge("620")
	got := fmt.Sprint(example.Has("index.html"), example.Has("en"), example.HasRecord("62081"), example.HasRecord("62"),
		merge, merged, mergedToo)
	if want := "true false true false {n 2 620 false} true false"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestEditions(t *testing.T) {
	head := example.Head
	if got, want := fmt.Sprint(head.Editions()), "[{packed  16384} {packed en/ 16384}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	head.Layout = address.Pages
	if got, want := fmt.Sprint(head.Editions()), "[{pages  0} {pages en/ 0}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestADigestTellsNothingOfPrivateFields(t *testing.T) {
	digest := func(leader, name string) Digest {
		field := marc.Field{Tag: "100", Ind1: '1', Ind2: ' ', Subfields: []marc.Subfield{{Code: 'a', Value: name}}}
		return DigestOf(&marc.Record{Leader: leader, Fields: []marc.Field{field}})
	}
	first := digest("00100nz  a2200061n  4500", "Name")
	for name, c := range map[string]struct {
		digest Digest
		same   bool
	}{
		"other lengths":   {digest("12345nz  a2254321n  4500", "Name"), true},
		"another status":  {digest("00100cz  a2200061n  4500", "Name"), false},
		"another level":   {digest("00100nz  a2200061o  4500", "Name"), false},
		"another heading": {digest("00100nz  a2200061n  4500", "Nome"), false},
		"a short leader":  {digest("0010", "Name"), false},
	} {
		if (c.digest == first) != c.same {
			t.Errorf("%s: the same digest is %v", name, !c.same)
		}
	}
}
