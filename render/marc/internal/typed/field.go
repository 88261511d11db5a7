package typed

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

var (
	delimitedLine = regexp.MustCompile(`^(\w{3})([\s0-9a-z#_\\□⊔^|]*?|\s+Ul\s+)(\$\$|[$‡ǂ])(.+)$`)
	pipedLine     = regexp.MustCompile(`^(\w{3})([\s0-9#_\\□⊔^]*?)(\|)([a-z0-9а-џ].*)$`)
	// Cataloguing clients leave out the code of a first $a.
	impliedLine = regexp.MustCompile(`^(\d{3}\s[\s0-9#_\\□⊔]{1,4}\s)(\p{Lu}[^$‡ǂ]*)([$‡ǂ])(.+)$`)
	boldSign    = regexp.MustCompile(`(?:<b>|<strong>|\*\*)([$‡ǂ|]\w)(?:</b>|</strong>|\*\*)`)
	controlLine = regexp.MustCompile(`^(00\d|FMT)(?:[ \t](.*))?$`)
	comarcLabel = regexp.MustCompile(`^00[01]\s+(?:[#_\\□⊔]{2}\s*\S|<b>|\*\*a|\|a|a ?[a-z]\s+b ?[a-z]\b)`)
	amount      = regexp.MustCompile(`^\d{1,4}(?:[.,]\d+)*(?:[.,;)]?\s|[.)]?$)`)
	mistypedTag = regexp.MustCompile(`^=?` + nearlyTag + `\b`)
)

var (
	errBadField = message.New("typed.bad-field")
	errBadTag   = message.New("typed.bad-tag")
)

// parse reads f's text. A leader becomes the field LDR.
func (t *Reader) parse(f *textField) {
	var field Field
	var err error
	switch {
	case f.parsed:
		field = f.Field
	case f.control:
		field = Field{Tag: f.text[:3], Value: f.text[4:]}
	case f.layout != nil:
		field, err = f.layout.parse(t, f)
	default:
		field, err = t.taggedField(f)
	}
	if err != nil {
		field = Field{Tag: strings.TrimPrefix(mistypedTag.FindString(strings.TrimLeft(f.text, " .")), "=")}
	}
	if field.Line = f.Line; f.fault == nil {
		f.fault = err
	}
	f.Field = field
}

func (t *Reader) taggedField(f *textField) (Field, error) {
	line := f.text
	if indicators, text, ok := cutPlain(line); ok && f.wraps == nil && !endsInItalics(line) {
		return t.delimitedField(f, line[:3], indicators, "$", text)
	}
	switch {
	case isSimpleControl(line):
		return Field{Tag: line[:3], Value: line[4:]}, nil
	case strings.HasPrefix(line, "LDR "):
		return Field{Tag: "LDR", Value: fromMnemonics(line[4:])}, nil
	case len(line) > 3 && scan.IsTag(line[:3]) && strings.HasPrefix(line[3:], " "+nothing):
		return Field{Tag: line[:3], Value: fromMnemonics(line[4:])}, nil
	}
	if m := leaderLine.FindStringSubmatch(line); m != nil {
		return Field{Tag: "LDR", Value: fromMnemonics(m[1])}, nil
	}
	if m := idLine.FindStringSubmatch(line); m != nil {
		return Field{Tag: "000", Value: m[1]}, nil
	}
	if isControl(line) {
		m := controlLine.FindStringSubmatch(line)
		return Field{Tag: m[1], Value: fromMnemonics(m[2])}, nil
	}
	if _, _, _, _, ok := cutDelimited(line); ok {
		tag, indicators, delimiter, text, _ := cutDelimited(lessRemark(f, false))
		return t.delimitedField(f, tag, indicators, delimiter, text)
	}
	if !isBare(line) {
		return Field{}, errBadField
	}
	if cyrillicBareLine.MatchString(line) {
		f.note(f.Line, "cyrillic-code", message.New("typed.cyrillic-code", "typed", "а", "code", "a"))
	}
	field, ok := bareField(lessRemark(f, true))
	if !ok {
		return Field{}, errBadField
	}
	if !t.inferred {
		t.inferred = true
		f.note(f.Line, "inferred-subfields", message.New("typed.inferred-subfields"))
	}
	field.Subfields = t.lessRunIn(f, field.Subfields)
	return field, nil
}

