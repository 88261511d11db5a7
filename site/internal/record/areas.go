package record

import (
	"slices"
	"strings"

	"kazalka/render"
)

// arrange shares the entry out among the parts of the page, so that nothing is said twice. It sets
// Entry, Areas, Description and Sources. recorded is the entry in the record's own order.
func (w *folderWriter) arrange(data *recordData, recorded *render.Entry) {
	linked := *recorded
	linked.Parallel = w.withMappedLinks(recorded.Parallel)
	linked.Related = w.withOutsideLinks(w.namedAsInLinks(recorded.Related))
	linked.Successors = w.namedAsInLinks(recorded.Successors)
	w.linkFacts(linked.Facts)
	data.Entry = linked.Led()

	areas := *data.Entry
	areas.Titled = true
	areas.Notes, data.Sources = sortNotes(data.Entry)
	data.Areas = &areas
	if !givesWayToNote(&areas) {
		data.Description = areas.Description
	}
}

// sortNotes parts an entry's notes from its sources. It drops a note that the facts or the description say in full.
func sortNotes(e *render.Entry) (notes, sources []render.Note) {
	for _, note := range e.Notes {
		isAmongFacts := note.Facts && len(e.Facts) > 0
		isDescription := strings.TrimSuffix(note.Text, ".") == whatItIs(e) && !slices.ContainsFunc(note.Phrases, isLink)
		if note.Citation {
			sources = append(sources, note)
		} else if !isAmongFacts && !isDescription {
			notes = append(notes, note)
		}
	}
	return notes, sources
}

func isLink(p render.Phrase) bool { return p.URL != "" }

// whatItIs returns the start of a description, without the years and the place.
func whatItIs(e *render.Entry) string {
	what, _, _ := strings.Cut(e.Description, " · ")
	return what
}

// givesWayToNote reports whether the description is only the start of the note right under it.
// A word or two in common do not count.
func givesWayToNote(e *render.Entry) bool {
	const longStart = 40
	start := strings.TrimSuffix(whatItIs(e), "…")
	if start == "" || len(e.Parallel) > 0 || len(e.Notes) == 0 {
		return false
	}
	rest, startsAlike := strings.CutPrefix(e.Notes[0].Text, start)
	isWholeSentence := strings.HasPrefix(rest, ".")
	return startsAlike && (isWholeSentence || len(start) > longStart)
}

// takeEquivalents moves the 7XX in the site's language out of the groups, and returns them.
// It takes none if the heading is in that language itself.
func (w *folderWriter) takeEquivalents(groups *render.Entry) (equivalents []render.Tracing) {
	record := &w.record
	isInSitesLanguage := func(tag string) bool { return baseLanguage(tag) == baseLanguage(w.Pages.Renderer.Language()) }
	headingsLanguage := record.Heading.Language
	if headingsLanguage == "" {
		headingsLanguage = record.Language
	}
	isServed := isInSitesLanguage(headingsLanguage)

	var others []render.Tracing
	for i, t := range groups.Parallel {
		isOwn := t.Tag == record.Heading.Tag
		inSitesLanguage := isInSitesLanguage(record.Parallel[i].Language)
		isServed = isServed || isOwn && inSitesLanguage
		if inSitesLanguage && !isOwn {
			equivalents = append(equivalents, t)
		} else {
			others = append(others, t)
		}
	}
	if isServed {
		return nil
	}
	groups.Parallel = others
	return equivalents
}

func baseLanguage(tag string) string {
	base, _, _ := strings.Cut(tag, "-")
	return base
}
