package site

import (
	"archive/zip"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/chromedp/chromedp/kb"

	"kazalka/render"
	"kazalka/site/internal/browsertest"
)

// forEachRelease runs a test with the folder that "render templates" wrote in each release.
func forEachRelease(t *testing.T, test func(t *testing.T, released fstest.MapFS)) {
	archives, _ := filepath.Glob("../render/internal/overlay/releases/*.zip")
	if len(archives) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, name := range archives {
		t.Run(filepath.Base(name), func(t *testing.T) { test(t, unzipped(t, name)) })
	}
}

func firstReleasedTemplates(t *testing.T) fstest.MapFS {
	return unzipped(t, "../render/internal/overlay/releases/1.zip")
}

func unzipped(t *testing.T, name string) fstest.MapFS {
	archive, err := zip.OpenReader(name)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }()
	folder := fstest.MapFS{}
	for _, file := range archive.File {
		if data, err := fs.ReadFile(archive, file.Name); err == nil { // folders cannot be read
			folder[file.Name] = &fstest.MapFile{Data: data}
		}
	}
	return folder
}

const relatedRecords = `001 1
005 20200101
210 02 $aPedagoška akademija
410 02 $5d$aPA
510 02 $32$5b$aPedagoška fakulteta

001 2
210 02 $aPedagoška fakulteta

001 3
250 ## $aČebelarstvo
550 ## $34$5g$aKmetijstvo

001 4
250 ## $aKmetijstvo
`

func buildWithTemplates(t *testing.T, own fs.FS, layout string) (dir string) {
	t.Helper()
	dir = t.TempDir()
	o := Options{Layout: layout, Pages: "../testdata/pages"}
	if err := tryBuild(t.Context(), dir, relatedRecords, render.Options{Templates: own}, o); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestUntouchedReleasedTemplatesChangeNothing(t *testing.T) {
	forEachRelease(t, func(t *testing.T, own fstest.MapFS) {
		for _, file := range own {
			file.Data = []byte("\ufeff" + strings.ReplaceAll(string(file.Data), "\n", "\r\n"))
		}
		got := contents(t, buildWithTemplates(t, own, "pages"))
		for name, want := range contents(t, buildWithTemplates(t, nil, "pages")) {
			if name[0] != '.' && got[name] != want {
				t.Errorf("%s differs", name)
			}
		}
	})
}

const editMark = "our-own-edit"

// withEdit puts the mark into a file, wherever the text at ends, or else at its end.
func withEdit(folder fstest.MapFS, name, at string) fstest.MapFS {
	edit := map[string]string{".html": "<i>%</i>", ".css": ".% { color: red }\n", ".js": "document.body.dataset.mark = '%';\n"}
	mark, text := strings.ReplaceAll(edit[path.Ext(name)], "%", editMark), string(folder[name].Data)
	if at == "" {
		text += mark
	} else {
		text = strings.ReplaceAll(text, at, at+mark)
	}
	folder = maps.Clone(folder)
	folder[name] = &fstest.MapFile{Data: []byte(text)}
	return folder
}

func TestAnEditOfAnyReleasedFileShows(t *testing.T) {
	forEachRelease(t, func(t *testing.T, released fstest.MapFS) {
		places := map[string][]string{
			"entry.html":     {`{{define "entry-areas"}}`, "{{with .Variants}}"},
			"reference.html": {"</p>"}, "entry.css": {""}, "print/blocks.css": {""},
			"site/frame.html": {"<body>", "</nav>", "<footer>"}, "site/record.html": {"", "</h1>", "</dd>"},
			"site/home.html": {"</h2>"}, "site/relatives.html": {"</h2>", "</b>"},
			"site/records.html": {"{{else}}"}, "site/site.css": {""},
		}
		for _, name := range []string{"404", "browse", "page", "recent", "search", "skos"} {
			places["site/"+name+".html"] = []string{"</h1>"}
		}
		scripts, _ := fs.Glob(released, "site/*.js")
		for _, name := range scripts {
			places[name] = []string{""}
		}
		if testing.Short() { // each edit is a build
			places = map[string][]string{"site/record.html": {"</h1>"}, "site/site.css": {""}, "site/search.js": {""}}
		}
		for name, places := range places {
			for _, at := range places {
				files := contents(t, buildWithTemplates(t, withEdit(released, name, at), "pages"))
				if !strings.Contains(strings.Join(slices.Collect(maps.Values(files)), ""), editMark) {
					t.Errorf("an edit of %s after %q does not show", name, at)
				}
			}
		}
	})
}

// unmergeable changes every line of some pages, so that they are used as they are.
func unmergeable(folder fstest.MapFS, pattern string) fstest.MapFS {
	folder = maps.Clone(folder)
	names, _ := fs.Glob(folder, pattern)
	for _, name := range names {
		folder[name] = &fstest.MapFile{Data: []byte(strings.ReplaceAll(string(folder[name].Data), "\n", "{{/**/}}\n"))}
	}
	return folder
}

func TestReleasedPagesAndScriptsWorkWithThePresentOnes(t *testing.T) {
	forEachRelease(t, func(t *testing.T, released fstest.MapFS) {
		b := browsertest.New(t, "file://")
		for name, own := range map[string]fstest.MapFS{
			"find.js":   withEdit(released, "site/find.js", ""),
			"search.js": withEdit(released, "site/search.js", ""),
			"data.js":   withEdit(released, "site/data.js", ""),
			"frame":     unmergeable(released, "site/frame.html"),
			"all pages": unmergeable(unmergeable(released, "site/*.html"), "*.html"),
		} {
			for _, layout := range layouts {
				t.Log(name, layout)
				dir := buildWithTemplates(t, own, string(layout))
				b.Open(dir + "/browse/all/k.html")
				if path.Ext(name) == ".js" {
					b.Await("document.body.dataset.mark", editMark)
				}
				b.Type("#start-from input", "ped"+kb.Enter)
				b.Await("document.querySelector('.start').textContent.includes('Pedagoška akademija')", "true")
				b.Type("#q", "cebelar")
				b.Shows("#offer-0 b", "Čebelarstvo")
				b.Type("#q", "fakulteta pedagoska"+kb.Enter)
				b.Shows("#results b", "Pedagoška fakulteta")
				b.Click("#results a")
				b.Shows(shown+"h1", "Pedagoška fakulteta")
				b.Await("document.querySelector('.copy').hidden", "false")
				b.Await(countSeen("a[download][href]"), "1")
			}
		}
	})
}
