// Package schemaorg describes the entity of a record in the terms of schema.org, as JSON-LD.
package schemaorg

import (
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
	json = appendNamed(append(json[:len(json)-len("}")], `,"mainEntity":`...), c.name, e.Heading)
	if e.Description != "" {
		json = quote.Append(append(json, `,"description":`...), e.Description)
	}
	for _, fact := range e.Facts {
		if p, has := c.properties[fact.Name]; has {
			json = appendProperty(json, p.name, len(fact.Values), func(json []byte, i int) []byte {
				return p.appendValue(json, &fact.Values[i])
			})
		}
	}
	json = appendProperty(json, "sameAs", len(identifiers), func(json []byte, i int) []byte {
		if identifiers[i].URI == "" {
			return json
		}
		return append(quote.Append(append(json, `{"@id":`...), address.EscapeIRI(identifiers[i].URI)), '}')
	})
	return append(json, "}}"...)
}

// appendNamed opens an object.
func appendNamed(json []byte, class, name string) []byte {
	return quote.Append(append(quote.Append(append(json, `{"@type":`...), class), `,"name":`...), name)
}

// appendProperty appends nothing, one value or a list of them. appendValue may skip a value.
func appendProperty(json []byte, name string, count int, appendValue func([]byte, int) []byte) []byte {
	start := len(json)
	json = append(quote.Append(append(json, ','), name), ":["...)
	first, written := len(json), 0
	for i := range count {
		before := len(json)
		if json = appendValue(json, i); len(json) > before {
			json, written = append(json, ','), written+1
		}
	}
	switch values := json[first:]; written {
	case 0:
		return json[:start]
	case 1:
		return append(json[:first-len("[")], values[:len(values)-len(",")]...)
	}
	return append(json[:len(json)-len(",")], ']')
}

func (p property) appendValue(json []byte, v *render.FactValue) []byte {
	switch p.value {
	case text:
		return quote.Append(json, v.Text)
	case code:
		if v.Code == "" { // such as an uncertain date
			return json
		}
		return quote.Append(json, v.Code)
	case geo:
		if v.Code == "" { // they are on another globe
			return json
		}
		latitude, longitude, _ := strings.Cut(v.Code, ",")
		json = append(append(json, `{"@type":"GeoCoordinates","latitude":`...), latitude...)
		return append(append(append(json, `,"longitude":`...), longitude...), '}')
	}
	return append(appendNamed(json, p.value, v.Text), '}')
}
