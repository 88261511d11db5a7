package record

import (
	"cmp"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
)

// mergedData is given to merged.html.
type mergedData struct {
	ID       string      // that the record at this address had
	Survivor render.Form // with its URL
}

// addForward puts the way to a survivor at the address of a record that was merged into it.
func (w *folderWriter) addForward(o occupant) (err error) {
	link := w.Headings.Link(o.record)
	survivor := &w.record
	w.unpack(o.record, survivor)
	if survivor.Type == authority.Established && w.SKOS != nil {
		w.concept.DescribeMerged(o.id, o.address, link.URL)
		w.graph = w.concept.AppendNode(w.graph, cmp.Or(w.BaseURL, address.ToRoot))
		w.turtle = w.concept.AppendTurtle(w.turtle, w.BaseURL)
	}
	if w.Layout != address.Packed {
		w.page.Frame.Refresh = "0; url=" + link.URL
		w.page.Frame.Canonical = w.Pages.Frames.PublicURL(w.Headings.Edition.Folder + w.Headings.Address(o.record))
		if err := w.writeDownload(o.address, w.shownFields(survivor)); err != nil {
			return err
		}
	}
	w.scratch, err = w.Pages.Renderer.Page(w.scratch[:0], "site/merged.html", mergedData{ID: o.id, Survivor: link})
	if err != nil {
		return err
	}
	w.show(o.address, link, w.scratch)
	return nil
}

// addHeir gives deleted record n the successor that the folder remembers for it, if there is one.
func (w *folderWriter) addHeir(n int, record *authority.Record) {
	if heir, found := w.Heirs[n]; found {
		successor := w.Headings.File.Record(heir)
		record.Successors = []authority.Tracing{{Heading: successor.Heading, Target: successor.ID}}
	}
}
