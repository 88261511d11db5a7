package handout

import (
	"slices"

	"kazalka/render"
	"kazalka/render/authority"
)

// roomFor returns the lines on which to write an answer of that length, unless the block names their number.
func (c *conversion) roomFor(o recordOptions, answerLines int) []int {
	const mostUnasked = 16
	if o.lines != asManyAsNeeded {
		return c.room(o.lines)
	}
	return c.room(min(answerLines+1, mostUnasked))
}

// number gives a block the next number among the examples or the exercises.
// A block inside a question or an answer has none, which is 0.
func (c *conversion) number(b block, o recordOptions) int {
	if b.nested {
		return 0
	}
	if o.exercise != "" {
		c.exercises++
		return c.exercises
	}
	c.examples++
	return c.examples
}

// An example is the data of print/example.html: records with their displays, or an exercise on them.
type example struct {
	Number     int
	Exercise   bool
	Fields     [][]taggedField // of each record
	Entries    []*render.Entry
	References []*render.Reference
	Encode     bool  // the display is the question, and the fields are the answer
	Room       []int // a line to write on for each
}

// example prints a record block.
func (c *conversion) example(b block) ([]byte, error) {
	o, err := c.recordOptions(b)
	if err != nil {
		return nil, err
	}
	if o.exercise == "check" {
		return c.mistakesExercise(b, o)
	}
	records := o.stored
	if o.isTyped(b) {
		typed, err := readTyped(b.body, authority.Options{Dialect: o.dialect})
		if err != nil {
			return nil, err
		}
		c.checkTyped(typed, b, o)
		records = append(records, typed.records()...)
	}
	e := &example{Number: c.number(b, o), Exercise: o.exercise != "", Encode: o.exercise == "encode"}
	for i, record := range records {
		entry, err := c.Renderer.Entry(record)
		if err != nil {
			return nil, err
		}
		shown := record.MARC // what the author typed is meant to be seen
		if i < len(o.stored) {
			shown = c.storedFields(record)
		}
		e.Fields = append(e.Fields, tagged(shown, record.Dialect, o.notation))
		e.Entries = append(e.Entries, entry)
	}
	if o.exercise == "file" {
		return c.filingExercise(e, records, o)
	}
	e.References = c.Renderer.References(e.Entries...)
	c.leaveOutUnshown(e, o)
	return c.Renderer.Page(nil, "print/example.html", e)
}

// leaveOutUnshown takes out the parts that the block does not ask for.
// On a student's sheet it also puts lines to write on in the place of an exercise's answer.
func (c *conversion) leaveOutUnshown(e *example, o recordOptions) {
	lines := len(slices.Concat(e.Fields...))
	if !slices.Contains(o.parts, "fields") {
		e.Fields = nil
	}
	if !slices.Contains(o.parts, "entry") {
		e.Entries = nil
	}
	if !slices.Contains(o.parts, "references") {
		e.References = nil
	}
	if !e.Exercise || c.Answers {
		return
	}
	if e.Encode {
		e.Fields = nil
	} else {
		lines += 2 * len(e.References)
		e.Entries = nil
		e.References = nil
	}
	e.Room = c.roomFor(o, lines)
}
