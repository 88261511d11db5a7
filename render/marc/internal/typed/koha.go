package typed

import (
	"regexp"
	"strings"
)

// koha is Koha's plain view, with a subfield a line:
//
//	100 1  _aSmith, Ann,
//	       _d1900-1980
type koha struct{ tables tables }

// kohaDelimiter stands for the underscore before a code, since text has underscores too.
const kohaDelimiter = "\x1f"

var (
	kohaField    = regexp.MustCompile(`^\s*(\w{3})(\s[\s\da-z#|]{0,6}\s|\s)_([a-zA-Z\d](?:[^\s$‡ǂ].*|\s+[^\s$‡ǂ|].*)?)$`)
	kohaFirstA   = regexp.MustCompile(`^\s*(?:\w{3}[\s\da-z#|]{0,7}\s)?_a`)
	kohaSubfield = regexp.MustCompile(`^\s*_([a-zA-Z\d].*)$`)
)

func recogniseKoha(s *sample) layout {
	if s.count(kohaField) > s.tagged && s.has(kohaFirstA) {
		return koha{s.tables}
	}
	return nil
}

func (koha) classify(line string) (string, lineRole) {
	if m := kohaField.FindStringSubmatch(line); m != nil {
		return m[1] + m[2] + kohaDelimiter + m[3], startsField
	}
	if m := kohaSubfield.FindStringSubmatch(line); m != nil {
		return kohaDelimiter + m[1], addsSubfield
	}
	return classifyShownControl(line, "")
}

func (l koha) parse(_ *Reader, f *textField) (Field, error) {
	start, text, _ := strings.Cut(f.text, kohaDelimiter)
	tag, between := start[:3], start[3:]
	indicators, ok := l.tables.shownIndicators(tag, between)
	if !ok {
		return Field{}, errBadField
	}
	return dataField(tag, indicators, splitSubfields(text, kohaDelimiter)), checkTag(tag)
}
