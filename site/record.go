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
	Download      download
	History       *history
	Hierarchies   []*hierarchy
}

// A download is the record as MARCXML.
type download struct {
	URL  template.URL
	Name string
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
		Identifiers: record.Identifiers, Tagged: w.keep(marc.AppendTagged(w.texts, shown)), History: w.history(n), Hierarchies: w.hierarchies(n),
	}
	if strings.Contains(data.Tagged, "\xc2") { // the first byte of each mark
		data.Tagged = visibleMarks.Replace(data.Tagged)
	}
	if record.Status == "" {
		w.changed[n], w.page.Frame.NoIndex = dateNumber(record.Changed), false
	}
	if record.Type == authority.Established {
		data.References = w.renderer.References(entry)
		w.concept.describe(record, entry, w.renderer.Language())
		w.graph, w.turtle = w.concept.appendNode(w.graph, cmp.Or(w.options.BaseURL, toRoot)), w.concept.appendTurtle(w.turtle, w.options.BaseURL)
	}
	folder, name := splitAddress(w.address(n))
	if data.Download, err = w.download(folder, name, shown); err != nil {
		return err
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

// download writes a file of MARCXML. A pack has it in the link, which needs no file and no script.
func (w *folderWriter) download(folder, name string, record *marc.Record) (download, error) {
	name += ".xml"
	w.scratch = append(marc.AppendXML(append(w.scratch[:0], marc.XMLHeader...), record), marc.XMLFooter...)
	if w.layout == packedLayout {
		return download{template.URL(w.keep(inDataURL.append(append(w.texts, "data:application/xml,"...), w.scratch))), name}, nil
	}
	return download{template.URL(name), name}, w.out.write("records/"+folder+"/"+name, w.scratch)
}

// heading returns a record's heading as a link to it from below the root.
func (b *builder) heading(n int) render.Form {
	form := b.list.Heading(n).Form
	form.URL = b.urls.at(n)
	return form
}

func (b *builder) headings(records []int32) []render.Form {
	forms := make([]render.Form, len(records))
	for i, n := range records {
		forms[i] = b.heading(int(n))
	}
	return forms
}

// inFilingOrder compares two records.
func (b *builder) inFilingOrder(m, n int32) int { return b.list.Compare(int(m), int(n)) }
