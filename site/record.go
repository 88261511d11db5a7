package site

import (
	"cmp"
	"html/template"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

type recordData struct {
	Frame         *frame
	Entry         *render.Entry
	Entity        string // in the reader's words
	Changed       string
	References    []*render.Reference
	Backlinks     []render.Form
	MoreBacklinks *choice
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
	record := &w.record
	w.file.Unpack(n, record)
	entry, err := w.renderer.Entry(record)
	if err != nil {
		return err
	}
	shown := record.MARC
	if !w.renderer.Staff() {
		shown = record.Public()
	}
	data := &recordData{
		Frame: &w.page.Frame, Entry: entry, Entity: w.renderer.Word("entity." + string(entry.Entity)), Changed: record.Changed,
		Identifiers: record.Identifiers, Source: w.keep(marc.AppendTagged(w.texts, shown)), History: w.history(n), Hierarchies: w.hierarchies(n),
	}
	if data.Tagged = data.Source; strings.Contains(data.Tagged, "\xc2") { // the first byte of each mark
		data.Tagged = visibleMarks.Replace(data.Tagged)
	}
	if record.Status == "" {
		w.changed[n], w.page.Frame.NoIndex = dateNumber(record.Changed), w.renderer.Staff()
	}
	if record.Type == authority.Established {
		data.References = w.renderer.References(entry)
		w.concept.describe(record, entry, w.renderer.Language())
		w.graph, w.turtle = w.concept.appendNode(w.graph, cmp.Or(w.options.BaseURL, toRoot)), w.concept.appendTurtle(w.turtle, w.options.BaseURL)
	}
	folder, name := splitAddress(w.address(n))
	if data.Name = name; w.layout != packedLayout {
		data.Download = name + ".xml"
		w.scratch = append(marc.AppendXML(append(w.scratch[:0], marc.XMLHeader...), shown), marc.XMLFooter...)
		if err := w.out.Write("records/"+folder+"/"+data.Download, w.scratch); err != nil {
			return err
		}
	}
	var texts []byte
	if data.Backlinks, data.MoreBacklinks, err = w.backlinks(n); err == nil {
		texts, err = w.renderer.Page(w.texts, "site/record.html", data)
	}
	if err != nil {
		return record.Fault("", "page", err)
	}
	_, anchor, _ := strings.Cut(entry.URL, "#")
	w.page.Records = append(w.page.Records, shownRecord{entry.Form, anchor, template.HTML(w.keep(texts))})
	return nil
}
