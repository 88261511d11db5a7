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

var irbisField = regexp.MustCompile(`^\s*#\s*0*(\d+): ?(.*)$`)

func recogniseIRBIS(s *sample) layout {
	withSubfields := func(line string) bool { return irbisField.MatchString(line) && strings.Contains(line, "^") }
	if s.count(irbisField) > s.tagged && slices.ContainsFunc(s.lines, withSubfields) {
		return irbis{}
	}
	return nil
}

func (irbis) classify(line string) (string, lineRole) {
	m := irbisField.FindStringSubmatch(line)
	if m == nil {
		switch {
		case strings.TrimSpace(line) == "*****":
			return line, betweenRecords
		case strings.HasPrefix(line, "#"):
			return line, notAField
		}
		return line, unclaimed
	}
	number, text := m[1], m[2]
	tagged := fmt.Sprintf("%03s %s", number, text)
	switch {
	case len(number) > 3: // MARC has no such tags
		return line, notAField
	case strings.Trim(text, " ^") == "":
		return line, decoration
	case len(number) == 1 && !strings.HasPrefix(text, "^"):
		return tagged, controlField
	}
	return tagged, startsField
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
			f.Tag = f.Tag[:1] + "00"
			f.Ind2 = '0'
			if f.Subfield('b') != "" {
				f.Ind2 = '1' // the name is entered under the surname
			}
		}
	}
}
