package main

import (
	"archive/zip"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// inStoredFolders runs a test in a copy of what each release wrote. testdata/releases/README.md describes that.
func inStoredFolders(t *testing.T, test func(t *testing.T)) {
	names, _ := filepath.Glob("testdata/releases/*-stored.zip")
	if len(names) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			archive, err := zip.OpenReader(name)
			if err != nil {
				t.Fatal(err)
			}
			defer func() { _ = archive.Close() }()
			t.Chdir(t.TempDir())
			if err := os.CopyFS(".", archive); err != nil {
				t.Fatal(err)
			}
			test(t)
		})
	}
}

func storedFiles(t *testing.T, dir string) map[string]string {
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, e fs.DirEntry, err error) error {
		if err == nil && !e.IsDir() {
			var data []byte
			data, err = os.ReadFile(filepath.Join(dir, name))
			files[name] = string(data)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestAStoredSiteIsRebuilt(t *testing.T) {
	inStoredFolders(t, func(t *testing.T) {
		for _, layout := range []string{"pages", "packed"} {
			build := []string{
				"site", "start/records.txt", "--config", "start/site.toml", "--base-url", "https://example.org/a/", "--strict",
			}
			before := storedFiles(t, layout)
			succeed(t, "", append(build, "-o", layout)...)
			succeed(t, "", append(build, "-o", "new-"+layout, "--layout", layout)...)
			after, fresh := storedFiles(t, layout), storedFiles(t, "new-"+layout)
			for name := range before {
				if ext := filepath.Ext(name); (ext == ".html" || ext == ".xml" || ext == ".ttl") && after[name] == "" {
					t.Errorf("%s/%s was published, and is gone", layout, name)
				}
			}
			for name, text := range after {
				if name[0] != '.' && text != fresh[name] {
					t.Errorf("%s/%s is not as in a new site", layout, name)
				}
			}
		}
	})
}

func TestStoredTemplatesKeepTheirEdits(t *testing.T) {
	inStoredFolders(t, func(t *testing.T) {
		for _, when := range []string{"as stored", "after the templates were written into them again"} {
			run := func(args ...string) string {
				return succeed(t, "", append(args, "--config", "start/site.toml", "--templates", "house", "--strict")...)
			}
			run("site", "start/records.txt", "-o", "public")
			run("handout", "start/lesson.md", "-o", "public/lesson.html")
			files := storedFiles(t, "public")
			records := maps.Clone(files)
			maps.DeleteFunc(records, func(name, _ string) bool { return !strings.HasPrefix(name, "records/") })
			for _, c := range [][2]string{
				{run("show", "start/records.txt"), "CANKAR, Ivan, 1876-1918\n"},
				{run("show", "start/records.txt"), "< TROŠAN (pen name)\n"},
				{strings.Join(slices.Collect(maps.Values(records)), ""), "<p>Ask at the desk.</p>"},
				{files["index.html"], "<p>Open on weekdays.</p>"},
				{files["site.css"], "--link: #005a9c"},
				{files["site.js"], "search.next(50)"},
				{files["lesson.html"], `class="example ours"`},
			} {
				if !strings.Contains(c[0], c[1]) {
					t.Errorf("%s: %q does not show", when, c[1])
				}
			}
			succeed(t, "", "templates", "house")
		}
	})
}
