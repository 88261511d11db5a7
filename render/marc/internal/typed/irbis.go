package typed

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// irbis is the text format of IRBIS. It has no indicators, and its fields stand in any order:
//
//	#210: ^AПушкин^BА. С.^F1799-1837
//	#920: ATHRA
//	*****
type irbis struct{}

var irbisField = regexp.MustCompile(`^\s*#0*(\d+): ?(.*)$`)

func recogniseIRBIS(s *sample) layout {
	withSubfields := func(line string) bool { return irbisField.MatchString(line) && strings.Contains(line, "^") }
	if s.count(irbisField) > s.tagged && slices.ContainsFunc(s.lines, withSubfields) {
		return irbis{}
	}
	return nil
}

func (irbis) classify(line string) (string, lineRole) {
	m := irbisField.FindStringSubmatch(line)
	switch {
	case m == nil && strings.TrimSpace(line) == "*****":
		return line, betweenRecords
	case m == nil && strings.HasPrefix(line, "#"), m != nil && len(m[1]) > 3: // MARC has no longer tags
		return line, notAField
	case m == nil:
		return line, unclaimed
	case strings.Trim(m[2], " ^") == "":
		return line, decoration
	case len(m[1]) == 1 && !strings.HasPrefix(m[2], "^"):
		return "00" + m[1] + " " + m[2], controlField
	}
	return fmt.Sprintf("%03s %s", m[1], m[2]), startsField
}

func (irbis) parse(_ *Reader, f *textField) (Field, error) {
	tag, text := f.text[:3], f.text[4:]
	if !strings.HasPrefix(text, "^") {
		text = "a" + text
	}
	subfields := splitSubfields(text, "^")
	for i := range subfields {
		subfields[i] = Subfield{unicode.ToLower(subfields[i].Code), strings.TrimSpace(subfields[i].Value)}
	}
	return dataField(tag, "", subfields), nil
}

func (irbis) sameRecord(_, f *textField) bool { return !f.startsRecord }

// finish gives persons the tags of UNIMARC. The file of authors, ATHRA, keeps them under those of bodies.
func (irbis) finish(r *Record, _ *textField) {
	isAuthor := func(f Field) bool { return f.Tag == "920" && strings.EqualFold(f.Subfield('a'), "ATHRA") }
	if !slices.ContainsFunc(r.Fields, isAuthor) {
		return
	}
	for i := range r.Fields {
		switch f := &r.Fields[i]; f.Tag {
		case "210", "410", "510", "710":
			if f.Tag, f.Ind2 = f.Tag[:1]+"00", '0'; f.Subfield('b') != "" {
				f.Ind2 = '1' // the name is entered under the surname
			}
		}
	}
}
