package site

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"kazalka/render/authority"
)

// need skips a test whose outside judge is missing, except in CI.
func need(t *testing.T, what string, err error) {
	t.Helper()
	if err != nil && os.Getenv("CI") != "" {
		t.Fatalf("%s: %v", what, err)
	} else if err != nil {
		t.Skipf("%s is not installed", what)
	}
}

type browser struct {
	*testing.T
	ctx  context.Context
	root string
}

func newBrowser(t *testing.T, root string) *browser {
	path, err := exec.LookPath("chromium")
	need(t, "chromium", err)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stop := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	return &browser{t, ctx, root}
}

func (b *browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

func (b *browser) open(path string) { b.do(chromedp.Navigate(b.root + path)) }

func (b *browser) eval(script string) (string, error) {
	return chromedp.Run(b.ctx, chromedp.Evaluate[string]("Promise.resolve("+script+").then(String)", chromedp.EvalAwaitPromise))
}

func (b *browser) typeInto(selector, keys string) {
	b.Helper()
	b.await(fmt.Sprintf("(e => (e.focus(), e.select(), document.readyState))(document.querySelector(%q))", selector), "complete")
	// KeyEvent would take Č for one of its codes for special keys.
	text, enter := strings.CutSuffix(keys, kb.Enter)
	if _, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text}); err != nil {
		b.Fatal(err)
	}
	if enter {
		b.do(chromedp.KeyEvent(kb.Enter))
	}
}

// await waits for a script to give a value, also across a change of page.
func (b *browser) await(script, want string) {
	b.Helper()
	got, err := b.eval(script)
	for end := time.Now().Add(20 * time.Second); got != want; got, err = b.eval(script) {
		if time.Now().After(end) {
			b.Fatalf("%s: %q, %v; want %q", script, got, err, want)
		}
		time.Sleep(25 * time.Millisecond)
	}
}

func (b *browser) shows(selector, want string) {
	b.Helper()
	b.await(fmt.Sprintf("document.querySelector(%q)?.textContent", selector), want)
}

func (b *browser) click(selector string) {
	b.Helper()
	b.await("document.readyState", "complete")
	if _, err := b.eval(fmt.Sprintf("void setTimeout(() => document.querySelector(%q).dispatchEvent(new MouseEvent('click', {bubbles: true})))", selector)); err != nil {
		b.Fatal(err)
	}
}

const hostile = "\n001 x/1\n005 20200101\n210 02 $aZlo <img src=x onerror=alert(1)></script>\n510 02 $5a$aPedagoška akademija\n\n"

// sampleSite is the sample, with a record of markup and enough Novaks to fill several shards.
func sampleSite(t *testing.T) string {
	sample, err := os.ReadFile("../testdata/sample.txt")
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	buildWith(t, dir, string(sample)+hostile+strings.ReplaceAll(many(1500), "001 ", "001 n"),
		Options{Pages: "../testdata/pages", Logo: "../testdata/logo.svg", Institution: "Knjižnica", Licence: "CC0"})
	return dir
}

func TestInBrowser(t *testing.T) {
	dir := sampleSite(t)
	server := httptest.NewServer(http.StripPrefix("/sub/path/", http.FileServer(http.Dir(dir))))
	defer server.Close()
	for name, root := range map[string]string{"disk": "file://" + dir + "/", "server": server.URL + "/sub/path/"} {
		t.Run(name, func(t *testing.T) {
			b := newBrowser(t, root)
			searchAsYouType(b)
			resultsPage(b)
			browseAndFollow(b)
		})
	}
	t.Run("folding", func(t *testing.T) {
		b := newBrowser(t, "file://"+dir+"/")
		b.open(homePath)
		for text, want := range foldingCases(t) {
			quoted, _ := json.Marshal(text)
			b.await(fmt.Sprintf("fold(%s)", quoted), want)
		}
	})
	t.Run("axe", func(t *testing.T) { checkAccessibility(newBrowser(t, "file://"+dir+"/")) })
}

const izum = "Institut informacijskih znanosti (Maribor)"

