package handout

import (
	"errors"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// typedRecords are those in the text of a block.
type typedRecords struct {
	*authority.File
	warnings []*marc.Error // of the reader
}

// readTyped reads the records of a block.
// It refuses a line that would be skipped, since a handout must show all that its author wrote.
func readTyped(body string, o authority.Options) (typed typedRecords, err error) {
	var skipped error
	src := marc.NewReader(strings.NewReader(body), "")
	src.Warn = func(e *marc.Error) {
		if e.Kind != "skipped-text" {
			typed.warnings = append(typed.warnings, e)
		} else if skipped == nil {
			skipped = &bodyError{e.Place.Line, message.New("handout.no-field")}
		}
	}
	typed.File, err = authority.Read(src, o)
	_ = src.Close() // it reads a string
	if e, ok := errors.AsType[*marc.Error](err); ok {
		return typed, &bodyError{e.Place.Line, e.Err}
	}
	if err != nil {
		return typed, err
	}
	return typed, skipped
}

func (t typedRecords) records() (records []*authority.Record) {
	for n := range t.Len() {
		records = append(records, t.Record(n))
	}
	return records
}
