package table

import (
	"io"
	"iter"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/spreadsheet"
)

// WriteEntries writes a row for each record, with what its entry shows, in the language of r.
// It keeps no record, so the sequence may yield the same one again with other content.
func WriteEntries(w io.Writer, records iter.Seq[*authority.Record], r *render.Renderer, separator rune) error {
	titles := []string{
		r.Word("entry.id"), r.Word("diff.the_heading"), r.Word("table.kind"), r.Word("table.description"),
		r.Word("entry.parallel"), r.Word("entry.variants"), r.Word("entry.related"), r.Word("record.notes"),
		r.Word("table.identifiers"), r.Word("table.status"), r.Word("diff.successors"), r.Word("site.changed"),
	}
	if r.Staff() {
		titles = append(titles, r.Word("table.staff_notes"))
	}
	out := spreadsheet.NewWriter(w, separator, titles...)
	for record := range records {
		entry, err := r.Entry(record)
		if err != nil {
			return err
		}
		if err := out.Row(entryRow(record, entry, r)...); err != nil {
			return err
		}
	}
	return out.Flush()
}

func entryRow(record *authority.Record, e *render.Entry, r *render.Renderer) []string {
	status := ""
	if e.Status != "" {
		status = r.Word("entry." + string(e.Status))
	}
	row := []string{
		e.ID, e.Heading, r.Word("entity." + string(e.Entity)), e.Description,
		tracingsCell(e.Parallel), tracingsCell(e.Variants), tracingsCell(e.Related), notesCell(e.Notes),
		identifiersCell(record.Identifiers), status, tracingsCell(e.Successors), record.Changed,
	}
	if e.Staff != nil {
		row = append(row, spreadsheet.Join(e.Staff.Notes))
	}
	return row
}

func tracingsCell(tracings []render.Tracing) string {
	var texts []string
	for _, t := range tracings {
		text := strings.TrimSpace(t.LeadIn + " " + t.Heading)
		if t.Label != "" {
			text += " (" + t.Label + ")"
		}
		texts = append(texts, text)
	}
	return spreadsheet.Join(texts)
}

func notesCell(notes []render.Note) string {
	var texts []string
	for _, note := range notes {
		texts = append(texts, note.Text)
	}
	return spreadsheet.Join(texts)
}

func identifiersCell(identifiers []authority.Identifier) string {
	var texts []string
	for _, id := range identifiers {
		texts = append(texts, strings.TrimSpace(id.Scheme+" "+id.Value))
	}
	return spreadsheet.Join(texts)
}
