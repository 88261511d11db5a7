package site

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browsertest"
)

const hostile = "\n001 x/1\n005 20200101\n210 02 $aZlo <img src=x onerror=alert(1)></script>\n510 02 $5a$aPedagoška akademija\n\n"

// sampleSite is the sample, with a record of markup and enough Novaks to fill several shards.
func sampleSite(t *testing.T, l address.Layout) string {
	sample, err := os.ReadFile("../testdata/sample.txt")
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	buildWith(t, dir, string(sample)+hostile+strings.ReplaceAll(many(1500), "001 ", "001 n"),
		Options{Layout: string(l), Pages: "../testdata/pages", Logo: "../testdata/logo.svg", Institution: "Knjižnica", Licence: "CC0"})
	return dir
}

// shown selects within the record that the reader sees, in either layout.
const shown = ":is(:target, main:not(:has(.pack))) "

func TestInBrowser(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs a browser")
	}
	for _, l := range layouts {
		t.Run(string(l), func(t *testing.T) { tryInBrowser(t, l) })
	}
}

func tryInBrowser(t *testing.T, l address.Layout) {
	dir := sampleSite(t, l)
	server := httptest.NewServer(http.StripPrefix("/sub/path/", http.FileServer(http.Dir(dir))))
	defer server.Close()
	for name, root := range map[string]string{"disk": "file://" + dir + "/", "server": server.URL + "/sub/path/"} {
		t.Run(name, func(t *testing.T) {
			b := browsertest.New(t, root)
			b.Open(string(l.Append(nil, "6209123")))
			searchAsYouType(b)
			resultsPage(b)
			browseAndFollow(b)
		})
	}
	t.Run("axe", func(t *testing.T) { checkAccessibility(browsertest.New(t, "file://"+dir+"/"), l) })
}

func TestFoldingInBrowser(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, many(1))
	b := browsertest.New(t, "file://"+dir+"/")
	b.Open(address.Home)
	for text, want := range foldingCases(t) {
		quoted, _ := json.Marshal(text)
		b.Await(fmt.Sprintf("fold(%s)", quoted), want)
	}
}

const izum = "Institut informacijskih znanosti (Maribor)"

func withoutDescription(hit string) string {
	return fmt.Sprintf("[...document.querySelector(%q).childNodes].filter(n => n.className !== 'hit-description')", hit) +
		".map(n => n.textContent).join('').trim()"
}

func searchAsYouType(b *browsertest.Browser) {
	for _, c := range [][2]string{
		{"ivan CANK", "Cankar, Ivan, 1876-1918 Oseba"},
		{"nemanjic rast", "Немањић, Растко glej > Сава, свети, 1175-1236 Oseba"},
		{"Чоп", "Čop, Matija, 1797-1835 Oseba"},
		{"6208099", "ID 6208099 glej > " + izum + " Korporacija"},
		{"ana 1499 novak", "Novak, Ana 1499 Oseba"},
		{"slovenija", "Slovenija Zemljepisno ime"},
		{"presren", "Prešeren, France, 1800-1849 Oseba približni zadetek"},
		{"kankar", "Cankar, Ivan, 1876-1918 Oseba približni zadetek"},
		{"zlo", "Zlo <img src=x onerror=alert(1)></script> Korporacija"},
		{"izum", "IZUM glej > " + izum + " Korporacija"},
	} {
		b.Type("#q", c[0])
		b.Await(withoutDescription("#offer-0"), c[1])
	}
	b.Do(chromedp.KeyEvent(kb.ArrowDown + kb.Enter))
	b.Shows(shown+"h1", izum)
	b.Type("#q", "qqqq")
	b.Shows("#offers-status", "Ni zadetkov.")
	b.Type("#q", "preseren"+kb.Enter)
	b.Shows("#results-status", "Najdenih zapisov: 2")
}

func resultsPage(b *browsertest.Browser) {
	b.Open("search.html?q=preseren&type=work")
	b.Await(withoutDescription("#results a:only-child"), "Prešeren, France, 1800-1849. Krst pri Savici Delo")
	b.Open("search.html?q=nov+an")
	b.Await("document.querySelectorAll('#results li').length", "30")
	// Asking for more until none is left gives every record once.
	b.Await("(more.hidden || more.click(), new Set([...document.querySelectorAll('#results a')].map(a => a.href)).size + ' of ' + results.children.length)", "1500 of 1500")
	b.Shows("#results-status", "Najdenih zapisov: 1500")
	b.Type("#q", "izum")
	b.Await("location.search", "?q=izum")
}

