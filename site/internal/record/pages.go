// Package record writes the page of each record, with its download. The filed headings and the file go in.
// Out come the files under records/, and each record's part of SKOS, the sitemap and the search.
package record

import (
	"cmp"
	"context"
	"errors"
	"html/template"
	"slices"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/catalogue"
	"kazalka/site/internal/download"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/pack"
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
	// SKOS, Sitemap and Download are given each record while it is unpacked. The caller finishes them.
	SKOS      *skos.Files // nil for a further language, since a concept has one address
	Sitemap   *sitemap.Sitemap
	Download  *download.Files    // nil unless the site offers the whole file, and for a further language
	Feedback  catalogue.Search   // may be nil
	Tree      *tree.Tree         // may be nil
	Catalogue catalogue.Search   // may be nil
	Titles    []int              // of each record, in the catalogue; may be nil
	Progress  func(done float64) // may be nil
	// Shown, if set, is told what the page of record n shows. Calls overlap.
	Shown func(n int, entry *render.Entry, identifiers []authority.Identifier)
	// Published, if set, is told the fields of record n that its download has. Calls overlap.
	Published func(n int, published *marc.Record)
	// Forwards gives the number of the survivor for each id that was merged, and that the file lacks.
	// Heirs does so for deleted records of the file that lead to no successor.
	Forwards map[string]int
	Heirs    map[int]int
	// Kept are ids that the file lacks, whose parts of the earlier site's packs go into the new ones.
	// KeptParts returns the parts of such a pack, by name. It takes the pack's path from the site's root.
	Kept      []string
	KeptParts func(pack string) (map[string][]byte, error)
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
	Input
	changed []Date      // of all records; each writer sets those of its own
	queue   *page.Queue // Pages writes into it

	// Of the folder that is being written.
	turtle, sitemap, marcXML []byte
	latest                   Date

	// Of the page that is being made.
	page      recordsData
	graph     []byte            // its JSON-LD
	keptParts map[string][]byte // nil until one is needed

	// Of the record that is being added.
	record  authority.Record
	concept skos.Concept
	scratch []byte
}

func newFolderWriter(in Input, changed []Date) *folderWriter {
	queue := &page.Queue{Out: in.Pages.Out}
	in.Pages = &page.Writer{Out: queue, Renderer: in.Pages.Renderer, Frames: in.Pages.Frames}
	return &folderWriter{Input: in, changed: changed, queue: queue}
}

// An occupant is what stands at one address among the records.
type occupant struct {
	address string // from the edition's root
	kind    occupantKind
	record  int    // the number of the record, or of the survivor that a forward leads to
	id      string // of a forward or a kept part
}

type occupantKind int

const (
	aRecord   occupantKind = iota
	aForward               // from the address of a record that was merged
	aKeptPart              // of the earlier site's pack
)

func (o occupant) file() string {
	file, _, _ := strings.Cut(o.address, "#")
	return file
}

func folderOf(recordAddress string) int {
	folder, _ := address.Split(recordAddress)
	return address.FolderNumber(folder)
}

// Changes says when the records of a file were last changed.
type Changes struct {
	ByRecord []Date // 0 for a record that is not in use
	Latest   Date   // of all records, withdrawn ones too
}

// Write writes all records.
func Write(ctx context.Context, in Input) (Changes, error) {
	changed := make([]Date, in.Headings.File.Len())
	var records [address.Folders][]int32 // numbers take less memory than occupants
	for n := range in.Headings.File.Len() {
		i := folderOf(in.Headings.Address(n))
		records[i] = append(records[i], int32(n))
	}
	var others [address.Folders][]occupant
	for _, other := range in.otherOccupants() {
		i := folderOf(other.address)
		others[i] = append(others[i], other)
	}
	writers := sync.Pool{New: func() any { return newFolderWriter(in, changed) }}
	var latest [address.Folders]Date
	err := parallel.Each(ctx, address.Folders, in.Progress, func(i int) error {
		w := writers.Get().(*folderWriter)
		defer writers.Put(w)
		occupants := slices.Grow(others[i], len(records[i]))
		for _, n := range records[i] {
			occupants = append(occupants, occupant{address: in.Headings.Address(int(n)), record: int(n)})
		}
		if err := w.writeFolder(ctx, occupants); err != nil {
			return err
		}
		latest[i] = w.latest
		return w.handOver(i)
	})
	return Changes{ByRecord: changed, Latest: slices.Max(latest[:])}, err
}

