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
	if m := symphonyField.FindStringSubmatch(line); m != nil {
		tag := m[1]
		value := strings.TrimPrefix(m[3], "a") // even a control field has a |a
		switch {
		case tag == "000":
			return "LDR " + symphonyLeader(value), controlField
		case tag < "010":
			return tag + " " + value, controlField
		}
		return line, startsField
	}
	switch {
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
	const kind, level, status = 0, 1, 5
	isCode := func(position int) bool {
		return position < len(short) && 'a' <= short[position] && short[position] <= 'z'
	}
	if !isCode(kind) || !isCode(status) {
		return ""
	}
	return newLeader(short[status], short[kind], min(short[level], 'z'))
}
