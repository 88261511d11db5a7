package main

import (
	"bytes"
	"fmt"
	"unicode/utf8"
)

// controlEscapes says how a format writes a character by its number. Such text reads back unchanged.
var controlEscapes = map[string]string{"json": `\u%04x`, "marcxml": "&#x%X;", "marc": "{U+%04X}"}

// escapeControls escapes DEL and the C1 controls, which the formats allow as they are but a terminal obeys.
// The formats escape the other controls themselves, and entries have none.
//
// In a converted record, four of the C1 controls are MARC's marks around words that do not file. Other
// systems expect those as they are, so they are escaped only on a terminal.
func escapeControls(text []byte, format string, terminal bool) []byte {
	const del, firstByteOfC1 = 0x7f, 0xc2
	if bytes.IndexByte(text, del) < 0 && bytes.IndexByte(text, firstByteOfC1) < 0 {
		return text
	}
	keepsMarks := !terminal && format != "json"
	escaped := make([]byte, 0, len(text))
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		isMark := r == 0x88 || r == 0x89 || r == 0x98 || r == 0x9c
		if r < del || r > 0x9f || isMark && keepsMarks {
			escaped = append(escaped, text[:size]...)
		} else {
			escaped = fmt.Appendf(escaped, controlEscapes[format], r)
		}
		text = text[size:]
	}
	return escaped
}
