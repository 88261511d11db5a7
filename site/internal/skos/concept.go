// Package skos describes records as concepts of SKOS. A record and its entry go in. Out come the
// JSON-LD of its page, and the Turtle files of the whole site.
package skos

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
)

// A Concept is a record in SKOS, ready to be written as JSON-LD or Turtle.
type Concept struct {
	address    string
	statements []statement // grouped by property
	hierarchy  hierarchy
}

type statement struct {
	property    *property
	value, lang string
}

type property struct {
	name  string
	kind  valueKind
	order int
	// SKOS forbids two kinds of label, or of match, to have the same value. This one leaves it to another,
	// and to those that the other yields to.
	yieldsTo *property
}

type valueKind int

const (
	textValue valueKind = iota
	sitePath            // an address within the site
	webURL
	truth
)

var (
	inScheme     = &property{"skos:inScheme", sitePath, 0, nil}
	topConceptOf = &property{"skos:topConceptOf", sitePath, 1, nil}
	notation     = &property{"skos:notation", textValue, 2, nil}
	prefLabel    = &property{"skos:prefLabel", textValue, 3, nil}
	altLabel     = &property{"skos:altLabel", textValue, 4, prefLabel}
	hiddenLabel  = &property{"skos:hiddenLabel", textValue, 5, altLabel}
	note         = &property{"skos:note", textValue, 6, nil}
	broader      = &property{"skos:broader", sitePath, 7, nil}
	narrower     = &property{"skos:narrower", sitePath, 8, nil}
	related      = &property{"skos:related", sitePath, 9, nil}
	exactMatch   = &property{"skos:exactMatch", webURL, 10, nil}
	broadMatch   = &property{"skos:broadMatch", webURL, 11, exactMatch}
	narrowMatch  = &property{"skos:narrowMatch", webURL, 12, broadMatch}
	relatedMatch = &property{"skos:relatedMatch", webURL, 13, narrowMatch}
	closeMatch   = &property{"skos:closeMatch", webURL, 14, relatedMatch}
	seeAlso      = &property{"rdfs:seeAlso", webURL, 15, nil}
	deprecated   = &property{"owl:deprecated", truth, 16, nil}
	replacedBy   = &property{"dct:isReplacedBy", sitePath, 17, nil}
)

var mappingProperties = map[authority.Match]*property{
	authority.ExactMatch: exactMatch, authority.CloseMatch: closeMatch,
	authority.BroaderMatch: broadMatch, authority.NarrowerMatch: narrowMatch, authority.RelatedMatch: relatedMatch,
}

// Describe makes c the concept of record n of the file. e is the record's entry, with links from below the root.
func (c *Concept) Describe(file *authority.File, n int, record *authority.Record, e *render.Entry) {
	c.address = strings.TrimPrefix(e.URL, address.ToRoot)
	c.statements = c.statements[:0]
	c.addLabels(record, e)
	c.add(inScheme, address.Home, "")
	c.add(notation, e.ID, "")
	for _, n := range e.Notes {
		c.add(note, n.Text, languageTag(n.Text, "", record.Language))
	}
	c.addRelations(file, n, record, e)
	for _, id := range record.Identifiers {
		if id.URI != "" {
			c.add(exactMatch, address.EscapeIRI(id.URI), "")
		} else if id.URL != "" {
			c.add(seeAlso, address.EscapeIRI(id.URL), "")
		}
	}
	for i := range record.Mappings {
		if m := &record.Mappings[i]; m.URL != "" {
			c.add(cmp.Or(mappingProperties[m.Match], relatedMatch), address.EscapeIRI(m.URL), "")
		}
	}
	if record.Status != "" {
		c.add(deprecated, "", "")
	}
	for _, t := range e.Successors {
		c.addLink(replacedBy, t.URL)
	}
	c.tidy()
}

