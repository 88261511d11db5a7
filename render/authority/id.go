package authority

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// recordID finds a record's id, or makes one from its heading.
func recordID(r *Record) (id string, made bool) {
	if id = cmp.Or(clean(r.value(schema.ID)), clean(r.value(schema.SystemID))); id != "" {
		return id, false
	}
	// Some of the COMARC manual's examples have the id where the status belongs.
	if id = clean(r.value(schema.Status)); len(id) > 1 {
		return id, false
	}
	d := r.Dialect.schema()
	for _, number := range [...]schema.Meaning{schema.SystemNumber, schema.Number, schema.ISNI, schema.LCCN} {
		for _, place := range d.Places(number) {
			// The id is published, so it comes from no field that the library hides.
			if id = clean(r.MARC.Field(place.Tag).Subfield(place.Code)); id != "" && !slices.Contains(d.Usage.GiveNoID, place.Tag) && !r.policy.hides(place) {
				return id, false
			}
		}
	}
	return madeID(r), true
}

// madeID hashes a heading. It takes the subfields that the schema fixes for
// this, and not those that are printed, so that a better display moves no page.
func madeID(r *Record) string {
	normal := []byte(Other + " ")
	if h := &r.Heading; len(h.Parts) > 0 {
		f := &r.MARC.Fields[h.field]
		if embeddedTag(subfield(f, h.row, schema.Embedded)) == "" {
			normal = appendIDText([]byte(entityOf(f, h.row, h.row.Kind.IDEntity)+" "), f, h.row)
		} else {
			normal = []byte(Work + " ")
			for _, inner := range embeddedFields(f, h.row)[1:] {
				if row := embeddedRow(r.Dialect.schema(), inner.Tag); row != nil {
					normal = appendIDText(normal, &inner, row)
				}
			}
		}
	}
	sum := sha256.Sum256(normal)
	return "h" + hex.EncodeToString(sum[:6])
}

func appendIDText(dst []byte, f *marc.Field, row *schema.Field) []byte {
	for _, s := range f.Subfields {
		codes, meaning := row.Kind.IDSubfields, row.Meaning(s.Code)
		if meaning == schema.SubdivisionText || meaning == schema.Text && (codes == "" || strings.ContainsRune(codes, s.Code)) {
			dst = appendNormalText(dst, clean(s.Value))
		}
	}
	return dst
}

// appendNormal appends the heading's words in lower case, each with a space
// after it. Diacritics stay: Čuk and Cuk are two names.
func (h *Heading) appendNormal(dst []byte) []byte {
	for _, p := range h.Parts {
		if p.Embedded != nil {
			dst = p.Embedded.appendNormal(dst)
		}
		dst = appendNormalText(dst, p.Text)
	}
	return dst
}

func appendNormalText(dst []byte, text string) []byte {
	inWord := false
	for _, r := range text {
		switch {
		// C, C++ and C# are three headings.
		case unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '+' || r == '#':
			dst, inWord = utf8.AppendRune(dst, unicode.ToLower(r)), true
		case inWord:
			dst, inWord = append(dst, ' '), false
		}
	}
	if inWord {
		dst = append(dst, ' ')
	}
	return dst
}

// anyAgency stands before the id of a record that names no agency, so that a
// link with any agency's prefix finds it.
const anyAgency = "()"

// idSpellings lists the further spellings by which links may name a record.
func (r *Record) idSpellings() []string {
	var ids []string
	if !r.madeID {
		if spelling(r.ID) != r.ID {
			ids = append(ids, r.ID)
		}
		switch agency := r.value(schema.IDAgency); {
		case isURL(agency):
			ids = append(ids, agency)
		case agency != "":
			ids = append(ids, "("+strings.TrimSpace(agency)+")"+r.ID)
		case r.Dialect.schema().Usage.AgencyInLinks:
			ids = append(ids, anyAgency+r.ID)
		}
	}
	// The BnF links by the eight digits between its prefix and the check character.
	if digits, ok := strings.CutPrefix(r.ID, "FRBNF"); ok && len(digits) == 9 {
		ids = append(ids, digits[:8])
	}
	return append(ids, r.otherIDs...)
}

// spelling evens out the ways in which one id is written.
func spelling(id string) string {
	if isDigits(id) {
		return strings.TrimLeft(id, "0")
	}
	id = strings.ToLower(strings.ReplaceAll(id, " ", ""))
	id = strings.TrimPrefix(id, "(uri)")
	id = strings.TrimPrefix(strings.TrimPrefix(id, "https://"), "http://")
	return strings.TrimSuffix(id, "/")
}

// linkSpellings lists what a link may mean, the likeliest first.
func linkSpellings(link string) []string {
	s := spelling(link)
	all := []string{s}
	if _, number, ok := strings.Cut(s, ")"); ok && s[0] == '(' {
		all = append(all, anyAgency+number)
	}
	if last := s[strings.LastIndexByte(s, '/')+1:]; last != s && !isDigits(last) {
		all = append(all, last)
	}
	return all
}
