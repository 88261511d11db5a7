package handout

import (
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/message"
)

// recordOptions are the options of a record block.
type recordOptions struct {
	notation
	exercise string              // empty for an example; else "display", "encode", "check" or "file"
	parts    []string            // those that are shown
	stored   []*authority.Record // those that id= takes from the file
	lines    int                 // to write on
}

const asManyAsNeeded = -1

var (
	exampleParts = []string{"fields", "entry", "references"}
	exercises    = []string{"encode", "check", "file"}
)

func (c *conversion) recordOptions(b block) (o recordOptions, err error) {
	n, others, err := c.cutNotation(b.options)
	o = recordOptions{notation: n, parts: exampleParts, lines: asManyAsNeeded}
	if err != nil {
		return o, err
	}
	isNoPart := func(name string) bool { return !slices.Contains(exampleParts, name) }
	for _, option := range others {
		key, value, _ := strings.Cut(option, "=")
		switch {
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
