package authority

import (
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Number returns the identifier as its system prints it: without an address
// around it, and an ISNI in fours. An address that ends in no number is returned whole.
func (id Identifier) Number() string { return identity.Number(id.Scheme, id.Value) }

// URLOf returns the address of another agency's page for one of the record's
// related headings. It is empty unless the heading has an id whose address is
// known. Use it for a heading that has no Target.
func (r *Record) URLOf(t *Tracing) string {
	system := ""
	if t.foreign && t.field < len(r.MARC.Fields) {
		system = fields.Subfield(&r.MARC.Fields[t.field], t.row, schema.System)
	}
	return r.identity().URLOfLinks(t.links, system)
}

// readIdentifiers gathers the standard numbers and web addresses of a public field.
func (r *Record) readIdentifiers(f *marc.Field, row *schema.Field) {
	var room [4]identity.Identifier
	for _, id := range r.identity().AppendIdentifiers(room[:0], f, row) {
		r.addIdentifier(id)
	}
}

// addIdentifier leaves out one that the record has already. Of two addresses that differ only in https, its own stays.
func (r *Record) addIdentifier(read identity.Identifier) {
	const compared = 50 // so that thousands of links do not take a time that is their square
	id := Identifier{Scheme: read.Scheme, Value: read.Value, URL: read.URL, URI: read.URI, Text: read.Text}
	for i := max(0, len(r.Identifiers)-compared); i < len(r.Identifiers); i++ {
		known := &r.Identifiers[i]
		switch {
		case id.URI != "" && identity.SameAddress(known.URI, id.URI):
			if read.Recorded && !identity.IsURL(known.Value) {
				known.URI = id.URI
			}
			return
		case *known == id, id.URL != "" && known.URL == id.URL:
			return
		}
	}
	r.Identifiers = append(r.Identifiers, id)
}
