package ownpages

import (
	"errors"
	"fmt"
	"html/template"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"kazalka/render"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

const exportText = "210 02 $aIZUM\n830 ## $aPrivate\n"

func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for path, text := range files {
		name := filepath.Join(dir, path)
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

var english = sync.OnceValues(func() (*render.Renderer, error) { return render.New(render.Options{Language: "en"}) })

// A reading converts a folder for the English pages of a site.
type reading struct {
	Source
	out      *sitetest.Folder
	warnings []string
}

func newReading(t *testing.T, files map[string]string, languages ...string) *reading {
	r := &reading{out: &sitetest.Folder{Files: map[string]string{}}}
	r.Source = Source{Dir: folderWith(t, files), Languages: languages, Copies: NewCopies(r.out)}
	r.Warn = func(warning *marc.Error) { r.warnings = append(r.warnings, warning.Error()) }
	return r
}

func (r *reading) read(e address.Edition) ([]*Page, error) {
	renderer, err := english()
	if err != nil {
		return nil, err
	}
	return r.Read(renderer, e)
}

var hash = regexp.MustCompile(`_[a-z2-7]{10}`)

// unhashed puts _ in place of each hash in the names of files.
func unhashed(value any) string { return hash.ReplaceAllString(fmt.Sprint(value), "_") }

func TestWhichFilesBecomePages(t *testing.T) {
	for _, c := range []struct{ files, languages, want string }{
		{"About.MD home.md notes.txt .hidden.md sub/deep.md", "", "about.html About.MD; index.html home.md"},
		{"index.md Čas.md con.md", "", "con_.html con.md; index.html index.md; as_.html Čas.md"},
		{"about.en.md", "", "about-en_.html about.en.md"},
		{"about.md about.EN.md", "sl en", "about.html about.EN.md"},
		{"about.md", "sl en", "about.html about.md in sl"},
		{"about.md", "en sl", "about.html about.md"},
		{"about.md about.sl.md", "sl en", "about.html about.md"},
		{"about.fr.md about.sl.md", "hr sl fr en", "about.html about.sl.md in sl"},
		{"search.md", "", "search.html"},
		{"home.md index.md", "", "index.html"},
	} {
		files := map[string]string{}
		for name := range strings.FieldsSeq(c.files) {
			files[name] = "# " + name
		}
		pages, err := newReading(t, files, strings.Fields(c.languages)...).read(address.Edition{})
		var got []string
		for _, p := range pages {
			got = append(got, strings.TrimSuffix(p.Path+" "+p.Title+" in "+p.Lang, " in "))
		}
		if isTaken := !strings.Contains(c.want, " "); isTaken && !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%s: %v, want an error on %s", c.files, err, c.want)
		} else if text := unhashed(strings.Join(got, "; ")); !isTaken && text != c.want {
			t.Errorf("%s: got %s, want %s: %v", c.files, text, c.want, err)
		}
	}
}

func TestAPageWithoutATitleIsNamedByItsFile(t *testing.T) {
	pages, err := newReading(t, map[string]string{"Rules.en.md": "Text"}, "en").read(address.Edition{})
	if err != nil || pages[0].Title != "Rules" {
		t.Errorf("%+v: %v", pages, err)
	}
}

func TestNoFolderAndAMissingOne(t *testing.T) {
	r := newReading(t, nil)
	r.Dir = filepath.Join(r.Dir, "missing")
	if _, err := r.read(address.Edition{}); !errors.Is(err, os.ErrNotExist) {
		t.Error(err)
	}
	r.Dir = ""
	if pages, err := r.read(address.Edition{}); pages != nil || err != nil {
		t.Error(pages, err)
	}
}

func TestWhereLinksLead(t *testing.T) {
	first := address.Edition{Layout: address.Packed}
	further := address.Edition{Layout: address.Packed, Folder: "en/"}
	r := newReading(t, map[string]string{
		"Rules.en.md": "", "sub/deep.md": "", "My guide.PDF": "guide", "own.html": "own", "odd.p#f": "odd",
		"all.txt": exportText, "all.7z": "7z\xbc\xaf\x27\x1c",
	}, "sl", "en")
	for _, c := range []struct {
		target   string
		edition  address.Edition
		borrowed bool
		want     string
	}{
		{"https://example.org/a.md", further, false, "https://example.org/a.md"},
		{"mailto:a@example.org", further, false, "mailto:a@example.org"},
		{"//example.org", further, false, "//example.org"},
		{"/a.md", further, false, "/a.md"},
		{"#top", further, false, "#top"},
		{"./Rules.en.md#two", further, false, "rules.html#two"},
		{"My%20guide.PDF#page=2", first, false, "files/my-guide_.pdf#page=2"},
		{"My%20guide.PDF", further, false, "../files/my-guide_.pdf"},
		{"own.html", first, false, "files/own_.html"},
		{"odd.p%23f", first, false, "files/odd_"},
		{"skos.ttl", first, false, "skos.ttl"},
		{"skos.ttl", further, false, "../skos.ttl"},
		{"../feed.xml", further, false, "../feed.xml"},
		{"search.html", further, true, "search.html"},
		{"browse/all/a.html", further, false, "browse/all/a.html"},
		{"browse/all/a.html", further, true, "../browse/all/a.html"},
		{"records/wm/2.html#id-6208099", first, false, "records/wm/2.html#id-6208099"},
		{"records/wm/2.html#id-6208099", further, false, "records/wm/0.html#id-6208099"},
		{"missing.pdf", first, false, "error site.dead-link"},
		{"../outside.pdf", first, false, "error site.dead-link"},
		{"sub/deep.md", first, false, "error site.link-to-subfolder"},
		{"all.txt", first, false, "error rebuild.export-linked"},
		{"all.7z", first, false, "error rebuild.archive-linked"},
	} {
		got, err := (&conversion{Source: &r.Source, edition: c.edition, borrowed: c.borrowed}).link(c.target)
		if err != nil {
			got = "error " + keyOf(err)
		}
		if unhashed(got) != c.want {
			t.Errorf("%s from %q leads to %s, want %s", c.target, c.edition.Folder, got, c.want)
		}
	}
	if got, want := r.copied(), "[files/my-guide_.pdf files/odd_ files/own_.html]"; got != want {
		t.Errorf("copied %s, want %s", got, want)
	}
}

func (r *reading) copied() string { return unhashed(slices.Sorted(maps.Keys(r.out.Files))) }

func keyOf(err error) string {
	var keyed interface{ Key() string }
	if errors.As(err, &keyed) {
		return keyed.Key()
	}
	return fmt.Sprint(err)
}

func TestAPageThatServesTwoLanguagesWarnsOnce(t *testing.T) {
	r := newReading(t, map[string]string{"about.md": "[a](gone.pdf) ![b](b.png)", "b.png": "picture"}, "sl", "en")
	for folder, want := range map[string]string{"": `src="pictures/b_.png"`, "en/": `src="../pictures/b_.png"`} {
		pages, err := r.read(address.Edition{Folder: folder})
		if err != nil || !strings.Contains(unhashed(pages[0].Text), want) {
			t.Fatalf("%+v lacks %s: %v", pages, want, err)
		}
	}
	if len(r.warnings) != 1 || !strings.Contains(r.warnings[0], "gone.pdf") {
		t.Error(r.warnings)
	}
}

func TestTheLogo(t *testing.T) {
	r := newReading(t, map[string]string{"Ours.SVG": "<svg/>", "ours.bmp": "BM", "all.png": exportText})
	for name, want := range map[string]string{
		"Ours.SVG": "pictures/logo_.svg <nil>", "ours.bmp": " site.logo", "all.png": " site.logo", "gone.png": " site.logo",
	} {
		logo, err := r.Copies.Logo(filepath.Join(r.Dir, name), nil)
		if got := unhashed(logo) + " " + keyOf(err); got != want {
			t.Errorf("%s: %s, want %s", name, got, want)
		}
	}
	none, _ := r.Copies.Logo("", nil)
	given, err := r.Copies.Logo("gone.svg", []byte("<svg id='2'/>"))
	if none != "" || err != nil || r.out.Files[given] != "<svg id='2'/>" || len(r.out.Files) != 2 {
		t.Errorf("another content must give another file: %v, %v", r.out.Files, err)
	}
}

func TestStyles(t *testing.T) {
	const foreign = "a { b: url(https://example.org/a.png) url('/a.png') url(#c) url(data:,) }"
	for _, c := range []struct{ css, want, copied string }{
		{"/* @import url(gone.png) */a {}", "a {}", "[]"},
		{foreign, foreign, "[]"},
		{`a { b: URL( "img/a.png" ) url(./img/a.png?v=2#c) }`, `a { b: url("pictures/img-a_.png") url("pictures/img-a_.png#c") }`, "[pictures/img-a_.png]"},
		{"a { src: url('f.WOFF2') }", `a { src: url("files/f_.woff2") }`, "[files/f_.woff2]"},
		{"@IMPORT 'other.css';", "site.css-import", "[]"},
		{"a { b: url(gone.png) }", "site.css-url", "[]"},
		{"a { b: url(../outside.png) }", "site.css-url", "[]"},
		{"a { b: url(notes.txt) }", "site.css-url", "[]"},
	} {
		r := newReading(t, map[string]string{
			"in/own.css": c.css, "in/img/a.png": "a", "in/f.WOFF2": "f", "in/notes.txt": "n", "outside.png": "o",
		})
		got, err := r.Copies.Styles(filepath.Join(r.Dir, "in/own.css"))
		if err != nil {
			got = keyOf(err)
		}
		if unhashed(got) != c.want || r.copied() != c.copied {
			t.Errorf("%s gives %s, and copies %s", c.css, got, r.copied())
		}
	}
	copies := newReading(t, nil).Copies
	_, missing := copies.Styles("gone.css")
	if text, err := copies.Styles(""); text != "" || err != nil || keyOf(missing) != "site.css-unreadable" {
		t.Error(text, err, missing)
	}
}

func TestDescription(t *testing.T) {
	long := strings.Repeat("č", 155)
	for text, want := range map[string]string{
		"<h2>No paragraph</h2>": "",
		"<p><img></p>\n<p>A <b>first</b>\n&amp; last.</p><p>Next</p>": "A first & last.",
		"<p>" + long + " four</p>":                                    long + " four",
		"<p>" + long + " fives</p>":                                   long + "…",
		"<p>" + long + "-fives</p>":                                   long + "-five…",
	} {
		if got := (&Page{Text: template.HTML(text)}).Description(); got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}
