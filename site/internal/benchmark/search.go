package main

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"mime"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/chromedp/chromedp"

	"kazalka/site/internal/browsertest"
)

// searched waits for the results, and gives an outcome.
const searched = `new Promise(done => {
	const poll = () => (text => text ? done(text) : setTimeout(poll, 5))(document.getElementById('results-status').textContent);
	poll();
}).then(status => ({
	Bytes: performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0),
	IDs: [...document.querySelectorAll('#results a[data-match=plain]')].flatMap(a => a.hash.match(/\d+/) ?? []),
	Others: [...document.querySelectorAll('#results a:not([data-match=plain])')].flatMap(a => a.hash.match(/\d+/) ?? []),
	Count: Number(status.match(/\d+/) ?? 0),
	Open: status.endsWith('+'),
}))`

func (b *bench) measureSearch() error {
	server := httptest.NewServer(compressing(os.DirFS(b.path("site"))))
	defer server.Close()
	tab, stop, err := browsertest.Start(context.Background())
	if err != nil {
		return err
	}
	defer stop()
	var kinds []string
	sizes, full := map[string][]float64{}, map[string]int{}
	for _, q := range b.queries() {
		if err := chromedp.Do(tab, chromedp.Navigate(server.URL+"/search.html?q="+url.QueryEscape(q.text))); err != nil {
			return err
		}
		got, fault := chromedp.Run(tab, chromedp.Evaluate[outcome](searched, chromedp.EvalAwaitPromise))
		if fault != nil {
			return fault
		}
		if err = errors.Join(err, q.judge(&got)); q.isServedBy(&got) {
			full[q.kind]++
		}
		if sizes[q.kind] = append(sizes[q.kind], got.Bytes/1e3); !slices.Contains(kinds, q.kind) {
			kinds = append(kinds, q.kind)
		}
	}
	for _, kind := range kinds {
		s := sizes[kind]
		fmt.Printf("search: %-22s median %3.0f kB, most %3.0f kB; %d of %d show what is wanted, or a full page\n",
			kind, median(s), slices.Max(s), full[kind], len(s))
	}
	return err
}

// compressing serves files with gzip, as hosts do, and has the browser keep none.
func compressing(site fs.FS) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		data, err := fs.ReadFile(site, strings.TrimPrefix(r.URL.Path, "/"))
		if err != nil {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Content-Type", mime.TypeByExtension(path.Ext(r.URL.Path)))
		w.Header().Set("Content-Encoding", "gzip")
		w.Header().Set("Cache-Control", "no-store")
		packer := gzip.NewWriter(w)
		_, _ = packer.Write(data) // a fault shows as a failed search
		_ = packer.Close()
	}
}
