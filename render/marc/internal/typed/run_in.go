package typed

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

var runInField = regexp.MustCompile(`\s(\d{3})\s(` + indicatorSign + `{2})\s?$`)

// findRunIn returns the tag and indicators of another field at the end of a
// subfield's text, as a match of runInField, if next may be that field's first code.
func findRunIn(text string, next rune) []string {
	const shortest = len(" 410 02")
	if len(text) < shortest || !strings.ContainsAny(text[len(text)-4:], " \t") {
		return nil
	}
	end := text[max(0, len(text)-2*shortest):]
	if !strings.ContainsAny(end, "0123456789") {
		return nil
	}
	m := runInField.FindStringSubmatch(end)
	if m == nil || next > 'a' && scan.Number(m[2]) >= 0 { // "Room 830 12 $b…" is text
		return nil
	}
	return m
}

// lessRunIn warns of two fields that a paste has put on one line. The second
// stays text, unless it is private: then it is cut off, and read next.
func (t *Reader) lessRunIn(f *textField, subfields []Subfield) []Subfield {
	warned := false
	for i := 1; i < len(subfields); i++ {
		before := &subfields[i-1]
		m := findRunIn(before.Value, subfields[i].Code)
		if m == nil || strings.Contains(f.text[:min(len(f.text), longestRunInLine)], m[0]+nothing) {
			continue
		}
		found := scan.Quote(strings.TrimSpace(m[0]))
		if isPrivate(m[1]) {
			f.note(f.Line, "run-in-field", message.New("typed.run-in-private", "text", found))
			before.Value = strings.TrimRight(strings.TrimSuffix(before.Value, m[0]), " \t")
			t.runIn = &textField{Field: dataField(m[1], m[2], slices.Clone(subfields[i:])), parsed: true}
			t.runIn.Line = f.Line
			return subfields[:i]
		}
		if !warned {
			warned = true
			f.note(f.Line, "run-in-field", message.New("typed.run-in-field", "text", found))
		}
	}
	return subfields
}

// longestRunInLine bounds the search for the mark by which [AppendField] says that such text is text.
const longestRunInLine = 10_000
