// Package schemaorg describes the entity of a record in the terms of schema.org, as JSON-LD.
// An entry with its facts goes in, and a member of the record's JSON-LD comes out.
package schemaorg

import (
	"bytes"
	"fmt"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/quote"
)

// A property is what schema.org has for a fact.
type property struct {
	name string
	// value is text, code or geo, or else the type of a thing that has the fact's text as its name.
	value string
}

const text, code, geo = "text", "code", "GeoCoordinates"

// A class is a type of schema.org. A fact for which it has no property of the same meaning is left out.
type class struct {
	name       string
	properties map[string]property // by the name of the fact; no two have the same property
}

var classes = map[authority.Entity]class{
	authority.Person: {"Person", map[string]property{
		"birth-date": {"birthDate", code}, "birth-place": {"birthPlace", "Place"},
		"death-date": {"deathDate", code}, "death-place": {"deathPlace", "Place"},
		"occupation": {"hasOccupation", "Occupation"}, "affiliation": {"affiliation", "Organization"},
		"residence": {"homeLocation", "Place"}, "activity-place": {"workLocation", "Place"},
		"field": {"knowsAbout", text}, "language": {"knowsLanguage", code}, "gender": {"gender", text},
	}},
	authority.Body: {"Organization", map[string]property{
		"start-date": {"foundingDate", code}, "end-date": {"dissolutionDate", code},
		"start-place": {"foundingLocation", "Place"},
		"residence":   {"location", "Place"}, "field": {"knowsAbout", text}, "language": {"knowsLanguage", code},
	}},
	authority.Place: {"Place", map[string]property{"coordinates": {"geo", geo}}},
	authority.Work: {"CreativeWork", map[string]property{
		"creation-date": {"dateCreated", code}, "publication-date": {"datePublished", code},
		"origin-place": {"locationCreated", "Place"}, "language": {"inLanguage", code}, "kind": {"genre", text},
	}},
	authority.Topic: {name: "DefinedTerm"},
	authority.Genre: {name: "DefinedTerm"},
}

// AddEntity gives the last object of the JSON a mainEntity. The concept and the entity are two things:
// a concept has no birthday.
func AddEntity(json []byte, e *render.Entry, identifiers []authority.Identifier) []byte {
	c, known := classes[e.Entity]
	if !known {
		c.name = "Thing"
	}
	json = json[:len(json)-len("}")]
	json = append(json, `,"mainEntity":`...)
	json = openNamed(json, c.name, e.Heading)
	if e.Description != "" {
		json = quote.Append(append(json, `,"description":`...), e.Description)
	}
	for _, fact := range e.Facts {
		if p, has := c.properties[fact.Name]; has {
			json = appendProperty(json, p.name, p.values(fact))
		}
	}
	json = appendProperty(json, "sameAs", sameAs(identifiers))
	return append(json, "}}"...)
}

// openNamed appends an object with its type and name, and without its closing brace.
func openNamed(json []byte, class, name string) []byte {
	json = quote.Append(append(json, `{"@type":`...), class)
	return quote.Append(append(json, `,"name":`...), name)
}

// appendProperty appends one value, a list of several, or nothing if there is none. The values are JSON.
func appendProperty(json []byte, name string, values [][]byte) []byte {
	if len(values) == 0 {
		return json
	}
	json = append(json, `,"`+name+`":`...)
	if len(values) == 1 {
		return append(json, values[0]...)
	}
	json = append(json, '[')
	json = append(json, bytes.Join(values, []byte(","))...)
	return append(json, ']')
}

// sameAs returns the identifiers that name the entity itself.
func sameAs(identifiers []authority.Identifier) (values [][]byte) {
	for _, id := range identifiers {
		if id.URI != "" {
			value := quote.Append([]byte(`{"@id":`), address.EscapeIRI(id.URI))
			values = append(values, append(value, '}'))
		}
	}
	return values
}

// values returns those of a fact that the property can take.
func (p property) values(fact render.Fact) (values [][]byte) {
	for _, v := range fact.Values {
		lacksCode := v.Code == "" // such as an uncertain date, or a place on another globe
		switch {
		case p.value == text:
			values = append(values, quote.Append(nil, v.Text))
		case lacksCode && (p.value == code || p.value == geo):
		case p.value == code:
			values = append(values, quote.Append(nil, v.Code))
		case p.value == geo:
			latitude, longitude, _ := strings.Cut(v.Code, ",")
			const point = `{"@type":"GeoCoordinates","latitude":%s,"longitude":%s}`
			values = append(values, fmt.Appendf(nil, point, latitude, longitude))
		default:
			values = append(values, append(openNamed(nil, p.value, v.Text), '}'))
		}
	}
	return values
}
