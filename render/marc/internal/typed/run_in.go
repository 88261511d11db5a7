package typed

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

var runInField = regexp.MustCompile(`\s(\d{3})\s(` + indicatorSign + `{2})\s?$`)

// A runIn is the start of another field, which a paste has put at the end of a subfield.
type runIn struct {
	text       string // as it stands there, with its spaces
	tag        string
	indicators string
}

// findRunIn looks at the end of a subfield's text. next is the code after it, which would be that field's first.
func findRunIn(text string, next rune) (found runIn, ok bool) {
	// Every subfield passes here, so most are ruled out without the pattern.
	const shortest = len(" 410 02")
	if len(text) < shortest || !strings.ContainsAny(text[len(text)-len(" 02 "):], " \t") {
		return runIn{}, false
	}
	end := text[max(0, len(text)-2*shortest):]
	if !strings.ContainsAny(end, "0123456789") {
		return runIn{}, false
	}
	m := runInField.FindStringSubmatch(end)
	if m == nil {
		return runIn{}, false
	}
	found = runIn{text: m[0], tag: m[1], indicators: m[2]}
	isText := next > 'a' && scan.Number(found.indicators) >= 0 // as in "Room 830 12 $b…"
	return found, !isText
}

// lessRunIn warns of two fields that a paste has put on one line. The second
// stays text, unless it is private: then it is cut off, and read next.
func (t *Reader) lessRunIn(f *textField, subfields []Subfield) []Subfield {
	warned := false
	for i := 1; i < len(subfields); i++ {
		before := &subfields[i-1]
		found, ok := findRunIn(before.Value, subfields[i].Code)
		if !ok || f.marksAsText(found) {
			continue
		}
		quoted := scan.Quote(strings.TrimSpace(found.text))
		if isPrivate(found.tag) {
			f.note(f.Line, "run-in-field", message.New("typed.run-in-private", "text", quoted))
			before.Value = strings.TrimRight(strings.TrimSuffix(before.Value, found.text), " \t")
			t.runIn = &textField{Field: dataField(found.tag, found.indicators, slices.Clone(subfields[i:])), parsed: true}
			t.runIn.Line = f.Line
			return subfields[:i]
		}
		if !warned {
			warned = true
			f.note(f.Line, "run-in-field", message.New("typed.run-in-field", "text", quoted))
		}
	}
	return subfields
}

// marksAsText reports whether {} follows what looks like another field, as [AppendField] writes it.
func (f *textField) marksAsText(found runIn) bool {
	const searched = 10_000 // bytes, so that a long field does not take quadratic time
	return strings.Contains(f.text[:min(len(f.text), searched)], found.text+nothing)
}
