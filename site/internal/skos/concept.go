// Package skos Describes records as concepts of SKOS, in Turtle and in JSON-LD.
package skos

import (
	"cmp"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/quote"
)

// A Concept is a record in SKOS, ready to be written as JSON-LD or Turtle.
type Concept struct {
	address    string
	statements []statement // grouped by property
}

type statement struct {
	property    *property
	value, lang string
}

type property struct {
	name  string
	kind  byte
	order int
}

const (
	textValue = iota
	sitePath  // an address within the site
	webURL
	truth
)

var (
	inScheme   = &property{"skos:inScheme", sitePath, 0}
	notation   = &property{"skos:notation", textValue, 1}
	prefLabel  = &property{"skos:prefLabel", textValue, 2}
	altLabel   = &property{"skos:altLabel", textValue, 3}
	note       = &property{"skos:note", textValue, 4}
	broader    = &property{"skos:broader", sitePath, 5}
	narrower   = &property{"skos:narrower", sitePath, 6}
	related    = &property{"skos:related", sitePath, 7}
	exactMatch = &property{"skos:exactMatch", webURL, 8}
	deprecated = &property{"owl:deprecated", truth, 9}
	replacedBy = &property{"dct:isReplacedBy", sitePath, 10}
)

var prefixes = [][2]string{
	{"skos", "http://www.w3.org/2004/02/skos/core#"}, {"dct", "http://purl.org/dc/terms/"}, {"owl", "http://www.w3.org/2002/07/owl#"},
}

// Describe makes c the concept of a record. language is for labels that name none.
func (c *Concept) Describe(record *authority.Record, e *render.Entry, language string) {
	c.address, c.statements = e.URL[len(address.ToRoot):], c.statements[:0]
	c.addLabels(e, cmp.Or(record.Language, language))
	c.add(inScheme, address.Home, "")
	c.add(notation, e.ID, "")
	for _, n := range e.Notes {
		c.add(note, n.Text, record.Language)
	}
	for i, t := range e.Related {
		switch record.Related[i].Kin {
		case authority.Broader:
			c.addLink(broader, t.URL)
		case authority.Narrower:
			c.addLink(narrower, t.URL)
		default:
			c.addLink(related, t.URL)
		}
	}
	for _, id := range record.Identifiers {
		if id.Scheme != "" && id.URL != "" {
			c.add(exactMatch, address.EscapeIRI(id.URL), "")
		}
	}
	if record.Status != "" {
		c.add(deprecated, "", "")
	}
	for _, t := range e.Successors {
		c.addLink(replacedBy, t.URL)
	}
	slices.SortFunc(c.statements, func(a, b statement) int {
		if a.property != b.property {
			return a.property.order - b.property.order
		}
		return cmp.Or(strings.Compare(a.value, b.value), strings.Compare(a.lang, b.lang))
	})
	c.statements = slices.Compact(c.statements)
}

func (c *Concept) add(p *property, value, lang string) {
	c.statements = append(c.statements, statement{p, value, lang})
}

func (c *Concept) addLink(p *property, url string) {
	if url != "" {
		c.add(p, url[len(address.ToRoot):], "")
	}
}

// addLabels comes first. SKOS allows one preferred label a language, and no label twice.
func (c *Concept) addLabels(e *render.Entry, language string) {
	c.add(prefLabel, e.Heading, cmp.Or(e.Lang, language))
	for _, t := range e.Parallel {
		if lang := cmp.Or(t.Lang, language); !slices.ContainsFunc(c.statements, func(s statement) bool { return s.lang == lang }) {
			c.add(prefLabel, t.Heading, lang)
		}
	}
	preferred := c.statements
	for _, forms := range [...][]render.Tracing{e.Parallel, e.Variants} {
		for _, t := range forms {
			if lang := cmp.Or(t.Lang, language); !slices.Contains(preferred, statement{prefLabel, t.Heading, lang}) {
				c.add(altLabel, t.Heading, lang)
			}
		}
	}
}

// AppendNode appends a comma, and the concept as an object of JSON-LD.
func (c *Concept) AppendNode(dst []byte, base string) []byte {
	dst = append(quote.Append(append(dst, `,{"@id":`...), base, c.address), `,"@type":"skos:Concept"`...)
	for i, s := range c.statements {
		if i > 0 && s.property == c.statements[i-1].property {
			dst[len(dst)-1] = ','
		} else {
			dst = append(append(append(dst, `,"`...), s.property.name...), `":[`...)
		}
		switch kind := s.property.kind; {
		case kind == sitePath:
			dst = append(quote.Append(append(dst, `{"@id":`...), base, s.value), '}')
		case kind == webURL:
			dst = append(quote.Append(append(dst, `{"@id":`...), s.value), '}')
		case kind == truth:
			dst = append(dst, "true"...)
		case s.lang != "":
			dst = append(quote.Append(append(quote.Append(append(dst, `{"@value":`...), s.value), `,"@language":`...), s.lang), '}')
		default:
			dst = quote.Append(dst, s.value)
		}
		dst = append(dst, ']')
	}
	return append(dst, '}')
}

// AppendJSONLD makes a document of what AppendNode gave: one node, or a graph of any number.
func AppendJSONLD(dst, nodes []byte, graph bool) []byte {
	dst = append(dst, `{"@context":{`...)
	for _, p := range prefixes {
		dst = append(quote.Append(append(quote.Append(dst, p[0]), ':'), p[1]), ',')
	}
	if dst[len(dst)-1] = '}'; graph {
		return append(append(append(dst, `,"@graph":[`...), nodes[len(","):]...), "]}"...)
	}
	return append(append(dst, ','), nodes[len(",{"):]...)
}

// AppendTurtle appends the concept in Turtle. base goes before the addresses within the site.
func (c *Concept) AppendTurtle(dst []byte, base string) []byte {
	dst = append(appendIRI(dst, base, c.address), " a skos:Concept"...)
	for i, s := range c.statements {
		if i > 0 && s.property == c.statements[i-1].property {
			dst = append(dst, ", "...)
		} else {
			dst = append(append(append(dst, " ;\n  "...), s.property.name...), ' ')
		}
		switch s.property.kind {
		case sitePath:
			dst = appendIRI(dst, base, s.value)
		case webURL:
			dst = appendIRI(dst, "", s.value)
		case truth:
			dst = append(dst, "true"...)
		default:
			if dst = quote.Append(dst, s.value); s.lang != "" {
				dst = append(append(dst, '@'), s.lang...)
			}
		}
	}
	return append(dst, " .\n\n"...)
}

func appendIRI(dst []byte, base, path string) []byte {
	return append(append(append(append(dst, '<'), base...), path...), '>')
}
