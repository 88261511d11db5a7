package typed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// indicatorSign is what people type as an indicator.
const indicatorSign = `[0-9#_\\□⊔^]`

// fieldParts are the parts of a line such as "210 02 $aName$cPlace".
type fieldParts struct {
	tag        string
	indicators string
	delimiter  string
	text       string // all that follows the first delimiter
}

// These two give the four parts. A full stop is an indicator only beside a fill character, since it may end a number.
var (
	delimitedLine = regexp.MustCompile(`^(\w{3})([\s0-9a-z#_\\□⊔^|]*?|\s+Ul\s+|\s+(?:\.\||\|\.)\s*)(\$\$|[$‡ǂ])(.+)$`)
	pipedLine     = regexp.MustCompile(`^(\w{3})([\s0-9#_\\□⊔^|]*?)(\|)([a-z0-9а-џ].*)$`)
)

var (
	// Cataloguing clients leave out the code of a first $a.
	impliedLine = regexp.MustCompile(`^(\d{3}\s[\s0-9#_\\□⊔]{1,4}\s)(\p{Lu}[^$‡ǂ]*)([$‡ǂ])(.+)$`)
	boldSign    = regexp.MustCompile(`(?:<b>|<strong>|\*\*)([$‡ǂ|]\w)(?:</b>|</strong>|\*\*)`)
)

// cutPlain takes apart the commonest kind of line, "210 02 $a…", without a pattern. Any two signs may be its indicators.
func cutPlain(line string) (parts fieldParts, ok bool) {
	if len(line) < len("210 02 $a") || line[3] != ' ' {
		return fieldParts{}, false
	}
	tag, rest := line[:3], line[4:]
	_, first := utf8.DecodeRuneInString(rest)
	_, second := utf8.DecodeRuneInString(rest[first:])
	indicators := rest[:first+second]
	text, hasDelimiter := strings.CutPrefix(rest[first+second:], " $")
	if !hasDelimiter || text == "" || text[0] == '$' || !scan.IsTag(tag) || tag == "LDR" {
		return fieldParts{}, false
	}
	isProse := tag[1] >= 'a' && tag[2] >= 'a' && rest[0] >= 'a' && rest[1] >= 'a' // as in "and so $c…"
	isScanned := indicators == "ul" || indicators == "Ul"                         // see typedIndicators
	if isProse || isScanned || indicators == nothing {
		return fieldParts{}, false
	}
	return fieldParts{tag, indicators, "$", text}, true
}

func isPlainField(line string) bool {
	_, ok := cutPlain(line)
	return ok
}

// cutDelimited takes apart a line with any delimiter, and any spacing.
func cutDelimited(line string) (parts fieldParts, ok bool) {
	if parts, ok := cutPlain(line); ok {
		return parts, true
	}
	line = boldSign.ReplaceAllString(line, "$1")
	line = impliedLine.ReplaceAllString(line, "$1${3}a$2$3$4")
	for _, pattern := range []*regexp.Regexp{delimitedLine, pipedLine} {
		m := pattern.FindStringSubmatch(line)
		if m == nil {
			continue
		}
		if indicators, ok := typedIndicators(m[2]); ok {
			return fieldParts{m[1], indicators, m[3], m[4]}, true
		}
	}
	return fieldParts{}, false
}

// typedIndicators reads all that stands between a tag and its first subfield.
// It returns a single sign where the spaces do not show which indicator that is.
func typedIndicators(between string) (indicators string, ok bool) {
	indicators = strings.Join(strings.Fields(between), "")
	count := utf8.RuneCountInString(indicators)
	before, after, _ := strings.Cut(between, indicators)
	switch {
	case strings.EqualFold(indicators, "ul"): // what a scanner makes of ⊔1
		return "#1", true
	case count == 1 && len(before) > 1: // a space stands for the first
		return "#" + indicators, true
	case count == 1 && len(after) > 1: // a space stands for the second
		return indicators + "#", true
	}
	return indicators, count <= 2
}

