package schema

import (
	"fmt"
	"strings"
)

// A Controlled is a field of bibliographic records whose heading comes from the authority file.
type Controlled struct {
	Kind         *Kind
	Subfields    string // the codes of the heading's own; relators and numbering are not among them
	Subdivisions string // empty unless the field is a subject
	Links        string // the codes that hold the id of an authority record

	// jurisdiction has, for each indicator, the value that says that a body is named by its territory, or 0.
	jurisdiction [2]rune
}

// Controlled returns the row of a tag in the bibliographic format that goes with the dialect, or nil.
func (d *Dialect) Controlled(tag string) *Controlled { return d.controlled[tag] }

// IsJurisdiction reports whether a field with these indicators names a body by its territory.
func (c *Controlled) IsJurisdiction(first, second rune) bool {
	return first != 0 && first == c.jurisdiction[0] || second != 0 && second == c.jurisdiction[1]
}

// ThesaurusByIndicator returns the thesaurus that the second indicator of a subject names, or "".
func (d *Dialect) ThesaurusByIndicator(indicator rune) string {
	return d.thesauri["indicator "+string(indicator)]
}

// ThesaurusByCode returns the thesaurus that an authority record's code at ThesaurusAt names, or "".
func (d *Dialect) ThesaurusByCode(code rune) string { return d.thesauri["code "+string(code)] }

// ThesaurusByName returns the usual name of a thesaurus, given any of its names in small letters.
func (d *Dialect) ThesaurusByName(name string) string {
	if usual := d.thesauri[name]; usual != "" {
		return usual
	}
	return name
}

// readControlled reads a row of [controlled fields].
func (d *Dialect) readControlled(row []string) error {
	tags, kind, subfields, subdivisions := row[0], row[1], row[2], row[3]
	links, indicators, source := row[4], row[5], row[6]
	c := &Controlled{
		Kind: d.kinds[kind], Subfields: withoutSpaces(subfields), Subdivisions: withoutSpaces(subdivisions),
		Links: withoutSpaces(links),
	}
	if c.Kind == nil {
		return fmt.Errorf("%q is no kind of heading", kind)
	}
	for i, value := range withoutSpaces(indicators) {
		if i < len(c.jurisdiction) && value != '?' {
			c.jurisdiction[i] = value
		}
	}
	for tag := range strings.FieldsSeq(tags) {
		d.controlled[tag] = c
	}
	return d.checkSource(source)
}

// readThesaurus reads a row of [thesauri].
func (d *Dialect) readThesaurus(row []string) error {
	for sign := range strings.SplitSeq(row[1], ", ") {
		d.thesauri[sign] = row[0]
	}
	return d.checkSource(row[2])
}
