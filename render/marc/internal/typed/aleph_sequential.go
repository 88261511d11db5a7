package typed

import (
	"regexp"
	"strings"
)

var alephLine = regexp.MustCompile(`^(\d{9}) (\w{3})(.)(.) [A-Z](?: (.*))?$`)

// alephField reads "000000001 1001  L $$aName".
func alephField(line string) Field {
	m := alephLine.FindStringSubmatch(line)
	if text, ok := strings.CutPrefix(m[5], "$$"); ok {
		return dataField(m[2], m[3]+m[4], splitSubfields(text, "$$"))
	}
	return Field{Tag: m[2], Value: strings.ReplaceAll(m[5], "^", " ")}
}

// systemNumber is the record's number, with which each of Aleph's lines starts.
func systemNumber(line string) string { return line[:9] }
