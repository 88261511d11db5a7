package identity

import (
	"cmp"
	"strings"

	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// An Identifier is a number or address for the entity in another system.
type Identifier struct {
	Scheme string // such as ISNI; may be empty
	Value  string
	URL    string // of a page about the entity; empty where none is known, or the number is in doubt
	URI    string // of the entity itself
	Text   string // the cataloguer's words for a plain link
	// Recorded is set where the address is the record's own, and was not made from a number.
	Recorded bool
}

// AppendIdentifiers appends the standard numbers and web addresses of one of the record's public fields.
func (r Record) AppendIdentifiers(all []Identifier, f *marc.Field, row *schema.Field) []Identifier {
	if row.Value == schema.IDAgency && IsURL(f.Value) {
		all = append(all, identifier("", f.Value))
	}
	beside := readCompanions(f, row)
	for _, s := range f.Subfields {
		if id := r.readIdentifier(row, s, &beside); id.Value != "" {
			all = append(all, id)
		}
	}
	return all
}

// companions are what a field says of all its numbers and addresses. It may have thousands, so they are read once.
type companions struct {
	system, linkText string
	hasNumber        bool
	address          Identifier // that of the entity, in $1, wins over that of its record
}

func readCompanions(f *marc.Field, row *schema.Field) (c companions) {
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.System:
			c.system = cmp.Or(c.system, s.Value)
		case schema.LinkText:
			c.linkText = cmp.Or(c.linkText, tidy.Text(s.Value))
		case schema.Number:
			c.hasNumber = c.hasNumber || s.Value != ""
		case schema.NumberURI:
			if address := identifier("", s.Value); address.URL != "" && (c.address.URL == "" || s.Code == '1') {
				c.address = address
			}
		}
	}
	return c
}

// readIdentifier has no Value for a subfield that gives none.
func (r Record) readIdentifier(row *schema.Field, s marc.Subfield, beside *companions) Identifier {
	switch row.Meaning(s.Code) {
	case schema.ISNI:
		return identifier("isni", s.Value)
	case schema.LCCN:
		if r.isOfLC(s.Value) {
			return identifier("lccn", s.Value)
		}
		return identifier("", s.Value)
	case schema.Number:
		return withOwnAddress(identifier(beside.system, s.Value), beside.address)
	case schema.NumberURI:
		if !beside.hasNumber {
			return identifier("", s.Value)
		}
	case schema.SystemNumber:
		system, number, hasAgency := cutAgency(s.Value)
		if !hasAgency {
			system = beside.system
		}
		if id := identifier(system, number); id.URL != "" { // a system's own number tells a reader nothing
			return id
		}
	case schema.WebAddress:
		link := Identifier{Value: tidy.Text(s.Value), Text: beside.linkText}
		if hostOf(link.Value) != "" {
			link.URL = link.Value
		}
		return link
	}
	return Identifier{}
}

// withOwnAddress gives a number the address that stands beside it.
func withOwnAddress(id, own Identifier) Identifier {
	if own.URL == "" || id.Recorded {
		return id
	}
	id.URI = own.URI
	id.Recorded = true
	// The page that the number leads to stays, where the own address is another site's.
	if id.URL == "" || SameAddress(id.URL, own.URL) {
		id.URL = own.URL
	}
	return id
}

// URIOfLinks returns the address of the entity that the ids of one field name, or "".
// An address as recorded wins over one that is made from a number.
func URIOfLinks(links []string) string { return identifierOfLinks(links, "").URI }

// identifierOfLinks takes the system of the ids that have none in brackets.
func identifierOfLinks(links []string, system string) (best Identifier) {
	for _, link := range links {
		agency, number, hasAgency := cutAgency(link)
		if !hasAgency {
			agency = system
		}
		if id := identifier(agency, number); id.URL != "" && (best.URL == "" || id.Recorded) {
			best = id
		}
	}
	return best
}

// URLOfLinks returns the address of the page of a record that one of this record's
// fields links to, or "". system is the list that the field names, or else "".
// A bare id with no system is one of the agency that gave this record its id.
func (r Record) URLOfLinks(links []string, system string) string {
	if system == "" {
		system = r.ownSystem()
	}
	return identifierOfLinks(links, system).URL
}

// ownSystem returns the code of the system that the record's id belongs to, or "".
func (r Record) ownSystem() string {
	id := r.withAgency(r.ID())
	if !IsURL(id.agency) {
		return id.agency
	}
	// The address shows the system only if it ends in the record's id.
	system := systemAt(hostOf(id.agency))
	if system == nil {
		return ""
	}
	number := id.value
	if digits := bnfDigits(number); digits != "" {
		number = digits
	}
	if normal, valid := system.normal(number); valid && strings.HasSuffix(id.agency, normal) {
		return system.codes[0]
	}
	return ""
}
