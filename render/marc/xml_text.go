package marc

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// addText appends the text before a tag, and that of a CDATA section.
func (x *xmlReader) addText(t *xmlToken) {
	if isPlainXML(t.text) {
		x.text = append(x.text, t.text...)
	} else if x.field != "" || len(bytes.TrimSpace(t.text)) > 0 {
		x.text = append(x.text, x.decodeEscaped(t.text)...)
	}
	if len(t.cdata) > 0 {
		x.text = append(x.text, x.lessControls(x.toUTF8(t.cdata))...)
	}
}

// attribute returns what the value of an attribute stands for, or "" if there is none.
func (x *xmlReader) attribute(t *xmlToken, name string) string {
	return x.decodeEscaped(t.attribute(name))
}

// isPlainXML reports whether a text is ASCII that stands for itself.
func isPlainXML(text []byte) bool {
	for _, c := range text {
		isControl := c < ' ' && c != '\n' && c != '\t'
		if isControl || c == '&' || c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// decodeEscaped turns text or an attribute's value into what it stands for.
func (x *xmlReader) decodeEscaped(raw []byte) string {
	if isPlainXML(raw) {
		return string(raw)
	}
	text, unknown := scan.Unescape(x.toUTF8(raw))
	if unknown != "" && x.field != "" {
		x.note(x.scanner.line, x.tag(), "unknown-entity", message.New("xml.unknown-entity", "entity", unknown))
	}
	return x.lessControls(text)
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// toUTF8 decodes the file's character set, and makes line ends plain, as XML demands.
func (x *xmlReader) toUTF8(raw []byte) string {
	text := string(raw)
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	if x.outer != nil { // a packed record was decoded as a whole
		return text
	}
	decoded, err := x.decoder.Decode(text)
	if err != nil {
		x.fail(err)
	}
	return decoded
}

// lessControls leaves out the control characters that XML forbids, and warns of those in a field.
func (x *xmlReader) lessControls(text string) string {
	isForbidden := func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' }
	if !strings.ContainsFunc(text, isForbidden) {
		return text
	}
	if x.field != "" {
		x.note(x.scanner.line, x.tag(), "control-character", message.New("xml.control-character"))
	}
	return strings.Join(strings.FieldsFunc(text, isForbidden), "")
}
