package handout

import (
	"errors"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// An example is a record block: a numbered example or exercise.
type example struct {
	Number     int
	Exercise   bool
	Fields     [][]marc.Field // of each record
	Entries    []*render.Entry
	References []*render.Reference
	Encode     bool  // the display is the question, and the fields are the answer
	Room       []int // a line to write on for each
}

// example also returns the line that an error is in.
func (c *conversion) example(options []string, body string, line int) (_ []byte, _ int, err error) {
	var e example
	var records []*authority.Record
	parts := []string{"fields", "entry", "references"}
	for _, option := range options {
		switch key, value, _ := strings.Cut(option, "="); {
		case option == "exercise" || option == "exercise=encode":
			e.Exercise, e.Encode = true, value != ""
		case key == "show" && !slices.ContainsFunc(strings.Split(value, ","), func(p string) bool { return !slices.Contains(parts, p) }):
			parts = strings.Split(value, ",")
		case key == "id" && c.Records == nil:
			return nil, line, message.New("handout.no-records")
		case key == "id":
			for id := range strings.SplitSeq(value, ",") {
				n, found := c.Records.Find(id)
				if !found {
					return nil, line, message.New("handout.unknown-id", "id", id)
				}
				records = append(records, c.Records.Record(n))
			}
		default:
			return nil, line, message.New("handout.unknown-option", "name", option)
		}
	}
	stored := len(records)
	if stored == 0 || strings.TrimSpace(body) != "" {
		typed, fault := c.readTyped(body, line)
		if fault != nil {
			return nil, line + fault.Place.Line, fault.Err
		}
		records = append(records, typed...)
	}
	for i, record := range records {
		entry, err := c.Renderer.Entry(record)
		if err != nil {
			return nil, line, err
		}
		shown := record.MARC
		if i < stored && !c.Renderer.Staff() { // what the author typed is meant to be seen
			shown = record.Public()
		}
		e.Fields, e.Entries = append(e.Fields, shown.Fields), append(e.Entries, entry)
	}
	e.References = c.Renderer.References(e.Entries...)
	c.choose(&e, parts)
	out, err := c.Renderer.Page(nil, "print/example.html", &e)
	return out, line, err
}

// readTyped refuses a line that would be skipped, since a handout must show all that its author wrote.
func (c *conversion) readTyped(body string, start int) (records []*authority.Record, fault *marc.Error) {
	var warnings []*marc.Error
	src := marc.NewReader(strings.NewReader(body), "")
	src.Warn = func(e *marc.Error) {
		if e.Kind != "skipped-text" {
			warnings = append(warnings, e)
		} else if fault == nil {
			fault = &marc.Error{Place: e.Place, Err: message.New("handout.no-field")}
		}
	}
	file, err := authority.Read(src, authority.Options{})
	_ = src.Close() // it reads a string
	if e, ok := errors.AsType[*marc.Error](err); ok {
		return nil, e
	} else if err != nil {
		return nil, &marc.Error{Err: err}
	}
	for _, e := range warnings {
		c.warn(start+e.Place.Line, e.Kind, e.Err)
	}
	c.checkTyped(file, start)
	for n := range file.Len() {
		records = append(records, file.Record(n))
	}
	return records, fault
}

// choose numbers an example, and takes out what is not to be printed.
func (c *conversion) choose(e *example, parts []string) {
	if !slices.Contains(parts, "fields") {
		e.Fields = nil
	}
	if !slices.Contains(parts, "entry") {
		e.Entries = nil
	}
	if !slices.Contains(parts, "references") {
		e.References = nil
	}
	counter := &c.examples
	if e.Exercise {
		counter = &c.exercises
	}
	*counter++
	if e.Number = *counter; !e.Exercise || c.Answers {
		return
	}
	lines := len(slices.Concat(e.Fields...))
	if e.Encode {
		e.Fields = nil
	} else {
		lines += 2 * len(e.References)
		e.Entries, e.References = nil, nil
	}
	e.Room = make([]int, min(lines+1, 16))
}
