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
	"kazalka/site/internal/synthetic"
)

// A query is typed by a reader who wants the record with the id. A broad query has no id.
type query struct{ kind, text, id string }

const none = "none"

func (b *bench) queries() (all []query) {
	const sample = 40
	for i := range sample {
		n := b.file.Records/sample*i/10*10 + 1
		record, id := b.file.Record(n), synthetic.ID(n)
		heading, maidenName := record.Field("200"), &record.Fields[len(record.Fields)-3]
		all = append(all,
			query{"heading", textOf(heading), id},
			query{"forename first", heading.Subfield('b') + " " + heading.Subfield('a') + " " + heading.Subfield('f'), id},
			query{"variant", textOf(maidenName), id},
			query{"id", id, id},
			query{"body", textOf(b.file.Record(n - 1).Field("210")), synthetic.ID(n - 1)},
			query{"surname", heading.Subfield('a'), ""})
	}
	for _, text := range []string{"no", "ma", "ko", "an", "19", "novak", "marija", "ljubljana", "društvo", "ana novak", "osnovna šola"} {
		all = append(all, query{"short or common", text, ""})
	}
	// No form has two of these words, which is the worst case.
	for _, text := range []string{"novak horvat", "marija janez"} {
		all = append(all, query{"no match", text, none})
	}
	return all
}

// searched waits for the results. It gives the bytes that the page and all its
// files took on the wire, and whether the wanted record is shown, or else namesakes fill the page.
const searched = `new Promise(done => {
	const poll = () => document.getElementById('results-status').textContent ? done() : setTimeout(poll, 5);
	poll();
}).then(() => {
	const links = [...document.querySelectorAll('#results a')], id = %q, sorted = text => fold(text).split(' ').sort().join();
	const exact = links.filter(a => sorted(a.querySelector('bdi').textContent) === sorted(q.value));
	return {
		Bytes: performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0),
		Right: id === 'none' ? links.length === 0 : id ? links.some(a => a.href.endsWith('-' + id)) || exact.length === 30 : links.length > 0,
	};
})`

func (b *bench) measureSearch() error {
	server := httptest.NewServer(compressing(os.DirFS(b.path("site"))))
	defer server.Close()
	tab, stop, err := browsertest.Start(context.Background())
	if err != nil {
		return err
	}
	defer stop()
	var kinds []string
	sizes := map[string][]float64{}
	for _, q := range b.queries() {
		if err := chromedp.Do(tab, chromedp.Navigate(server.URL+"/search.html?q="+url.QueryEscape(q.text))); err != nil {
			return err
		}
		type outcome struct {
			Bytes float64
			Right bool
		}
		got, fault := chromedp.Run(tab, chromedp.Evaluate[outcome](fmt.Sprintf(searched, q.id), chromedp.EvalAwaitPromise))
		if fault != nil {
			return fault
		}
		if !got.Right {
			err = errors.Join(err, fmt.Errorf("%q does not find what it should (record %q)", q.text, q.id))
		}
		if sizes[q.kind] = append(sizes[q.kind], got.Bytes/1e3); !slices.Contains(kinds, q.kind) {
			kinds = append(kinds, q.kind)
		}
	}
	for _, kind := range kinds {
		s := sizes[kind]
		fmt.Printf("search by %-15s %d queries, median %3.0f kB, most %3.0f kB\n", kind, len(s), median(s), slices.Max(s))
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
