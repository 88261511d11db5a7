package schema

import (
	"fmt"
	"strings"
)

// A CodeList has the locales' key for each code of one position.
type CodeList map[string]string

// A Span is two subfields that hold a beginning and its end.
type Span struct {
	Start, End rune
	IsLife     bool
}

func (d *Dialect) readCodeList(row []string) error {
	d.codeLists[row[0]] = readPairs(strings.Fields(row[1]))
	return nil
}

func (d *Dialect) readCodedData(row []string) error {
	_, s, err := d.listed(row[0], row[1])
	if err != nil {
		return err
	}
	for name := range strings.FieldsSeq(row[2]) {
		if d.codeLists[name] == nil {
			return fmt.Errorf("%q is no code list", name)
		}
		s.CodeLists = append(s.CodeLists, d.codeLists[name])
	}
	return nil
}

func (d *Dialect) readSpan(row []string) error {
	f, start, err := d.listed(row[0], row[1])
	if err != nil {
		return err
	}
	_, end, err := d.listed(row[0], row[2])
	if err == nil {
		f.Spans = append(f.Spans, Span{start.Code, end.Code, start.Fact == "birth-date"})
	}
	return err
}

func (d *Dialect) listed(tag, code string) (*Field, *Subfield, error) {
	if f := d.Field(tag); f != nil && len(code) == 1 && f.Subfield(rune(code[0])) != nil {
		return f, f.Subfield(rune(code[0])), nil
	}
	return nil, nil, fmt.Errorf("no row above has %s $%s", tag, code)
}
