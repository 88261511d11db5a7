package authority

import (
	"slices"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// readNote reads a note field. Subfields that would run together are parted by a
// semicolon; an instruction and the heading that it names, by a space.
func readNote(field *marc.Field, row *schema.Field) Note {
	n := Note{Tag: field.Tag, Citation: row.NoteKind == schema.Citation, Facts: row.HasFacts}
	switch row.NoteKind {
	case schema.ImpliedSee:
		n.Opens, n.Refers = "see", true
	case schema.ImpliedSeeAlso:
		n.Opens, n.Refers = "see_also", true
	case schema.See, schema.SeeAlso:
		n.Refers = true
	}
	namesHeadings := row.Role == schema.Note && slices.ContainsFunc(row.Subfields, func(s schema.Subfield) bool {
		return s.Meaning == schema.NamedHeading
	})
	var previous rune
	for _, s := range field.Subfields {
		text, meaning := clean(s.Value), row.Meaning(s.Code)
		if s.Code < 'a' || s.Code > 'z' || meaning == schema.Omitted || text == "" {
			continue
		}
		p := Phrase{Text: text, isHeading: namesHeadings && (meaning == schema.NamedHeading || meaning == schema.NamedTitle)}
		if len(n.Phrases) > 0 {
			last := &n.Phrases[len(n.Phrases)-1]
			switch {
			case meaning == schema.NamedTitle:
				last.Text += " " + text
				continue
			case strings.IndexByte(",.;:)", text[0]) >= 0:
			case strings.IndexByte(".,;:!?", last.Text[len(last.Text)-1]) >= 0,
				text[0] == '(', namesHeadings && (!p.isHeading || !last.isHeading) && s.Code != previous:
				p.Before = " "
			default:
				p.Before = " ; "
			}
		}
		if listed := row.Subfield(s.Code); listed == nil || listed.Fact == "" || listed.Fact == summaryFact {
			n.Facts = false
		}
		n.Phrases, previous = append(n.Phrases, p), s.Code
	}
	return n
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
