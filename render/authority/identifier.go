package authority

import (
	"net/url"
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

// identifiers gathers a record's standard numbers and web addresses.
func (r *Record) identifiers() []Identifier {
	var all []Identifier
	for f, row := range r.dataFields() {
		id := readIdentifier(f, row)
		if id.Value != "" && !slices.ContainsFunc(all, func(other Identifier) bool {
			return other == id || id.URL != "" && other.URL == id.URL
		}) {
			all = append(all, id)
		}
	}
	return all
}

func readIdentifier(f *marc.Field, row *schema.Field) Identifier {
	if row.Value == schema.IDAgency && isURL(f.Value) {
		return identifier("", f.Value)
	}
	system := subfield(f, row, schema.System)
	for _, s := range f.Subfields {
		switch meaning := row.Meaning(s.Code); meaning {
		case schema.ISNI, schema.LCCN:
			return identifier(meaning.String(), s.Value)
		case schema.Number:
			return identifier(system, s.Value)
		case schema.WebAddress:
			return identifier("", s.Value)
		case schema.SystemNumber:
			if agency, number, ok := strings.Cut(s.Value, ")"); ok && s.Value[0] == '(' {
				system, s.Value = agency[1:], number
			}
			if id := identifier(system, s.Value); id.URL != "" { // a system's own number tells a reader nothing
				return id
			}
			return Identifier{}
		}
	}
	return identifier(system, subfield(f, row, schema.NumberURI))
}

func identifier(code, value string) Identifier {
	if value == "" {
		return Identifier{}
	}
	id := Identifier{Scheme: clean(code), Value: clean(value)}
	host := ""
	if u, err := url.Parse(id.Value); err == nil && isURL(id.Value) && u.Hostname() != "" {
		id.Scheme, id.URL, host = "", id.Value, "."+u.Hostname()
	}
	for _, s := range schemes {
		switch {
		case strings.HasSuffix(host, "."+s.host):
			id.Scheme = s.name
		case id.URL == "" && slices.Contains(s.codes, strings.ToLower(id.Scheme)):
			id.Scheme, id.URL = s.name, s.prefix+url.PathEscape(strings.ReplaceAll(id.Value, " ", ""))
		}
	}
	return id
}

func isURL(s string) bool { return strings.HasPrefix(s, "http://") || strings.HasPrefix(s, "https://") }
