package authority

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
)

// recordID finds a record's id, or makes one from its heading.
func recordID(r *Record) (id string, made bool) {
	if id = clean(r.value(schema.ID)); id == "" {
		id = systemID(r)
	}
	// Some of the COMARC manual's examples have the id where the status belongs.
	if id == "" {
		if id = clean(r.value(schema.Status)); len(id) == 1 {
			id = ""
		}
	}
	for _, number := range [...]schema.Meaning{schema.SystemNumber, schema.Number, schema.ISNI, schema.LCCN} {
		if id == "" {
			id = clean(r.value(number))
		}
	}
	if id != "" {
		return id, false
	}
	sum := sha256.Sum256(r.Heading.appendNormal([]byte(r.Heading.Entity + " ")))
	return "h" + hex.EncodeToString(sum[:6]), true
}

func systemID(r *Record) string {
	if f := r.MARC.Field("000"); f != nil && len(f.Subfields) > 0 {
		return clean(f.Subfields[0].Value)
	}
	return clean(r.value(schema.SystemID))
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

// otherIDs lists the further spellings by which links may name a record.
func (r *Record) otherIDs() []string {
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
		case r.Dialect == MARC21:
			ids = append(ids, anyAgency+r.ID)
		}
	}
	// The BnF links by the eight digits between its prefix and the check character.
	if digits, ok := strings.CutPrefix(r.ID, "FRBNF"); ok && len(digits) == 9 {
		ids = append(ids, digits[:8])
	}
	for f, row := range r.dataFields() {
		for _, s := range f.Subfields {
			switch row.Meaning(s.Code) {
			case schema.LCCN:
				ids = append(ids, "(DLC)"+s.Value, s.Value)
			case schema.SystemNumber, schema.Number, schema.NumberURI:
				if !isDigits(s.Value) { // a bare number from another system could be any record's
					ids = append(ids, s.Value)
				}
			}
		}
	}
	return ids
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
