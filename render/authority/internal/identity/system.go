package identity

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/authority/internal/tidy"
)

// A system is one whose numbers have a public address.
type system struct {
	name   string
	codes  []string // in $2, or in brackets before the number
	host   string
	prefix string // of the address of a number
	// normal spells a number as its address does, and reports whether the system can have such a number.
	normal func(number string) (string, bool)
}

const (
	bnf      = "BnF"
	isni     = "ISNI"
	lccn     = "LCCN"
	wikidata = "Wikidata"
)

var systems = []system{
	{isni, []string{"isni"}, "isni.org", "https://isni.org/isni/", normalISNI},
	{"VIAF", []string{"viaf"}, "viaf.org", "https://viaf.org/viaf/", matching(`\d+`)},
	{"ORCID", []string{"orcid"}, "orcid.org", "https://orcid.org/", normalORCID},
	{wikidata, []string{"wikidata", "wkd"}, "wikidata.org", "https://www.wikidata.org/wiki/", matching(`Q\d+`)},
	{"GND", []string{"gnd", "de-588"}, "d-nb.info", "https://d-nb.info/gnd/", matching(`\d+-?[\dX]`)},
	{"ROR", []string{"ror"}, "ror.org", "https://ror.org/", matching(`0[a-z\d]{8}`)},
	{"IdRef", []string{"idref"}, "idref.fr", "https://www.idref.fr/", matching(`\d{8}[\dX]`)},
	{lccn, []string{"lccn", "dlc"}, "loc.gov", "https://lccn.loc.gov/", normalLCCN},
	{bnf, []string{"frbnf"}, "bnf.fr", "https://catalogue.bnf.fr/ark:/12148/", bnfName},
}

func systemCoded(code string) *system {
	code = strings.ToLower(code)
	for i := range systems {
		if slices.Contains(systems[i].codes, code) {
			return &systems[i]
		}
	}
	return nil
}

func systemNamed(name string) *system {
	for i := range systems {
		if systems[i].name == name {
			return &systems[i]
		}
	}
	return nil
}

func systemAt(host string) *system {
	for i := range systems {
		if host == systems[i].host || strings.HasSuffix(host, "."+systems[i].host) {
			return &systems[i]
		}
	}
	return nil
}

// hostOf is empty for text that is no web address.
func hostOf(text string) string {
	if !IsURL(text) {
		return ""
	}
	address, err := url.Parse(text)
	if err != nil {
		return ""
	}
	return address.Hostname()
}

// identifier reads a number of the system with that code, or an address.
// A number that its system cannot have gets no address.
func identifier(code, value string) Identifier {
	value = tidy.Text(value)
	if host := hostOf(value); host != "" {
		return recordedAddress(value, systemAt(host))
	}
	id := Identifier{Scheme: tidy.Text(code), Value: value}
	if system := systemCoded(id.Scheme); system != nil {
		id.Scheme = system.name
		if number, valid := system.normal(value); valid {
			id.URL = system.prefix + number
			id.URI = entityAt(id.URL)
		}
	}
	return id
}

// recordedAddress takes the system at the address's host, which may be nil.
func recordedAddress(address string, system *system) Identifier {
	id := Identifier{Value: address}
	if system != nil {
		id.Scheme = system.name
	}
	if id.Scheme != isni || IsISNI(numberIn(address, system)) {
		id.URL = address
		id.URI = entityAt(address)
		id.Recorded = true
	}
	return id
}

var wikidataPage = regexp.MustCompile(`^https?://(?:www\.)?wikidata\.org/wiki/(Q\d+)$`)

// entityAt returns the address of the entity that a page is about. Only Wikidata keeps the two apart.
func entityAt(page string) string {
	if !strings.Contains(page, "wikidata") {
		return page
	}
	return wikidataPage.ReplaceAllString(page, "http://www.wikidata.org/entity/$1")
}

func matching(pattern string) func(string) (string, bool) {
	form := regexp.MustCompile("^" + pattern + "$")
	return func(number string) (string, bool) {
		number = withoutSpaces(number)
		if form.MatchString(number) {
			return number, true
		}
		number = withCapitalX(number)
		return number, form.MatchString(number)
	}
}

// withCapitalX mends a check character that was typed as a small letter.
func withCapitalX(number string) string {
	if digits, found := strings.CutSuffix(number, "x"); found {
		return digits + "X"
	}
	return number
}

// IsISNI reports whether a number has the length and the check digit of an ISNI (ISO 7064, MOD 11-2).
func IsISNI(number string) bool {
	_, valid := normalISNI(number)
	return valid
}

func normalISNI(number string) (string, bool) {
	number = withCapitalX(strings.ReplaceAll(withoutSpaces(number), "-", ""))
	if len(number) != 16 || !tidy.IsDigits(number[:15]) {
		return number, false
	}
	sum := 0
	for _, digit := range number[:15] {
		sum = (sum + int(digit-'0')) * 2 % 11
	}
	return number, number[15] == "0123456789X"[(12-sum)%11]
}

// normalORCID relies on ORCID's numbers being ISNIs.
func normalORCID(number string) (string, bool) {
	number, valid := normalISNI(number)
	if !valid {
		return number, false
	}
	return inFours(number, "-"), true
}

func inFours(sixteen, separator string) string {
	return strings.Join([]string{sixteen[:4], sixteen[4:8], sixteen[8:12], sixteen[12:]}, separator)
}

// bnfName turns the eight digits of a BnF record into the name in its address, which ends in a check character.
func bnfName(digits string) (string, bool) {
	const alphabet = "0123456789bcdfghjkmnpqrstvwxz"
	if len(digits) != 8 || !tidy.IsDigits(digits) {
		return digits, false
	}
	name := "cb" + digits
	sum := 0
	for i, character := range name {
		sum += (i + 1) * strings.IndexRune(alphabet, character)
	}
	return name + string(alphabet[sum%len(alphabet)]), true
}
