package authority

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// schemes are the systems whose numbers have a public address.
var schemes = []struct {
	name   string
	codes  []string // in $2, or in brackets before the number
	host   string
	prefix string
}{
	{"ISNI", []string{"isni"}, "isni.org", "https://isni.org/isni/"},
	{"VIAF", []string{"viaf"}, "viaf.org", "https://viaf.org/viaf/"},
	{"ORCID", []string{"orcid"}, "orcid.org", "https://orcid.org/"},
	{"Wikidata", []string{"wikidata", "wkd"}, "wikidata.org", "https://www.wikidata.org/wiki/"},
	{"GND", []string{"gnd", "de-588"}, "d-nb.info", "https://d-nb.info/gnd/"},
	{"ROR", []string{"ror"}, "ror.org", "https://ror.org/"},
	{"IdRef", []string{"idref"}, "idref.fr", "https://www.idref.fr/"},
	{"LCCN", []string{"lccn", "dlc"}, "loc.gov", "https://lccn.loc.gov/"},
	{"BnF", nil, "bnf.fr", ""},
}

// readIdentifiers gathers a field's standard numbers and web addresses.
func (in *interpreter) readIdentifiers(f *marc.Field, row *schema.Field) {
	if row.Value == schema.IDAgency && isURL(f.Value) {
		in.addIdentifier(identifier("", f.Value))
	}
	for _, s := range f.Subfields {
		switch meaning := row.Meaning(s.Code); meaning {
		case schema.ISNI:
			in.addIdentifier(identifier("isni", s.Value))
		case schema.LCCN:
			in.addIdentifier(identifier("lccn", s.Value))
			in.otherIDs = append(in.otherIDs, "(DLC)"+s.Value, s.Value)
		case schema.Number:
			id := identifier(subfield(f, row, schema.System), s.Value)
			if address := identifier("", subfield(f, row, schema.NumberURI)); id.URL == "" {
				id.URL, id.URI = address.URL, address.URI
			}
			in.addIdentifier(id)
			in.addOtherID(s.Value)
		case schema.NumberURI:
			if subfield(f, row, schema.Number) == "" {
				in.addIdentifier(identifier("", s.Value))
			}
			in.addOtherID(s.Value)
		case schema.SystemNumber:
			system, number := subfield(f, row, schema.System), s.Value
			if agency, rest, ok := strings.Cut(number, ")"); ok && number[0] == '(' {
				system, number = agency[1:], rest
			}
			if id := identifier(system, number); id.URL != "" { // a system's own number tells a reader nothing
				in.addIdentifier(id)
			}
			in.addOtherID(s.Value)
		case schema.WebAddress:
			link := identifier("", s.Value)
			in.addIdentifier(Identifier{Value: link.Value, URL: link.URL, Text: clean(subfield(f, row, schema.LinkText))})
		}
	}
}

func (in *interpreter) addIdentifier(id Identifier) {
	const compared = 50 // so that thousands of links do not take a time that is their square
	if id.Value != "" && !slices.ContainsFunc(in.Identifiers[max(0, len(in.Identifiers)-compared):], func(other Identifier) bool {
		return other == id || id.URL != "" && other.URL == id.URL || id.URI != "" && other.URI == id.URI
	}) {
		in.Identifiers = append(in.Identifiers, id)
	}
}

func (in *interpreter) addOtherID(id string) {
	if !isDigits(id) { // a bare number from another system could be any record's
		in.otherIDs = append(in.otherIDs, id)
	}
}

var wikidataItem = regexp.MustCompile(`^https?://(?:www\.)?wikidata\.org/(?:wiki|entity)/(Q\d+)$`)

func identifier(code, value string) Identifier {
	if value == "" {
		return Identifier{}
	}
	id := Identifier{Scheme: clean(code), Value: clean(value)}
	host := ""
	if isURL(id.Value) {
		if u, err := url.Parse(id.Value); err == nil && u.Hostname() != "" {
			id.Scheme, id.URL, host = "", id.Value, "."+u.Hostname()
		}
	}
	code = strings.ToLower(id.Scheme)
	for i := range schemes {
		switch s := &schemes[i]; {
		case strings.HasSuffix(host, s.host) && host[len(host)-len(s.host)-1] == '.':
			id.Scheme = s.name
		case id.URL == "" && slices.Contains(s.codes, code):
			id.Scheme, id.URL = s.name, s.prefix+url.PathEscape(strings.ReplaceAll(id.Value, " ", ""))
		}
	}
	if id.URI = id.URL; id.Scheme == "Wikidata" { // its pages are not its entities
		id.URI = wikidataItem.ReplaceAllString(id.URL, "http://www.wikidata.org/entity/$1")
	}
	return id
}

func isURL(s string) bool { return strings.HasPrefix(s, "http://") || strings.HasPrefix(s, "https://") }
