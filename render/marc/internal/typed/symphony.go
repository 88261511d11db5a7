package typed

import (
	"regexp"
	"strings"
)

// symphony is the flat text of SirsiDynix Symphony:
//
//	*** DOCUMENT BOUNDARY ***
//	FORM=PERSONAL
//	.000. |az n 0cza
//	.100. 1 |aSmith, Ann,|d1900-1980
type symphony struct{ tables tables }

var (
	symphonyField = regexp.MustCompile(`^\s*\.(\d{3})\.([^|]{0,5})\|(.*)$`)
	symphonyOther = regexp.MustCompile(`^\s*\.[\w-]+\.(?:[^|]{0,5}\||\s*$)`)
	symphonyForm  = regexp.MustCompile(`^\s*FORM=\S+\s*$`)
)

func recogniseSymphony(s *sample) layout {
	if s.count(symphonyField) > s.tagged {
		return symphony{s.tables}
	}
	return nil
}

func (symphony) classify(line string) (string, lineRole) {
	m := symphonyField.FindStringSubmatch(line)
	switch {
	case m != nil && m[1] == "000":
		return "LDR " + symphonyLeader(strings.TrimPrefix(m[3], "a")), controlField
	case m != nil && m[1] < "010":
		return m[1] + " " + strings.TrimPrefix(m[3], "a"), controlField
	case m != nil:
		return line, startsField
	case strings.Contains(line, "*** DOCUMENT BOUNDARY ***"):
		return line, betweenRecords
	case symphonyForm.MatchString(line):
		return line, decoration
	case symphonyOther.MatchString(line): // an entry of Symphony's own, such as .1003.
		return line, notAField
	case strings.HasPrefix(line, "|") && !strings.HasPrefix(line, "|a"):
		return line, addsSubfield
	}
	return line, unclaimed
}

func (l symphony) parse(_ *Reader, f *textField) (Field, error) {
	m := symphonyField.FindStringSubmatch(f.text)
	if m == nil {
		return Field{}, errBadField
	}
	indicators, ok := l.tables.shownIndicators(m[1], m[2])
	subfields := splitSubfields(m[3], "|")
	if !ok || len(subfields) == 0 {
		return Field{}, errBadField
	}
	return dataField(m[1], indicators, subfields), nil
}

// symphonyLeader expands the few positions that Symphony keeps. They start with
// the type of record and the level, and the sixth is the status.
func symphonyLeader(short string) string {
	if leader, whole := wholeLeader(short); whole {
		return leader
	}
	const status = 5
	if len(short) <= status || short[0] < 'a' || short[0] > 'z' || short[status] < 'a' || short[status] > 'z' {
		return ""
	}
	return newLeader(short[status], short[0], min(short[1], 'z'))
}
