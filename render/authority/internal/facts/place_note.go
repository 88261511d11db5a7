package facts

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/filing"
	"kazalka/render/internal/cldr"
)

// isPlace reports whether the start of a note only says where something is.
func (r *Reader) isPlace(text string) bool {
	sentence, _, _ := strings.Cut(text, ". ")
	sentence = strings.TrimSuffix(sentence, ".")
	return isAddress(text) || isStreet(sentence) || isCoordinates(text) || r.namesOnlyPlaces(sentence)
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

// The words that open or close the name of a street, and the small words inside one.
var (
	streetOpenings = []string{
		"Rue", "Avenue", "Boulevard", "Place", "Quai", "Chemin", "Allée", "Route", "Impasse", "Via", "Piazza", "Calle",
		"Ulica", "Cesta", "Trg", "Bulevar", "Rruga", "Улица", "Трг", "Булевар", "Булевард",
	}
	streetClosings = []string{"Street", "Road", "Avenue", "Lane", "Square", "Straße", "ulica", "cesta", "trg", "улица"}
	particles      = []string{"de", "du", "des", "la", "le", "d", "l", "di", "del", "della", "e", "sur"}
)

// isStreet reports whether text is a street with no house number, and perhaps its town.
// Any further word in small letters makes it a description, as in "Rue ouverte en 1802".
func isStreet(text string) bool {
	street, town, hasTown := strings.Cut(text, ", ")
	first, rest, hasTwoWords := strings.Cut(street, " ")
	if hasTwoWords && slices.Contains(streetOpenings, first) {
		if hasTown { // so the street may have small letters, as "Trg republike" has
			return isProperName(town)
		}
		return isProperName(rest)
	}
	last := street[strings.LastIndexByte(street, ' ')+1:]
	closesStreet := hasTwoWords && slices.Contains(streetClosings, last)
	isCompound := strings.HasSuffix(last, "straße") || strings.HasSuffix(last, "strasse")
	return (closesStreet || isCompound) && isProperName(strings.TrimSuffix(street, last)) && isProperName(town)
}

// isProperName reports whether no word but a particle starts with a small letter.
func isProperName(text string) bool {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ' ' || r == '\'' || r == '’' }) {
		initial, _ := utf8.DecodeRuneInString(word)
		if unicode.IsLower(initial) && !slices.Contains(particles, word) {
			return false
		}
	}
	return true
}

var axes = []string{"lat", "latitude", "lon", "long", "longitude"}

// isCoordinates reports whether text has degrees, and no words beside the letters of the hemispheres and the axes.
func isCoordinates(text string) bool {
	if !strings.Contains(text, "°") {
		return false
	}
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if utf8.RuneCountInString(word) > 1 && !slices.Contains(axes, strings.ToLower(word)) {
			return false
		}
	}
	return true
}

// namesOnlyPlaces reports whether text is a list of countries, and of places that the record has named as facts.
// Any other town cannot be told from an occupation.
func (r *Reader) namesOnlyPlaces(text string) bool {
	isSeparator := func(r rune) bool { return r == ',' || r == ';' || r == '(' || r == ')' || r == '/' }
	for name := range strings.FieldsFuncSeq(text, isSeparator) {
		name = strings.TrimSpace(name)
		isThatPlace := func(f Fact) bool { return f.Names == "place" && f.Text == name }
		if name != "" && !isCountry(name) && !slices.ContainsFunc(r.recent(), isThatPlace) {
			return false
		}
	}
	return true
}

// usualCountryNames are in common use beside those of CLDR.
var usualCountryNames = []string{
	"USA", "United States of America", "UK", "Great Britain", "England", "Grande-Bretagne", "Angleterre", "Deutschland",
}

// countries holds the folded names of the countries.
var countries = sync.OnceValue(func() map[string]bool {
	folded := map[string]bool{}
	for _, name := range slices.Concat(cldr.CountryNames(), usualCountryNames) {
		folded[filing.Fold(name)] = true
	}
	return folded
})

func isCountry(name string) bool {
	const mostWords = 4 // which spares most notes the folding
	return strings.Count(name, " ") < mostWords && countries()[filing.Fold(name)]
}
