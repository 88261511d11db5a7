package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
	"golang.org/x/text/unicode/norm"

	"kazalka/render"
	"kazalka/render/authority"
)

// realFile finds a library's file, which the project may read and not carry.
func realFile(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join("..", "..", "..", "shared", "data", name)
	if _, err := os.Stat(path); err != nil {
		t.Skipf("no real authority file at %s", path)
	}
	return path
}

func entries(t *testing.T, args ...string) (all []render.Entry) {
	t.Helper()
	for line := range strings.Lines(succeed(t, "", append(args, "--format", "json")...)) {
		var e render.Entry
		if err := json.Unmarshal([]byte(line), &e); err != nil {
			t.Fatal(err)
		}
		all = append(all, e)
	}
	return all
}

func TestAfnorAgreesWithABES(t *testing.T) {
	path := realFile(t, "unimarc/idref-430.xml")
	file, err := authority.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	agree, all := 0, 0
	for n, e := range entries(t, "show", path, "--style", "afnor") {
		theirs, ours := map[string]bool{}, map[string]bool{e.Heading: true}
		for _, f := range file.Record(n).MARC.Fields {
			if f.Tag[0] == '9' {
				theirs[norm.NFC.String(strings.Join(strings.Fields(f.Subfield('a')), " "))] = true
			}
		}
		for _, form := range slices.Concat(e.Parallel, e.Variants) {
			if form.Tag[0] != '7' {
				ours[form.Heading] = true
			}
		}
		for heading := range ours {
			if all++; theirs[heading] {
				agree++
			}
		}
	}
	if t.Logf("%d of %d headings agree", agree, all); all < 1000 || agree*100 < all*99 {
		t.Error("want at least 99%")
	}
}

func TestAllLinksOfMrtermerResolve(t *testing.T) {
	resolved := 0
	for _, e := range entries(t, "show", realFile(t, "marc21/mrtermer-1321.xml")) {
		for _, related := range e.Related {
			if related.Target != "" {
				resolved++
			}
		}
	}
	if resolved != 4878 {
		t.Errorf("%d links resolve, want 4878", resolved)
	}
}

func TestRealFilesBuildWholeSites(t *testing.T) {
	if testing.Short() {
		t.Skip("it writes and reads thousands of pages")
	}
	// Each record has a page, and so has each number that a record has taken over.
	for name, records := range map[string]int{
		"unimarc/idref-430.xml": 430 + 104, "unimarc/lrm-agents-subjects-191.xml": 191, "unimarc/koha-zebra-export-1000.mrc": 1000,
		"unimarc/idref-02731667X.xml": 1, "marc21/mrtermer-1321.xml": 1321, "marc21/folio-lc-100.mrc": 100 + 5,
		"marc21/folio-with-deleted-64.mrc": 64 + 2, "marc21/gnd-dump.mrc.gz": 7 + 20, "marc21/gnd-oai-listrecords.xml": 1,
		"marc21/finto-fi-3.xml": 3, "marc21/folio-lc-100-marc8.mrc": 100 + 5, "marc21/folio-single.mrk": 1,
		"marc21/folio-srs-wrapped.json": 1, "marc21/finland-single.alephseq": 1,
	} {
		t.Run(name, func(t *testing.T) { checkSite(t, realFile(t, name), records) })
	}
}

func TestSampleBuildsAWholeSite(t *testing.T) {
	checkSite(t, sample, 62, "--config=../../testdata/settings.toml")
}

// checkSite builds a site and follows every local link of every page.
func checkSite(t *testing.T, input string, records int, flags ...string) {
	dir := t.TempDir()
	succeed(t, "", append(flags, "site", input, "-o", dir)...)
	pages, _ := filepath.Glob(filepath.Join(dir, "records", "*", "*.html"))
	if n := len(slices.DeleteFunc(pages, func(p string) bool { return strings.Contains(p, ".links-") })); n != records {
		t.Errorf("%d record pages, want %d", n, records)
	}
	pages, _ = filepath.Glob(filepath.Join(dir, "*", "*", "*.html"))
	front, _ := filepath.Glob(filepath.Join(dir, "*.html"))
	for _, page := range append(pages, front...) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		document, err := html.Parse(strings.NewReader(string(text)))
		if err != nil {
			t.Fatal(err)
		}
		for node := range document.Descendants() {
			for _, a := range node.Attr {
				if a.Key != "href" && a.Key != "src" && a.Key != "action" || strings.HasPrefix(a.Val, "http") || a.Val == "data:," {
					continue
				}
				file, _, hasAnchor := strings.Cut(a.Val, "#")
				if file == "" && hasAnchor { // a place on the same page
					continue
				}
				target := filepath.Join(filepath.Dir(page), file)
				if info, err := os.Stat(target); err != nil || info.IsDir() || a.Val[0] == '/' || !strings.HasPrefix(target, dir) {
					t.Errorf("%s: broken link %q", page, a.Val)
				}
			}
		}
	}
}
