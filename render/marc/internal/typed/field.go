package typed

import (
	"cmp"
	"regexp"
	"strings"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

var (
	errBadField = message.New("typed.bad-field")
	errBadTag   = message.New("typed.bad-tag")
)

// parse reads f's text into its Field, or sets its fault. A leader becomes the field LDR.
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
	if err != nil { // the message names the tag as it was typed
		typedTag := mistypedTag.FindString(strings.TrimLeft(f.text, " ."))
		field = Field{Tag: strings.TrimPrefix(typedTag, "=")}
	}
	field.Line = f.Line
	f.Field = field
	f.fault = cmp.Or(f.fault, err)
}

// taggedField reads a field that belongs to no system's layout.
func (t *Reader) taggedField(f *textField) (Field, error) {
	mayHaveRemark := f.wraps != nil || endsInItalics(f.text)
	if parts, ok := cutPlain(f.text); ok && !mayHaveRemark {
		return t.delimitedField(f, parts)
	}
	if field, ok := valueField(f.text); ok {
		return field, nil
	}
	if _, ok := cutDelimited(f.text); ok {
		parts, _ := cutDelimited(lessRemark(f, false))
		return t.delimitedField(f, parts)
	}
	return t.inferredField(f)
}

// inferredField reads the manual's notation, whose codes have no delimiter. It warns of that once for a file.
func (t *Reader) inferredField(f *textField) (Field, error) {
	if !isBare(f.text) {
		return Field{}, errBadField
	}
	if cyrillicBareLine.MatchString(f.text) {
		f.note(f.Line, "cyrillic-code", message.New("typed.cyrillic-code", "typed", "а", "code", "a"))
	}
	field, ok := t.bareField(lessRemark(f, true))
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

// checkTag also refuses a tag in which a letter stands for 0 or 1, as in 21O.
func checkTag(tag string) error {
	if !scan.IsTag(tag) {
		return errBadField
	}
	if strings.ContainsAny(tag, "OoIl") && strings.Trim(tag, "0123456789OoIl") == "" {
		return errBadTag
	}
	return nil
}

var mistypedTag = regexp.MustCompile(`^=?` + nearlyTag + `\b`)
