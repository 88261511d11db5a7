package record

import (
	"cmp"
	"html/template"
	"net/url"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
	"kazalka/site/internal/schemaorg"
)

// recordData is given to record.html.
type recordData struct {
	Frame       *page.Frame
	Entry       *render.Entry // under the heading that the site's links use
	Entity      string        // in the reader's words
	Equivalents []render.Tracing
	Description string // empty where the first note says it
	Catalogue   string // the link to the library's holdings
	Titles      string // how many of those use the heading; empty if they were not counted

	// Areas is Entry, less the notes that the page shows in other places.
	// Groups is Areas, less Equivalents, and with Backlinks among its related headings.
	Areas, Groups *render.Entry
	Backlinks     []render.Form
	MoreBacklinks *page.Choice
	History       *history
	Hierarchies   []*hierarchy
	Sources       []render.Note
	References    []*render.Reference

	Number      string // its id; of an id that is a web address, only the number in it
	Identifiers []identifier
	Changed     string
	Address     string       // permanent; empty without a base URL
	Feedback    template.URL // the link to report a mistake
	Name        string       // of its files
	Download    string       // its MARCXML; empty in a pack
	Tagged      string
	Source      string // Tagged with the non-sort marks as recorded
}

// An identifier has its Number as a field, since a template that calls a method runs three times as slowly.
type identifier struct {
	authority.Identifier
	Number string
	Host   string // of its address, where no Scheme says whose number it is
}

func newIdentifier(id authority.Identifier) identifier {
	shown := identifier{Identifier: id, Number: id.Number()}
	if id.Scheme == "" && shown.Number != id.Value {
		if link, err := url.Parse(id.URL); err == nil {
			shown.Host = strings.TrimPrefix(link.Host, "www.")
		}
	}
	return shown
}

// visibleMarks shows non-sort marks in the tagged record as COBISS does.
var visibleMarks = strings.NewReplacer("\u0098", "≠", "\u009c", "≠", "\u0088", "≠", "\u0089", "≠")

// addRecord puts record n on the page that is being made, and writes its further files.
func (w *folderWriter) addRecord(n int) error {
	r := w.Pages.Renderer
	record := &w.record
	isWhole := w.unpack(n, record)
	w.addHeir(n, record)
	entry, err := w.Headings.List.Entry(n, record)
	if err != nil {
		return err
	}
	if w.Shown != nil {
		w.Shown(n, entry, record.Identifiers)
	}
	if record.Status == "" {
		w.changed[n] = parseDate(record.Changed)
		w.page.Frame.NoIndex = r.Staff()
	}

	data := w.newData(n, entry)
	if isWhole {
		if err := w.addRelatives(n, data); err != nil {
			return record.Fault("", "page", err)
		}
	}
	if w.Layout != address.Packed {
		w.page.Frame.Description = describe(r, data)
	}
	if record.Type == authority.Established && w.SKOS != nil {
		w.addLinkedData(n, entry)
	}
	if err := w.addMARC(n, data); err != nil {
		return err
	}
	w.scratch, err = r.Page(w.scratch[:0], "site/record.html", data)
	if err != nil {
		return record.Fault("", "page", err)
	}
	w.show(w.Headings.Address(n), data.Entry.Form, w.scratch)
	return nil
}

// newData returns what the page of record n shows of that record alone.
func (w *folderWriter) newData(n int, entry *render.Entry) *recordData {
	r := w.Pages.Renderer
	record := &w.record
	data := &recordData{Frame: &w.page.Frame, Entity: r.Word("entity." + string(entry.Entity)), Changed: record.Changed}
	w.arrange(data, entry)
	groups := *data.Areas
	data.Groups = &groups
	data.Equivalents = w.takeEquivalents(data.Groups)

	data.Number = entry.ID
	for _, id := range record.Identifiers {
		shown := newIdentifier(id)
		data.Identifiers = append(data.Identifiers, shown)
		if id.Value == entry.ID && id.Value == id.URL {
			data.Number = shown.Number
		}
	}
	if w.BaseURL != "" {
		data.Address = w.Pages.Frames.PublicURL(w.placeIn(0, w.Headings.Address(n)))
	}
	// The setting's scheme has been checked, and the record's text is escaped.
	data.Feedback = template.URL(w.Feedback.URL(data.Entry.Heading, entry.ID))
	if record.Type != authority.Established {
		return data
	}
	data.References = withoutLinksTo(entry.URL, r.References(entry))
	if record.Status == "" {
		data.Catalogue = w.Catalogue.URL(data.Entry.Heading, entry.ID)
	}
	if record.Status == "" && w.Titles != nil {
		data.Titles = strconv.Itoa(w.Titles[n])
	}
	return data
}

// addRelatives adds what other records say of record n.
func (w *folderWriter) addRelatives(n int, data *recordData) error {
	data.History = newHistory(w.Headings, n)
	data.Hierarchies = newHierarchies(w.Headings, w.Tree, n)
	linking, more, err := w.backlinks(n, data.Entry)
	data.Backlinks = w.Headings.Links(linking)
	data.MoreBacklinks = more
	data.Groups.Related = w.withBacklinks(n, data.Groups.Related, linking)
	return err
}

// addLinkedData adds record n to the page's JSON-LD and to the folder's Turtle.
func (w *folderWriter) addLinkedData(n int, entry *render.Entry) {
	record := &w.record
	w.concept.Describe(w.Headings.File, n, record, entry)
	w.graph = w.concept.AppendNode(w.graph, cmp.Or(w.BaseURL, address.ToRoot))
	if record.Status == "" {
		w.graph = schemaorg.AddEntity(w.graph, entry, record.Identifiers)
	}
	w.turtle = w.concept.AppendTurtle(w.turtle, w.BaseURL)
}

// unpack gives record n as the site shows it. It reports whether that is the whole record, and not its tombstone.
func (w *folderWriter) unpack(n int, record *authority.Record) (whole bool) {
	w.Headings.File.UnpackFor(authority.ReadOnly, n, record)
	w.latest = max(w.latest, parseDate(record.Changed)) // a tombstone has no date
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
	if w.Download != nil {
		w.marcXML = marc.AppendXML(w.marcXML, shown)
	}
	w.scratch = marc.AppendTagged(w.scratch[:0], shown)
	data.Source = string(w.scratch)
	data.Tagged = data.Source
	if strings.Contains(data.Source, "\xc2") { // the first byte of each mark, which few records have
		data.Tagged = visibleMarks.Replace(data.Source)
	}
	folder, name := address.Split(w.Headings.Address(n))
	data.Name = name
	if w.Layout == address.Packed {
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
