package record

import (
	"slices"
	"strings"

	"kazalka/render"
)

// linkText returns the heading by which the site's links name a record. differs is true
// only if shown is that record's first heading, and links use another of its headings.
func (w *folderWriter) linkText(id, shown string) (form render.Form, differs bool) {
	t := w.Headings
	n, found := t.File.Find(id)
	if !found || t.List.Heading(n).Heading != shown {
		return form, false
	}
	form = t.Link(n)
	return form, form.Heading != shown
}

// namedAsInLinks returns a copy of some tracings, which names their records as all other links of the site do.
func (w *folderWriter) namedAsInLinks(tracings []render.Tracing) []render.Tracing {
	tracings = slices.Clone(tracings)
	for i, t := range tracings {
		if t.Target == "" {
			continue
		}
		if form, differs := w.linkText(t.Target, t.Heading); differs {
			tracings[i].Form = form
		}
	}
	return tracings
}

// withOutsideLinks leads the related headings that the file lacks to other agencies' pages, where those are known.
func (w *folderWriter) withOutsideLinks(related []render.Tracing) []render.Tracing {
	for i := range related {
		if related[i].Target == "" {
			related[i].URL = w.record.URLOf(&w.record.Related[i])
		}
	}
	return related
}

// withMappedLinks leads the parallel headings that belong to other vocabularies to their records there.
func (w *folderWriter) withMappedLinks(parallel []render.Tracing) []render.Tracing {
	urls := map[string]string{}
	for i := range w.record.Mappings {
		if m := &w.record.Mappings[i]; m.URL != "" && m.URL != w.record.ID {
			urls[w.Pages.Renderer.Heading(&m.Heading)] = m.URL
		}
	}
	if len(urls) == 0 {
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

// linkFacts leads coordinates to a map, and names linked records as all other links of the site do.
func (w *folderWriter) linkFacts(facts []render.Fact) {
	for _, fact := range facts {
		for i := range fact.Values {
			v := &fact.Values[i]
			if fact.Name == "coordinates" && v.Code != "" {
				latitude, longitude, _ := strings.Cut(v.Code, ",")
				v.URL = "https://www.openstreetmap.org/?mlat=" + latitude + "&mlon=" + longitude
			}
			if v.Target == "" {
				continue
			}
			if form, differs := w.linkText(v.Target, v.Text); differs {
				v.Text = form.Heading
			}
		}
	}
}

// withoutLinksTo makes plain text of the references' links to a page, on which they would lead nowhere.
func withoutLinksTo(url string, references []*render.Reference) []*render.Reference {
	for _, reference := range references {
		for _, pointers := range [...][]render.Pointer{reference.See, reference.SeeAlso} {
			for i := range pointers {
				if pointers[i].URL == url {
					pointers[i].URL = ""
				}
			}
		}
	}
	return references
}
