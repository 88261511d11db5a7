package site

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
)

var layouts = []address.Layout{address.Pages, address.Packed}

func tryBuild(ctx context.Context, dir, records string, o render.Options, site Options) error {
	file, err := authority.Read(marc.NewReader(strings.NewReader(records), "test"), authority.Options{})
	if err != nil {
		return err
	}
	r, err := slovenian()
	if o.Templates != nil || o.Staff || o.Style != "" {
		o.Language = "sl"
		r, err = render.New(o)
	}
	if err == nil {
		_, err = Build(ctx, dir, file, r, site)
	}
	return err
}

func build(t *testing.T, dir, records string) map[string]string {
	t.Helper()
	return buildWith(t, dir, records, Options{})
}

func buildWith(t *testing.T, dir, records string, o Options) map[string]string {
	t.Helper()
	if err := tryBuild(t.Context(), dir, records, render.Options{}, o); err != nil {
		t.Fatal(err)
	}
	return contents(t, dir)
}

func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var data []byte
			data, err = os.ReadFile(filepath.Join(dir, path))
			files[path] = string(data)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func put(t *testing.T, dir, name, text string) {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
		t.Fatal(err)
	}
}

func many(n int) string {
	var b strings.Builder
	b.WriteString("001 hub\n210 02 $aZveza\n\n")
	for i := range n {
		fmt.Fprintf(&b, "001 %d\n200 #1 $aNovak$bAna %d\n400 #1 $aNovakova$bAna %d\n510 02 $3hub$aZveza\n\n", i, i, i)
	}
	return b.String()
}

// recordPath is a record's address in the pages layout, less its ending.
func recordPath(id string) string {
	return strings.TrimSuffix(string(address.Pages.Append(nil, id)), ".html")
}

func packedAddress(id string) string { return string(address.Packed.Append(nil, id)) }

func TestIndexFilesReferencesAmongHeadings(t *testing.T) {
	site := inMemory(t, "001 1\n210 02 $aČas\n410 02 $5d$aČUK\n410 02 $5z0$aČrta\n\n001 2\n210 02 $aČist\n\nID=3\n001 ## $ad$x1\n210 02 $aČez", Options{})
	_, list, _ := strings.Cut(site["browse/all/u10d.html"], `id="headings"`)
	list, _, _ = strings.Cut("<"+list, "</ul>")
	got := strings.Join(strings.Fields(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(list, " ")), " ")
	if want := "Čas Čist ČUK Glej pod razširjeno obliko: > Čas"; got != want {
		t.Errorf("index: %s, want %s", got, want)
	}
	if page := site[recordPath("3")+".html"]; !strings.Contains(page, "noindex") || !strings.Contains(page, recordPath("1")) {
		t.Errorf("a deleted record must lead to its successor, unindexed:\n%s", page)
	}
}

func TestNothingPrivateAndNoMarkup(t *testing.T) {
	const records = "001 ../<x>\n200 #1 $a<script>x</script>\n300 0# $a<script>\n400 #1 $a\"><script>\n830 ## $aSECRET\n" +
		"856 4# $ujavascript:x$xSECRET\n992 ## $aSECRET\nCAT ## $aSECRET\n\n100 1# $aName\n371 ## $aSECRET\n670 ## $aSECRET\n950 ## $aSECRET"
	for _, l := range layouts {
		site := inMemory(t, records, Options{Layout: string(l)})
		for path, text := range site {
			if strings.Contains(text, "SECRET") || strings.Contains(text, "<script>") || strings.Contains(text, `href="javascript`) {
				t.Errorf("%s:\n%s", path, text)
			}
		}
		if page, _, _ := strings.Cut(string(l.Append(nil, "../<x>")), "#"); !strings.Contains(site[page], "<h1>&lt;script&gt;x&lt;/script&gt;</h1>") {
			t.Errorf("%s: the heading is not on its page", l)
		}
	}
}

