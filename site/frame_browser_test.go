package site

import (
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"kazalka/render"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browsertest"
)

// librarySite is the sample and a chain of 20 terms, in two languages, with a pale colour and a wide logo.
func librarySite(t *testing.T, l address.Layout) string {
	records, err := os.ReadFile("../testdata/sample.txt")
	if err != nil {
		t.Fatal(err)
	}
	records = append(records, "\n001 t0\n250 ## $aStopnja 0\n"...)
	for i := 1; i < 20; i++ {
		records = fmt.Appendf(records, "\n001 t%d\n250 ## $aStopnja %[1]d\n550 ## $5g$3t%d$aStopnja %[2]d\n", i, i-1)
	}
	own, dir := t.TempDir(), t.TempDir()
	put(t, own, "wide.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="60"><rect width="1200" height="60"/></svg>`)
	put(t, own, "own.css", "footer p { font-style: italic }")
	buildWith(t, dir, string(records), Options{
		Layout: string(l), Languages: []string{"sl", "en"}, Pages: "../testdata/pages", Institution: "Knjižnica",
		Colour: "#ffd400", Logo: filepath.Join(own, "wide.svg"), ExtraCSS: filepath.Join(own, "own.css"),
	})
	return dir
}

// seen gives the texts of the elements that a reader can see.
func seen(selector string) string {
	return fmt.Sprintf("[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.textContent).join('|')", selector)
}

// follow clicks the first such element that a reader can see. It also works where the page's own scripts are off.
func follow(b *browsertest.Browser, selector string) {
	b.Helper()
	b.Await("document.readyState", "complete")
	b.Await(fmt.Sprintf("[...document.querySelectorAll(%q)].find(e => e.checkVisibility()).click()", selector), "undefined")
}

func TestLanguagesAndTreesInBrowser(t *testing.T) {
	b := browsertest.New(t, "")
	for _, l := range layouts {
		dir := librarySite(t, l)
		server := httptest.NewServer(http.StripPrefix("/sub/path/", http.FileServer(http.Dir(dir))))
		for _, root := range []string{"file://" + dir + "/", server.URL + "/sub/path/"} {
			t.Log(l, root)
			for _, off := range []bool{true, false} {
				if _, err := chromedp.Call(b.Tab, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: off}); err != nil {
					t.Fatal(err)
				}
				switchOnARecord(b, root+string(l.Append(nil, "6208099")))
				descendTheTree(b, root)
			}
			switchWithScripts(b, root)
			skipToTheRecord(b, root+string(l.Append(nil, "6208099")))
			skipToTheFirstHeading(b, root+"browse/all/u10d.html")
		}
		server.Close()
	}
}

func switchOnARecord(b *browsertest.Browser, record string) {
	const languageAndHeading = "document.documentElement.lang + ' ' + "
	b.Open(record)
	b.Await(seen(".languages a"), "English")
	follow(b, ".languages a")
	b.Await(languageAndHeading+seen("h1"), "en "+izum)
	follow(b, ".languages a")
	b.Await(languageAndHeading+seen("h1"), "sl "+izum)
	b.Await("location.href", record)
}

func descendTheTree(b *browsertest.Browser, root string) {
	b.Open(root + "en/index.html")
	b.Await(seen("h1"), "Authority file")
	follow(b, `.menu a[href*="tree"]`)
	for _, want := range []string{"Stopnja 7", "Stopnja 15"} {
		b.Await("!!document.querySelector('.apart')", "true")
		follow(b, ".apart")
		b.Await(seen(".branch h2"), want)
	}
	b.Await(seen(".branch li > a:first-child"), "Stopnja 16|Stopnja 17|Stopnja 18|Stopnja 19")
	follow(b, "#id-t18 > details > summary")
	b.Await(seen("#id-t19 a"), "")
	follow(b, "#id-t18 > a")
	b.Await(seen("h1"), "Stopnja 18")
	follow(b, shown+`a[href*="browse/tree"]`)
	b.Await(seen("li:target > a"), "Stopnja 18")
	follow(b, ".up a")
	b.Await(seen(".branch h2"), "Stopnja 7")
}

