package skos

import (
	"kazalka/site/internal/quote"
)

// prefixes are those of both forms. Every page pays for each, so JSON-LD spells out the rare rdfs:seeAlso.
var prefixes = [][2]string{
	{"skos", "http://www.w3.org/2004/02/skos/core#"},
	{"dct", "http://purl.org/dc/terms/"},
	{"owl", "http://www.w3.org/2002/07/owl#"},
}

const rdfs = "http://www.w3.org/2000/01/rdf-schema#"

func (p *property) nameInJSON() string {
	if p == seeAlso {
		return rdfs + "seeAlso"
	}
	return p.name
}

// AppendNode appends a comma, and the concept as an object of JSON-LD.
func (c *Concept) AppendNode(dst []byte, base string) []byte {
	dst = append(quote.Append(append(dst, `,{"@id":`...), base, c.address), `,"@type":"skos:Concept"`...)
	for i, s := range c.statements {
		if i > 0 && s.property == c.statements[i-1].property {
			dst[len(dst)-1] = ','
		} else {
			dst = append(append(append(dst, `,"`...), s.property.nameInJSON()...), `":[`...)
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
// Names without a prefix are schema.org's.
func AppendJSONLD(dst, nodes []byte, graph bool) []byte {
	dst = append(dst, `{"@context":{"@vocab":"http://schema.org/",`...)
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
