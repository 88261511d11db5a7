package typed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/message"
)

// impliedCode is what Connexion and Sierra share: a field's first $a has no
// code, so only columns part the indicators from the text.
type impliedCode struct {
	tables    tables
	columns   *regexp.Regexp // gives the tag, the indicators and the text
	delimiter string
	doubtful  bool   // nothing but the missing codes speaks for this layout
	indent    int    // of the lines that start a field
	lastTag   string // of the latest data field
}

var (
	apartColumns  = regexp.MustCompile(`^(\d{3})( [\d#_\\ ]{2} ) *(\S.*)$`) // 100 1  Smith
	joinedColumns = regexp.MustCompile(`^(\d{3})([\d#_\\ ]{2}) *(\S.*)$`)   // 1001 Smith
	tabbedColumns = regexp.MustCompile(`^(\d{3})([\d#_\\ ]{0,2}\t(?:[\d#_\\ ]{0,3}\t){0,2}) *(\S.*)$`)
	// A web page shows each run of blanks as one space.
	collapsedColumns = regexp.MustCompile(`^(\d{3})( (?:[\d#_\\]{1,2} )?)(\S.*)$`)

	// explicitFirstA is a field whose first subfield has the code a, as in tagged text.
	explicitFirstA = regexp.MustCompile(`^\s*\w{3}[\s\d#_\\□⊔^|]*"?(?:\$\$|[$‡ǂ|])[aа]`)
	delimiterUse   = regexp.MustCompile(`[$‡ǂ|][a-z]`)
)

// recogniseImpliedCode returns nil unless the lines are in such a layout. A person
// who forgets one $a must get an error, so the codes must be missing throughout.
func recogniseImpliedCode(lines []string, t tables) *impliedCode {
	l := &impliedCode{tables: t, columns: chooseColumns(lines), delimiter: commonestDelimiter(lines)}
	found := l.survey(lines)
	hasSystemDelimiter := l.delimiter != "" && l.delimiter != "$"
	l.indent = found.indent
	l.doubtful = !hasSystemDelimiter && !found.hasFixedFields
	switch {
	case !found.hasHeading, found.implied <= found.explicit:
		return nil
	case found.explicit > 0 && !hasSystemDelimiter:
		return nil
	case l.doubtful && found.others > found.implied:
		return nil
	}
	return l
}

// impliedEvidence is what the lines of a sample say for and against implied codes.
type impliedEvidence struct {
	implied        int // fields whose text starts with no code
	explicit       int // fields whose first $a has its code
	others         int // lines that are no field
	hasHeading     bool
	hasFixedFields bool
	indent         int // of the first field in these columns, or -1
}

func (l *impliedCode) survey(lines []string) impliedEvidence {
	found := impliedEvidence{indent: -1}
	for _, indented := range lines {
		line := strings.TrimLeft(indented, " \t")
		tag, between, text := cutColumns(l.columns, line)
		_, isLeader := cutShownLeader(line)
		switch {
		case isLeader || shownControl.MatchString(line):
			found.hasFixedFields = true
		case isTaggedText(line, text), isBare(line) && (tag == "" || startsWithBareCode(text)):
			found.explicit++
		case isPlainField(line): // it starts with another code, and so fits either way
		case tag == "", wrappedNumber.MatchString(line), strings.HasPrefix(text, nothing):
			found.others++
		default:
			if !startsWithDelimiter(text) {
				found.implied++
			}
			if found.indent < 0 {
				found.indent = len(indented) - len(line)
			}
			// "100 Ljubljana", with one space, is a line of some list.
			hasIndicators := !isBlank(between) || len(between) > 1
			found.hasHeading = found.hasHeading || hasIndicators && l.tables.isHeading(tag)
		}
	}
	return found
}

// cutColumns returns the tag, the indicators with the spaces around them, and the text.
// All are empty if the line does not fit.
func cutColumns(columns *regexp.Regexp, line string) (tag, between, text string) {
	if m := columns.FindStringSubmatch(line); m != nil {
		return m[1], m[2], m[3]
	}
	return "", "", ""
}

// chooseColumns returns the pattern that most of the lines fit.
func chooseColumns(lines []string) *regexp.Regexp {
	var tabbed, apart, joined int
	for _, line := range lines {
		line = strings.TrimLeft(line, " \t")
		switch {
		case shownControl.MatchString(line): // it has no indicators
		case tabbedColumns.MatchString(line):
			tabbed++
		case apartColumns.MatchString(line):
			if strings.Contains(line[3:7], "  ") { // "110 20 Name" has the same shape when collapsed
				apart++
			}
		case joinedColumns.MatchString(line) && (line[3] != ' ' || line[4] == ' '): // "100 1 Name" is collapsed
			joined++
		}
	}
	switch max(tabbed, apart, joined) {
	case 0:
		return collapsedColumns
	case tabbed:
		return tabbedColumns
	case apart:
		return apartColumns
	}
	return joinedColumns
}

