package facts

import (
	"strings"

	"kazalka/render/authority/internal/notes"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// offerSummary keeps the first note that says what the entity is, or for a person the first such note on the life.
func (r *Reader) offerSummary(f *marc.Field, row *schema.Field, isLife bool) {
	isBetter := isLife && !r.summaryIsLife && r.Entity == "person"
	if r.summary != "" && !isBetter {
		return
	}
	if text := notes.Text(f, row); r.describes(text) {
		r.summary = text
		r.summaryIsLife = isLife
	}
}

// otherOpenings start the notes in which French records keep an address, places, or advice to cataloguers.
var otherOpenings = []string{"Adresse", "Lieu de ", "S'emploie ", "Ne pas confondre "}

// describes reports whether a note may say what an entity is. A place does not, nor does one labelled detail.
func (r *Reader) describes(note string) bool {
	for _, opening := range otherOpenings {
		if strings.HasPrefix(note, opening) {
			return false
		}
	}
	const shown = 120 // about as much as a description has room for
	start, _, _ := strings.Cut(note[:min(len(note), shown)], ". - ")
	return !hasLabel(start) && !r.isPlace(start)
}

// hasLabel reports whether text opens with up to three words and a colon, as "Date de réalisation : 2005" does.
func hasLabel(text string) bool {
	label, _, hasColon := strings.Cut(text, ": ")
	return hasColon && len(strings.Fields(label)) <= 3 && !strings.ContainsAny(label, ",.;(")
}
