package site

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/browsertest"
)

// fullRecordSite has a person with long groups, a source and every other part of a record's page.
func fullRecordSite(t *testing.T, o Options) (dir string) {
	records := "001 2\n151 ## $aKranj\n\n001 1\n024 7# $a0000 0001 2099 9104$2isni\n046 ## $f1915$g2000\n" +
		"100 1# $aNovak, Ana\n370 ## $aKranj\n670 ## $aدليل الأسماء\n680 ## $iA note.\n700 1# $aНовак, Ана\n" +
		"856 4# $uhttps://example.org/" + strings.Repeat("long", 30) + "\n"
	for i := range 30 {
		records += fmt.Sprintf("400 1# $aKos %d\n374 ## $aTrade %[1]d\n", i)
	}
	file, err := authority.Read(marc.NewReader(strings.NewReader(records), "test"),
		authority.Options{Privacy: authority.Privacy{Public: []string{"670"}}})
	if err != nil {
		t.Fatal(err)
	}
	r, err := render.New(render.Options{Language: "en"})
	if dir, o.CatalogueURL = t.TempDir(), "https://example.org/find?q={heading}"; err == nil {
		_, err = Build(t.Context(), dir, file, r, o)
	}
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

func countSeen(selector string) string {
	return fmt.Sprintf("[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).length", selector)
}

func TestARecordsPageInBrowser(t *testing.T) {
	b := browsertest.New(t, "")
	for _, l := range layouts {
		dir, record := fullRecordSite(t, Options{Layout: string(l)}), string(l.Append(nil, "1"))
		server := httptest.NewServer(http.StripPrefix("/sub/path/", http.FileServer(http.Dir(dir))))
		served := server.URL + "/sub/path/" + record
		for url, permanent := range map[string]string{"file://" + dir + "/" + record: "", served: served} {
			for _, scripts := range []bool{false, true} {
				t.Log(url, scripts)
				_, err := chromedp.Call(b.Tab, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: !scripts})
				if err != nil {
					t.Fatal(err)
				}
				b.Open("about:blank")
				b.Open(url)
				b.Await(seen("h2"), "In other languages and scripts|Notes|Variant forms|Details|Sources|About this record")
				b.Await(seen(".catalogue[href$='q=Novak%2C%20Ana']"), "Find in the library catalogue")
				if scripts {
					b.Await(seen(".address"), permanent)
					unfoldLongGroups(b)
				}
				b.Await(countSeen(".variants li"), "30")
				follow(b, ".details a")
				b.Await(seen("h1"), "Kranj")
			}
		}
		server.Close()
	}
}

func unfoldLongGroups(b *browsertest.Browser) {
	b.Await(countSeen(".variants li"), "8")
	b.Await(seen(".rest summary"), "More (22)|More (22)")
	follow(b, ".details summary")
	b.Await(countSeen(".details p"), "22")
	follow(b, ".entry summary")
}

func TestThePermanentAddressIsCopiedAndPrinted(t *testing.T) {
	b := browsertest.New(t, "file://")
	judge := accessibilityJudge(b)
	for _, l := range layouts {
		record := string(l.Append(nil, "1"))
		want := "https://example.org/names/" + record
		dir := fullRecordSite(t, Options{Layout: string(l), BaseURL: "https://example.org/names", Languages: []string{"sl", "en"}})
		page := path.Join(dir, "en", record)
		if l == "packed" { // a further language has fewer packs
			b.Open(path.Join(dir, record))
			follow(b, ".languages a")
			b.Await("document.documentElement.lang", "en")
			url, _ := b.Eval("location.href")
			page = strings.TrimPrefix(url, "file://")
		}
		for scheme, width := range map[string]int64{"light": 1200, "dark": 340} {
			size := emulation.SetDeviceMetricsOverrideParams{Width: width, Height: 640, DeviceScaleFactor: 1}
			if _, err := chromedp.Call(b.Tab, emulation.SetDeviceMetricsOverride, size); err != nil {
				t.Fatal(err)
			}
			b.Open(page)
			useScheme(b, scheme)
			judge(scheme + " " + page)
			b.Await("document.documentElement.scrollWidth <= innerWidth", "true")
		}
		b.Open(dir + "/index.html")
		b.Open(page)
		b.Await("void (navigator.clipboard.writeText = async text => { window.copied = text })", "undefined")
		follow(b, ".copy + button")
		b.Await("window.copied", want)

		if _, err := chromedp.Call(b.Tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}); err != nil {
			t.Fatal(err)
		}
		b.Await("dispatchEvent(new Event('beforeprint'))", "true")
		b.Await(countSeen(".variants li"), "30")
		b.Await(seen(".address, .catalogue, button, summary"), want)
		useScheme(b, "light")
	}
}
