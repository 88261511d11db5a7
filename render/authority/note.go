package authority

import (
	"strings"

	"kazalka/render/marc"
)

// note reads a note field. Subfields that would run together are parted by a
// semicolon; an instruction and the heading that it names, by a space.
func (f *format) note(field *marc.Field) Note {
	n := Note{Tag: field.Tag}
	headingCodes := f.notes[field.Tag]
	var previous rune
	for _, s := range field.Subfields {
		text := clean(s.Value)
		if s.Code < 'a' || s.Code > 'z' || s.Code == 'w' || text == "" {
			continue
		}
		p := Phrase{Text: text, isHeading: strings.ContainsRune(headingCodes, s.Code)}
		if len(n.Phrases) > 0 {
			last := &n.Phrases[len(n.Phrases)-1]
			switch {
			case p.isHeading && s.Code == 't':
				last.Text += " " + text
				continue
			case strings.IndexByte(",.;:)", text[0]) >= 0:
			case strings.IndexByte(".,;:!?", last.Text[len(last.Text)-1]) >= 0,
				text[0] == '(', headingCodes != "" && (!p.isHeading || !last.isHeading) && s.Code != previous:
				p.Before = " "
			default:
				p.Before = " ; "
			}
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
