package site

import (
	"context"
	"errors"
	"html/template"
	"slices"
	"strings"
	"sync"
	"unsafe"

	"kazalka/render"
	"kazalka/render/authority"
)

// recordsData is given to the page that holds one record, or a pack of them.
type recordsData struct {
	Frame   frame
	Packed  bool
	Records []shownRecord
}

type shownRecord struct {
	render.Form
	Anchor string        // in a pack
	Text   template.HTML // what record.html made of it
}

// A folderWriter writes the records of one folder after another, in the same memory.
type folderWriter struct {
	*builder
	page            recordsData
	record          authority.Record
	concept         concept
	graph           []byte // the page's JSON-LD
	turtle, sitemap []byte // the folder's
	scratch         []byte
	texts           []byte // that the page is made of
}

// keep takes w.texts with more appended, and returns that as text which lasts
// until the next page. Copies would be a third of all that a build allocates.
func (w *folderWriter) keep(texts []byte) string {
	added := texts[len(w.texts):]
	w.texts = texts
	return unsafe.String(unsafe.SliceData(added), len(added))
}

// writeRecords also writes SKOS and the sitemaps, while it has each record unpacked.
func (b *builder) writeRecords(ctx context.Context) error {
	var inFolder [folders][]int32
	for n := range b.file.Len() {
		folder, _ := splitAddress(b.address(n))
		i := strings.IndexByte(base32Digits, folder[0])*32 + strings.IndexByte(base32Digits, folder[1])
		inFolder[i] = append(inFolder[i], int32(n))
	}
	skos, sitemaps := b.newSKOS(), b.newSitemaps()
	writers := sync.Pool{New: func() any { return &folderWriter{builder: b} }}
	err := inParallel(ctx, folders, b.progress.part(recordsShare), func(i int) error {
		w := writers.Get().(*folderWriter)
		defer writers.Put(w)
		if err := w.writeFolder(ctx, inFolder[i]); err != nil {
			return err
		}
		return errors.Join(skos.add(i, w.turtle), sitemaps.add(i, w.sitemap))
	})
	if err != nil {
		return err
	}
	return errors.Join(b.finishSKOS(skos), b.finishSitemaps(sitemaps))
}

func (w *folderWriter) writeFolder(ctx context.Context, records []int32) error {
	w.turtle, w.sitemap = w.turtle[:0], w.sitemap[:0]
	slices.SortFunc(records, func(m, n int32) int { return strings.Compare(w.urls.at(int(m)), w.urls.at(int(n))) })
	for len(records) > 0 && ctx.Err() == nil {
		path, _, _ := strings.Cut(w.address(int(records[0])), "#")
		count := 1
		for count < len(records) && strings.HasPrefix(w.address(int(records[count])), path) {
			count++
		}
		if err := w.writeRecordsPage(path, records[:count]); err != nil {
			return err
		}
		records = records[count:]
	}
	return ctx.Err()
}

func (w *folderWriter) writeRecordsPage(path string, records []int32) error {
	page := &w.page
	*page = recordsData{Frame: w.frame("", path), Packed: w.layout == packedLayout, Records: page.Records[:0]}
	w.graph, w.texts, page.Frame.NoIndex = w.graph[:0], w.texts[:0], true
	var changed int32
	for _, n := range records {
		if err := w.addRecord(int(n)); err != nil {
			return err
		}
		changed = max(changed, w.changed[n])
	}
	if !page.Packed {
		page.Frame.Title = page.Records[0].Heading
	}
	if len(w.graph) > 0 {
		page.Frame.Data = template.JS(w.keep(appendJSONLD(w.texts, w.graph, page.Packed)))
	}
	if !page.Frame.NoIndex {
		w.sitemap = w.appendSitemapURL(w.sitemap, path, changed)
	}
	return w.writePage(path, "site/records.html", page)
}
