package authority

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/identity"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// HasID reports whether the record has an id, or a number that stands for one. Otherwise its ID is made from its heading.
func (r *Record) HasID() bool { return !r.madeID }

// recordID finds a record's id, or makes one from its heading.
func recordID(r *Record, heading *marc.Field) (id string, made bool) {
	if id := r.identity().ID(); id != "" {
		return id, false
	}
	return madeID(r, heading), true
}

func (r *Record) identity() identity.Record {
	return identity.Record{MARC: r.MARC, Schema: r.Dialect.schema(), Hides: r.policy.Hides}
}

// madeID hashes the public part of a heading's field. It takes the subfields that the schema fixes for
// this, and not those that are printed, so that a better display moves no page.
func madeID(r *Record, f *marc.Field) string {
	normal := []byte(Other + " ")
	if h := &r.Heading; len(h.Parts) > 0 {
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