func switchWithScripts(b *browsertest.Browser, root string) {
	follow(b, ".languages a")
	b.Await("document.documentElement.lang + ' ' + "+seen("li:target > a:first-child"), "sl Stopnja 15")
	follow(b, "#unfold [value=close]")
	b.Await(seen(".branch li > a:first-child"), "Stopnja 8")

	b.Open(root + "browse/all/u10d.html")
	follow(b, ".languages a")
	b.Shows(".start", "Čebelarstvo")

	b.Open(root + "search.html?q=x")
	b.Type("#q", "izum")
	b.Await("location.search", "?q=izum")
	follow(b, ".languages a")
	b.Await("document.documentElement.lang + location.search", "en?q=izum")
	b.Shows("#results b", izum)
	follow(b, "#results a")
	b.Await("document.documentElement.lang + ' ' + "+seen("h1"), "en "+izum)
}

func skipToTheRecord(b *browsertest.Browser, record string) {
	if _, err := chromedp.Call(b.Tab, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true}); err != nil {
		b.Fatal(err)
	}
	b.Open(record)
	b.Await("(e => (e.focus(), e.offsetWidth > 50))(document.querySelector('a'))", "true")
	b.Do(chromedp.KeyEvent(kb.Enter))
	b.Await("document.activeElement.tagName + ' ' + "+seen("h1"), "MAIN "+izum)
}

func skipToTheFirstHeading(b *browsertest.Browser, index string) {
	b.Open(index)
	b.Await("(e => (e.focus(), e.offsetWidth > 50))(document.querySelector('a'))", "true")
	b.Do(chromedp.KeyEvent(kb.Enter + kb.Tab))
	b.Await("document.activeElement === document.querySelector('.index a')", "true")
}

func TestTheLibrarysLookOnAPhone(t *testing.T) {
	b := browsertest.New(t, "file://"+librarySite(t, address.Packed)+"/")
	judge := accessibilityJudge(b)
	b.Open(address.Home)
	phone := emulation.SetDeviceMetricsOverrideParams{Width: 360, Height: 640, DeviceScaleFactor: 1}
	if _, err := chromedp.Call(b.Tab, emulation.SetDeviceMetricsOverride, phone); err != nil {
		t.Fatal(err)
	}
	for scheme, logoGround := range map[string]string{"light": "rgba(0, 0, 0, 0)", "dark": "rgb(251, 249, 244)"} {
		useScheme(b, scheme)
		for _, page := range []string{"en/index.html", "browse/tree/terms.html#id-t9", packedAddress("6208099"), "en/browse/all/u.html"} {
			b.Open(page)
			b.Await("document.documentElement.scrollWidth <= innerWidth", "true")
			b.Await("getComputedStyle(document.querySelector('.site img')).backgroundColor", logoGround)
			b.Await("getComputedStyle(document.querySelector('footer p')).fontStyle", "italic")
			judge(scheme + " " + page)
		}
		b.Await("document.querySelectorAll('.index li')[2].getBoundingClientRect().bottom < innerHeight", "true")
		b.Await("document.querySelector('.letters [aria-current]').getBoundingClientRect().right < innerWidth", "true")
	}
}

func TestAFurtherLanguageSearchesWithASharedIndexAndWithReleasedScripts(t *testing.T) {
	defer func(usual int) { mostForOwnSearch = usual }(mostForOwnSearch)
	mostForOwnSearch = 2
	b := browsertest.New(t, "")
	for _, l := range layouts {
		for _, own := range []fs.FS{nil, withEdit(firstReleasedTemplates(t), "site/find.js", "")} {
			dir, o := t.TempDir(), Options{Layout: string(l), Languages: []string{"sl", "en"}}
			if err := tryBuild(t.Context(), dir, threeRecords, render.Options{Templates: own}, o); err != nil {
				t.Fatal(err)
			}
			if _, err := os.Stat(filepath.Join(dir, "en", "search")); (err != nil) != (own == nil) {
				t.Errorf("%s: only the released scripts need an index of their own: %v", l, err)
			}
			server := httptest.NewServer(http.StripPrefix("/sub/path/", http.FileServer(http.Dir(dir))))
			t.Cleanup(server.Close)
			for _, root := range []string{"file://" + dir + "/", server.URL + "/sub/path/"} {
				for language, page := range map[string]string{"sl": "search.html", "en": "en/search.html"} {
					t.Log(l, root+page)
					b.Open(root + page + "?q=cuk")
					b.Shows("#results b", "Čas")
					follow(b, "#results a")
					b.Await("document.documentElement.lang + ' ' + "+seen("h1"), language+" Čas")
				}
			}
		}
	}
}