// cutPlain reads the start of the commonest kind of line, "210 02 $a…", without patterns.
func cutPlain(line string) (indicators, text string, ok bool) {
	if len(line) < 9 || line[3] != ' ' || !scan.IsTag(line[:3]) || line[:3] == "LDR" || line[4:6] == nothing {
		return "", "", false
	}
	_, first := utf8.DecodeRuneInString(line[4:])
	_, second := utf8.DecodeRuneInString(line[4+first:])
	indicators = line[4 : 4+first+second]
	text, ok = strings.CutPrefix(line[4+first+second:], " $")
	prose := line[1] >= 'a' && line[2] >= 'a' && line[4] >= 'a' && line[5] >= 'a' // as in "and so $c…"
	scanned := indicators == "ul" || indicators == "Ul"
	return indicators, text, ok && text != "" && text[0] != '$' && !prose && !scanned
}

// isSimpleControl does the same for "001 123".
func isSimpleControl(line string) bool {
	if len(line) < 5 || line[:2] != "00" || !scan.IsDigit(line[2]) || line[3] != ' ' || line[4] == 'a' || line[4] == ' ' {
		return false
	}
	for _, c := range []byte(line[4:]) {
		switch c {
		case '$', '#', '_', '\\', '<', '*', '{', '/':
			return false
		}
		if c >= utf8.RuneSelf {
			return false
		}
	}
	return !strings.HasPrefix(line[4:], "|a")
}

// isControl tells "001 123" from COMARC's "001 ## $an".
func isControl(line string) bool {
	return isSimpleControl(line) || controlLine.MatchString(line) && !comarcLabel.MatchString(line) && !delimitedLine.MatchString(line)
}

func cutDelimited(line string) (tag, indicators, delimiter, text string, ok bool) {
	if indicators, text, ok := cutPlain(line); ok {
		return line[:3], indicators, "$", text, true
	}
	line = impliedLine.ReplaceAllString(boldSign.ReplaceAllString(line, "$1"), "$1${3}a$2$3$4")
	for _, pattern := range []*regexp.Regexp{delimitedLine, pipedLine} {
		if m := pattern.FindStringSubmatch(line); m != nil {
			if indicators, ok := typedIndicators(m[2]); ok {
				return m[1], indicators, m[3], m[4], true
			}
		}
	}
	return "", "", "", "", false
}

// typedIndicators reads all that stands between a tag and its first subfield.
func typedIndicators(between string) (indicators string, ok bool) {
	indicators = strings.Join(strings.Fields(between), "")
	switch count := utf8.RuneCountInString(indicators); {
	case strings.EqualFold(indicators, "ul"): // a scanned ⊔1
		return "#1", true
	case count == 1 && len(between)-len(strings.TrimLeft(between, " \t")) > 1: // a space stands for the first
		return "#" + indicators, true
	default:
		return indicators, count <= 2
	}
}

