package typed

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

// yaz is the output of yaz-marcdump: a leader alone on its line, then lines
// such as "100 1  $a Name $d 1900-". One space on each side of a code is layout.
type yaz struct{ selfEvident }

var yazLeader = regexp.MustCompile(`^[\d ]{0,5}[a-z ]{2}...[2 ][2 ][\d ]{5}.{3}4[5 ].?.?$`)

var yazCode = regexp.MustCompile(` \$\S(?: |$)`)

func isYazLeader(line string) bool {
	return len(line) <= leaderLength && len(line) >= leaderLength-2 && yazLeader.MatchString(line)
}

// isYaz tells yaz-marcdump's lines from a staff view that starts with a leader too.
func isYaz(s *sample) bool {
	otherShape := func(line string) bool { return !isPlainField(line) && viewField.MatchString(line) }
	return slices.ContainsFunc(s.lines, isYazLeader) && !slices.ContainsFunc(s.lines, otherShape)
}

func (yaz) parse(_ *Reader, f *textField) (Field, error) {
	line := f.text
	tag := line[:min(3, len(line))]
	if !scan.IsTag(tag) || len(line) > 3 && line[3] != ' ' {
		return Field{}, errBadField
	}
	codes := yazCode.FindAllStringIndex(line, -1)
	if len(codes) == 0 || codes[0][0] != len("100 1#") {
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
