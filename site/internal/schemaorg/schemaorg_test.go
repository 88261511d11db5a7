package schemaorg

import (
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
)

func TestWhatAFactBecomes(t *testing.T) {
	type values = []render.FactValue
	for _, c := range []struct {
		entity authority.Entity
		fact   string
		values values
		want   string
	}{
		{authority.Person, "birth-date", values{{Text: "c. 1900"}}, `"Person","name":"N"`},
		{authority.Person, "death-date", values{{Code: "1900"}}, `"Person","name":"N","deathDate":"1900"`},
		{authority.Person, "field", values{{Text: "a"}, {Text: "b"}}, `"Person","name":"N","knowsAbout":["a","b"]`},
		{authority.Person, "start-date", values{{Code: "1900"}}, `"Person","name":"N"`},
		{authority.Body, "start-date", values{{Code: "1900"}}, `"Organization","name":"N","foundingDate":"1900"`},
		{authority.Body, "residence", values{{Text: "Ig"}}, `"Organization","name":"N","location":{"@type":"Place","name":"Ig"}`},
		{authority.Place, "coordinates", values{{Text: "on Mars"}}, `"Place","name":"N"`},
		{authority.Place, "coordinates", values{{Code: "46.1,-14.5"}},
			`"Place","name":"N","geo":{"@type":"GeoCoordinates","latitude":46.1,"longitude":-14.5}`},
		{authority.Genre, "field", values{{Text: "a"}}, `"DefinedTerm","name":"N"`},
		{authority.Family, "field", values{{Text: "a"}}, `"Thing","name":"N"`},
	} {
		e := &render.Entry{Form: render.Form{Heading: "N"}, Entity: c.entity, Facts: []render.Fact{{Name: c.fact, Values: c.values}}}
		if got := string(AddEntity([]byte(`{"a":1}`), e, nil)); got != `{"a":1,"mainEntity":{"@type":`+c.want+"}}" {
			t.Errorf("%s of a %s: %s", c.fact, c.entity, got)
		}
	}
}

func TestOnlyAnIdentifierOfTheEntityIsTheSameAsIt(t *testing.T) {
	ids := []authority.Identifier{{URL: "https://e.org/page"}, {URI: "https://e.org/a b"}}
	got := string(AddEntity([]byte(`{"a":1}`), &render.Entry{Description: "D"}, ids))
	if got != `{"a":1,"mainEntity":{"@type":"Thing","name":"","description":"D","sameAs":{"@id":"https://e.org/a%20b"}}}` {
		t.Error(got)
	}
}
