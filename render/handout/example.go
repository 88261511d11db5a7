package handout

import (
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
)

// recordOptions are the options of a record block.
type recordOptions struct {
	notation
	exercise string   // empty for an example; else "display", "encode", "check" or "file"
	parts    []string // those that are shown
	stored   []*authority.Record
	lines    int // to write on; -1 for as many as the answer needs
}

var (
	exampleParts = []string{"fields", "entry", "references"}
	exercises    = []string{"encode", "check", "file"}
)

func (c *conversion) recordOptions(b block) (o recordOptions, err error) {
	o.parts, o.lines = exampleParts, -1
	var others []string
	if o.notation, others, err = c.cutNotation(b.options); err != nil {
		return o, err
	}
	isNoPart := func(name string) bool { return !slices.Contains(exampleParts, name) }
	for _, option := range others {
		switch key, value, _ := strings.Cut(option, "="); {
		case option == "exercise":
			o.exercise = "display"
		case key == "exercise" && slices.Contains(exercises, value):
			o.exercise = value
		case key == "show" && !slices.ContainsFunc(strings.Split(value, ","), isNoPart):
			o.parts = strings.Split(value, ",")
		case key == "lines":
			o.lines, err = parseLines(value)
		case key == "id":
			o.stored, err = c.appendStored(o.stored, strings.Split(value, ","))
		default:
			err = message.New("handout.unknown-option", "name", option)
		}
		if err != nil {
			return o, err
		}
	}
	return o, nil
}

func (c *conversion) appendStored(records []*authority.Record, ids []string) ([]*authority.Record, error) {
	if c.Records == nil {
		return nil, message.New("handout.no-records")
	}
	for _, id := range ids {
		n, found := c.Records.Find(id)
		if !found {
			return nil, message.New("handout.unknown-id", "id", id)
		}
		records = append(records, c.Records.Record(n))
	}
	return records, nil
}

// isTyped reports whether the block's text is to be read. It must be, where no id names a record.
func (o *recordOptions) isTyped(b block) bool {
	return len(o.stored) == 0 || strings.TrimSpace(b.body) != ""
}

// roomFor returns the lines on which to write an answer of that length, unless the block names their number.
func (c *conversion) roomFor(o recordOptions, answerLines int) []int {
	if o.lines >= 0 {
		return c.room(o.lines)
	}
	return c.room(min(answerLines+1, 16))
}

// number returns 0 for a block inside a question or an answer.
func (c *conversion) number(b block, o recordOptions) int {
	counter := &c.examples
	if b.nested {
		return 0
	} else if o.exercise != "" {
		counter = &c.exercises
	}
	*counter++
	return *counter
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
		e.Fields, e.Entries = append(e.Fields, tagged(shown, record.Dialect, o.notation)), append(e.Entries, entry)
	}
	if o.exercise == "file" {
		return c.filingExercise(e, records, o)
	}
	e.References = c.Renderer.References(e.Entries...)
	c.choose(e, o)
	return c.Renderer.Page(nil, "print/example.html", e)
}

// choose takes out what is not to be printed.
func (c *conversion) choose(e *example, o recordOptions) {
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
		e.Entries, e.References = nil, nil
	}
	e.Room = c.roomFor(o, lines)
}
