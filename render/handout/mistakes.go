package handout

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// mistakes is the data of print/mistakes.html.
type mistakes struct {
	Number  int
	Records []checkedRecord
	Solved  bool
	Room    []int
}

type checkedRecord struct {
	Number   int             // from 1; 0 where the exercise has one record
	Fields   [][]taggedField // of this record alone, in the shape that the template "tagged" takes
	Findings []finding       // only in the key
}

type finding struct {
	Tag, Message, Remedy string
	line                 int
}

// The records of an exercise are held to each other, but may link to others.
var rulesBeyondBlock = []string{"missing-target", "links-leave-file"}

// mistakesExercise prints "record exercise=check".
func (c *conversion) mistakesExercise(b block, o recordOptions) ([]byte, error) {
	typed, err := c.readToCheck(b, o)
	if err != nil {
		return nil, err
	}
	found, err := c.findings(typed)
	if err != nil {
		return nil, err
	}
	answerLines := max(2, len(slices.Concat(found...)))
	m := mistakes{Number: c.number(b, o), Solved: c.Answers, Room: c.roomFor(o, answerLines)}
	for n, record := range typed.records() {
		checked := checkedRecord{Fields: [][]taggedField{tagged(record.MARC, record.Dialect, o.notation)}}
		if typed.Len() > 1 {
			checked.Number = n + 1
		}
		if c.Answers {
			checked.Findings = found[n]
		}
		m.Records = append(m.Records, checked)
	}
	return c.Renderer.Page(nil, "print/mistakes.html", m)
}

// readToCheck reads stored records again from their printed fields, so that no finding quotes a private one.
func (c *conversion) readToCheck(b block, o recordOptions) (typedRecords, error) {
	var stored []byte
	for _, record := range o.stored {
		stored = marc.AppendTagged(stored, c.storedFields(record))
		stored = append(stored, '\n')
		o.dialect = record.Dialect
	}
	typed, err := readTyped(string(stored)+b.body, authority.Options{Dialect: o.dialect, KeepHeadless: true})
	if inBody, ok := err.(*bodyError); ok {
		inBody.line = max(0, inBody.line-strings.Count(string(stored), "\n"))
	}
	return typed, err
}

// findings lists for each record what the reader and the check find, in the handout's language.
func (c *conversion) findings(typed typedRecords) (found [][]finding, err error) {
	if c.keyMessages == nil {
		c.keyMessages, err = message.Load(c.Renderer.Language(), c.Renderer.OwnTemplates())
		if err != nil {
			return nil, err
		}
	}
	found = make([][]finding, typed.Len())
	for _, e := range typed.warnings {
		n := min(max(0, e.Place.Record-1), typed.Len()-1)
		found[n] = append(found[n], finding{Tag: e.Tag, Message: c.keyMessages.Text(e.Err), line: e.Place.Line})
	}
	numbered := numbersForMadeIDs(typed)
	options := authority.CheckOptions{Off: rulesBeyondBlock, Messages: c.keyMessages, Heading: c.Renderer.Heading}
	for n, f := range typed.Check(options) {
		n = max(0, n) // a finding on all the records stands with the first
		found[n] = append(found[n], finding{f.Tag, numbered.Replace(f.Message), numbered.Replace(f.Remedy), f.Line})
	}
	for _, ofRecord := range found {
		slices.SortStableFunc(ofRecord, func(a, b finding) int { return cmp.Compare(a.line, b.line) })
	}
	return found, nil
}

// numbersForMadeIDs returns a replacer for the text of findings. A record that has no id is given one that
// is made from its heading. No student sees that id, so the record's number in the exercise takes its place.
func numbersForMadeIDs(typed typedRecords) *strings.Replacer {
	var pairs []string
	for n, record := range slices.Backward(typed.records()) { // so that ID~2 comes before ID
		id, _, _ := strings.Cut(record.ID, "~")
		if !strings.Contains(string(marc.AppendTagged(nil, record.MARC)), id) {
			pairs = append(pairs, record.ID, strconv.Itoa(n+1))
		}
	}
	return strings.NewReplacer(pairs...)
}
