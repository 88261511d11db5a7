package record

import (
	"slices"
	"strings"

	"kazalka/render"
)

// areas is the memory of an entry as the page shows it.
type areas struct {
	entry   render.Entry
	notes   []render.Note
	sources []render.Note
}

// arrange shares the entry out among the parts of the page, so that nothing is said twice. data.Entry loses nothing.
func (w *folderWriter) arrange(data *recordData) {
	a, e := &w.areas, data.Entry
	a.entry, a.notes, a.sources = *e, a.notes[:0], a.sources[:0]
	data.Description = e.Description
	what, _, _ := strings.Cut(e.Description, " · ")
	for _, note := range e.Notes {
		switch {
		case note.Citation:
			a.sources = append(a.sources, note)
		case note.Facts && len(e.Facts) > 0:
		case strings.TrimSuffix(note.Text, ".") == what && !slices.ContainsFunc(note.Phrases, isLink):
		default:
			a.notes = append(a.notes, note)
		}
	}
	// A description that is only the start of the line under it gives way to that line.
	if start := strings.TrimSuffix(what, "…"); len(e.Parallel) == 0 && len(a.notes) > 0 && repeats(a.notes[0].Text, start) {
		data.Description = ""
	}
	a.entry.Titled, a.entry.Notes = true, a.notes
	a.entry.Parallel = w.withMappedLinks(e.Parallel)
	a.entry.Related, a.entry.Successors = w.inScript(e.Related), w.inScript(e.Successors)
	data.Areas, data.Sources = &a.entry, a.sources
	w.linkFacts(e.Facts)
}

func isLink(p render.Phrase) bool { return p.URL != "" }

// repeats reports whether a note starts with a sentence, and not merely with the same word or two.
func repeats(note, sentence string) bool {
	const long = 40
	rest, starts := strings.CutPrefix(note, sentence)
	return starts && sentence != "" && (len(sentence) > long || strings.HasPrefix(rest, "."))
}

// target returns the heading of a record in the page's script, if shown is its heading in another.
func (w *folderWriter) target(id, shown string) (form render.Form, differs bool) {
	t := w.Headings
	n, found := t.File.Find(id)
	if !found || t.List.Heading(n).Heading != shown {
		return form, false
	}
	form = t.Link(n)
	return form, form.Heading != shown
}

// inScript names linked records as all other links of the site do.
func (w *folderWriter) inScript(tracings []render.Tracing) []render.Tracing {
	cloned := false
	for i := range tracings {
		if tracings[i].Target == "" || tracings[i].Lang == "" {
			continue
		}
		if form, differs := w.target(tracings[i].Target, tracings[i].Heading); differs {
			if !cloned {
				tracings, cloned = slices.Clone(tracings), true
			}
			tracings[i].Form = form
		}
	}
	return tracings
}

// withMappedLinks leads the parallel headings that belong to other vocabularies to their records there.
func (w *folderWriter) withMappedLinks(parallel []render.Tracing) []render.Tracing {
	var urls map[string]string
	for i := range w.record.Mappings {
		if m := &w.record.Mappings[i]; m.URL != "" && m.URL != w.record.ID {
			if urls == nil {
				urls = map[string]string{}
			}
			urls[w.Pages.Renderer.Heading(&m.Heading)] = m.URL
		}
	}
	if urls == nil {
		return parallel
	}
	parallel = slices.Clone(parallel)
	for i := range parallel {
		if parallel[i].URL == "" {
			parallel[i].URL = urls[parallel[i].Heading]
		}
	}
	return parallel
}

// linkFacts leads coordinates to a map, and names linked records in the page's script.
func (w *folderWriter) linkFacts(facts []render.Fact) {
	for _, fact := range facts {
		for i := range fact.Values {
			v := &fact.Values[i]
			if latitude, longitude, ok := strings.Cut(v.Code, ","); ok && fact.Name == "coordinates" {
				v.URL = "https://www.openstreetmap.org/?mlat=" + latitude + "&mlon=" + longitude
			} else if v.Target != "" {
				if form, differs := w.target(v.Target, v.Text); differs {
					v.Text = form.Heading
				}
			}
		}
	}
}
