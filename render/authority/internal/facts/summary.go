package facts

import (
	"regexp"
	"strings"
	"sync"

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
	if text := notes.Text(f, row); describes(text) {
		r.summary = text
		r.summaryIsLife = isLife
	}
}

// otherOpenings start the notes in which French records keep an address, places, or advice to cataloguers.
var otherOpenings = []string{"Adresse", "Lieu de ", "S'emploie ", "Ne pas confondre "}

// describes reports whether a note may say what an entity is. An address does not, nor does one labelled detail.
func describes(note string) bool {
	for _, opening := range otherOpenings {
		if strings.HasPrefix(note, opening) {
			return false
		}
	}
	const shown = 120 // about as much as a description has room for
	start, _, _ := strings.Cut(note[:min(len(note), shown)], ". - ")
	return !hasLabel(start) && !isAddress(start)
}

// hasLabel reports whether text opens with up to three words and a colon, as "Date de réalisation : 2005" does.
func hasLabel(text string) bool {
	label, _, hasColon := strings.Cut(text, ": ")
	return hasColon && len(strings.Fields(label)) <= 3 && !strings.ContainsAny(label, ",.;(")
}

var address = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(strings.Join([]string{
		`\b\d{5},? \p{Lu}`,                    // a postcode and a town
		`\pL \d{1,3}[a-z]?, \d{4} \p{Lu}`,     // a house, a postcode of four digits and a town
		`\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b`, // a British postcode
		`^\d+(?: ?bis| ?ter|[a-z])?,? (?:rue|avenue|av\.|boulevard|bd|place|quai|chemin|allée|route|impasse) `,
		`^\d+[a-z]?,? (?:\S+ ){1,3}(?:Street|St\.|Road|Rd\.|Avenue|Ave\.|Lane|Square|Drive)`,
		`(?i)^(?:\S+ ){0,3}\S*(?:ulica|cesta|trg|straße|strasse|str\.|улица|ул\.) (?:\S+ ){0,3}\d{1,3}[a-z]?(?:,|$)`,
	}, "|"))
})

// isAddress spares the slow pattern a text whose only numbers may be years.
func isAddress(text string) bool {
	for number := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < '0' || r > '9' }) {
		if len(number) != len("1950") {
			return address().MatchString(text)
		}
	}
	return false
}
