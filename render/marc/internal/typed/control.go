package typed

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

var (
	controlLine = regexp.MustCompile(`^(00\d|FMT)(?:[ \t](.*))?$`)
	// comarcLabel is COMARC's 000 or 001 with subfields, also where they have no delimiters.
	comarcLabel = regexp.MustCompile(`^00[01]\s+(?:[#_\\□⊔]{2}\s*\S|<b>|\*\*a|\|a|a ?[a-z]\s+b ?[a-z]\b)`)
	// COBISS labels an id by its database, as in COBISS.SI-ID, CONOR.SR-ID and SGC-ID.
	idLine = regexp.MustCompile(
		`^(?:\d+\.\s*)?(?:ID\s*=|(?:[A-Z]+\.[A-Z]+|COBISS|CONOR|SGC)[-–]ID(?:\s*[:=]|\s))\s*(\S+)\s*$`)
)

// valueField reads a line that has no subfields: a control field, a leader or an id.
func valueField(line string) (f Field, ok bool) {
	if isSimpleControl(line) {
		return Field{Tag: line[:3], Value: line[4:]}, true
	}
	// AppendField marks a control field that has an unusual tag or value.
	isMarked := len(line) > 3 && scan.IsTag(line[:3]) && strings.HasPrefix(line[3:], " "+nothing)
	if isMarked || strings.HasPrefix(line, "LDR ") {
		return Field{Tag: line[:3], Value: fromMnemonics(line[4:])}, true
	}
	if m := leaderLine.FindStringSubmatch(line); m != nil {
		return Field{Tag: "LDR", Value: fromMnemonics(m[1])}, true
	}
	if m := idLine.FindStringSubmatch(line); m != nil {
		return Field{Tag: "000", Value: m[1]}, true
	}
	if isControl(line) {
		m := controlLine.FindStringSubmatch(line)
		return Field{Tag: m[1], Value: fromMnemonics(m[2])}, true
	}
	return Field{}, false
}

// isSimpleControl recognises the commonest kind of control field, "001 123", without a pattern.
func isSimpleControl(line string) bool {
	if len(line) < len("001 1") || line[:2] != "00" || !scan.IsDigit(line[2]) || line[3] != ' ' {
		return false
	}
	value := line[4:]
	if value[0] == ' ' || value[0] == 'a' || strings.HasPrefix(value, "|a") { // it may be COMARC's, with subfields
		return false
	}
	for _, r := range value {
		switch r {
		case '$', '#', '_', '\\', '<', '*', '{', '/': // a delimiter, a blank indicator, markup or a mnemonic
			return false
		}
		if r >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// isControl tells "001 123" from COMARC's "001 ## $an".
func isControl(line string) bool {
	if isSimpleControl(line) {
		return true
	}
	return controlLine.MatchString(line) && !comarcLabel.MatchString(line) && !delimitedLine.MatchString(line)
}