// DescribeMerged makes c the concept that had an id and an address, and was merged into another.
// The survivor's URL is a link from below the root.
func (c *Concept) DescribeMerged(id, at, survivorURL string) {
	c.address = at
	c.statements = c.statements[:0]
	c.add(inScheme, address.Home, "")
	c.add(notation, id, "")
	c.add(deprecated, "", "")
	c.addLink(replacedBy, survivorURL)
}

func (c *Concept) add(p *property, value, lang string) {
	c.statements = append(c.statements, statement{p, value, lang})
}

func (c *Concept) addLink(p *property, url string) {
	if url != "" {
		c.add(p, strings.TrimPrefix(url, address.ToRoot), "")
	}
}

// tidy drops what is said twice, or yields to another statement, and puts the rest in order.
func (c *Concept) tidy() {
	slices.SortFunc(c.statements, compareStatements)
	kept := c.statements[:0]
	for _, s := range slices.Compact(c.statements) {
		if !yields(kept, s) {
			kept = append(kept, s)
		}
	}
	c.statements = kept
}

func compareStatements(a, b statement) int {
	switch {
	case a.property != b.property:
		return a.property.order - b.property.order
	case a.value != b.value:
		return strings.Compare(a.value, b.value)
	}
	return strings.Compare(a.lang, b.lang)
}

// yields reports whether sorted statements have the value of s under a property that it yields to.
func yields(sorted []statement, s statement) bool {
	for p := s.property.yieldsTo; p != nil; p = p.yieldsTo {
		if _, found := slices.BinarySearchFunc(sorted, statement{p, s.value, s.lang}, compareStatements); found {
			return true
		}
	}
	return false
}

// addLabels makes the first heading in each language the preferred one, since SKOS allows only one.
func (c *Concept) addLabels(record *authority.Record, e *render.Entry) {
	headingsLanguage := languageTag(e.Heading, record.Heading.Language, record.Language)
	c.add(prefLabel, e.Heading, headingsLanguage)
	preferredIn := []string{headingsLanguage}
	for i, t := range e.Parallel {
		cataloguing := record.Language
		if isFromOtherList := strings.HasPrefix(t.Tag, "7"); isFromOtherList {
			cataloguing = ""
		}
		lang := languageTag(t.Heading, record.Parallel[i].Language, cataloguing)
		if slices.Contains(preferredIn, lang) {
			c.add(altLabel, t.Heading, lang)
		} else {
			c.add(prefLabel, t.Heading, lang)
			preferredIn = append(preferredIn, lang)
		}
	}
	for i, t := range e.Variants {
		label := altLabel
		if record.Variants[i].Suppressed {
			label = hiddenLabel
		}
		c.add(label, t.Heading, languageTag(t.Heading, record.Variants[i].Language, record.Language))
	}
}

// languageTag depends on the record alone. A text that names no language is taken to be in
// the language of cataloguing, unless its script says otherwise: a Cyrillic variant is not French.
func languageTag(text, own, cataloguing string) string {
	if own != "" {
		return render.LanguageTag(text, own)
	}
	tag := render.LanguageTag(text, cataloguing)
	_, script, _ := strings.Cut(tag, "-") // the tag names a script only if that is unusual, or the language Serbian
	scriptSuitsLanguage := script == "" || script == "Latn" || tag == "sr-Cyrl"
	if scriptSuitsLanguage {
		return tag
	}
	return render.LanguageTag(text, "")
}

func (c *Concept) addRelations(file *authority.File, n int, record *authority.Record, e *render.Entry) {
	if isTop(file, n) {
		c.add(topConceptOf, address.Home, "")
	}
	for i, t := range e.Related {
		switch kin := record.Related[i].Kin; {
		case t.URL == "":
		case kin == authority.Broader && isWithdrawn(file, t.Target):
			// The concept may be at the top now, and must then have no broader one.
		case kin == authority.Broader:
			c.addLink(broader, t.URL)
		case kin == authority.Narrower:
			c.addLink(narrower, t.URL)
		case !c.hierarchy.joins(file, n, t.Target):
			c.addLink(related, t.URL)
		}
	}
}
