package site

import (
	"fmt"
	"html"
	"net/url"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
)

const threeRecords = "001 6208099\n210 02 $aČas\n410 02 $5d$aČUK\n510 02 $5g$aCesta\n\n001 2\n210 02 $aCesta\n\n001 3\n250 ## $aHmelj"

func wantIn(t *testing.T, site map[string]string, wanted map[string][]string) {
	t.Helper()
	for path, texts := range wanted {
		for _, text := range texts {
			if !strings.Contains(site[path], text) {
				t.Errorf("%s lacks %s:\n%s", path, text, site[path])
			}
		}
	}
}

// checkLinks follows every link within a site, to its file and its anchor.
func checkLinks(t *testing.T, site map[string]string) {
	t.Helper()
	links := regexp.MustCompile(` (?:href|src|action)="([^"]*)"`)
	for name, text := range site {
		if !strings.HasSuffix(name, ".html") {
			continue
		}
		for _, m := range links.FindAllStringSubmatch(text, -1) {
			u, err := url.Parse(html.UnescapeString(m[1]))
			if err == nil && u.Scheme != "" {
				continue
			}
			file := name
			if u.Path != "" {
				file = path.Join(path.Dir(name), u.Path)
			}
			target, found := site[file]
			named := u.Fragment != "" && !strings.HasPrefix(u.Fragment, "from-")
			if !found || named && !strings.Contains(target, ` id="`+u.Fragment+`"`) {
				t.Errorf("%s: the link %s leads nowhere", name, m[1])
			}
		}
	}
}

func TestNoLinkOfAnyLanguageLeadsNowhere(t *testing.T) {
	for _, l := range layouts {
		checkLinks(t, inMemory(t, threeRecords+"\n\n"+many(220), Options{
			Layout: string(l), Languages: []string{"sr-Cyrl", "sr-Latn", "en"}, Pages: "../testdata/pages", Logo: "../testdata/logo.svg",
		}))
	}
}

func TestLanguages(t *testing.T) {
	const base, record = "https://example.org/a/", "records/wm/6208099.html"
	o := Options{BaseURL: base, Title: "Normativa", Translations: map[string]Translation{"eng": {Title: "Names"}}}
	alone := inMemory(t, threeRecords, o)
	o.Languages = []string{"slv", "en", "sl"}
	site := inMemory(t, threeRecords, o)
	alternates := `<link rel="alternate" hreflang="sl" href="` + base + record + `"><link rel="alternate" hreflang="en" href="` + base + "en/" + record
	wantIn(t, site, map[string][]string{
		record: {`<html lang="sl">`, "Čas · Normativa<", alternates, `href="../../en/` + record + `" hreflang="en" lang="en">English<`},
		"en/" + record: {
			`<html lang="en">`, "Čas · Names<", "(acronym)", alternates, `rel="canonical" href="` + base + "en/" + record,
			`href="../../../records/wm/6208099.xml"`, `href="../../../site.css"`,
		},
		"en/404.html":   {`href="` + base + `site.css"`, `src="` + base + `en/site.js"`},
		"sitemap-1.xml": {"<loc>" + base + record, "<loc>" + base + "en/" + record, "<loc>" + base + "en/index.html"},
		// English files Č under C.
		"browse/all/u10d.html": {`<a href="../../en/browse/all/c.html" hreflang`},
		"en/browse/all/c.html": {`<a href="../../../browse/all/u10d.html" hreflang`},
		"browse/all/c.html":    {`<a href="../../en/browse/all/c.html#from-`},
	})
	for path, text := range alone {
		if shared := strings.HasSuffix(path, ".ttl") || strings.HasSuffix(path, "99.xml"); shared && (site[path] != text || site["en/"+path] != "") {
			t.Errorf("%s must be as in a site of one language, and be there once", path)
		} else if _, found := site[path]; !found {
			t.Errorf("the first language lacks %s", path)
		}
	}
	if strings.Contains(alone[record], "hreflang") {
		t.Error("a site of one language needs no switch")
	}
	err := tryBuild(t.Context(), t.TempDir(), threeRecords, render.Options{}, Options{Languages: []string{"sl", "xx"}})
	if !strings.Contains(fmt.Sprint(err), `unknown language "xx"`) {
		t.Error(err)
	}
}

