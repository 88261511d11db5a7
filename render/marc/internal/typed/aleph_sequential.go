package typed

import (
	"regexp"
	"strings"
)

// alephSequential is the export of Aleph: "000000001 1001  L $$aName".
type alephSequential struct{ selfEvident }

var alephLine = regexp.MustCompile(`^\d{9} (\w{3})(..) [A-Z](?: (.*))?$`)

func (alephSequential) parse(_ *Reader, f *textField) (Field, error) {
	m := alephLine.FindStringSubmatch(f.text)
	if m == nil {
		return Field{}, errBadField
	}
	tag, indicators, text := m[1], m[2], m[3]
	if subfields, ok := strings.CutPrefix(text, "$$"); ok {
		return dataField(tag, indicators, splitSubfields(subfields, "$$")), nil
	}
	return Field{Tag: tag, Value: strings.ReplaceAll(text, "^", " ")}, nil
}

func (l alephSequential) sameRecord(previous, f *textField) bool {
	return previous.layout == l && f.layout == l && systemNumber(f.text) == systemNumber(previous.text)
}

func (alephSequential) finish(r *Record, first *textField) { r.supplyID(systemNumber(first.text)) }

// systemNumber is the record's number, with which each of Aleph's lines starts.
func systemNumber(line string) string { return line[:9] }
