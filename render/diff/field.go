package diff

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/authority"
	"kazalka/render/internal/invisible"
	"kazalka/render/internal/packed"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A field is an access point, an identifier, or a note or fact with a link, as it is recorded.
// A catalogue copies the tag, the subfields and the links of a heading, which no display shows.
type field struct {
	marc.Field
	row *schema.Field
}

const (
	otherScriptTag = "880"
	linkageCode    = '6'
)

// ownTag returns the tag that a field has, or for an 880 the tag that it stands for.
func ownTag(f *marc.Field) string {
	if f.Tag != otherScriptTag {
		return f.Tag
	}
	tag, _, _ := strings.Cut(strings.TrimSpace(f.Subfield(linkageCode)), "-")
	return tag
}

// newField gives a field its row of the schema, which is nil for a tag of which nothing is known.
func newField(f marc.Field, dialect *schema.Dialect) field {
	row := dialect.Field(ownTag(&f))
	if row == nil {
		row = dialect.Fallback(ownTag(&f))
	}
	return field{Field: f, row: row}
}

// comparedFields packs the public field of the record's heading, and its other fields that are compared.
func comparedFields(record *authority.Record) (heading string, others []string) {
	dialect := schema.Named(string(record.Dialect))
	for _, public := range record.Public().Fields {
		f := newField(public, dialect)
		if !f.isCompared() {
			continue
		}
		if heading == "" && f.Tag == record.Heading.Tag {
			heading = packField(f)
		} else {
			others = append(others, packField(f))
		}
	}
	return heading, others
}

func (f field) isCompared() bool {
	hasValue := func(s marc.Subfield) bool { return strings.TrimSpace(s.Value) != "" }
	if f.row == nil || !slices.ContainsFunc(f.Subfields, hasValue) {
		return false
	}
	return !f.isDescriptive() || len(f.links()) > 0
}

// isDescriptive reports whether a field is a note or a fact. Its text is compared as it is displayed,
// so only its links are compared here.
func (f field) isDescriptive() bool { return !f.row.Role.IsAccessPoint() && !f.isIdentifier() }

// isIdentifier reports whether a field is for a web address, or for a number or code in the block 0XX.
// That block also has the record's id, its facts and the agencies that changed it, which are none.
func (f field) isIdentifier() bool {
	isFor := func(m schema.Meaning) bool {
		return slices.ContainsFunc(f.row.Subfields, func(s schema.Subfield) bool { return s.Meaning == m })
	}
	if !strings.HasPrefix(f.Tag, "0") {
		return isFor(schema.WebAddress)
	}
	return f.row.Value == schema.Unknown && !f.row.HasFacts && !isFor(schema.Agency)
}

// packField leaves out what may differ between two exports of
// the same record: empty subfields, and the numbers that pair a field with its 880.
func packField(f field) string {
	data := packed.AppendText(nil, f.Tag)
	data = packed.AppendNumbers(data, int(max(f.Ind1, ' ')), int(max(f.Ind2, ' ')))
	for _, s := range f.Subfields {
		value := plainValue(s)
		if f.Tag == otherScriptTag && s.Code == linkageCode {
			value = ownTag(&f.Field)
		} else if f.row.Meaning(s.Code) == schema.Linkage {
			continue
		}
		if value != "" {
			data = packed.AppendNumbers(data, int(s.Code))
			data = packed.AppendText(data, value)
		}
	}
	return string(data)
}

// plainValue evens out what depends on an export's character set, and the blanks around a value.
func plainValue(s marc.Subfield) string {
	return strings.TrimSpace(norm.NFC.String(strings.Map(visible, s.Value)))
}

// visible shows each character set's non-sort marks as one sign, and lets no other control character be printed.
// It drops the marks of direction and their like, which MARC-8 does not have.
func visible(c rune) rune {
	switch {
	case c == '\u0088', c == '\u0089', c == '\u0098', c == '\u009c':
		return '≠'
	case unicode.IsControl(c):
		return ' '
	case invisible.Is(c):
		return -1
	}
	return c
}

func unpackField(data, dialect string) field {
	r := packed.Reader(data)
	f := marc.Field{Tag: r.Text(), Ind1: rune(r.Number()), Ind2: rune(r.Number())}
	for r != "" {
		f.Subfields = append(f.Subfields, marc.Subfield{Code: rune(r.Number()), Value: r.Text()})
	}
	return newField(f, schema.Named(dialect))
}

// tagged returns the field as a cataloguer types it.
func (f field) tagged() string {
	var text strings.Builder
	text.WriteString(f.Tag + " " + f.indicators() + " ")
	for _, s := range f.Subfields {
		text.WriteString("$" + string(s.Code) + s.Value)
	}
	return strings.Map(visible, text.String())
}

func (f field) indicators() string {
	both := strings.Map(visible, string([]rune{f.Ind1, f.Ind2}))
	return strings.ReplaceAll(both, " ", "#")
}

// text returns the subfields that are read: the words of a heading, or the first subfield of an identifier.
func (f field) text() (subfields []marc.Subfield) {
	if !f.row.Role.IsAccessPoint() {
		return f.Subfields[:min(1, len(f.Subfields))]
	}
	for _, s := range f.Subfields {
		if f.row.Meaning(s.Code).IsHeadingText() {
			subfields = append(subfields, s)
		}
	}
	return subfields
}

// words returns the field's text without punctuation between its subfields.
func (f field) words() string {
	var values []string
	for _, s := range f.text() {
		values = append(values, s.Value)
	}
	return strings.Join(values, " ")
}

// codes returns the codes of the field's text, as in "$a$x".
func (f field) codes() string {
	var codes strings.Builder
	for _, s := range f.text() {
		codes.WriteString("$" + string(s.Code))
	}
	return codes.String()
}

// links returns the ids and addresses by which the field leads elsewhere.
func (f field) links() (links []string) {
	for _, s := range f.Subfields {
		isAddress := strings.Contains(s.Value, "://")
		listed := f.row.Subfield(s.Code)
		isLinkOfFact := listed != nil && listed.Form == "link"
		if isAddress || isLinkOfFact || f.row.Meaning(s.Code) == schema.Link {
			links = append(links, s.Value)
		}
	}
	return links
}

// systemNumbers returns the numbers that the field says its record has in other systems.
func (f field) systemNumbers() (numbers []string) {
	for _, s := range f.Subfields {
		if meaning := f.row.Meaning(s.Code); meaning == schema.LCCN || meaning == schema.SystemNumber {
			numbers = append(numbers, s.Value)
		}
	}
	return numbers
}

// reading returns a text's letters and digits, which are the same in a field and in its display.
func reading(text string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsNumber(c) {
			return c
		}
		return -1
	}, text)
}
