package site

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"kazalka/site/internal/browsertest"
)

const searchedRecords = `001 n79021164
010 ## $an  79021164
024 7# $a0000 0001 2276 2442$2isni
024 7# $aQ4242$2wikidata
100 1# $aRowling, Joanne Kathleen,$d1965-
374 ## $aNovelists
667 ## $aSecretnote
371 ## $aSecretstreet 5
590 ## $aSecretlocal

001 14
100 0# $aLouis$bXIV,$cKing of France,$d1638-1715

001 3
111 2# $aSlavistic Congress$n(12 :$d1998)

001 4
100 1# $aXi, Ling

001 5
110 2# $aBibliothèque nationale de France
410 2# $a法國國家圖書館
410 2# $aหอสมุดแห่งชาติฝรั่งเศส
410 2# $a프랑스국립도서관

001 6
100 1# $aNatsume, Sōseki
400 1# $a夏目, 漱石

001 7
100 1# $aFoucault, Michel,$d1901-
374 ## $aPhotographers

001 8
100 1# $aFoucault, Michel,$d1926-1984
374 ## $aPhilosophers
400 1# $aFuko, Mišel

001 9
110 2# $aKronos Quartet
500 1# $aFoucault, Michel,$d1926-1984

001 10
100 1# $aShakespeare, William
856 40 $uhttps://example.org/people/William_Shakespeare

`

// firstHit gives the kind of match and the heading of the first result, once the search has ended.
const firstHit = `(a => document.getElementById('results-status').textContent &&
	(a ? a.dataset.match + ' ' + a.querySelector('b').textContent : 'none'))(
	document.querySelector('#results a'))`

func openSearch(b *browsertest.Browser, text string) {
	b.Open("search.html?q=" + url.QueryEscape(text))
}

// The rules of matching and ranking are tested in internal/search. Here is one search of each kind.
func TestWhatReadersType(t *testing.T) {
	const rowling = "Rowling, Joanne Kathleen, 1965-"
	dir := t.TempDir()
	records := searchedRecords + strings.ReplaceAll(many(100), "001 ", "001 m")
	for name, text := range buildWith(t, dir, records, Options{}) {
		if strings.Contains(strings.ToLower(text), "secret") {
			t.Errorf("%s has a private field", name)
		}
	}
	server := httptest.NewServer(http.StripPrefix("/sub/path/", http.FileServer(http.Dir(dir))))
	defer server.Close()
	for _, root := range []string{"file://" + dir + "/", server.URL + "/sub/path/"} {
		t.Run(root[:4], func(t *testing.T) {
			b := browsertest.New(t, root)
			for text, want := range map[string]string{
				"n 79-21164":                             "plain " + rowling,
				"JK Rowling":                             "helped " + rowling,
				"Louis 14":                               "plain Louis XIV, King of France, 1638-1715",
				"แห่งชาติ":                               "plain Bibliothèque nationale de France",
				"Michel Foucault":                        "plain Foucault, Michel, 1926-1984",
				"Michela Foucaulta":                      "respelt Foucault, Michel, 1926-1984",
				"photographers":                          "described Foucault, Michel, 1901-",
				"Shakspeare Willaim":                     "near Shakespeare, William",
				"secretnote":                             "none",
				"example.org/people/William_Shakespeare": "plain Shakespeare, William",
				"https://example.org/records/aa/n79021164.html": "plain " + rowling,
			} {
				openSearch(b, text)
				b.Await(fmt.Sprintf("%q + ': ' + %s", text, firstHit), text+": "+want)
			}
			marksAndOffers(b)
			backKeepsThePlace(b)
		})
	}
}

func marksAndOffers(b *browsertest.Browser) {
	openSearch(b, "foucault")
	b.Await("document.querySelector('#results .hit-description').textContent.includes('Philosophers')", "true")
	b.Await("document.querySelectorAll('#results .near').length", "0")
	openSearch(b, "fuko")
	b.Await("document.querySelector('#results a').textContent.startsWith('Fuko, Mišel glej > Foucault')", "true")
	openSearch(b, "ling 11")
	b.Shows("#results .near", "približni zadetek")
	b.Shows("#results-status", "Natančnih zadetkov ni. Ti so približni.")
	openSearch(b, "chakespeare")
	b.Shows("#search-advice a", "Ste morda mislili: shakespeare")
	openSearch(b, "Lmnop")
	b.Shows("#results-status", "Ni zadetkov.")
	b.Click("#search-advice a")
	b.Shows(".start a", "Louis XIV, King of France, 1638-1715")
	b.Type("#q", "Lmnop")
	b.Shows("#offer-0", "Poglejte v abecedno kazalo pri: Lmnop")
}

func backKeepsThePlace(b *browsertest.Browser) {
	b.Open("search.html")
	b.Type("#q", "novak"+kb.Enter)
	for _, count := range []string{"30", "60"} {
		b.Await("results.children.length + ' ' + more.hidden", count+" false")
		b.Click("#more")
	}
	b.Await("results.children.length", "90")
	// With a listener for "unload" the browser cannot keep the page, and makes it anew.
	b.Await("(addEventListener('unload', () => {}), scrollTo(0, 2500), scrollY)", "2500")
	const place = "[results.children.length, scrollY, q.value, " +
		"[...results.children].findIndex(li => li.contains(document.activeElement))]"
	b.Click("#results li:nth-child(70) a")
	b.Await("location.pathname.includes('records')", "true")
	b.Await("void setTimeout(() => history.back())", "undefined")
	b.Await(place, "90,2500,novak,69")
}

func TestWithoutScriptsTheSearchPageLeadsToTheIndex(t *testing.T) {
	b := browsertest.New(t, "file://")
	dir := t.TempDir()
	build(t, dir, searchedRecords)
	const visible = "['#entity', 'main noscript a'].map(s => Boolean(document.querySelector(s)?.checkVisibility()))"
	b.Open(dir + "/search.html")
	b.Await(visible, "true,false")
	off := emulation.SetScriptExecutionDisabledParams{Value: true}
	if _, err := chromedp.Call(b.Tab, emulation.SetScriptExecutionDisabled, off); err != nil {
		t.Fatal(err)
	}
	b.Open(dir + "/search.html")
	b.Await(visible, "false,true")
}
