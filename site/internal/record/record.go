package record

import (
	"cmp"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
	"kazalka/site/internal/schemaorg"
)

type recordData struct {
	Frame         *page.Frame
	Entry         *render.Entry
	Areas         *render.Entry // Entry, less what the page shows in other places
	Description   string        // empty where the first note says it
	Sources       []render.Note
	Catalogue     string // the link to the library's holdings
	Address       string // permanent; empty without a base URL
	Entity        string // in the reader's words
	Changed       string
	References    []*render.Reference
	Backlinks     []render.Form
	MoreBacklinks *page.Choice
	Identifiers   []authority.Identifier
	Tagged        string
	Name          string // of its files
	Download      string // its MARCXML; empty in a pack
	Source        string // Tagged with the non-sort marks as recorded, for marcxml.js
	History       *history
	Hierarchies   []*hierarchy
}

// visibleMarks shows non-sort marks in the tagged record as COBISS does.
var visibleMarks = strings.NewReplacer("\u0098", "≠", "\u009c", "≠", "\u0088", "≠", "\u0089", "≠")

// addRecord puts record n on the page that is being made, and writes its further files.
func (w *folderWriter) addRecord(n int) error {
	r, record := w.Pages.Renderer, &w.record
	whole := w.unpack(n, record)
	w.addHeir(n, record)
	entry, err := w.Headings.List.Entry(n, record)
	if err != nil {
		return err
	}
	if w.Shown != nil {
		w.Shown(n, entry, record.Identifiers)
	}
	data := &w.data
	*data = recordData{
		Frame: &w.page.Frame, Entry: entry, Entity: r.Word("entity." + string(entry.Entity)),
		Changed: record.Changed, Identifiers: record.Identifiers,
	}
	w.arrange(data)
	if w.BaseURL != "" {
		data.Address = w.Pages.Frames.PublicURL(w.placeIn(0, w.Headings.Address(n)))
	}
	if w.Layout != address.Packed {
		w.page.Frame.Description = describe(r, data)
	}
	inUse := record.Type == authority.Established && record.Status == ""
	if inUse {
		data.Catalogue = w.Catalogue.URL(entry.Heading, entry.ID)
	}
	if whole {
		data.History, data.Hierarchies = newHistory(w.Headings, n), newHierarchies(w.Headings, w.Tree, n)
		if data.Backlinks, data.MoreBacklinks, err = w.backlinks(n, entry); err != nil {
			//nolint:staticcheck // Fault is deprecated only for other programs.
			return record.Fault("", "page", err)
		}
	}
	if record.Status == "" {
		w.changed[n], w.page.Frame.NoIndex = parseDate(record.Changed), r.Staff()
	}
	if record.Type == authority.Established {
		data.References = r.References(entry)
	}
	if record.Type == authority.Established && w.SKOS != nil {
		w.concept.Describe(w.Headings.File, n, record, entry)
		w.graph = w.concept.AppendNode(w.graph, cmp.Or(w.BaseURL, address.ToRoot))
		if inUse {
			w.graph = schemaorg.AddEntity(w.graph, entry, record.Identifiers)
		}
		w.turtle = w.concept.AppendTurtle(w.turtle, w.BaseURL)
	}
	if err := w.addMARC(n, data); err != nil {
		return err
	}
	if w.scratch, err = r.Page(w.scratch[:0], "site/record.html", data); err != nil {
		//nolint:staticcheck // Fault is deprecated only for other programs.
		return record.Fault("", "page", err)
	}
	w.show(w.Headings.Address(n), entry.Form, w.scratch)
	return nil
}

// unpack gives record n as the site shows it. It reports whether that is the whole record, and not its tombstone.
func (w *folderWriter) unpack(n int, record *authority.Record) (whole bool) {
	w.Headings.File.Unpack(n, record)
	whole = record.Status == "" || w.Pages.Renderer.Staff()
	if !whole {
		*record = *record.Tombstone()
	}
	return whole
}

// describe gives search engines a line on a record.
func describe(r *render.Renderer, data *recordData) string {
	switch e := data.Entry; {
	case e.Status != "":
		return r.Word("entry." + string(e.Status))
	case e.Description != "":
		return e.Description
	}
	return data.Entity + " · " + data.Frame.Site
}

// addMARC gives the page the tagged record, and writes its download.
func (w *folderWriter) addMARC(n int, data *recordData) error {
	shown := w.shownFields(&w.record)
	if w.Published != nil {
		w.Published(n, shown)
	}
	w.scratch = marc.AppendTagged(w.scratch[:0], shown)
	data.Source = string(w.scratch)
	if data.Tagged = data.Source; strings.Contains(data.Tagged, "\xc2") { // the first byte of each mark
		data.Tagged = visibleMarks.Replace(data.Tagged)
	}
	folder, name := address.Split(w.Headings.Address(n))
	if data.Name = name; w.Layout == address.Packed {
		return nil
	}
	data.Download = name + ".xml"
	if !w.Headings.Edition.IsFirst() {
		data.Download = data.Frame.Shared + "records/" + folder + "/" + data.Download
	}
	return w.writeDownload(w.Headings.Address(n), shown)
}

// shownFields returns those of a record that its download has.
func (w *folderWriter) shownFields(record *authority.Record) *marc.Record {
	if w.Pages.Renderer.Staff() {
		return record.MARC
	}
	return record.Public()
}

// writeDownload writes the MARCXML that lies beside a page. All languages share that of the first.
func (w *folderWriter) writeDownload(page string, shown *marc.Record) error {
	if !w.Headings.Edition.IsFirst() {
		return nil
	}
	w.scratch = append(w.scratch[:0], marc.XMLHeader...)
	w.scratch = marc.AppendXML(w.scratch, shown)
	w.scratch = append(w.scratch, marc.XMLFooter...)
	return w.Pages.Out.Write(strings.TrimSuffix(page, ".html")+".xml", w.scratch)
}
