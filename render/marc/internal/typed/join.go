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

const leaderLength = 24

// A syntax is a way to write a field on a line.
type syntax int

const (
	tagged syntax = iota
	marcEdit
	aleph
	yazLines
)

// A textField is a field's line with those that continue it, and what it was read as.
type textField struct {
	Field
	text     string
	syntax   syntax
	gap      bool  // a blank line comes before it
	numbered bool  // an example's number does
	wraps    []int // where in text the later lines start
	fault    error
	notes    []Note
}

func (f *textField) note(line int, kind string, cause error) {
	f.notes = append(f.notes, Note{Line: line, Kind: kind, Err: cause})
}

// A joiner tells the lines that start a field from those that continue one,
// and from titles and the like.
type joiner struct {
	lines lineReader
	skip  func(line int, cause error)

	open          textField // its Line is 0 if there is none
	joined        []byte    // its text, once it has a second line
	lastLine      string
	closed        bool // other text has come after it
	gap, numbered bool // since it
	yaz           bool // in a record that began with a leader as yaz-marcdump prints it
}

const (
	delimiterSign = `[$‡ǂ|]`
	nearlyTag     = `(?:\w?\d\w?\d\w{0,2}|\d[OoIl]{2})`
	bareStart     = `(?:<b>|\*\*|<strong>|(?:\d.*\s)?a ?[\p{Lu}\p{Lo}])`
)

var (
	idLine        = regexp.MustCompile(`^(?:\d+\.\s*)?(?:ID\s*=|COBISS\.[A-Z]+-ID[ :=])\s*(\S+)\s*$`)
	leaderLine    = regexp.MustCompile(`^(?:LDR|LEADER)(?:[ \t](.*))?$`)
	exampleNumber = regexp.MustCompile(`^[#*\s]*(?:(?i:example|exemple|ex|primer|primjer|пример|zgled)\.? ?\d{1,3}[.:)]?|\d{1,3}\\?[.)])[\\*\s]*$`)
	numbered      = regexp.MustCompile(`^\d{1,3}[.)]\s+(?:\\?\*\s+)?(\d{3}\s.*)$`)
	pageHeading   = regexp.MustCompile(`^(?:\d{3} (?:COMARC/[A-Z]$|- \d+ ©)|COMARC/[A-Z] \d{3}$)`)
	fieldTitle    = regexp.MustCompile(`^[1-9]\d\d\s+\*?\p{Lu}{4,} \p{Lu}{4,}[^\p{Ll}$‡ǂ]*$`)
	rule          = regexp.MustCompile("^(?:[-=*_|:\\s]+|```\\w*|(?:" + element + `\s*)+)$`)
	// wrappedNumber is prose that starts with a number of three digits.
	wrappedNumber = regexp.MustCompile(`^[1-9]\d\d \p{Ll}(?:\p{Ll}{2}|\p{Ll}? \p{Ll}{2})[^$‡ǂ|]*$`)
	// fieldLike is wide on purpose: a mistyped field must be an error, and not
	// the continuation of the line before.
	fieldLike = regexp.MustCompile(`^(?:` + strings.Join([]string{
		`=?\d{3}(?:\s|$)`, `FMT\s`, `\w{3} \{\}`,
		`\d{3}(?:` + indicatorSign + `{2})?\s*(?:` + delimiterSign + `\w|` + bareStart + `)`,
		nearlyTag + `\W{1,3}` + indicatorSign + `[\s\d#_]?\W{0,3}?(?:` + delimiterSign + `\w|` + bareStart + `)`,
		`\d\w{1,4}\W{0,8}` + delimiterSign + `a`, `[A-Z]{3}\s[\s\d#_\\]{0,4}[$‡ǂ]\w`, `.{1,8}\d{3} \S\S [$‡ǂ]\w`,
	}, "|") + `)`)
	firstCode = regexp.MustCompile(`[$‡ǂ]a`)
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
		line, syntax, starts := j.classify(raw)
		if starts {
			f := j.startField(textField{Field: Field{Line: j.lines.number}, text: line, syntax: syntax, gap: j.gap, numbered: j.numbered, fault: j.lines.fault})
			if f.Line > 0 {
				return f, nil
			}
		} else if j.joinOrSkip(strings.TrimSpace(line), strings.TrimLeft(raw, " \t\u00a0") != raw); len(j.joined) > scan.MaxRecord {
			return textField{}, scan.ErrTooLong
		}
	}
}

