package typed

import (
	"cmp"
	"io"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// A textField is a field's line with those that continue it, and what it was read as.
type textField struct {
	Field
	text         string
	layout       layout // nil for tagged text
	control      bool   // text is a tag, a space and a value
	parsed       bool   // Field is set, and there is no text
	spaced       bool   // the spaces around its codes are layout
	gap          bool   // a blank line comes before it
	startsRecord bool   // an example's number or the layout's own mark does
	wraps        []int  // where in text the later lines start
	fault        error
	notes        []Note
}

func (f *textField) note(line int, kind string, cause error) {
	f.notes = append(f.notes, Note{Line: line, Kind: kind, Err: cause})
}

// A joiner tells the lines that start a field from those that continue one,
// and from titles and the like.
type joiner struct {
	lines        lineReader
	skip         func(line int, cause error)
	layout       layout // of the whole text; nil for tagged text
	tables       tables
	atPageBreaks map[string]int

	open       textField // its Line is 0 if there is none
	joined     []byte    // its text, once it has a second line
	lastLine   string
	brokenWord bool // the last line ended in a soft hyphen
	yaz        bool // in a record that began with a leader as yaz-marcdump prints it

	// What has come since the open field's last line.
	closed, gap, pageBreak, recordBreak bool
}

var (
	// COBISS labels an id by its database, as in COBISS.SI-ID, CONOR.SR-ID and SGC-ID.
	idLine        = regexp.MustCompile(`^(?:\d+\.\s*)?(?:ID\s*=|(?:[A-Z]+\.[A-Z]+|COBISS|CONOR|SGC)[-–]ID(?:\s*[:=]|\s))\s*(\S+)\s*$`)
	exampleNumber = regexp.MustCompile(`^[#*\s]*(?:(?i:example|exemple|ex|primer|primjer|пример|zgled)\.? ?\d{1,3}[.:)]?|` +
		`\d{1,3}\\?[.)])[\\*\s]*$`)
	numbered   = regexp.MustCompile(`^\d{1,3}[.)]\s+(?:\\?\*\s+)?(\d{3}\s.*)$`)
	fieldTitle = regexp.MustCompile(`^[1-9]\d\d\s+\*?\p{Lu}{4,} \p{Lu}{4,}[^\p{Ll}$‡ǂ]*$`)
	rule       = regexp.MustCompile("^(?:[-=*_|:\\s]+|```\\w*|(?:" + element + `\s*)+)$`)
)

// next returns the next field's text.
func (j *joiner) next() (textField, error) {
	for {
		raw, err := j.lines.next()
		if err == io.EOF && j.open.Line > 0 {
			return j.startField(textField{}), nil
		} else if err != nil {
			return textField{}, err
		}
		var brokenWord bool
		// What a program has exported is kept as it is.
		if mayHoldInvisible(raw) && !j.yaz && exportLayout(tidy(raw)) == nil {
			raw, brokenWord = strings.CutSuffix(lessInvisible(raw), softHyphen)
		}
		line, l, role := j.classify(raw)
		if role == startsField || role == controlField {
			ended := j.startField(textField{
				Field: Field{Line: j.lines.number}, text: line, layout: l, control: role == controlField,
				gap: j.gap, startsRecord: j.recordBreak, fault: j.lines.fault,
			})
			if j.brokenWord = brokenWord; ended.Line > 0 {
				return ended, nil
			}
			continue
		}
		j.joinOrSkip(raw, line, role)
		if j.brokenWord = j.brokenWord || brokenWord; len(j.joined) > scan.MaxRecord {
			return textField{}, scan.TooLong(scan.MaxRecord)
		}
	}
}

// startField opens a field, and returns the one that this ends.
func (j *joiner) startField(next textField) textField {
	f := j.open
	if len(f.wraps) > 0 {
		f.text = string(j.joined)
	}
	j.open, j.lastLine, j.joined = next, next.text, j.joined[:0]
	j.closed, j.gap, j.pageBreak, j.recordBreak = false, false, false, false
	return f
}

// classify says what a line is, and in which layout.
func (j *joiner) classify(raw string) (line string, l layout, role lineRole) {
	if j.layout != nil && exportLayout(raw) == nil {
		if raw, role = j.layout.classify(plainSpaces(raw)); role != unclaimed {
			return raw, j.layout, role
		}
	}
	if j.yaz {
		l = yaz{}
	}
	if raw == "" {
		return raw, l, unclaimed
	}
	if _, _, plain := cutPlain(raw); plain || isSimpleControl(raw) && !isLeaderAs000(raw) {
		return raw, l, startsField
	}
	if strings.HasPrefix(raw, "LDR ") {
		j.yaz = false
		return raw, nil, startsField
	}
	if isYazLeader(raw) {
		j.yaz = true
		return "LDR " + raw, nil, startsField
	}
	line = tidy(raw)
	if leader, ok := cutShownLeader(plainSpaces(line)); ok {
		return "LDR " + leader, nil, controlField
	}
	if export := exportLayout(line); export != nil {
		return line, export, startsField
	}
	return j.classifyTagged(line, l)
}

// exportLayout returns the layout of a line that shows it beyond doubt, in whatever text it stands.
func exportLayout(line string) layout {
	switch {
	case marcEditLine.MatchString(line):
		return marcEdit{}
	case alephLine.MatchString(line):
		return alephSequential{}
	}
	return nil
}

// classifyTagged finds the lines that start a field, or are meant to.
func (j *joiner) classifyTagged(line string, l layout) (string, layout, lineRole) {
	_, _, plain := cutPlain(line)
	switch {
	case numbered.MatchString(line):
		j.recordBreak = true
		return numbered.FindStringSubmatch(line)[1], nil, startsField
	case idLine.MatchString(line), leaderLine.MatchString(line):
		return line, nil, startsField
	case j.isRunningHead(line), j.isLoneNumber(line),
		fieldTitle.MatchString(line) && (j.gap || j.open.Line == 0),
		j.open.Line > 0 && !j.gap && wrappedNumber.MatchString(line) && !isBare(line):
		return line, l, unclaimed
	case plain || j.hasLostItsTag(line) || fieldLike.MatchString(line) || isRunTogether(line):
		return line, l, startsField
	}
	return line, l, unclaimed
}

// joinOrSkip deals with a line that starts no field.
func (j *joiner) joinOrSkip(raw, line string, role lineRole) {
	mayJoin := j.open.Line > 0 && !j.closed && !j.open.control
	j.pageBreak = j.pageBreak || strings.HasPrefix(raw, "\f")
	switch line = strings.TrimSpace(line); {
	case role == decoration:
	case role == betweenRecords:
		j.recordBreak, j.closed = true, true
	case role == continuesField && mayJoin:
		j.join(line, " ")
	case role == addsSubfield && mayJoin && j.open.layout != nil:
		j.join(line, "")
	case role != unclaimed:
		j.skipAndClose(message.New("typed.no-field"))
	case line == "":
		j.gap, j.yaz = true, false
	case exampleNumber.MatchString(line):
		j.recordBreak, j.closed = true, true
	case rule.MatchString(line):
	case j.isPageFurniture(line):
		j.pageBreak = true
		j.skip(j.lines.number, message.New("typed.page-heading"))
	case !mayJoin || !j.continues(line):
		j.skipAndClose(message.New("typed.no-field"))
	case startsWithPrivateTag(line) && !startsWithPrivateTag(j.open.text):
		j.skipAndClose(message.New("typed.mistyped-private", "text", scan.Quote(line)))
	default:
		j.joinWrapped(line, strings.TrimLeft(raw, " \t\u00a0") != raw)
	}
}

// skipAndClose warns of a line that is left out. What follows it cannot continue the open field.
func (j *joiner) skipAndClose(cause error) {
	j.closed = true
	j.skip(j.lines.number, cause)
}

// unfinished is the end of a line after which more must come.
var unfinished = regexp.MustCompile(`(?:[,;(]|\S-|\s\p{Ll}{1,2}|[$‡ǂ]\w)\s*$`)

func (j *joiner) isUnfinished() bool { return j.brokenWord || unfinished.MatchString(j.lastLineEnd()) }

// lastLineEnd is short, since a look at the whole line for each later one would take quadratic time.
func (j *joiner) lastLineEnd() string {
	const length = 80
	return j.lastLine[max(0, len(j.lastLine)-length):]
}

// mayBeWrapped reports whether the last line is unfinished, or long enough to have been wrapped.
func (j *joiner) mayBeWrapped() bool {
	const wrapsAfter = 50 // characters; no window or page is narrower
	start := j.lastLine[:min(len(j.lastLine), utf8.UTFMax*wrapsAfter)]
	return utf8.RuneCountInString(start) >= wrapsAfter || j.isUnfinished()
}

func (j *joiner) continues(line string) bool {
	first, _ := utf8.DecodeRuneInString(line)
	switch text := j.open.text; {
	case j.open.wraps == nil && j.open.layout == nil && (leaderLine.MatchString(text) || idLine.MatchString(text) || isControl(text)):
		return false // these are too short to be wrapped
	case !j.gap && (!j.pageBreak || j.mayBeWrapped()):
		return true
	}
	return !strings.HasSuffix(line, ":") && (unicode.IsLower(first) || strings.ContainsRune("$‡ǂ", first) || j.isUnfinished())
}

var hyphenatedWord = regexp.MustCompile(`[\pL\d]-$`)

// joinWrapped joins a line of which no layout says that it goes on from the one above.
func (j *joiner) joinWrapped(line string, indented bool) {
	first, _ := utf8.DecodeRuneInString(line)
	if strings.ContainsRune("$‡ǂ", first) || first == '|' && j.open.layout != nil || j.brokenWord {
		j.join(line, "")
		return
	}
	sure := (indented || isBareCode(line) || j.mayBeWrapped()) && (!j.pageBreak || !unicode.IsUpper(first) || j.isUnfinished())
	if (!sure && first != '(' || wrappedNumber.MatchString(line)) && len(j.open.notes) == 0 {
		j.open.note(j.lines.number, "joined-line", message.New("typed.joined-line", "text", scan.Quote(line)))
	}
	if hyphenatedWord.MatchString(strings.TrimSpace(j.lastLine)) && !isBareCode(line) {
		j.join(line, "")
	} else {
		j.join(line, " ")
	}
}

func (j *joiner) join(line, between string) {
	if len(j.open.wraps) == 0 {
		j.joined = append(j.joined, strings.TrimRight(j.open.text, " \t")...)
	}
	j.joined = append(j.joined, between...)
	j.open.wraps, j.open.fault = append(j.open.wraps, len(j.joined)), cmp.Or(j.open.fault, j.lines.fault)
	j.joined, j.lastLine = append(j.joined, line...), line
	j.gap, j.pageBreak, j.brokenWord = false, false, false
}
