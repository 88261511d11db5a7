package site

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browsertest"
	"kazalka/site/internal/page"
	"kazalka/site/internal/synthetic"
)

func TestAdviceOnHosts(t *testing.T) {
	files := func(count int, size int64) (all []page.File) {
		for i := range count {
			all = append(all, page.File{Path: fmt.Sprint("pictures/", i), Size: size})
		}
		return all
	}
	for want, files := range map[string][]page.File{
		"": files(19_998, 50_000),
		"Cloudflare Pages takes 20,000 files, and the site has 20001; build with --layout packed": files(19_999, 1),
		"Cloudflare Pages takes files of 25 MiB, and pictures/0 has 26.0 MiB":                     files(1, 26<<20),
		"Netlify takes 54,000 files a folder, and pictures has 54001":                             files(54_001, 1),
		"GitHub Pages takes 1 GB, and the site has 1.2 GB":                                        files(60, 20e6),
	} {
		if got := strings.Join(summarise(files, 0, address.Pages, message.English().ForCommand()).Advice, "\n"); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("advice %q, want %q", got, want)
		}
	}
}

func TestAHostCountsTheManifestToo(t *testing.T) {
	summary := summarise([]page.File{{Path: "index.html", Size: 1}}, 26<<20, address.Packed, nil)
	if got := strings.Join(summary.Advice, "\n"); summary.Bytes != 1 || !strings.Contains(got, ".kazalka has 26.0 MiB") {
		t.Errorf("%+v", summary)
	}
}

func TestLargeSKOSComesInParts(t *testing.T) {
	if testing.Short() {
		t.Skip("it writes over 100 MB")
	}
	var records strings.Builder
	for i := range 50 {
		fmt.Fprintf(&records, "001 %d\n250 ## $aTerm %d\n300 0# $a%s\n\n", i, i, strings.Repeat("x", 1<<19))
	}
	dir := t.TempDir()
	site := build(t, dir, records.String())
	if !strings.Contains(site["skos.ttl"], "hasPart <skos-2.ttl>") || !strings.Contains(site[address.SKOS], `href="skos-2.ttl"`) || len(site["skos-1.ttl"]) > cloudflareFileBytes {
		t.Errorf("the scheme:\n%.500s", site["skos.ttl"])
	}
	_, err := exec.LookPath("rapper")
	browsertest.Need(t, "rapper", err)
	concepts := 0
	for _, name := range []string{"skos.ttl", "skos-1.ttl", "skos-2.ttl"} {
		triples, err := exec.Command("rapper", "-q", "-i", "turtle", filepath.Join(dir, name)).Output()
		if concepts += strings.Count(string(triples), "core#Concept>"); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	if concepts != 50 {
		t.Errorf("%d concepts", concepts)
	}
}

func TestAChangedNoteRewritesAHandfulOfFiles(t *testing.T) {
	records := madeUp(t, synthetic.File{Records: 1000, Hub: 300})
	for l, want := range map[string]int{"pages": 4, "packed": 3} { // the page, its MARCXML, SKOS and the manifest
		o, changed := Options{Layout: l, BaseURL: "https://example.org"}, 0
		before := inMemory(t, records, o)
		for path, text := range inMemory(t, strings.Replace(records, "Kraj", "Krog", 1), o) {
			if before[path] != text {
				changed++
			}
		}
		if changed != want {
			t.Errorf("%s: %d files changed, want %d", l, changed, want)
		}
	}
}

func TestProgressRisesToOne(t *testing.T) {
	var steps []float64
	err := tryBuild(t.Context(), t.TempDir(), many(10), render.Options{}, Options{Progress: func(done float64) { steps = append(steps, done) }})
	if err != nil || len(steps) < 10 || !slices.IsSorted(steps) || steps[len(steps)-1] < .999 {
		t.Errorf("%v: %v", steps, err)
	}
}
