package authority

import (
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// A Dialect is a format of authority records. The empty one means "detect it".
type Dialect string

// The dialects.
const (
	COMARC  Dialect = "comarc"
	UNIMARC Dialect = "unimarc"
	MARC21  Dialect = "marc21"
)

var dialects = []Dialect{COMARC, UNIMARC, MARC21}

// schema is nil for an unknown dialect.
func (d Dialect) schema() *schema.Dialect { return schema.Named(string(d)) }

// ParseDialect reads a dialect's name, such as "comarc" or "MARC 21".
func ParseDialect(name string) (Dialect, error) {
	d := Dialect(strings.TrimSuffix(strings.ToLower(strings.ReplaceAll(name, " ", "")), "/a"))
	if d != "" && d.schema() == nil {
		return "", message.New("record.unknown-dialect", "name", name)
	}
	return d, nil
}

// detect tells a record's dialect by its tags and subfields.
func detect(m *marc.Record) Dialect {
	var name1XX, name2XX, comarc, unimarc bool
	for i := range m.Fields {
		f := &m.Fields[i]
		switch block(f.Tag) {
		case '0':
			comarc = comarc || f.Tag == "001" && len(f.Subfields) > 0
		case '1':
			a := f.Subfield('a')
			fixed := f.Tag == "100" && isFixedData(a)
			unimarc = unimarc || fixed
			comarc = comarc || f.Tag == "100" && a == "" && len(f.Subfields) > 0
			name1XX = name1XX || a != "" && !fixed && isMARC21Heading(f) || f.Tag[1] == '8' && a == ""
		case '2':
			// MARC 21's 260 is a note.
			name2XX = name2XX || f.Tag != "260" || !name1XX
			fallthrough
		case '4', '5', '7':
			unimarc = unimarc || hasUNIMARCControls(f)
		}
	}
	switch {
	case !name2XX && (name1XX || leaderAt(m, 6) == 'z' && m.Field("040") != nil):
		return MARC21
	case comarc:
		return COMARC
	case unimarc || m.Leader != "" && m.Field("000") == nil:
		return UNIMARC
	}
	return COMARC
}

// isMARC21Heading tells a 1XX heading from the coded data that UNIMARC keeps
// under the same tags.
func isMARC21Heading(f *marc.Field) bool {
	if row := schema.MARC21().Field(f.Tag); row == nil || row.Kind.Name == "subdivision" {
		return false
	}
	a := f.Subfield('a')
	return f.Tag != "150" || len(a) > 1 || a[0] < 'a'
}

// isFixedData recognises UNIMARC's 100 $a, which starts with a date.
func isFixedData(a string) bool { return len(a) >= 12 && isDigits(strings.ReplaceAll(a[:8], " ", "0")) }

func hasUNIMARCControls(f *marc.Field) bool {
	for _, s := range f.Subfields {
		switch {
		case s.Code == '0', s.Code == '1', s.Code == '4', s.Code == '6',
			s.Code == '7' && len(s.Value) == 8,
			s.Code == '8' && len(s.Value) == 6,
			s.Code == '5' && len(s.Value) > 1 && (s.Value[1] == '0' || s.Value[1] == '|'):
			return true
		}
	}
	return false
}

// foreignKind returns "bibliographic" or "holdings" for a record that is no
// authority record.
func foreignKind(m *marc.Record) string {
	kind, level := leaderAt(m, 6), leaderAt(m, 7)
	title, proper := m.Field("245"), m.Field("200")
	switch {
	case strings.IndexByte("abcdefgijklmoprt", kind) >= 0 && strings.IndexByte("abcdims", level) >= 0,
		title.Subfield('a') != "" && title.Subfield('t') == "" && title.Subfield('1') == "",
		proper != nil && len(strings.TrimSpace(m.Field("100").Subfield('a'))) >= 34,
		proper != nil && m.Field("210").Subfield('d') != "" && m.Field("210").Subfield('c') != "",
		proper != nil && (proper.Ind1 == '0' || proper.Ind1 == '1') && proper.Ind2 == ' ' &&
			(m.Field("215") != nil || m.Field("700").Subfield('4') != ""):
		return "bibliographic"
	case m.Field("852") != nil && (m.Field("004") != nil || strings.IndexByte("uvxy", kind) >= 0):
		for _, f := range m.Fields {
			if b := block(f.Tag); b == '1' || b == '2' {
				return ""
			}
		}
		return "holdings"
	}
	return ""
}

// block is the first digit of a numeric tag, and 0 for a local tag such as CAT.
func block(tag string) byte {
	if len(tag) != 3 || !isDigits(tag) {
		return 0
	}
	return tag[0]
}

func leaderAt(m *marc.Record, position int) byte {
	if position >= len(m.Leader) {
		return ' '
	}
	return m.Leader[position]
}
