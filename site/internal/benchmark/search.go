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
	const status = document.getElementById('results-status');
	const poll = () => (status.textContent ? done(status.textContent) : setTimeout(poll, 5));
	poll();
}).then(status => {
	const idsOf = selector => [...document.querySelectorAll(selector)].flatMap(a => a.hash.match(/\d+/) ?? []);
	return {
		Bytes: performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0),
		IDs: idsOf('#results a[data-match=plain]'),
		Others: idsOf('#results a:not([data-match=plain])'),
		Count: Number(status.match(/\d+/) ?? 0),
		Open: status.endsWith('+'),
	};
})`

// measureSearch prints what each kind of query downloads from the built site. Its error lists the wrong results.
func (b *bench) measureSearch() error {
	server := httptest.NewServer(compressing(os.DirFS(b.path("site"))))
	defer server.Close()
	tab, stop, err := browsertest.Start(context.Background())
	if err != nil {
		return err
	}
	defer stop()

	var kinds []string
	var wrong []error
	kilobytes := map[string][]float64{}
	served := map[string]int{}
	for _, q := range b.queries() {
		got, err := searchIn(tab, server.URL+"/search.html?q="+url.QueryEscape(q.text))
		if err != nil {
			return err
		}
		if !slices.Contains(kinds, q.kind) {
			kinds = append(kinds, q.kind)
		}
		kilobytes[q.kind] = append(kilobytes[q.kind], got.Bytes/1e3)
		if q.isServedBy(&got) {
			served[q.kind]++
		}
		wrong = append(wrong, q.judge(&got))
	}
	for _, kind := range kinds {
		sizes := kilobytes[kind]
		fmt.Printf("search: %-22s median %3.0f kB, most %3.0f kB; %d of %d show what is wanted, or a full page\n",
			kind, median(sizes), slices.Max(sizes), served[kind], len(sizes))
	}
	return errors.Join(wrong...)
}

func searchIn(tab context.Context, address string) (outcome, error) {
	if err := chromedp.Do(tab, chromedp.Navigate(address)); err != nil {
		return outcome{}, err
	}
	return chromedp.Run(tab, chromedp.Evaluate[outcome](searched, chromedp.EvalAwaitPromise))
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