func searchAsYouType(b *browser) {
	b.open(recordPath("6209123") + ".html")
	for _, c := range [][2]string{
		{"ivan CANK", "Cankar, Ivan, 1876-1918 Oseba"},
		{"nemanjic rast", "Немањић, Растко > Сава, свети, 1175-1236 Oseba"},
		{"Чоп", "Čop, Matija, 1797-1835 Oseba"},
		{"6208099", "ID 6208099 > " + izum + " Korporacija"},
		{"ana 1499 novak", "Novak, Ana 1499 Oseba"},
		{"slovenija", "Slovenija Zemljepisno ime"},
		{"presren", "Ste morda mislili: preseren"},
		{"kankar", "Ste morda mislili: cankar"},
		{"zlo", "Zlo <img src=x onerror=alert(1)></script> Korporacija"},
		{"izum", "IZUM > " + izum + " Korporacija"},
	} {
		b.typeInto("#q", c[0])
		b.shows("#offer-0", c[1])
	}
	b.do(chromedp.KeyEvent(kb.ArrowDown + kb.Enter))
	b.shows("h1", izum)
	b.typeInto("#q", "qqqq")
	b.shows("#offers-status", "Ni zadetkov.")
	b.typeInto("#q", "preseren"+kb.Enter)
	b.shows("#results-status", "Najdenih zapisov: 2")
}

func resultsPage(b *browser) {
	b.open("search.html?q=preseren&type=work")
	b.shows("#results", "Prešeren, France, 1800-1849. Krst pri Savici Delo")
	b.open("search.html?q=nov+an")
	b.await("document.querySelectorAll('#results li').length", "30")
	// Asking for more until none is left gives every record once.
	b.await("(more.hidden || more.click(), new Set([...document.querySelectorAll('#results a')].map(a => a.href)).size + ' of ' + results.children.length)", "1500 of 1500")
	b.shows("#results-status", "Najdenih zapisov: 1500")
	b.typeInto("#q", "izum")
	b.await("location.search", "?q=izum")
}

func browseAndFollow(b *browser) {
	b.open("browse/all/a.html")
	for _, c := range [][2]string{
		{"Čeb", "Čebelarstvo"}, {"novak, ana 900", "Novak, Ana 900"}, {"Cz", "Čebelarstvo"}, {"Мат", "Матица српска (Нови Сад)"}, {"iz", izum},
	} {
		b.typeInto("#start-from input", c[0]+kb.Enter)
		b.shows(".start a", c[1])
	}
	b.click(".start a")
	b.shows("h1", izum)
	b.click(".related a")
	b.shows("h1", "Univerza v Mariboru. Institut informacijskih znanosti (1990-1992)")
	b.click(".history a:not([aria-current])")
	b.shows("h1", izum)
	b.await("(copy.focus(), document.activeElement.id)", "copy")
	b.do(chromedp.KeyEvent(kb.Enter))
	b.shows("#copied", "Kopirano.")
}

func checkAccessibility(b *browser) {
	axe, err := os.ReadFile("../.ci/node_modules/axe-core/axe.min.js")
	need(b.T, "axe-core (npm install in .ci)", err)
	judge := func(page string) {
		got, err := b.eval("(() => {" + string(axe) + `;document.querySelectorAll('details').forEach(d => d.open = true);
			return axe.run({preload: false}).then(r => r.violations.map(v => v.id + ': ' + v.nodes[0].html).join('\n'))})()`)
		if got != "" || err != nil {
			b.Errorf("%s: %s %v", page, got, err)
		}
	}
	pages := []string{homePath, recentPath, notFoundPath, "help.html", "browse/all/p.html", "browse/person/n.html", backlinksPath(recordPath("nhub"), 1)}
	for _, id := range []string{"6208099", "x/1", "1053", "1055", "1062", "1040", "1045"} {
		pages = append(pages, recordPath(id)+".html")
	}
	for _, scheme := range []string{"light", "dark"} {
		b.open(homePath)
		if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
			Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
		}); err != nil {
			b.Fatal(err)
		}
		b.await("matchMedia('(prefers-color-scheme: "+scheme+")').matches", "true")
		b.typeInto("#q", "izum")
		b.shows("#offers-status", "Najdenih zapisov: 1")
		b.do(chromedp.KeyEvent(kb.ArrowDown))
		judge(scheme + " offers")
		b.open("search.html?q=univerza")
		b.await("results.children.length > 3", "true")
		judge(scheme + " results")
		for _, page := range pages {
			b.open(page)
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