// handOver gives the files that hold all records their pieces from the folder with that number.
func (w *folderWriter) handOver(folder int) error {
	err := w.Sitemap.Add(folder, w.sitemap)
	if w.SKOS != nil {
		err = errors.Join(err, w.SKOS.Add(folder, w.turtle))
	}
	if w.Download != nil {
		err = errors.Join(err, w.Download.Add(folder, w.marcXML))
	}
	return err
}

// otherOccupants returns those that are no record of the file.
func (in Input) otherOccupants() (others []occupant) {
	edition := in.Headings.Edition
	for id, survivor := range in.Forwards {
		others = append(others, occupant{address: edition.Of(id), kind: aForward, record: survivor, id: id})
	}
	if in.Layout == address.Packed { // a page of its own is kept as a file
		for _, id := range in.Kept {
			others = append(others, occupant{address: edition.Of(id), kind: aKeptPart, id: id})
		}
	}
	return others
}

func (w *folderWriter) writeFolder(ctx context.Context, occupants []occupant) error {
	w.turtle = w.turtle[:0]
	w.sitemap = w.sitemap[:0]
	w.marcXML = w.marcXML[:0]
	w.latest = 0
	slices.SortFunc(occupants, func(a, b occupant) int { return strings.Compare(a.address, b.address) })
	for len(occupants) > 0 && ctx.Err() == nil {
		path := occupants[0].file()
		count := 1
		for count < len(occupants) && occupants[count].file() == path {
			count++
		}
		if err := w.writePage(path, occupants[:count]); err != nil {
			return err
		}
		occupants = occupants[count:]
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return w.queue.Flush()
}

// writePage writes the page of one record, or a pack.
func (w *folderWriter) writePage(path string, occupants []occupant) error {
	frame := w.Pages.Frames.AtPlaces(path, "", func(language int) string {
		file, _, _ := strings.Cut(w.placeIn(language, occupants[0].address), "#")
		return file
	})
	frame.NoIndex = true // until a record in use is added
	data := &w.page
	*data = recordsData{Frame: frame, Packed: w.Layout == address.Packed, Records: data.Records[:0]}
	w.graph = w.graph[:0]
	w.keptParts = nil

	var changed Date
	for _, o := range occupants {
		var err error
		switch o.kind {
		case aRecord:
			err = w.addRecord(o.record)
			changed = max(changed, w.changed[o.record])
		case aForward:
			err = w.addForward(o)
		case aKeptPart:
			err = w.addKept(o)
		}
		if err != nil {
			return err
		}
	}
	if len(data.Records) == 0 { // a language that is new has nothing to keep
		return nil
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

// addKept puts a part of the earlier site's pack on the pack that is being made.
func (w *folderWriter) addKept(o occupant) (err error) {
	if w.keptParts == nil {
		w.keptParts, err = w.KeptParts(w.Headings.Edition.Folder + o.file())
	}
	_, name := address.Split(o.address)
	if part, found := w.keptParts[name]; found {
		form := render.Form{Heading: cmp.Or(pack.Title(part), o.id), URL: address.ToRoot + o.address}
		w.show(o.address, form, part)
	}
	return err
}

// show puts the HTML that belongs at an address on the page that is being made.
func (w *folderWriter) show(at string, form render.Form, text []byte) {
	shown := shownRecord{Form: form}
	if w.page.Packed {
		_, name := address.Split(at)
		_, shown.Anchor, _ = strings.Cut(at, "#")
		shown.URL = "#" + shown.Anchor
		shown.Text = template.HTML(pack.Enclose(name, text))
		placeIn := func(language int) string { return w.placeIn(language, at) }
		shown.Languages = w.Pages.Frames.Translations(w.page.Frame.Shared, placeIn)
	} else {
		shown.Text = template.HTML(text)
	}
	w.page.Records = append(w.page.Records, shown)
}

// placeIn turns an address in the language that is being written into that in another of the site's.
func (w *folderWriter) placeIn(language int, own string) string {
	edition := w.Pages.Frames.Languages[language].Edition
	if edition == w.Headings.Edition {
		return own
	}
	return edition.Translate(own)
}
