package identity

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// MadeID returns an id for a record that has none: a hash of the public part of
// its heading's field, which is nil if it has no heading. The id becomes an
// address. So it takes the subfields that the schema fixes for this, and not
// those that are printed, and a better display moves no page.
func MadeID(heading *marc.Field, row *schema.Field, d *schema.Dialect) string {
	var words []byte
	switch {
	case heading == nil:
		words = []byte("other ")
	case fields.EmbeddedTag(fields.Subfield(heading, row, schema.Embedded)) == "":
		words = appendIDWords([]byte(fields.EntityOf(heading, row, row.Kind.IDEntity)+" "), heading, row)
	default:
		words = []byte("work ")
		for _, inner := range fields.Embedded(heading, row)[1:] {
			if innerRow := fields.EmbeddedRow(d, inner.Tag); innerRow != nil {
				words = appendIDWords(words, &inner, innerRow)
			}
		}
	}
	sum := sha256.Sum256(words)
	return "h" + hex.EncodeToString(sum[:6])
}

func appendIDWords(words []byte, f *marc.Field, row *schema.Field) []byte {
	codes := row.Kind.IDSubfields
	for _, s := range f.Subfields {
		meaning := row.Meaning(s.Code)
		isFixed := codes == "" || strings.ContainsRune(codes, s.Code)
		if meaning == schema.SubdivisionText || meaning == schema.Text && isFixed {
			words = AppendWords(words, tidy.Text(s.Value))
		}
	}
	return words
}

// AppendWords appends text as headings are compared: its words in lower case,
// each with a space after it. Diacritics stay, since Čuk and Cuk are two names.
func AppendWords(words []byte, text string) []byte {
	inWord := false
	for _, r := range text {
		switch {
		case isPartOfWord(r):
			words = utf8.AppendRune(words, unicode.ToLower(r))
			inWord = true
		case inWord:
			words = append(words, ' ')
			inWord = false
		}
	}
	if inWord {
		words = append(words, ' ')
	}
	return words
}

// isPartOfWord keeps C, C++ and C# apart.
func isPartOfWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '+' || r == '#'
}