func commonestDelimiter(lines []string) (delimiter string) {
	counts := map[string]int{}
	for _, line := range lines {
		if shownControl.MatchString(line) || explicitFirstA.MatchString(line) { // 008 is filled with |
			continue
		}
		for _, use := range delimiterUse.FindAllString(line, -1) {
			sign := use[:len(use)-1]
			counts[sign]++
			if counts[sign] > counts[delimiter] {
				delimiter = sign
			}
		}
	}
	return delimiter
}

func startsWithDelimiter(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	return strings.ContainsRune("$‡ǂ|", first) && startsWithCode(strings.TrimPrefix(text[size:], "$"))
}

// indicatorsAndCode is one or two indicators before $a or a control subfield.
var indicatorsAndCode = regexp.MustCompile(`^(?:(?:` + indicatorSign + `|[|.])\s*){1,2}(?:\$\$|[$‡ǂ|])[aiw\d]`)

// isTaggedText reports whether a line has all its codes. text is what the columns make its text,
// which starts with indicators if they stand further right than the columns allow.
func isTaggedText(line, text string) bool {
	if explicitFirstA.MatchString(line) {
		return true
	}
	if !indicatorsAndCode.MatchString(text) {
		return false
	}
	_, isDelimited := cutDelimited(line)
	return isDelimited
}

// startsWithBareCode tells the manual's notation from a text that starts with a small letter or a digit.
func startsWithBareCode(text string) bool {
	first := firstRune(text)
	if unicode.IsDigit(first) { // a control subfield, which $a must follow
		return bareFirstA.MatchString(text)
	}
	return strings.ContainsRune("aа<*", first) // a Latin or Cyrillic a, or one in bold
}

var bareFirstA = regexp.MustCompile(`\sa ?\p{Lu}`)

func (l *impliedCode) classify(indented string) (string, lineRole) {
	line := strings.TrimLeft(indented, " \t")
	indent := indented[:len(indented)-len(line)]
	if line != "" && l.isHanging(indent) && !apartColumns.MatchString(line) {
		return line, continuesField
	}
	if control, role := classifyShownControl(line, `#^\`); role != unclaimed {
		l.lastTag = ""
		return control, role
	}
	tag, _, text := cutColumns(l.columns, line)
	if tag == "" && l.columns == joinedColumns { // the text of 670 may follow a single space
		tag, _, text = cutColumns(collapsedColumns, line)
	}
	if tag < "010" || isTaggedText(line, text) {
		return indented, unclaimed
	}
	if !l.tables.defines(tag) {
		if wrappedNumber.MatchString(line) {
			return indented, unclaimed
		}
		if startsWithYear := tag < "300" && tag < l.lastTag; startsWithYear {
			return line, continuesField
		}
	}
	l.lastTag = tag
	return line, startsField
}

// isHanging reports whether an indent is deep enough for a line that goes on from the one above.
func (l *impliedCode) isHanging(indent string) bool {
	const depth = 4 // spaces, or one tab
	beyondFields := indent[min(l.indent, len(indent)):]
	return len(beyondFields) >= depth || strings.Contains(beyondFields, "\t")
}

func (l *impliedCode) parse(t *Reader, f *textField) (Field, error) {
	tag, between, text := cutColumns(l.columns, f.text)
	if tag == "" {
		tag, between, text = cutColumns(collapsedColumns, f.text)
	}
	indicators, ok := l.tables.shownIndicators(tag, between)
	if tag == "" || !ok {
		return Field{}, errBadField
	}
	parts := fieldParts{tag, indicators, l.delimiter, "a" + text}
	if startsWithDelimiter(text) {
		parts.delimiter = string(firstRune(text))
		parts.text = strings.TrimPrefix(text[len(parts.delimiter):], "$")
	} else if l.doubtful {
		l.doubtful = false // one warning is enough
		f.note(f.Line, "implied-code", message.New("typed.implied-code"))
	}
	if parts.delimiter == "" { // none was in the sample
		parts.delimiter = firstDelimiter(parts.text)
	}
	f.spaced = true
	return t.delimitedField(f, parts)
}

func firstDelimiter(text string) string {
	if use := delimiterUse.FindString(text); use != "" {
		return use[:len(use)-1]
	}
	return "ǂ"
}