// startField opens a field, and returns the one that this ends.
func (j *joiner) startField(next textField) textField {
	f := j.open
	if len(f.wraps) > 0 {
		f.text = string(j.joined)
	}
	j.open, j.lastLine, j.joined, j.closed, j.gap, j.numbered = next, next.text, j.joined[:0], false, false, false
	return f
}

// classify reports whether a line starts a field, or is meant to.
func (j *joiner) classify(raw string) (line string, s syntax, starts bool) {
	if j.yaz {
		s = yazLines
	}
	if _, _, plain := cutPlain(raw); plain || isSimpleControl(raw) || raw == "" {
		return raw, s, raw != ""
	}
	if strings.HasPrefix(raw, "LDR ") {
		j.yaz = false
		return raw, tagged, true
	}
	if len(raw) <= leaderLength && len(raw) >= leaderLength-2 && yazLeader.MatchString(raw) {
		j.yaz = true
		return "LDR " + raw, tagged, true
	}
	line = tidy(raw)
	_, _, plain := cutPlain(line)
	switch {
	case marcEditLine.MatchString(line):
		return line, marcEdit, true
	case alephLine.MatchString(line):
		return line, aleph, true
	case numbered.MatchString(line):
		j.numbered = true
		return numbered.FindStringSubmatch(line)[1], tagged, true
	case idLine.MatchString(line), leaderLine.MatchString(line):
		return line, tagged, true
	case pageHeading.MatchString(line), fieldTitle.MatchString(line) && (j.gap || j.open.Line == 0),
		j.open.Line > 0 && !j.gap && wrappedNumber.MatchString(line) && !isBare(line):
		return line, s, false
	}
	// A field may be wrapped between its control subfields and its $a.
	lostTag := firstCode.MatchString(line[:min(len(line), len("‡a"))]) && (j.open.Line == 0 || firstCode.MatchString(j.open.text[:min(len(j.open.text), 200)]))
	return line, s, plain || lostTag || fieldLike.MatchString(line)
}

// joinOrSkip deals with a line that starts no field.
func (j *joiner) joinOrSkip(line string, indented bool) {
	switch {
	case line == "":
		j.gap, j.yaz = true, false
	case exampleNumber.MatchString(line):
		j.numbered, j.closed = true, true
	case rule.MatchString(line):
	case pageHeading.MatchString(line):
		j.skip(j.lines.number, message.New("typed.page-heading"))
	case j.open.Line > 0 && !j.closed && j.continues(line):
		j.join(line, indented)
	default:
		j.closed = true
		j.skip(j.lines.number, message.New("typed.no-field"))
	}
}

// unfinished is the end of a line after which more must come.
var unfinished = regexp.MustCompile(`(?:[,;(]|\S-|\s\p{Ll}{1,2}|[$‡ǂ]\w)\s*$`)

func (j *joiner) continues(line string) bool {
	first, _ := utf8.DecodeRuneInString(line)
	switch {
	case j.open.wraps == nil && j.open.syntax == tagged && (leaderLine.MatchString(j.open.text) || idLine.MatchString(j.open.text) || isControl(j.open.text)):
		return false // these are too short to be wrapped
	case !j.gap:
		return true
	}
	return !strings.HasSuffix(line, ":") && (unicode.IsLower(first) || strings.ContainsRune("$‡ǂ", first) || unfinished.MatchString(j.lastLine))
}

var brokenWord = regexp.MustCompile(`[\pL\d]-$`)

func (j *joiner) join(line string, indented bool) {
	const wrapsAfter = 50 // characters; no window or page is narrower
	if len(j.open.wraps) == 0 {
		j.joined = append(j.joined, strings.TrimRight(j.open.text, " \t")...)
	}
	first, _ := utf8.DecodeRuneInString(line)
	if !strings.ContainsRune("$‡ǂ", first) {
		if previous := strings.TrimSpace(j.lastLine); !brokenWord.MatchString(previous) || isBareCode(line) {
			j.joined = append(j.joined, ' ')
		}
		sure := indented || isBareCode(line) || utf8.RuneCountInString(j.lastLine) >= wrapsAfter || unfinished.MatchString(j.lastLine)
		if (!sure && first != '(' || wrappedNumber.MatchString(line)) && len(j.open.notes) == 0 {
			j.open.note(j.lines.number, "joined-line", message.New("typed.joined-line", "text", scan.Quote(line)))
		}
	}
	j.open.wraps, j.open.fault = append(j.open.wraps, len(j.joined)), cmp.Or(j.open.fault, j.lines.fault)
	j.joined, j.lastLine, j.gap = append(j.joined, line...), line, false
}