// delimitedField reads the text after a field's first delimiter.
func (t *Reader) delimitedField(f *textField, tag, indicators, delimiter, text string) (Field, error) {
	if err := checkTag(tag); err != nil {
		return Field{}, err
	}
	if !startsWithCode(text) && !t.startsWithLateCode(tag, text) {
		return Field{}, errBadField
	}
	first := len(t.subfields)
	for text != "" {
		if text[0] == ' ' {
			text = strings.TrimLeft(text, " ")
			f.note(f.Line, "space-after-delimiter", message.New("typed.space-after-delimiter", "code", text[:1]))
		}
		var piece string
		if piece, text = t.cutSubfield(f, tag, text, delimiter); mayHoldCyrillicCode(piece) {
			piece = t.lessCyrillicCodes(f, tag, piece, t.subfields[first:])
		}
		if f.spaced {
			_, size := utf8.DecodeRuneInString(piece)
			piece = piece[:size] + strings.TrimSpace(piece[size:])
		}
		piece = fromMnemonics(piece)
		if code, size := utf8.DecodeRuneInString(piece); size > 0 {
			t.subfields = append(t.subfields, Subfield{code, piece[size:]})
		}
	}
	return dataField(tag, indicators, t.lessRunIn(f, t.subfields[first:])), nil
}

func checkTag(tag string) error {
	switch {
	case !scan.IsTag(tag):
		return errBadField
	case scan.Number(tag) < 0 && strings.ContainsAny(tag, "OoIl") && strings.Trim(tag, "0123456789OoIl") == "":
		return errBadTag
	}
	return nil
}

// startsWithLateCode reports whether a space has slipped in between a delimiter and its code.
// In a note, which may say "US$ a year", the code must stand against a capital or a digit.
func (t *Reader) startsWithLateCode(tag, text string) bool {
	const mostSpaces = 2
	rest := strings.TrimLeft(text[:min(len(text), mostSpaces+1)], " ")
	if rest == "" || text[0] != ' ' || rest[0] >= utf8.RuneSelf {
		return false
	}
	code := rune(rest[0])
	next, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, " ")[1:])
	if isNote(tag) {
		return unicode.IsLower(code) && (unicode.IsUpper(next) || unicode.IsDigit(next))
	}
	return t.tables.lists(tag, code) || unicode.IsLower(code) && unicode.IsUpper(next)
}

func startsWithCode(text string) bool {
	code, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(code) || unicode.IsDigit(code) || strings.HasPrefix(text, "{U+")
}

// cutSubfield cuts text at the first delimiter that is no part of the data.
func (t *Reader) cutSubfield(f *textField, tag, text, delimiter string) (piece, rest string) {
	for rest = text; ; {
		i := strings.Index(rest, delimiter)
		if i < 0 {
			return text, ""
		}
		piece, rest = text[:len(text)-len(rest)+i], rest[i+len(delimiter):]
		if !startsWithCode(rest) {
			if delimiter != "|" && t.startsWithLateCode(tag, rest) {
				return piece, rest
			}
		} else if delimiter != "$" || !scan.IsDigit(rest[0]) || f.spaced && startsWithSpacedCode(rest) || !isAmount(tag, piece, rest) {
			return piece, rest
		}
	}
}

// isAmount reports whether the dollar sign between a subfield and the rest of a note belongs to a price.
func isAmount(tag, subfield, rest string) bool {
	if !isNote(tag) || subfield < "a" || !strings.HasSuffix(subfield, " ") && !strings.HasSuffix(subfield, "(") && !strings.HasSuffix(subfield, "US") {
		return false
	}
	rest, _, _ = strings.Cut(rest, "$")
	return amount.MatchString(rest)
}

// lessRemark leaves out an editor's closing remark, and says so. Where codes
// have delimiters, or the field is a note, parentheses alone do not make one.
func lessRemark(f *textField, bare bool) string {
	start, italic := findRemark(f.text)
	if start < 0 || !italic && (isNote(f.text) || !bare && !slices.Contains(f.wraps, start)) {
		return f.text
	}
	f.note(f.Line, "skipped-remark",
		message.New("typed.skipped-remark", "text", scan.Quote(strings.Trim(lessMarkup(f.text[start:]), " *"))))
	f.notes = slices.DeleteFunc(f.notes, func(e Note) bool { return e.Kind == "joined-line" && f.wraps != nil && f.wraps[0] >= start })
	return strings.TrimRight(f.text[:start], " \t")
}