func browseAndFollow(b *browsertest.Browser) {
	b.Open("browse/all/a.html")
	for _, c := range [][2]string{
		{"Čeb", "Čebelarstvo"}, {"novak, ana 900", "Novak, Ana 900"}, {"Cz", "Čebelarstvo"}, {"Мат", "Matica srpska (Novi Sad)"}, {"iz", izum},
	} {
		b.Type("#start-from input", c[0]+kb.Enter)
		b.Shows(".start a", c[1])
	}
	b.Click(".start a")
	b.Shows(shown+"h1", izum)
	b.Click(shown + ".related a")
	b.Shows(shown+"h1", "Univerza v Mariboru. Institut informacijskih znanosti (1990-1992)")
	b.Click(shown + ".history a:not([aria-current])")
	b.Shows(shown+"h1", izum)
	b.Await("document.title", izum+" · Normativna datoteka")
	b.Await("(document.querySelector('"+shown+".copy').focus(), document.activeElement.className)", "copy")
	b.Do(chromedp.KeyEvent(kb.Enter))
	b.Shows(shown+".copied", "Kopirano.")
}

// accessibilityJudge returns the function that has axe-core judge the open page.
func accessibilityJudge(b *browsertest.Browser) func(page string) {
	axe, err := os.ReadFile("../.ci/node_modules/axe-core/axe.min.js")
	browsertest.Need(b.T, "axe-core (npm install in .ci)", err)
	return func(page string) {
		got, err := b.Eval("(() => {" + string(axe) + `;document.querySelectorAll('details').forEach(d => d.open = true);
			return axe.run({preload: false}).then(r => r.violations.map(v => v.id + ': ' + v.nodes[0].html).join('\n'))})()`)
		if got != "" || err != nil {
			b.Errorf("%s: %s %v", page, got, err)
		}
	}
}

func useScheme(b *browsertest.Browser, scheme string) {
	if _, err := chromedp.Call(b.Tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	}); err != nil {
		b.Fatal(err)
	}
	b.Await("matchMedia('(prefers-color-scheme: "+scheme+")').matches", "true")
}

func checkAccessibility(b *browsertest.Browser, l address.Layout) {
	judge := accessibilityJudge(b)
	pages := []string{address.Home, address.Recent, address.NotFound, "help.html", "browse/all/p.html", "browse/person/n.html", address.SKOS, recordPath("nhub") + ".links-3.html"}
	if l == address.Packed { // its other pages are alike
		pages = []string{strings.Split(packedAddress("1040"), "#")[0]}
	}
	for _, id := range []string{"6208099", "x/1", "1053", "1055", "1062", "1040", "1045"} {
		pages = append(pages, string(l.Append(nil, id)))
	}
	for _, scheme := range []string{"light", "dark"} {
		b.Open(address.Home)
		useScheme(b, scheme)
		b.Type("#q", "izum")
		b.Shows("#offers-status", "Najdenih zapisov: 1")
		b.Do(chromedp.KeyEvent(kb.ArrowDown))
		judge(scheme + " offers")
		b.Open("search.html?q=univerza")
		b.Await("results.children.length > 3", "true")
		judge(scheme + " results")
		for query, part := range map[string]string{"kankar": ".near", "qqqq": "#search-advice a"} {
			b.Open("search.html?q=" + query)
			b.Await(fmt.Sprintf("document.querySelector(%q) !== null", part), "true")
			judge(scheme + " results for " + query)
		}
		for _, page := range pages {
			b.Open(page)
			judge(scheme + " " + page)
		}
	}
}

func foldingCases(t *testing.T) map[string]string {
	table, err := os.ReadFile("../testdata/folding.tsv")
	if err != nil {
		t.Fatal(err)
	}
	cases := map[string]string{}
	for line := range strings.Lines(string(table)) {
		if text, want, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			cases[text] = want
		}
	}
	return cases
}

func TestFoldingInGo(t *testing.T) {
	for text, want := range foldingCases(t) {
		if got := authority.Fold(text); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}
