package authority

import (
	"strings"

	"kazalka/render/authority/internal/notes"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// appendNote appends a note field, unless it has no text.
func appendNote(list []Note, field *marc.Field, row *schema.Field) []Note {
	var room [4]notes.Phrase
	phrases := notes.Append(room[:0], field, row)
	if len(phrases) == 0 {
		return list
	}
	n := Note{Tag: field.Tag, Citation: row.NoteKind == schema.Citation, Facts: notes.IsAllFacts(field, row)}
	n.Opens, n.Refers = row.NoteKind.Opening(), row.NoteKind.Refers()
	for _, p := range phrases {
		n.Phrases = append(n.Phrases, Phrase{Before: p.Before, Text: p.Text, isHeading: p.IsHeading})
	}
	return append(list, n)
}

// String joins the note's phrases.
func (n Note) String() string {
	if len(n.Phrases) == 1 {
		return n.Phrases[0].Text
	}
	var b strings.Builder
	for _, p := range n.Phrases {
		b.WriteString(p.Before)
		b.WriteString(p.Text)
	}
	return b.String()
}