// bothIndicators puts back a blank indicator that was dropped. The field's table says which it was.
func (t *Reader) bothIndicators(tag, indicators string) string {
	if len(indicators) != 1 {
		return indicators
	}
	// The dialects differ in their tracings, and one text may have records of both.
	table := t.tables
	if heading := t.outline.heading; heading != "" && tag >= "300" {
		table = tablesOfTags([]string{heading})
	} else if isUNIMARCHeading(tag) {
		table = unimarcTables()
	}
	return table.placeIndicator(tag, indicators)
}

// delimitedField cuts a field's text into subfields. It notes in f each slip that it mends.
func (t *Reader) delimitedField(f *textField, parts fieldParts) (Field, error) {
	if err := checkTag(parts.tag); err != nil {
		return Field{}, err
	}
	if !startsWithCode(parts.text) && !t.startsWithLateCode(parts.tag, parts.text) {
		return Field{}, errBadField
	}
	first := len(t.subfields)
	for parts.text != "" {
		if parts.text[0] == ' ' {
			parts.text = strings.TrimLeft(parts.text, " ")
			f.note(f.Line, "space-after-delimiter", message.New("typed.space-after-delimiter", "code", parts.text[:1]))
		}
		piece, rest := t.cutSubfield(parts, f.spaced)
		parts.text = rest
		piece = t.lessCyrillicCodes(f, parts.tag, piece, t.subfields[first:])
		piece = t.lessLabel(f, parts.tag, piece)
		if f.spaced {
			_, size := utf8.DecodeRuneInString(piece)
			piece = piece[:size] + strings.TrimSpace(piece[size:])
		}
		piece = fromMnemonics(piece)
		if code, size := utf8.DecodeRuneInString(piece); size > 0 {
			t.subfields = append(t.subfields, Subfield{code, piece[size:]})
		}
	}
	indicators := t.bothIndicators(parts.tag, parts.indicators)
	return dataField(parts.tag, indicators, t.lessRunIn(f, t.subfields[first:])), nil
}

func startsWithCode(text string) bool {
	code, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(code) || unicode.IsDigit(code) || strings.HasPrefix(text, "{U+")
}

// startsWithLateCode reports whether a space has slipped in between a delimiter and its code.
// In a note, which may say "US$ a year", the code must stand against a capital or a digit.
func (t *Reader) startsWithLateCode(tag, text string) bool {
	const mostSpaces = 2
	rest := strings.TrimLeft(text, " ")
	spaces := len(text) - len(rest)
	if spaces == 0 || spaces > mostSpaces || rest == "" || rest[0] >= utf8.RuneSelf {
		return false
	}
	code := rune(rest[0])
	next, _ := utf8.DecodeRuneInString(rest[1:])
	if isNote(tag) {
		return unicode.IsLower(code) && (unicode.IsUpper(next) || unicode.IsDigit(next))
	}
	return t.tables.lists(tag, code) || unicode.IsLower(code) && unicode.IsUpper(next)
}

// cutSubfield cuts the text at the first delimiter that is no part of the data. piece is a code and its value.
func (t *Reader) cutSubfield(parts fieldParts, spaced bool) (piece, rest string) {
	from := 0
	for {
		i := strings.Index(parts.text[from:], parts.delimiter)
		if i < 0 {
			return parts.text, ""
		}
		piece = parts.text[:from+i]
		from += i + len(parts.delimiter)
		rest = parts.text[from:]
		if t.startsSubfield(parts, piece, rest, spaced) {
			return piece, rest
		}
	}
}

// startsSubfield judges the delimiter that stands between a subfield and the rest of its field.
func (t *Reader) startsSubfield(parts fieldParts, subfield, rest string, spaced bool) bool {
	if !startsWithCode(rest) {
		return parts.delimiter != "|" && t.startsWithLateCode(parts.tag, rest)
	}
	mayBePrice := parts.delimiter == "$" && scan.IsDigit(rest[0])
	if !mayBePrice || spaced && startsWithSpacedCode(rest) {
		return true
	}
	return !isPrice(parts.tag, subfield, rest)
}
