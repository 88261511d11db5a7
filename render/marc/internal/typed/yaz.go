package typed

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

var yazLeader = regexp.MustCompile(`^[\d ]{0,5}[a-z ]{2}...[2 ][2 ][\d ]{5}.{3}4[5 ].?.?$`)
var yazCode = regexp.MustCompile(` \$\S(?: |$)`)

// yazField reads "100 1  $a Name $d 1900-", whose spaces around a code are layout.
func yazField(line string) (Field, error) {
	tag := line[:min(3, len(line))]
	if !scan.IsTag(tag) || len(line) > 3 && line[3] != ' ' {
		return Field{}, errBadField
	}
	codes := yazCode.FindAllStringIndex(line, -1)
	if len(codes) == 0 || codes[0][0] != 6 {
		if tag >= "010" && strings.Contains(line, "$") {
			return Field{}, errBadField
		}
		return Field{Tag: tag, Value: line[min(4, len(line)):]}, nil
	}
	subfields := make([]Subfield, len(codes))
	for i, at := range codes {
		end := len(line)
		if i+1 < len(codes) {
			end = codes[i+1][0]
		}
		code, _ := utf8.DecodeRuneInString(line[at[0]+2:])
		subfields[i] = Subfield{code, line[at[1]:end]}
	}
	return dataField(tag, line[4:6], subfields), nil
}
