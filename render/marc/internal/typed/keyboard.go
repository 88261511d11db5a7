package typed

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

// A cataloguer who types a Cyrillic name often leaves the keyboard as it is for the codes.

// latinKeys gives the Latin letter on the same key of a Serbian or Macedonian
// keyboard, which is mostly the letter of the same sound.
var latinKeys = map[rune]rune{
	'а': 'a', 'б': 'b', 'ц': 'c', 'д': 'd', 'е': 'e', 'ф': 'f', 'г': 'g', 'х': 'h', 'и': 'i', 'ј': 'j',
	'к': 'k', 'л': 'l', 'м': 'm', 'н': 'n', 'о': 'o', 'п': 'p', 'љ': 'q', 'р': 'r', 'с': 's', 'т': 't',
	'у': 'u', 'в': 'v', 'њ': 'w', 'џ': 'x', 'ѕ': 'y', 'з': 'z', 'і': 'i', 'й': 'j',
}

// lookalikes are the letters that look like another Latin letter than that of their key.
var lookalikes = map[rune]rune{'с': 'c', 'р': 'p', 'х': 'x', 'у': 'y'}

// latinCode returns the code that a Cyrillic letter stands for, or 0. The field's
// table decides between the letter that it looks like and the letter on its key.
func (t tables) latinCode(tag string, letter rune, before []Subfield) rune {
	letter = unicode.ToLower(letter)
	key := latinKeys[letter]
	lookalike := lookalikes[letter]
	if lookalike == 0 {
		return key
	}
	// After $g, the rest of an inverted name is in $h.
	continuesInversion := key == 'h' && len(before) > 0 && before[len(before)-1].Code == 'g'
	if t.lists(tag, key) && (continuesInversion || !t.lists(tag, lookalike)) {
		return key
	}
	return lookalike
}

// codedMeaning returns the meaning of a subfield whose value is a code of small Latin letters, or Unknown.
func (t tables) codedMeaning(tag string, code rune) schema.Meaning {
	for _, d := range t {
		row := d.Field(tag)
		if row == nil {
			continue
		}
		switch meaning := row.Meaning(code); meaning {
		case schema.RelationCode, schema.RelationCodes, schema.TracingControl, schema.Status, schema.RecordType,
			schema.Script, schema.Language, schema.SourceLanguage, schema.CataloguingLanguage, schema.CataloguingScript:
			return meaning
		}
	}
	return schema.Unknown
}

// longestCodedValue is UNIMARC's $5.
const longestCodedValue = 5

// isCyrillicCode reports whether a value could be a code that was typed in Cyrillic.
func isCyrillicCode(value string) bool {
	const bytesPerLetter = 2
	value = strings.TrimSpace(value)
	if len(value) > bytesPerLetter*longestCodedValue {
		return false
	}
	hasCyrillic := false
	for _, r := range value {
		switch {
		case r == '{': // a mnemonic, with which AppendField says that the value is meant
			return false
		case r < utf8.RuneSelf:
			continue
		case latinKeys[r] == 0:
			return false
		}
		hasCyrillic = true
	}
	return hasCyrillic
}

// latinValue converts a code that was typed in Cyrillic. Languages are read by sound, as срп is srp.
func latinValue(value string, meaning schema.Meaning) string {
	letters := []rune(strings.TrimSpace(value))
	isLanguage := len(letters) == 3 && meaning != schema.RelationCode && meaning != schema.RelationCodes
	for i, r := range letters {
		// A last х is h, for a narrower term, since x only fills the places before a code.
		isNarrowerTerm := r == 'х' && i == len(letters)-1 && meaning != schema.RecordType
		if isLanguage || isNarrowerTerm {
			letters[i] = cmp.Or(latinKeys[r], r)
		} else {
			letters[i] = cmp.Or(lookalikes[r], latinKeys[r], r)
		}
	}
	return string(letters)
}

// lessCyrillicCodes returns a subfield's code and text with Latin letters for the codes, and warns of each.
func (t *Reader) lessCyrillicCodes(f *textField, tag, piece string, before []Subfield) string {
	code, size := utf8.DecodeRuneInString(piece)
	value := piece[size:]
	if size > 1 {
		if latin := t.tables.latinCode(tag, code, before); latin != 0 {
			cause := message.New("typed.cyrillic-code", "typed", string(code), "code", string(latin))
			f.note(f.Line, "cyrillic-code", cause)
			code = latin
			piece = string(latin) + value
		}
	}
	if !isCyrillicCode(value) {
		return piece
	}
	meaning := t.tables.codedMeaning(tag, code)
	if meaning == schema.Unknown {
		return piece
	}
	latin := latinValue(value, meaning)
	f.note(f.Line, "cyrillic-code",
		message.New("typed.cyrillic-value", "code", string(code), "typed", strings.TrimSpace(value), "value", latin))
	return string(code) + latin
}

var (
	cyrillicBareLine = regexp.MustCompile(`^\d{3}\s*` + indicatorSign + `{2}\s+(?:\d\S+\s+)*а\p{Lu}`)
	cyrillicBareCode = regexp.MustCompile(`\s[а-џ][\p{Lu}\d(]`)
)

// lessCyrillicBareCodes converts the codes of a line in the manual's notation, if its $a is Cyrillic.
func lessCyrillicBareCodes(line string) string {
	if !cyrillicBareLine.MatchString(line) {
		return line
	}
	return cyrillicBareCode.ReplaceAllStringFunc(line, func(found string) string {
		letter, size := utf8.DecodeRuneInString(found[1:])
		code := cmp.Or(unimarcTables().latinCode(line[:3], letter, nil), letter)
		return " " + string(code) + found[1+size:]
	})
}
