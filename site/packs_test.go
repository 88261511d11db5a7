package site

import (
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/browsertest"
)

const oneBody = "001 6208099\n210 02 $aInstitut informacijskih znanosti\n\n"

func TestAFolderKeepsItsNumberOfPacks(t *testing.T) {
	const pack = "records/wm/674.html"
	dir, o := t.TempDir(), Options{Layout: "packed", Packs: 1 << 20, Languages: []string{"sl", "en"}}
	wanted := map[string][]string{pack: {`id="id-6208099"`}, "en/" + pack: {`id="id-6208099"`}}
	site := buildWith(t, dir, oneBody+many(3), o)
	wantIn(t, site, wanted)
	checkLinks(t, site)
	o.Layout, o.Packs = "", 0
	wantIn(t, buildWith(t, dir, oneBody+many(4), o), wanted)
	o.Damaged = 1
	wantIn(t, buildWith(t, dir, many(4), o), wanted)

	buildWith(t, dir, oneBody, Options{Layout: "pages"})
	wantIn(t, buildWith(t, dir, oneBody, Options{Layout: "packed", Languages: o.Languages}), wanted)
}

func TestNumbersOfPacksThatAreRefused(t *testing.T) {
	usual, more := t.TempDir(), t.TempDir()
	if site := buildWith(t, usual, oneBody, Options{Layout: "packed", Packs: 8192}); site["records/wm/2.html"] == "" {
		t.Error("8192 packs must give the usual site")
	}
	buildWith(t, more, oneBody, Options{Layout: "packed", Packs: 16384})
	for _, c := range []struct {
		dir   string
		packs int
		want  string
	}{
		{usual, 16384, "has 8192 packs"}, {more, 8192, "has 16384 packs"}, {more, 32768, "has 16384 packs"},
		{t.TempDir(), 16384, "the layout is pages"},
		{more, 10000, "no number of packs"}, {more, 4096, "no number of packs"}, {more, 1 << 21, "no number of packs"},
	} {
		if err := tryBuild(t.Context(), c.dir, oneBody, render.Options{}, Options{Packs: c.packs}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%d: %v, want %q", c.packs, err, c.want)
		}
	}
}

func TestANewSiteIsToldOfLargePacks(t *testing.T) {
	file, err := authority.Read(marc.NewReader(strings.NewReader(oneBody), "test"), authority.Options{})
	r, rendererErr := render.New(render.Options{})
	if err != nil || rendererErr != nil {
		t.Fatal(err, rendererErr)
	}
	advice := func(dir string) string {
		summary, err := Build(t.Context(), dir, file, r, Options{Layout: "packed"})
		if err != nil {
			t.Fatal(err)
		}
		return strings.Join(summary.Advice, "\n")
	}
	if got := advice(t.TempDir()); got != "" {
		t.Errorf("small packs: %s", got)
	}
	defer func(usual int) { mostPackBytes = usual }(mostPackBytes)
	mostPackBytes = 480 // the one pack has 1 to 2 kB, so it must be halved twice
	dir := t.TempDir()
	if got := advice(dir); !regexp.MustCompile(`about 1 kB.*packs = 32768 `).MatchString(got) {
		t.Errorf("large packs: %s", got)
	}
	if got := advice(dir); got != "" {
		t.Errorf("a site that cannot change its packs: %s", got)
	}
}

func TestSearchLeadsIntoTheChosenPacks(t *testing.T) {
	b := browsertest.New(t, "file://")
	for _, own := range []fstest.MapFS{{}, withEdit(firstReleasedTemplates(t), "site/find.js", "")} {
		dir := t.TempDir()
		if err := tryBuild(t.Context(), dir, oneBody, render.Options{Templates: own}, Options{Layout: "packed", Packs: 65536}); err != nil {
			t.Fatal(err)
		}
		b.Open(dir + "/search.html?q=institut")
		b.Click("#results a")
		b.Shows(":target h1", "Institut informacijskih znanosti")
	}
}