func TestLargeFileIsPagedAndRebuiltSparingly(t *testing.T) {
	dir := t.TempDir()
	before := build(t, dir, many(600))
	lines, backlinks := 0, 0
	for path, text := range before {
		list := regexp.MustCompile(`<ul class="(index|related)".*?</ul>`).FindString(text)
		switch n := strings.Count(list, "<li"); {
		case strings.HasPrefix(path, "browse/all"):
			if lines += n; n > 300 {
				t.Errorf("%s has %d lines", path, n)
			}
		case strings.HasPrefix(path, recordPath("hub")):
			backlinks += n
		}
	}
	if lines != 1201 || backlinks != 600 {
		t.Errorf("%d index lines and %d backlinks", lines, backlinks)
	}
	if !maps.Equal(before, inMemory(t, many(600), Options{})) {
		t.Error("the same input gave other bytes")
	}
	untouched := filepath.Join(dir, recordPath("9")+".html")
	old, _ := os.Stat(untouched)
	changed := 0
	for path, text := range build(t, dir, strings.Replace(many(600), "Novakova$bAna 7\n", "Novak$bA.\n", 1)) {
		if before[path] != text {
			changed++
		}
	}
	if now, _ := os.Stat(untouched); changed == 0 || changed > 20 || !os.SameFile(old, now) {
		t.Errorf("%d files changed, or an unchanged one was written again", changed)
	}
}

func TestTwoBuildsDoNotShareAFolder(t *testing.T) {
	dir, second := t.TempDir(), error(nil)
	site := buildWith(t, dir, many(3), Options{Progress: func(done float64) {
		if second == nil && done > .5 {
			second = tryBuild(t.Context(), dir, many(1), render.Options{}, Options{})
		}
	}})
	if !strings.Contains(fmt.Sprint(second), "another build") || !maps.Equal(site, inMemory(t, many(3), Options{})) {
		t.Errorf("the second build: %v", second)
	}
	if err := tryBuild(t.Context(), "", many(1), render.Options{}, Options{}); !strings.Contains(fmt.Sprint(err), "name a folder") {
		t.Errorf("no folder: %v", err)
	}
}

func TestAHeadingIsNotMergedWithAnEqualVariant(t *testing.T) {
	page := inMemory(t, "001 1\n250 ## $aBees\n\n001 2\n250 ## $aInsects\n450 ## $aBees", Options{})["browse/all/b.html"]
	if !strings.Contains(page, "Bees</a></b><li>Bees<p>") {
		t.Error(page)
	}
}

func TestAStaffSiteIsKeptFromSearchEngines(t *testing.T) {
	dir := t.TempDir()
	if err := tryBuild(t.Context(), dir, many(1), render.Options{Staff: true}, Options{}); err != nil {
		t.Fatal(err)
	}
	for path, text := range contents(t, dir) {
		if strings.HasSuffix(path, ".html") && !strings.Contains(text, "noindex") {
			t.Error(path)
		}
	}
}

func TestPublishing(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "CNAME", "example.org")
	first := build(t, dir, many(3))

	if _, there := first[".nojekyll"]; !there {
		t.Error("GitHub Pages needs .nojekyll")
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	broken := render.Options{Templates: fstest.MapFS{"site/record.html": {Data: []byte("{{.Nothing}}")}}}
	if tryBuild(stopped, dir, many(5), render.Options{}, Options{}) == nil || tryBuild(t.Context(), dir, many(5), broken, Options{}) == nil {
		t.Error("a stopped or broken build must fail")
	}
	if !maps.Equal(first, contents(t, dir)) {
		t.Error("a failed build changed the site")
	}

	put(t, dir, "records/notes.txt", "mine")
	second := build(t, dir, many(2))
	if second[recordPath("2")+".html"] != "" || second["CNAME"] == "" || second["records/notes.txt"] == "" {
		t.Error("pages of removed records must go, and files of others stay")
	}

	put(t, dir, recordPath("2")+".html", "mine")
	if err := tryBuild(t.Context(), dir, many(3), render.Options{}, Options{}); err == nil || !strings.Contains(err.Error(), "in the way") {
		t.Errorf("overwriting another's file: %v", err)
	}
	put(t, dir, ".kazalka", "kazalka site 1\n../outside\n")
	if err := tryBuild(t.Context(), dir, many(1), render.Options{}, Options{}); err == nil || !strings.Contains(err.Error(), "no file of a site") {
		t.Errorf("a manifest that leaves the folder: %v", err)
	}
	foreign := t.TempDir()
	put(t, foreign, "thesis.docx", "mine")
	if err := tryBuild(t.Context(), foreign, many(1), render.Options{}, Options{}); err == nil || len(contents(t, foreign)) != 1 {
		t.Errorf("a folder of another's: %v", err)
	}
}
