// Package record writes the page of each record, with its download.
package record

import (
	"cmp"
	"context"
	"html/template"
	"slices"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/catalogue"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/page"
	"kazalka/site/internal/sitemap"
	"kazalka/site/internal/skos"
	"kazalka/site/internal/tree"
)

// Input is what the pages of records are made from, and where they go.
type Input struct {
	Headings *headings.Table
	Layout   address.Layout
	BaseURL  string // empty, or ending in a slash
	Pages    *page.Writer
	// SKOS and Sitemap are given each record while it is unpacked. The caller finishes them.
	SKOS      *skos.Files // nil for a further language, since a concept has one address
	Sitemap   *sitemap.Sitemap
	Tree      *tree.Tree         // may be nil
	Catalogue catalogue.Search   // may be nil
	Progress  func(done float64) // may be nil
	// Shown, if set, is told what the page of record n shows. Calls overlap.
	Shown func(n int, entry *render.Entry, identifiers []authority.Identifier)
}

// recordsData is given to the page that holds one record, or a pack of them.
type recordsData struct {
	Frame   page.Frame
	Packed  bool
	Records []shownRecord
}

type shownRecord struct {
	render.Form
	Anchor    string             // in a pack
	Languages []page.Translation // in a pack
	Text      template.HTML      // what record.html made of it
}

// A folderWriter writes the records of one folder after another, in the same memory.
type folderWriter struct {
	Input           // its Pages write to the queue
	queue           page.Queue
	changed         []Date // of all records; each writer sets those of its own
	page            recordsData
	record          authority.Record
	data            recordData
	areas           areas
	concept         skos.Concept
	graph           []byte // the page's JSON-LD
	turtle, sitemap []byte // the folder's
	scratch         []byte
}

func newFolderWriter(in Input, changed []Date) *folderWriter {
	w := &folderWriter{Input: in, queue: page.Queue{Out: in.Pages.Out}, changed: changed}
	w.Pages = &page.Writer{Out: &w.queue, Renderer: in.Pages.Renderer, Frames: in.Pages.Frames}
	return w
}

// Write writes all records. It returns when each was last changed, or 0 for one that is not in use.
func Write(ctx context.Context, in Input) (changed []Date, err error) {
	changed = make([]Date, in.Headings.File.Len())
	var inFolder [address.Folders][]int32
	for n := range in.Headings.File.Len() {
		folder, _ := address.Split(in.Headings.Address(n))
		i := address.FolderNumber(folder)
		inFolder[i] = append(inFolder[i], int32(n))
	}
	writers := sync.Pool{New: func() any { return newFolderWriter(in, changed) }}
	return changed, parallel.Each(ctx, address.Folders, in.Progress, func(i int) error {
		w := writers.Get().(*folderWriter)
		defer writers.Put(w)
		if err := w.writeFolder(ctx, inFolder[i]); err != nil {
			return err
		}
		if in.SKOS != nil {
			if err := in.SKOS.Add(i, w.turtle); err != nil {
				return err
			}
		}
		return in.Sitemap.Add(i, w.sitemap)
	})
}

func (w *folderWriter) writeFolder(ctx context.Context, records []int32) error {
	w.turtle, w.sitemap = w.turtle[:0], w.sitemap[:0]
	addressOf := func(n int32) string { return w.Headings.Address(int(n)) }
	slices.SortFunc(records, func(m, n int32) int { return strings.Compare(addressOf(m), addressOf(n)) })
	for len(records) > 0 && ctx.Err() == nil {
		path, _, _ := strings.Cut(addressOf(records[0]), "#")
		count := 1
		for count < len(records) && strings.HasPrefix(addressOf(records[count]), path) {
			count++
		}
		if err := w.writePage(path, records[:count]); err != nil {
			return err
		}
		records = records[count:]
	}
	return cmp.Or(w.queue.Flush(), ctx.Err())
}

// writePage writes the page of one record, or a pack.
func (w *folderWriter) writePage(path string, records []int32) error {
	data := &w.page
	frame := w.Pages.Frames.AtPlaces(path, "", func(language int) string {
		file, _, _ := strings.Cut(w.placeIn(language, records[0]), "#")
		return file
	})
	*data = recordsData{Frame: frame, Packed: w.Layout == address.Packed, Records: data.Records[:0]}
	w.graph, data.Frame.NoIndex = w.graph[:0], true // until a record in use is added
	var changed Date
	for _, n := range records {
		if err := w.addRecord(int(n)); err != nil {
			return err
		}
		changed = max(changed, w.changed[n])
		if data.Packed {
			placeIn := func(language int) string { return w.placeIn(language, n) }
			data.Records[len(data.Records)-1].Languages = w.Pages.Frames.Translations(frame.Shared, placeIn)
		}
	}
	if !data.Packed {
		data.Frame.Title = data.Records[0].Heading
	}
	if len(w.graph) > 0 {
		w.scratch = skos.AppendJSONLD(w.scratch[:0], w.graph, data.Packed)
		data.Frame.Data = template.JS(w.scratch)
	}
	if !data.Frame.NoIndex {
		w.sitemap = sitemap.AppendURL(w.sitemap, frame.Canonical, changed.String())
	}
	return w.Pages.Write(path, "site/records.html", data)
}

// placeIn returns the address of record n in one of the site's languages.
func (w *folderWriter) placeIn(language int, n int32) string {
	own, edition := w.Headings.Address(int(n)), w.Pages.Frames.Languages[language].Edition
	if edition == w.Headings.Edition {
		return own
	}
	return edition.Translate(own)
}
