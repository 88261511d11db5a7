package typed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
	"kazalka/render/message"
)

// impliedCode is what Connexion and Sierra share: a field's first $a has no
// code, so only columns part the indicators from the text.
type impliedCode struct {
	tables    tables
	columns   *regexp.Regexp // gives the tag, the indicators and the text
	delimiter string
	doubtful  bool // nothing but the missing codes speaks for this layout
	indent    int  // of the lines that start a field
	lastTag   string
}

var (
	apartColumns  = regexp.MustCompile(`^(\d{3})( [\d#_\\ ]{2} ) *(\S.*)$`) // 100 1  Smith
	joinedColumns = regexp.MustCompile(`^(\d{3})([\d#_\\ ]{2}) *(\S.*)$`)   // 1001 Smith
	tabbedColumns = regexp.MustCompile(`^(\d{3})([\d#_\\ ]{0,2}\t(?:[\d#_\\ ]{0,3}\t){0,2}) *(\S.*)$`)
	// A web page shows each run of blanks as one space.
	collapsedColumns = regexp.MustCompile(`^(\d{3})( (?:[\d#_\\]{1,2} )?)(\S.*)$`)

	explicitFirstA = regexp.MustCompile(`^\s*\w{3}[\s\d#_\\□⊔^]*"?(?:\$\$|[$‡ǂ|])[aа]`)
	delimiterUse   = regexp.MustCompile(`[$‡ǂ|][a-z]`)
)

// recogniseImpliedCode looks at lines less any prefix of the system's own. A
// person who forgets one $a must get an error, so the codes must be missing throughout.
func recogniseImpliedCode(lines []string, t tables) *impliedCode {
	l := &impliedCode{tables: t, columns: chooseColumns(lines), delimiter: commonestDelimiter(lines), indent: -1}
	var implied, explicit, others int
	var heading, fixedFields bool
	for _, line := range lines {
		text := strings.TrimLeft(line, " \t")
		m := l.columns.FindStringSubmatch(text)
		_, _, plain := cutPlain(text)
		switch _, isLeader := cutShownLeader(text); {
		case isLeader || shownControl.MatchString(text):
			fixedFields = true
		case explicitFirstA.MatchString(text) || isBare(text) && (m == nil || startsWithBareCode(m[3])):
			explicit++
		case plain:
		case m == nil || wrappedNumber.MatchString(text) || strings.HasPrefix(m[3], nothing):
			others++
		default:
			if !startsWithDelimiter(m[3]) {
				implied++
			}
			if l.indent < 0 {
				l.indent = len(line) - len(text)
			}
			isHeading := t.any(m[1], func(row *schema.Field) bool { return row.Role == schema.Heading })
			heading = heading || isHeading && (!isBlank(m[2]) || len(m[2]) > 1)
		}
	}
	systemDelimiter := l.delimiter != "" && l.delimiter != "$"
	l.doubtful = !systemDelimiter && !fixedFields
	if !heading || implied <= explicit || explicit > 0 && !systemDelimiter || l.doubtful && others > implied {
		return nil
	}
	return l
}

func chooseColumns(lines []string) *regexp.Regexp {
	var tabbed, apart, joined, collapsed int
	for _, line := range lines {
		switch line = strings.TrimLeft(line, " \t"); {
		case shownControl.MatchString(line):
		case tabbedColumns.MatchString(line):
			tabbed++
		case apartColumns.MatchString(line):
			if strings.Contains(line[3:7], "  ") { // "110 20 Name" has the same shape when collapsed
				apart++
			}
		case joinedColumns.MatchString(line) && (line[3] != ' ' || line[4] == ' '):
			joined++
		case collapsedColumns.MatchString(line):
			collapsed++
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
			if counts[sign]++; counts[sign] > counts[delimiter] {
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

// startsWithBareCode tells the manual's notation from a text that starts with a small letter or a digit.
func startsWithBareCode(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return first == 'a' || first == 'а' || first == '<' || first == '*' || unicode.IsDigit(first) && bareFirstA.MatchString(text)
}

var bareFirstA = regexp.MustCompile(`\sa ?\p{Lu}`)

func (l *impliedCode) classify(line string) (string, lineRole) {
	const hangingIndent = 4
	text := strings.TrimLeft(line, " \t")
	indent := line[:len(line)-len(text)]
	if width := len(indent) + (hangingIndent-1)*strings.Count(indent[min(l.indent, len(indent)):], "\t"); width >= l.indent+hangingIndent {
		if text != "" && !apartColumns.MatchString(text) {
			return text, continuesField
		}
	}
	if control, role := classifyShownControl(text, `#^\`); role != unclaimed {
		l.lastTag = ""
		return control, role
	}
	m := l.columns.FindStringSubmatch(text)
	if m == nil && l.columns == joinedColumns { // the text of 670 may follow a single space
		m = collapsedColumns.FindStringSubmatch(text)
	}
	switch {
	case m == nil || m[1] < "010" || explicitFirstA.MatchString(text) || wrappedNumber.MatchString(text) && !l.tables.defines(m[1]):
		return line, unclaimed
	case m[1][0] < '3' && m[1] < l.lastTag && !l.tables.defines(m[1]): // a wrapped line that starts with a year
		return text, continuesField
	}
	l.lastTag = m[1]
	return text, startsField
}

func (l *impliedCode) parse(t *Reader, f *textField) (Field, error) {
	m := l.columns.FindStringSubmatch(f.text)
	if m == nil {
		m = collapsedColumns.FindStringSubmatch(f.text)
	}
	if m == nil {
		return Field{}, errBadField
	}
	tag, text, delimiter := m[1], m[3], l.delimiter
	indicators, ok := l.tables.shownIndicators(tag, m[2])
	if !ok {
		return Field{}, errBadField
	}
	if first, size := utf8.DecodeRuneInString(text); startsWithDelimiter(text) {
		delimiter, text = string(first), strings.TrimPrefix(text[size:], "$")
	} else if text = "a" + text; l.doubtful {
		l.doubtful = false
		f.note(f.Line, "implied-code", message.New("typed.implied-code"))
	}
	if delimiter == "" { // none was in the sample
		delimiter = firstDelimiter(text)
	}
	f.spaced = true
	return t.delimitedField(f, tag, indicators, delimiter, text)
}

func firstDelimiter(text string) string {
	if use := delimiterUse.FindString(text); use != "" {
		return use[:len(use)-1]
	}
	return "ǂ"
}
