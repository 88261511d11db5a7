package site

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browsertest"
	"kazalka/site/internal/ownpages"
)

func TestLinkedDataAndSitemaps(t *testing.T) {
	const base = "https://example.org/a&b/"
	dir := t.TempDir()
	site := buildWith(t, dir, "001 1\n005 20200131\n100 ## $a20200131aslvy50      ba0\n010 ## $a0000 0001 2166 6379\n017 ## $ahttp://viaf.org/a b\n250 ## $aA \"b\" \\ </script>\n550 ## $5g$aTop\n750 ## $8eng$aOne\n\n"+
		"001 2\n250 ## $aTop\n\nID=3\n001 ## $ad$x1\n250 ## $aOld", Options{BaseURL: strings.TrimSuffix(base, "/"), LicenceURL: "https://example.org/licence"})
	one, two := base+recordPath("1")+".html", base+recordPath("2")+".html"

	page := site[recordPath("1")+".html"]
	var data struct {
		ID     string              `json:"@id"`
		Labels []map[string]string `json:"skos:prefLabel"`
	}
	script := regexp.MustCompile(`ld\+json">(.*?)</script>`).FindStringSubmatch(page)[1]
	if err := json.Unmarshal([]byte(script), &data); err != nil || data.ID != one || len(data.Labels) != 2 || data.Labels[0]["@value"] != `A "b" \ </script>` {
		t.Errorf("JSON-LD %s: %v", script, err)
	}
	for _, want := range []string{`rel="canonical" href="https://example.org/a&amp;b/records/`, `href="https://isni.org/isni/0000000121666379"`} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %s", want)
		}
	}
	var sitemap struct {
		URLs []struct {
			Loc     string `xml:"loc"`
			Changed string `xml:"lastmod"`
		} `xml:"url"`
	}
	err := xml.Unmarshal([]byte(site["sitemap-1.xml"]), &sitemap)
	if want := fmt.Sprintf("[{%sindex.html } {%s 2020-01-31} {%s }]", base, one, two); err != nil || fmt.Sprint(sitemap.URLs) != want {
		t.Errorf("sitemap %v, %v", sitemap.URLs, err)
	}
	if !strings.Contains(site[address.NotFound], `href="https://example.org/a&amp;b/site.css"`) || !strings.Contains(site[address.Recent], "2020-01-31") {
		t.Error("the 404 page needs absolute links, and recent changes their dates")
	}

	_, err = exec.LookPath("rapper")
	browsertest.Need(t, "rapper", err)
	triples, err := exec.Command("rapper", "-q", "-i", "turtle", filepath.Join(dir, "skos.ttl")).Output()
	for _, want := range []string{"core#broader> <" + two, "isReplacedBy> <" + one, `prefLabel> "One"@en`, "<http://viaf.org/a%20b>"} {
		if err != nil || !strings.Contains(string(triples), want) {
			t.Errorf("SKOS lacks %s: %v", want, err)
		}
	}
}

func TestHistoryWithSplitAndMerger(t *testing.T) {
	page := inMemory(t, "001 a\n210 02 $aA\n510 02 $5b$aB\n510 02 $5b$aC\n\n001 b\n210 02 $aB\n510 02 $5a$aA\n\n001 c\n210 02 $aC\n\n"+
		"001 d\n110 2# $aDd\n510 2# $wr$iPredecessor:$aB\n510 2# $wa$aC", Options{})[recordPath("c")+".html"]
	got := ""
	for _, m := range regexp.MustCompile(`<rect x="\d+" y="(\d+)"[^>]*><text[^>]*>(\w+)`).FindAllStringSubmatch(page, -1) {
		got += m[2] + "@" + m[1] + " "
	}
	if arrows := strings.Count(page, `class="change"`); got != "A@2 B@83 C@83 Dd@164 " || arrows != 4 || strings.Count(page, "→") != 4 {
		t.Errorf("%s with %d arrows", got, arrows)
	}
}

func TestLoopsAndLargeFamiliesAreBounded(t *testing.T) {
	var records strings.Builder
	for i := range 300 {
		fmt.Fprintf(&records, "001 %d\n210 02 $aN%d\n510 02 $3%d$5b$aNext\n510 02 $3%d$5g$aNext\n510 02 $30$5xxxq$aFirst\n\n", i, i, (i+1)%300, (i+1)%300)
	}
	records.WriteString("001 x\n210 02 $aX\n510 02 $5a$aY\n510 02 $5g$aY\n\n001 y\n210 02 $aY\n510 02 $5a$aX\n510 02 $5g$aX\n")
	site := inMemory(t, records.String(), Options{})
	page := site[recordPath("0")+".html"]
	if names := strings.Count(page, "<rect"); names != 16 || !strings.Contains(page, "+259") || len(page) > 40_000 {
		t.Errorf("%d names in %d bytes", names, len(page))
	}
	if page = site[recordPath("x")+".html"]; strings.Count(page, "<rect") != 2 || !regexp.MustCompile(`"trail"><li><a [^>]*>Y</a></li></ol>`).MatchString(page) {
		t.Errorf("a loop of two:\n%s", page)
	}
}

func TestOwnPages(t *testing.T) {
	pages := t.TempDir()
	put(t, pages, "home.md", "\ufeffSee [this](<O nas.md>).\r\n\r\n<script>x</script>\r\n")
	put(t, pages, "O nas.md", "# O knjižnici\n\n![Hiša](slike/a.png)\n\n```record id=hub\n```")
	put(t, pages, "slike/a.png", "picture")
	put(t, pages, "Vodnik 1.pdf", "guide")
	put(t, pages, "links.md", "[a](<Vodnik 1.pdf>) [b](search.html?q=x) [c](mailto:a@example.org)\n[d](nope.md)\n[e](www.example.org)")
	var warnings []string
	site := inMemory(t, many(1), Options{Pages: pages, Warn: func(e *marc.Error) { warnings = append(warnings, fmt.Sprint(e.Kind, e.Place.Line)) }})
	guide := regexp.MustCompile(`href="(files/vodnik-1_\w+\.pdf)"`).FindStringSubmatch(site["links.html"])
	if got := fmt.Sprint(warnings); guide == nil || site[guide[1]] != "guide" || got != "[raw-html3 dead-link2 dead-link3]" {
		t.Errorf("warnings %s\n%s", got, site["links.html"])
	}
	about := ownpages.Path("O nas.md")
	picture := regexp.MustCompile(`<img src="([^"]+)"`).FindStringSubmatch(site[about])
	if home := site[address.Home]; !strings.Contains(home, `<p>See <a href="`+about) || strings.Contains(home, "<script>x") ||
		!strings.Contains(site[about], "<h1>O knjižnici</h1>") || !strings.Contains(site[about], `"heading">Zveza`) || picture == nil || site[picture[1]] != "picture" {
		t.Errorf("%s\n%s", home, site[about])
	}
	for name, c := range map[string][2]string{
		"search.md": {"x", "already has a page"}, "a.md": {"\n![](https://example.org/a.png)", "a.md:2: the picture"}, "b.md": {"![](../a.png)", "is not found"},
	} {
		pages := t.TempDir()
		put(t, pages, name, c[0])
		if err := tryBuild(t.Context(), t.TempDir(), many(1), render.Options{}, Options{Pages: pages}); !strings.Contains(fmt.Sprint(err), c[1]) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
