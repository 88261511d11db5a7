package authority

import (
	"net/url"
	"slices"
	"strings"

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
func identifiers(m *marc.Record, d Dialect) []Identifier {
	var all []Identifier
	for i := range m.Fields {
		f := &m.Fields[i]
		var id Identifier
		switch a := f.Subfield('a'); {
		case f.Tag == "003" && isURL(f.Value):
			id = identifier("", f.Value)
		case f.Tag == "010":
			id = identifier(formatOf(d).scheme010, a)
		case f.Tag == "017" && d != MARC21, f.Tag == "024", f.Tag == "033":
			if a == "" {
				a = f.Subfield('1')
			}
			id = identifier(f.Subfield('2'), a)
		case f.Tag == "035":
			code := f.Subfield('2')
			if agency, number, ok := strings.Cut(a, ")"); ok && a[0] == '(' {
				code, a = agency[1:], number
			}
			if id = identifier(code, a); id.URL == "" {
				continue // a system's own number tells a reader nothing
			}
		case f.Tag == "856":
			id = identifier("", f.Subfield('u'))
		}
		if id.Value != "" && !slices.ContainsFunc(all, func(other Identifier) bool {
			return other == id || id.URL != "" && other.URL == id.URL
		}) {
			all = append(all, id)
		}
	}
	return all
}

func identifier(code, value string) Identifier {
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
