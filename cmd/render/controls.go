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
	const (
		del           = 0x7f
		lastOfC1      = 0x9f
		firstByteOfC1 = 0xc2 // in UTF-8
	)
	if bytes.IndexByte(text, del) < 0 && bytes.IndexByte(text, firstByteOfC1) < 0 {
		return text
	}
	keepsMarks := !terminal && format != "json"
	escaped := make([]byte, 0, len(text))
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		isControl := r >= del && r <= lastOfC1
		isKeptMark := keepsMarks && isNonSortMark(r)
		if isControl && !isKeptMark {
			escaped = fmt.Appendf(escaped, controlEscapes[format], r)
		} else {
			escaped = append(escaped, text[:size]...)
		}
		text = text[size:]
	}
	return escaped
}

func isNonSortMark(r rune) bool { return r == 0x88 || r == 0x89 || r == 0x98 || r == 0x9c }
