package facts

import (
	"strings"

	"kazalka/render/authority/internal/languages"
	"kazalka/render/internal/cldr"
)

// The words for UNIMARC's 120 $a and ISO 5218, and for 150 $a. Codes that say "unknown" or "other" have none.
var (
	genders = map[byte]string{'a': "female", 'b': "male", 'c': "changed", '1': "male", '2': "female"}
	bodies  = map[byte]string{
		'a': "national-body", 'b': "regional-body", 'c': "county-body", 'd': "local-body", 'e': "joint-body",
		'f': "intergovernmental-body", 'g': "exiled-body",
	}
)

// readCode leaves out a code that it does not know.
func (r *Reader) readCode(name, text string) {
	fact := Fact{Name: name}
	switch {
	case name == "gender" && len(text) > 2: // MARC 21 has terms too
		fact.Text = text
	case name == "gender":
		fact.Code = genders[text[0]]
	case name == "kind":
		fact.Code = bodies[text[0]]
	case name == "language" && len(text) == 2:
		fact.Code = strings.ToLower(text)
	case name == "language":
		fact.Code = languages.Tag(text, r.Dialect)
	case name == "country":
		fact.Code = countryCode(text)
	}
	if fact.Code != "" || fact.Text != "" {
		r.add(fact)
	}
}

// isCountryCode tells the two capitals of ISO 3166, which UNIMARC's 640 may have for a country, from the name of a place.
func isCountryCode(text string) bool { return len(text) == 2 && countryCode(text) == text }

// countryCode returns the two letters of ISO 3166, or "".
// The GND has the continent before the country, and may have a state after it, as in XA-DE-BY.
func countryCode(text string) string {
	parts := strings.Split(text, "-")
	if len(parts) > 1 && text[0] == 'X' {
		parts = parts[1:]
	}
	region, known := cldr.ParseCountry(parts[0])
	if !known {
		return ""
	}
	return region.String()
}
