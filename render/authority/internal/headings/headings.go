// Package headings takes the field of an access point and its row of the schema, and gives the parts that are
// printed as its heading: tidied, in order, and not yet punctuated.
package headings

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Part is one data subfield of a heading.
type Part struct {
	Code        rune
	Text        string
	Filing      string // Text less its non-sort words
	Subdivision bool
	Unlisted    bool // this kind of heading has no such subfield
}

// AppendParts appends the parts of a field that embeds no others. In a French record, @ opens the words that file.
func AppendParts(parts []Part, f *marc.Field, row *schema.Field, isFrench bool) []Part {
	start := len(parts)
	for _, s := range f.Subfields {
		meaning := row.Meaning(s.Code)
		if meaning == schema.Extension && strings.HasPrefix(s.Value, "g:") { // the qualifier, in the GND's older exports
			meaning = schema.Text
			s = marc.Subfield{Code: 'g', Value: s.Value[len("g:"):]}
		}
		if !meaning.IsHeadingText() || isStrayIdentifier(s, row) {
			continue
		}
		shown, filed := tidy.Filing(withNonSortMarks(s, f, row, isFrench))
		if shown == "" {
			continue
		}
		parts = append(parts, Part{
			Code: s.Code, Text: shown, Filing: filed, Subdivision: meaning == schema.SubdivisionText,
			Unlisted: meaning == schema.Text && !row.Kind.Has(s.Code),
		})
	}
	if row.Kind.Pattern == "person" {
		moveAfter(parts[start:], 'g', 'b') // the initials spelled out belong beside the initials
	}
	return parts
}

// identifier matches a value that can be nothing else: a number after the name of its system, an address,
// a number after an agency's code in brackets, or the sixteen characters of an ISNI or ORCID.
var identifier = regexp.MustCompile(`^\s*(?:` +
	`(?i:isni|viaf|orcid|frbnf|ppn|idref|wikidata|gnd|lccn)[ :]*[A-Za-z]{0,2} ?\d[\d -]{3,}[\dXx]|` +
	`(?i:https?://|ark:/|urn:)\S+|` +
	`\([A-Z][A-Za-z0-9-]+\)[A-Za-z]{0,4} *\d{5,}[\dXx-]*|` +
	`\d{4}[ -]?\d{4}[ -]?\d{4}[ -]?\d{3}[\dX]` +
	`)\s*$`)

// isStrayIdentifier finds an identifier in a subfield that the field's table does not list. $o is looked at even
// where it is listed, since the BnF has an ISNI there whatever else the subfield means. The entry element is a name.
func isStrayIdentifier(s marc.Subfield, row *schema.Field) bool {
	mayHoldOne := s.Code == 'o' || s.Code != 'a' && row.Subfield(s.Code) == nil
	return mayHoldOne && identifier.MatchString(s.Value)
}

// withNonSortMarks marks the words that an @ or an indicator keeps from filing.
func withNonSortMarks(s marc.Subfield, f *marc.Field, row *schema.Field, isFrench bool) string {
	text := s.Value
	if isFrench {
		text = tidy.MarkBeforeAt(text)
	}
	indicatorCounts := row.NonFiling && f.Ind2 >= '1' && f.Ind2 <= '9'
	if indicatorCounts && s.Code == 'a' {
		text = tidy.MarkNonFiling(text, int(f.Ind2-'0'))
	}
	return text
}

// moveAfter puts the first part with a code straight after the first with another, if there are both.
func moveAfter(parts []Part, code, other rune) {
	from := slices.IndexFunc(parts, func(p Part) bool { return p.Code == code })
	to := slices.IndexFunc(parts, func(p Part) bool { return p.Code == other })
	if from < 0 || to < 0 {
		return
	}
	moved := parts[from]
	if to > from {
		copy(parts[from:to], parts[from+1:])
		parts[to] = moved
	} else {
		copy(parts[to+2:], parts[to+1:from])
		parts[to+1] = moved
	}
}

// AppendBare appends the words of a text less the marks between them, which a cataloguer may type or not.
// A space follows each word.
func AppendBare(words []byte, text string) []byte {
	isMark := func(r rune) bool {
		return r == ' ' || r == ',' || r == '.' || r == ';' || r == ':' || r == '(' || r == ')'
	}
	for word := range strings.FieldsFuncSeq(text, isMark) {
		words = append(words, word...)
		words = append(words, ' ')
	}
	return words
}
