package schema

import (
	"cmp"
	_ "embed"
	"sync"
)

//go:embed facts.txt
var factsFile string

// Summary is the name of a note that may serve to describe the entity. It is not shown among the facts.
const Summary = "summary"

// A Fact is a kind of thing that records tell about an entity, in any dialect.
type Fact struct {
	Name  string
	Order int    // facts are shown in rising order
	Names string // the entity whose record a value may name, or empty

	forPerson, forWork, forOthers, forPlace string
}

var facts = sync.OnceValue(func() map[string]Fact {
	all := map[string]Fact{}
	for _, line := range contentLines(factsFile) {
		row := columnsOf(line)
		all[row[0]] = Fact{
			Name: row[0], Order: len(all), Names: orEmpty(row[1]),
			forPerson: orEmpty(row[2]), forWork: orEmpty(row[3]), forOthers: orEmpty(row[4]), forPlace: orEmpty(row[5]),
		}
	}
	return all
})

// FactNamed returns a fact's row. One that has none follows all others.
func FactNamed(name string) Fact {
	if f, listed := facts()[name]; listed {
		return f
	}
	return Fact{Name: name, Order: len(facts())}
}

// NameFor returns the name that the fact has for an entity. Formats code the start of a body as they code a birth.
func (f Fact) NameFor(entity string) string {
	switch entity {
	case "person":
		return cmp.Or(f.forPerson, f.Name)
	case "work":
		return cmp.Or(f.forWork, f.Name)
	case "place":
		return cmp.Or(f.forPlace, f.forOthers, f.Name)
	}
	return cmp.Or(f.forOthers, f.Name)
}

// An Event names the facts of a field whose first indicator says what happened at its place and dates.
type Event struct{ Place, Date, LastDate string }

// Event returns the event of an indicator. Of an unknown one it says no more than that it has a place and dates.
func (d *Dialect) Event(indicator rune) (e Event, known bool) {
	if e, known := d.events[indicator]; known {
		return e, true
	}
	return Event{Place: "place", Date: "dates", LastDate: "dates"}, false
}

func (d *Dialect) readEvent(row []string) error {
	if d.events == nil {
		d.events = map[rune]Event{}
	}
	for _, indicator := range row[0] {
		d.events[indicator] = Event{Place: row[1], Date: row[2], LastDate: row[3]}
	}
	return nil
}

// FactOf returns the name of what a subfield tells in a field with that first indicator, or "".
func (d *Dialect) FactOf(s *Subfield, indicator rune) string {
	if s.Fact != "event" {
		return s.Fact
	}
	event, _ := d.Event(indicator)
	switch s.Form {
	case "place":
		return event.Place
	case "date":
		return event.Date
	}
	return event.LastDate
}
