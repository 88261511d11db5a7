package table

import (
	"io"
	"iter"
	"strconv"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/spreadsheet"
	"kazalka/render/message"
)

// A Check is what [authority.File.Check] found, with all that is needed to put it into words.
type Check struct {
	File     *authority.File
	Findings iter.Seq2[int, authority.Finding]
	Renderer *render.Renderer // punctuates the records' headings
	Messages *message.Catalog // words the titles and the rules' names; nil for English
}

// WriteFindings writes a row for each finding, with the heading of its record and the name of its rule.
func WriteFindings(w io.Writer, c Check, separator rune) error {
	say := c.Messages.Say
	out := spreadsheet.NewWriter(w, separator,
		say("column.severity"), say("column.rule"), say("column.id"), say("column.heading"), say("column.field"),
		say("column.finding"), say("column.remedy"), say("column.file"), say("column.line"), say("column.record"),
		say("column.rule-code"))
	for n, f := range c.Findings {
		err := out.Row(
			say("severity."+f.Severity), say("rule."+f.Rule), f.ID, c.heading(n), f.Tag,
			f.Message, f.Remedy, f.File, numberCell(f.Line), numberCell(f.Record),
			f.Rule)
		if err != nil {
			return err
		}
	}
	return out.Flush()
}

// heading returns the heading of record n. A finding on the whole file has the number -1, and no heading.
func (c Check) heading(n int) string {
	if n < 0 {
		return ""
	}
	return c.Renderer.Heading(&c.File.Record(n).Heading)
}

// numberCell leaves the cell empty where the number is not known.
func numberCell(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}
