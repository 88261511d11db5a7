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
