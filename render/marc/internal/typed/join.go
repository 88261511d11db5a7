package typed

import (
	"io"
	"regexp"
	"strings"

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
	startsRecord bool   // an example's number, or the layout's mark between records, comes before it
	wraps        []int  // where in text the later lines start
	fault        error
	notes        []Note
}

// note adds a warning.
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
	atPageBreaks map[string]int // see countAtPageBreaks

	open       textField // its Line is 0 if there is none
	joined     []byte    // its text, once it has a second line
	lastLine   string
	brokenWord bool // the last line ended in a soft hyphen
	yaz        bool // in a record that began with a leader as yaz-marcdump prints it

	sinceField
}

// sinceField is what has come since the open field's last line.
type sinceField struct {
	gap         bool // a blank line
	pageBreak   bool
	recordBreak bool
	closed      bool // something that no field goes on after
}

var (
	// fieldTitle is the title of a page of the manual, such as "210 CORPORATE NAME".
	fieldTitle = regexp.MustCompile(`^[1-9]\d\d\s+\*?\p{Lu}{4,} \p{Lu}{4,}[^\p{Ll}$‡ǂ]*$`)
	// rule is a line of nothing but dashes, a code fence or tags of HTML.
	rule = regexp.MustCompile("^(?:[-=*_|:\\s]+|```\\w*|(?:" + element + `\s*)+)$`)
)

// next returns the next field's text. It knows that a field is whole only when the one after it starts.
func (j *joiner) next() (textField, error) {
	for {
		raw, err := j.lines.next()
		if err == io.EOF && j.open.Line > 0 {
			return j.startField(textField{}), nil
		}
		if err != nil {
			return textField{}, err
		}
		raw, brokenWord := j.visible(raw)
		line, l, role := j.classify(raw)
		if role != startsField && role != controlField {
			j.joinOrSkip(raw, line, role)
			j.brokenWord = j.brokenWord || brokenWord
			if len(j.joined) > scan.MaxRecord {
				return textField{}, scan.TooLong(scan.MaxRecord)
			}
			continue
		}
		ended := j.startField(textField{
			Field:        Field{Line: j.lines.number},
			text:         line,
			layout:       l,
			control:      role == controlField,
			gap:          j.gap,
			startsRecord: j.recordBreak,
			fault:        j.lines.fault,
		})
		j.brokenWord = brokenWord
		if ended.Line > 0 {
			return ended, nil
		}
	}
}

// visible takes out of a line what copying has put in, and reports whether it ended
// in a soft hyphen. A line that a program has exported is kept as it is.
func (j *joiner) visible(raw string) (line string, brokenWord bool) {
	if !mayHoldInvisible(raw) || j.yaz || exportLayout(tidy(raw)) != nil {
		return raw, false
	}
	return strings.CutSuffix(lessInvisible(raw), softHyphen)
}

// startField opens a field, and returns the one that this ends.
func (j *joiner) startField(next textField) textField {
	ended := j.open
	if len(ended.wraps) > 0 {
		ended.text = string(j.joined)
	}
	j.open = next
	j.lastLine = next.text
	j.joined = j.joined[:0]
	j.sinceField = sinceField{}
	return ended
}

// classify says what a line is and in which layout, and returns the part of it that counts.
func (j *joiner) classify(raw string) (line string, l layout, role lineRole) {
	if j.layout != nil && exportLayout(raw) == nil {
		raw, role = j.layout.classify(plainSpaces(raw))
		if role != unclaimed {
			return raw, j.layout, role
		}
	}
	if j.yaz {
		l = yaz{}
	}
	switch {
	case raw == "":
		return raw, l, unclaimed
	case isPlainField(raw), isSimpleControl(raw) && !isLeaderAs000(raw):
		return raw, l, startsField
	case strings.HasPrefix(raw, "LDR "):
		j.yaz = false
		return raw, nil, startsField
	case isYazLeader(raw):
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
	if field, ok := cutExampleNumber(line); ok {
		j.recordBreak = true
		return field, nil, startsField
	}
	if idLine.MatchString(line) || leaderLine.MatchString(line) {
		return line, nil, startsField
	}
	if !j.isTextAfterNumber(line) && j.isMeantAsField(line) {
		return line, l, startsField
	}
	return line, l, unclaimed
}

// isTextAfterNumber recognises the lines that start with three digits, and are no field.
func (j *joiner) isTextAfterNumber(line string) bool {
	if j.isRunningHead(line) || j.isLoneNumber(line) {
		return true
	}
	if followsField := j.open.Line > 0 && !j.gap; followsField {
		return wrappedNumber.MatchString(line) && !isBare(line)
	}
	return fieldTitle.MatchString(line)
}

// isMeantAsField reports whether a line is a field, or so like one that it is an error if it is not.
func (j *joiner) isMeantAsField(line string) bool {
	return isPlainField(line) || j.hasLostItsTag(line) || fieldLike.MatchString(line) || isRunTogether(line)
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

// joinOrSkip deals with a line that starts no field. raw is the line as it was read.
func (j *joiner) joinOrSkip(raw, line string, role lineRole) {
	if strings.HasPrefix(raw, "\f") {
		j.pageBreak = true
	}
	line = strings.TrimSpace(line)
	switch {
	case role == decoration: // it is passed over
	case role == unclaimed:
		indented := strings.TrimLeft(raw, " \t\u00a0") != raw
		j.joinOrSkipUnclaimed(line, indented)
	case role == betweenRecords:
		j.breakRecord()
	case role == continuesField && j.mayJoin():
		j.join(line, " ")
	case role == addsSubfield && j.mayJoin() && j.open.layout != nil:
		j.join(line, "")
	default:
		j.skipAndClose(message.New("typed.no-field"))
	}
}

func (j *joiner) joinOrSkipUnclaimed(line string, indented bool) {
	switch {
	case line == "":
		j.gap = true
		j.yaz = false
	case exampleNumber.MatchString(line):
		j.breakRecord()
	case rule.MatchString(line): // it is passed over
	case j.isPageFurniture(line):
		j.pageBreak = true
		j.skip(j.lines.number, message.New("typed.page-heading"))
	case !j.mayJoin() || !j.continues(line):
		j.skipAndClose(message.New("typed.no-field"))
	case startsWithPrivateTag(line) && !startsWithPrivateTag(j.open.text):
		j.skipAndClose(message.New("typed.mistyped-private", "text", scan.Quote(line)))
	default:
		j.joinWrapped(line, indented)
	}
}

// mayJoin reports whether there is an open field that can take another line.
func (j *joiner) mayJoin() bool { return j.open.Line > 0 && !j.closed && !j.open.control }

// breakRecord makes the next field start a record.
func (j *joiner) breakRecord() {
	j.recordBreak = true
	j.closed = true
}

// skipAndClose warns of a line that is left out. What follows it cannot continue the open field.
func (j *joiner) skipAndClose(cause error) {
	j.closed = true
	j.skip(j.lines.number, cause)
}
