package typed

import (
	"regexp"
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// COBISS shows a code with its label after a dash: "e - psevdonim".
var (
	labelledControl = regexp.MustCompile(`^\s*([a-z\d|]{1,5}) +[-–—]\s+\pL`)
	// Coded data also has dates and names of rules, so its codes must be short and of letters.
	labelledData = regexp.MustCompile(`^\s*([a-z]{1,3}) +[-–—]\s+\pL`)
)

// cutLabel returns the code alone, if a subfield of UNIMARC or COMARC holds a code with its label.
func cutLabel(tag string, code rune, value string) (bare string, ok bool) {
	hasDash := strings.Contains(value, " -") || strings.Contains(value, " –") || strings.Contains(value, " —")
	if !hasDash { // most subfields are spared the tables
		return value, false
	}
	t := unimarcTables()
	isRelator := code == '4' && t.isAccessPoint(tag)
	isCodedData := (tag == "001" || strings.HasPrefix(tag, "1")) && t.lists(tag, code)
	var m []string
	if isRelator || t.codedMeaning(tag, code) != schema.Unknown {
		m = labelledControl.FindStringSubmatch(value)
	} else if isCodedData {
		m = labelledData.FindStringSubmatch(value)
	}
	if m == nil {
		return value, false
	}
	return m[1], true
}

// lessLabel returns a subfield's code and value without any label. It warns of that once for a file.
func (t *Reader) lessLabel(f *textField, tag, piece string) string {
	code := firstRune(piece)
	value := strings.TrimPrefix(piece, string(code))
	bare, ok := cutLabel(tag, code, value)
	if !ok || t.tables.isMARC21() { // whose 1XX are headings
		return piece
	}
	if !t.hasLabels {
		t.hasLabels = true
		cause := message.New("typed.code-with-label", "text", scan.Quote(strings.TrimSpace(value)), "code", bare)
		f.note(f.Line, "code-with-label", cause)
	}
	return string(code) + bare
}
