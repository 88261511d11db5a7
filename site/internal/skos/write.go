package skos

import (
	"bytes"

	"kazalka/site/internal/quote"
)

type prefix struct{ name, iri string }

// prefixes are those of both forms. JSON-LD spells out rdfs:seeAlso.
var prefixes = []prefix{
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

// AppendNode appends a comma, and the concept as an object of JSON-LD. base goes before the addresses within the site.
func (c *Concept) AppendNode(dst []byte, base string) []byte {
	dst = append(dst, `,{"@id":`...)
	dst = quote.Append(dst, base, c.address)
	dst = append(dst, `,"@type":"skos:Concept"`...)
	for i, s := range c.statements {
		if c.sharesProperty(i-1, i) {
			dst = append(dst, ',')
		} else {
			dst = append(dst, `,"`...)
			dst = append(dst, s.property.nameInJSON()...)
			dst = append(dst, `":[`...)
		}
		dst = s.appendJSON(dst, base)
		if !c.sharesProperty(i, i+1) {
			dst = append(dst, ']')
		}
	}
	return append(dst, '}')
}

// sharesProperty reports whether statements i and j both exist and have one property. i must be the lower.
func (c *Concept) sharesProperty(i, j int) bool {
	return i >= 0 && j < len(c.statements) && c.statements[i].property == c.statements[j].property
}

// appendJSON appends the statement's value.
func (s statement) appendJSON(dst []byte, base string) []byte {
	switch kind := s.property.kind; {
	case kind == truth:
		return append(dst, "true"...)
	case kind == sitePath:
		dst = quote.Append(append(dst, `{"@id":`...), base, s.value)
	case kind == webURL:
		dst = quote.Append(append(dst, `{"@id":`...), s.value)
	case s.lang == "":
		return quote.Append(dst, s.value)
	default:
		dst = quote.Append(append(dst, `{"@value":`...), s.value)
		dst = quote.Append(append(dst, `,"@language":`...), s.lang)
	}
	return append(dst, '}')
}

// AppendJSONLD makes a document of what AppendNode gave: one node, or a graph of any number.
// Names without a prefix are schema.org's. The context has only the prefixes that the nodes use.
func AppendJSONLD(dst, nodes []byte, graph bool) []byte {
	dst = append(dst, `{"@context":{"@vocab":"http://schema.org/"`...)
	for _, p := range prefixes {
		if bytes.Contains(nodes, []byte(p.name+":")) {
			dst = quote.Append(append(dst, ','), p.name)
			dst = quote.Append(append(dst, ':'), p.iri)
		}
	}
	dst = append(dst, "},"...)
	if !graph { // the node's members become the document's
		return append(dst, nodes[len(",{"):]...)
	}
	dst = append(dst, `"@graph":[`...)
	dst = append(dst, nodes[len(","):]...)
	return append(dst, "]}"...)
}

// AppendTurtle appends the concept in Turtle. base goes before the addresses within the site.
func (c *Concept) AppendTurtle(dst []byte, base string) []byte {
	dst = appendIRI(dst, base, c.address)
	dst = append(dst, " a skos:Concept"...)
	for i, s := range c.statements {
		if c.sharesProperty(i-1, i) {
			dst = append(dst, ", "...)
		} else {
			dst = append(dst, " ;\n  "+s.property.name+" "...)
		}
		dst = s.appendTurtle(dst, base)
	}
	return append(dst, " .\n\n"...)
}

// appendTurtle appends the statement's value.
func (s statement) appendTurtle(dst []byte, base string) []byte {
	switch s.property.kind {
	case sitePath:
		return appendIRI(dst, base, s.value)
	case webURL:
		return appendIRI(dst, "", s.value)
	case truth:
		return append(dst, "true"...)
	}
	dst = quote.Append(dst, s.value)
	if s.lang != "" {
		dst = append(dst, "@"+s.lang...)
	}
	return dst
}

func appendIRI(dst []byte, base, path string) []byte {
	dst = append(dst, '<')
	dst = append(dst, base...)
	dst = append(dst, path...)
	return append(dst, '>')
}
