package site

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

type recordData struct {
	Frame         frame
	Entry         *render.Entry
	Entity        string // in the reader's words
	Changed       string
	References    []*render.Reference
	Backlinks     []render.Form
	MoreBacklinks *choice
	Identifiers   []authority.Identifier
	Tagged        string
	Download      string
	History       *history
	Hierarchies   []*hierarchy
}

// recordFacts are what the pages about the whole file need of a record.
type recordFacts struct {
	changed, turtle string
	withdrawn       bool
}

type backlinksData struct {
	Frame     frame
	Record    render.Form
	Backlinks []render.Form
	Next      *choice
}

// A record that many others link to lists the first of them, and the rest on further pages.
const firstBacklinks, furtherBacklinks = 50, 500

// visibleMarks shows non-sort marks in the tagged record as COBISS does.
var visibleMarks = strings.NewReplacer("\u0098", "≠", "\u009c", "≠", "\u0088", "≠", "\u0089", "≠")

func (b *builder) writeRecord(n int) error {
	record := b.file.Record(n)
	entry, err := b.renderer.Entry(record)
	if err != nil {
		return err
	}
	address := recordPath(record.ID)
	shown := record.MARC
	if !b.renderer.Staff() {
		shown = record.Public()
	}
	data := &recordData{
		Frame: b.frame(entry.Heading, address+".html"), Entry: entry, Entity: b.renderer.Word("entity." + string(entry.Entity)),
		Changed: record.Changed, Identifiers: record.Identifiers,
		Tagged: visibleMarks.Replace(string(marc.AppendTagged(nil, shown))),
	}
	data.Frame.NoIndex = record.Status != ""
	data.Download, data.History, data.Hierarchies = path.Base(address)+".xml", b.history(n), b.hierarchies(n)
	b.facts[n] = recordFacts{changed: record.Changed, withdrawn: record.Status != ""}
	if record.Type == authority.Established {
		data.References = b.renderer.References(entry)
		concept := b.concept(record, entry)
		data.Frame.Data, b.facts[n].turtle = concept.jsonLD(cmp.Or(b.options.BaseURL, toRoot)), concept.turtle(b.options.BaseURL)
	}
	if err := b.out.write(address+".xml", append(marc.AppendXML([]byte(marc.XMLHeader), shown), marc.XMLFooter...)); err != nil {
		return err
	}
	linking := b.file.Backlinks(n)
	slices.SortFunc(linking, b.list.Compare)
	first := min(len(linking), firstBacklinks)
	data.Backlinks = b.headings(linking[:first])
	if first < len(linking) {
		data.MoreBacklinks = &choice{URL: path.Base(backlinksPath(address, 0)), Count: len(linking) - first}
		err = b.writeBacklinks(address, entry.Form, linking[first:])
	}
	if err == nil {
		err = b.writePage(address+".html", "site/record.html", data)
	}
	if err != nil {
		return record.Fault("", "page", err)
	}
	return nil
}

func (b *builder) headings(records []int) (forms []render.Form) {
	for _, n := range records {
		forms = append(forms, b.heading(n))
	}
	return forms
}

func backlinksPath(address string, page int) string {
	return address + ".links-" + strconv.Itoa(page+2) + ".html"
}

func (b *builder) writeBacklinks(address string, record render.Form, linking []int) error {
	for page := 0; len(linking) > 0; page++ {
		n := min(len(linking), furtherBacklinks)
		data := &backlinksData{Frame: b.frame(record.Heading, backlinksPath(address, page)), Record: record, Backlinks: b.headings(linking[:n])}
		data.Frame.NoIndex = true
		if linking = linking[n:]; len(linking) > 0 {
			data.Next = &choice{URL: path.Base(backlinksPath(address, page+1)), Count: len(linking)}
		}
		if err := b.writePage(backlinksPath(address, page), "site/backlinks.html", data); err != nil {
			return err
		}
	}
	return nil
}
