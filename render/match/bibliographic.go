package match

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/authority"
	"kazalka/render/internal/nonsort"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A controlledField is a field of a bibliographic record whose heading should come from the authority file.
type controlledField struct {
	heading authority.Heading
	ids     []string // of authority records
	queries []query  // the heading whole, then with one subdivision fewer each time
}

// Positions of the leader.
const statusAt, typeAt = 5, 6

// leaderCode returns a code of the leader, or of COMARC's field 001, which stands for it.
func leaderCode(m *marc.Record, position int, comarcCode rune) string {
	if code := m.Field("001").Subfield(comarcCode); code != "" {
		return strings.TrimSpace(code)
	}
	if position < len(m.Leader) {
		return m.Leader[position : position+1]
	}
	return ""
}

func isDeleted(m *marc.Record) bool { return leaderCode(m, statusAt, 'a') == "d" }

// formatOf tells a bibliographic record's format by the field of its title. usual is for a record without one.
// It returns nil for a record of authorities or of holdings.
func formatOf(m *marc.Record, usual *schema.Dialect) *schema.Dialect {
	title := m.Field("200")
	isPersonalName := title != nil && title.Ind1 == ' ' && title.Ind2 != ' '
	recordType := leaderCode(m, typeAt, 'b')
	switch {
	case slices.Contains([]string{"x", "y", "z"}, recordType), isPersonalName:
		return nil
	case title != nil:
		return schema.UNIMARC()
	case recordType == "u", recordType == "v": // holdings in MARC 21, but COMARC/B has u for an event
		return nil
	case m.Field("245") != nil:
		return schema.MARC21()
	case slices.ContainsFunc(m.Fields, isOnlyInAuthorities):
		return nil
	}
	return usual
}

// isOnlyInAuthorities reports whether a field, in a record that has no title, is a heading or a variant.
func isOnlyInAuthorities(f marc.Field) bool {
	for _, d := range schema.All() {
		row := d.Field(f.Tag)
		isAccessPoint := row != nil && (row.Role == schema.Heading || row.Role == schema.Variant)
		if isAccessPoint && d.Controlled(f.Tag) == nil {
			return true
		}
	}
	return false
}

// idOf returns a bibliographic record's id. For one without, it gives the record's number in its file, as in #12.
func idOf(m *marc.Record) string {
	valueOf := func(tag string) string {
		if f := m.Field(tag); f != nil {
			return f.Value
		}
		return ""
	}
	id := strings.TrimSpace(cmp.Or(valueOf("001"), valueOf("000"), m.Field("000").Subfield('x')))
	if id == "" {
		return "#" + strconv.Itoa(m.Place.Record)
	}
	return strings.Clone(id) // or it would keep the whole record in memory
}

// readControlled returns nil for a field that is not controlled, or has no heading.
func readControlled(f *marc.Field, d *schema.Dialect) *controlledField {
	row := d.Controlled(f.Tag)
	if row == nil {
		return nil
	}
	c := &controlledField{heading: headingOf(f, row, d), ids: idsOf(f, row)}
	if len(c.heading.Parts) == 0 {
		return nil
	}
	q := query{kinds: []authority.Entity{c.heading.Entity}, thesaurus: thesaurusOfField(f, row, d)}
	if row.IsJurisdiction(f.Ind1, f.Ind2) { // the authority file has it as a place
		q.kinds = append(q.kinds, authority.Place)
	}
	const mostTried = 12 // a damaged field may have thousands of subdivisions
	h := c.heading
	for {
		q.name = parseHeading(&h)
		c.queries = append(c.queries, q)
		last := len(h.Parts) - 1
		if last == 0 || !h.Parts[last].Subdivision || len(c.queries) == mostTried {
			return c
		}
		h.Parts = h.Parts[:last]
	}
}

// headingOf takes the subfields of the heading, and leaves out relators, numbering and the like.
func headingOf(f *marc.Field, row *schema.Controlled, d *schema.Dialect) authority.Heading {
	entity := row.Kind.Refine(row.Kind.Entity, f.Ind1, f.Subfield('t') != "")
	h := authority.Heading{Tag: f.Tag, Pattern: row.Kind.Pattern, Entity: authority.Entity(entity)}
	current, currentRow := &h, row // those of the embedded field, once one has been opened
	for _, s := range f.Subfields {
		text := shownText(s.Value)
		switch {
		case text == "":
		case s.Code == '1' && d.Embeds():
			if inner := d.Controlled(text[:min(len(text), len(f.Tag))]); inner != nil {
				current, currentRow = embed(&h, inner), inner
			}
		case strings.ContainsRune(currentRow.Subfields, s.Code):
			current.Parts = append(current.Parts, authority.Part{Code: s.Code, Text: text})
		case strings.ContainsRune(row.Subdivisions, s.Code):
			h.Parts = append(h.Parts, authority.Part{Code: s.Code, Text: text, Subdivision: true})
		}
	}
	return h
}

// embed adds an empty heading to h, as its name or else its title, and returns it to be filled.
func embed(h *authority.Heading, row *schema.Controlled) *authority.Heading {
	part := authority.Part{Code: 'a', Embedded: &authority.Heading{Pattern: row.Kind.Pattern}}
	if len(h.Parts) > 0 {
		part.Code = 't'
	}
	h.Parts = append(h.Parts, part)
	return part.Embedded
}

func shownText(recorded string) string {
	return singleSpaced(strings.Map(visible, nonsort.Unify(norm.NFC.String(recorded))))
}

// idsOf returns the ids of the field's authority record.
func idsOf(f *marc.Field, row *schema.Controlled) []string {
	var ids []string
	for i, s := range f.Subfields {
		id := strings.TrimSpace(s.Value)
		if !strings.ContainsRune(row.Links, s.Code) || strings.Trim(id, "0") == "" {
			continue
		}
		isLanguage := s.Code == '9' && !strings.ContainsAny(id, "0123456789") // as in COMARC
		// UNIMARC puts the id of each subdivision before it.
		opensSubdivision := i+1 < len(f.Subfields) && strings.ContainsRune(row.Subdivisions, f.Subfields[i+1].Code)
		if !isLanguage && (s.Code != '3' || !opensSubdivision) {
			ids = append(ids, id)
		}
	}
	return ids
}

// withoutFinalMark takes off the comma before a relator, and the full stop that ends a field.
// The stop of an initial or of an ellipsis stays.
func withoutFinalMark(heading string) string {
	heading = strings.TrimRight(heading, " ,;:/")
	rest, hasStop := strings.CutSuffix(heading, ".")
	lastWord := rest[len(strings.TrimRightFunc(rest, unicode.IsLetter)):]
	if !hasStop || utf8.RuneCountInString(lastWord) == 1 || strings.HasSuffix(rest, ".") {
		return heading
	}
	return rest
}