func TestOwnPagesInSeveralLanguages(t *testing.T) {
	pages := t.TempDir()
	put(t, pages, "about.md", "# O nas")
	put(t, pages, "about.EN.md", "# About us\n\n[help](help.md) [all](skos.ttl) ![House](a.png) [one](records/wm/2.html#id-6208099)")
	put(t, pages, "help.md", "# Pomoč\n\n[o nas](about.EN.md) [Č](browse/all/u10d.html) [vodnik](a.pdf) <b>")
	put(t, pages, "home.en.md", "Welcome")
	put(t, pages, "a.png", "picture")
	put(t, pages, "a.pdf", "guide")
	warnings := 0
	site := inMemory(t, threeRecords, Options{
		Layout: "packed", Languages: []string{"sl", "en"}, Pages: pages, Warn: func(*marc.Error) { warnings++ },
	})
	checkLinks(t, site)
	wantIn(t, site, map[string][]string{
		"about.html":    {"<h1>O nas</h1>"},
		"en/about.html": {"<h1>About us</h1>", `href="records/wm/0.html#id-6208099"`},
		"en/help.html":  {`<h1 lang="sl">Pomoč</h1>`, `href="about.html">About us<`},
		"index.html":    {`lang="en"><p>Welcome`},
	})
	if warnings != 1 {
		t.Errorf("%d warnings of one piece of HTML", warnings)
	}
}

func TestADamagedRecordKeepsItsPlaceInEveryLanguagesPack(t *testing.T) {
	dir, o := t.TempDir(), Options{Layout: "packed", Languages: []string{"sl", "en"}}
	mate := 0
	for !strings.HasPrefix(string(address.Edition{Layout: address.Packed, Folder: "en/"}.Append(nil, fmt.Sprint(mate))), "records/wm/0") {
		mate++
	}
	rest := fmt.Sprintf("001 %d\n250 ## $aMed\n\n", mate)
	buildWith(t, dir, rest+threeRecords, o)
	o.Damaged = 1
	wantIn(t, buildWith(t, dir, rest, o), map[string][]string{"en/records/wm/0.html": {`id="id-6208099"`, fmt.Sprintf(`id="id-%d"`, mate)}})
}

func TestCleanURLs(t *testing.T) {
	const base = "https://example.org/"
	site := inMemory(t, threeRecords, Options{BaseURL: base, CleanURLs: true, Languages: []string{"sl", "en"}})
	wantIn(t, site, map[string][]string{
		"en/index.html":           {`rel="canonical" href="` + base + `en/"`, `hreflang="sl" href="` + base + `"`},
		"records/wm/6208099.html": {`rel="canonical" href="` + base + `records/wm/6208099"`, `href="../../index.html"`},
		"sitemap-1.xml":           {"<loc>" + base + "</loc>", "<loc>" + base + "en/records/wm/6208099</loc>"},
		"skos.ttl":                {"<" + base + "records/wm/6208099.html> a skos:Concept"},
	})
}

func TestExtraCSS(t *testing.T) {
	own := t.TempDir()
	put(t, own, "fonts/Naš.woff2", "font")
	put(t, own, "export.txt", threeRecords)
	put(t, own, "a.css", `/* url(gone.png) */ @font-face { src: url( 'fonts/Naš.woff2' ) } p { mask: url(#m), url("data:image/png,(x)") }`)
	site := inMemory(t, threeRecords, Options{ExtraCSS: filepath.Join(own, "a.css"), Colour: "#0a5c36"})
	m := regexp.MustCompile(`(?s)--paper:.*--link: #0a5c36.*src: url\("([^"]*)"\).*url\(#m\), url\("data:image/png,\(x\)"\) }$`).FindStringSubmatch(site["site.css"])
	if m == nil || site[m[1]] != "font" {
		t.Errorf("%s", site["site.css"][len(site["site.css"])-400:])
	}
	for css, want := range map[string]string{
		"@import 'b.css';": "@import has no effect", "p { x: url(export.txt) }": "no picture", "p { x: url(../a.png) }": "url(../a.png) must name",
	} {
		put(t, own, "a.css", css)
		err := tryBuild(t.Context(), t.TempDir(), threeRecords, render.Options{}, Options{ExtraCSS: filepath.Join(own, "a.css")})
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: %v", css, err)
		}
	}
}

func TestEveryLanguageHasTheSameTreeOfBodies(t *testing.T) {
	const records = "001 1\n210 02 $7cb$aМатица српска\n210 02 $7ba$aMatica srpska\n\n" +
		"001 2\n210 02 $7ba$aMatica srpska$bGalerija\n"
	files := inMemory(t, records, Options{Languages: []string{"sl", "sr-Cyrl", "fr"}})
	for _, folder := range []string{"", "sr-Cyrl/", "fr/"} {
		_, below, _ := strings.Cut(files[folder+"browse/tree/bodies.html"], "<details")
		if !strings.Contains(below, "Matica srpska. Galerija") {
			t.Errorf("the tree in %q lacks the gallery", folder)
		}
	}
}
