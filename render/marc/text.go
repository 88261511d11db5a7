package marc

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
)

// A textReader cuts text into records, each a field a line. It serves typed
// text, MarcEdit's .mrk, Aleph sequential and the output of yaz-marcdump.
type textReader struct {
	*Reader
	in       *bufio.Reader
	decoder  *charset.Decoder
	buffer   []byte
	line     textLine
	held     bool // line is the first of the next record
	inferred bool // the file has had its warning of bare subfield codes
}

// A textLine is a field's line with those that continue it.
type textLine struct {
	text   string
	number int
	fault  error
}

var (
	// anyField decides whether a file is tagged text at all.
	anyField      = regexp.MustCompile(`(?m)^\W*(?:LDR|\d{9} \w{3}|00\d\s|\w{3} \{\}|\d{3}.*(?:[$|]\S|[‡ǂ\x{fffd}]\w|<b>|\*\*\w)|\d{3}\W+\w\w\W+\w|\d{3}\s+[^\d\s]{2,6}\s+(?:<b>|\*\*)?[a-z0-9])`)
	idLine        = regexp.MustCompile(`^(?:\d+\.\s*)?(?:ID\s*=|COBISS\.[A-Z]+-ID[ :=])\s*(\S+)\s*$`)
	yazLeader     = regexp.MustCompile(`^\d{5}[a-z ]{2}...[2 ][2 ]\d{5}.{3}4[5 ].?.?$`)
	alephLine     = regexp.MustCompile(`^(\d{9}) (\w{3})(.)(.) [A-Z](?: (.*))?$`)
	exampleNumber = regexp.MustCompile(`^(?:(?i:example|ex|primer|primjer|пример)\.? ?\d{1,3}[.:)]?|\d{1,3}[.)])\s*(\\?\*)?$`)
	numbered      = regexp.MustCompile(`^\d{1,3}[.)]\s+(?:\\?\*\s+)?(\d{3}\s.*)$`)
	bulleted      = regexp.MustCompile(`^[-*>•]\s+(\d{3}\s)`)
	runningHead   = regexp.MustCompile(`^\d{3} (COMARC/[A-Z]$|- \d+ ©)`)
	namePattern   = regexp.MustCompile(`[$‡ǂ|\s]a\s*\pL[^$]*[\p{Ll}\p{Lo}]{3}`)
	tableRow      = regexp.MustCompile(`^\|\s*(\w{3})\s*\|([^|]*)\|\s*(.*?)\s*\|?\s*$`)
	tableRule     = regexp.MustCompile("^(?:[-=*_|:\\s]+|```\\w*)$")
	// fieldLike is wide on purpose: a mistyped field must be an error, and not
	// the continuation of the line before.
	fieldLike = regexp.MustCompile(`^(?:=?\d{3}(?:\s|$)|=\w{3}  |FMT\s|\w{3} \{\}|\d\w{1,4}\b.{0,8}[$‡ǂ|][a-z0-9]|\w{3} [^$]{2} \$\S|[$‡ǂ]a|.{1,8}\d{3} \S\S [$‡ǂ]\w)`)
)

// next reads a line, whichever way it ends.
func (t *textReader) next() error {
	if t.held {
		t.held = false
		return nil
	}
	t.buffer = t.buffer[:0]
	for {
		if _, err := t.in.Peek(1); err != nil {
			if err != io.EOF || len(t.buffer) == 0 {
				return err
			}
			break
		}
		ahead, _ := t.in.Peek(t.in.Buffered())
		end := bytes.IndexAny(ahead, "\r\n")
		if end < 0 {
			end = len(ahead)
		}
		if t.buffer = append(t.buffer, ahead[:end]...); len(t.buffer) > maxRecord {
			return errTooLong
		}
		if _, _ = t.in.Discard(end); end < len(ahead) {
			t.skipLineEnd()
			break
		}
	}
	text, fault := t.decoder.Decode(string(t.buffer))
	if fault != nil {
		text = charset.UTF8.Decode(string(t.buffer))
	}
	text = strings.TrimLeft(text, " \t\u00a0\ufeff\f\x1a")
	if strings.IndexAny(text[:min(len(text), 3)], "-*>•") == 0 {
		text = bulleted.ReplaceAllString(text, "$1")
	}
	if strings.HasPrefix(text, "|") {
		text = tableRow.ReplaceAllString(text, "$1 $2 $3")
	}
	if head := text[:min(len(text), 8)]; strings.Contains(head, "\u00a0") { // a web page's spaces
		text = strings.ReplaceAll(text, "\u00a0", " ")
	}
	t.line = textLine{text, t.line.number + 1, fault}
	return nil
}

func (t *textReader) skipLineEnd() {
	ahead, _ := t.in.Peek(3)
	size := 1
	for _, ending := range []string{"\r\n", "\r\r\n"} {
		if bytes.HasPrefix(ahead, []byte(ending)) {
			size = len(ending)
		}
	}
	_, _ = t.in.Discard(size)
}

// isPlainField spares the commonest kind of line the patterns.
func isPlainField(line string) bool {
	return len(line) > 8 && line[3] == ' ' && line[6] == ' ' && line[7] == '$' && isTag(line[:3])
}

func opensRecord(line string) bool {
	return strings.HasPrefix(line, "LDR") || strings.HasPrefix(line, "=LDR") || strings.HasPrefix(line, "LEADER ") ||
		idLine.MatchString(line) || yazLeader.MatchString(line)
}

// gather returns the lines of the next record.
func (t *textReader) gather() (lines []textLine, err error) {
	gap, size := false, 0
	for err = t.next(); err == nil; err = t.next() {
		line := strings.TrimSpace(t.line.text)
		first, _ := utf8.DecodeRuneInString(line)
		starts := false
		switch {
		case line == "":
			gap = true
			continue
		case isPlainField(line):
			starts = len(lines) > 0 && t.startsRecord(lines, gap)
		case alephLine.MatchString(line):
			starts = len(lines) > 0 && !strings.HasPrefix(lines[0].text, line[:10])
		case opensRecord(t.line.text):
			starts = len(lines) > 1 || len(lines) == 1 && (gap && !opensRecord(lines[0].text) || lines[0].text[:2] == line[:2])
		case numbered.MatchString(line):
			t.line.text, starts = numbered.FindStringSubmatch(line)[1], len(lines) > 0
		case exampleNumber.MatchString(line):
			if len(lines) > 0 {
				return lines, nil
			}
			continue
		case tableRule.MatchString(line):
			continue
		case runningHead.MatchString(line):
			t.skip()
			continue
		case fieldLike.MatchString(t.line.text) && (unicode.IsDigit(first) || line[0] != '$' || len(lines) == 0 || !endsInControls(lines)):
			starts = len(lines) > 0 && t.startsRecord(lines, gap)
		case len(lines) > 0 && (!gap || unicode.IsLower(first) || strings.ContainsRune("$‡ǂ", first)):
			last := &lines[len(lines)-1]
			last.text, last.fault, gap = strings.TrimRight(last.text, " ")+" "+line, cmp.Or(last.fault, t.line.fault), false
			if size += len(line) + len(last.text)/256; size > maxRecord { // joining copies the field
				return nil, errTooLong
			}
			continue
		default:
			t.skip()
			continue
		}
		if t.held = starts; starts {
			return lines, nil
		}
		lines, gap = append(lines, t.line), false
		if size += len(line); size > maxRecord {
			return nil, errTooLong
		} else if len(lines) > maxFields {
			return nil, errTooManyFields
		}
	}
	if err == io.EOF && len(lines) > 0 {
		err = nil
	}
	return lines, err
}

// endsInControls reports whether the last field was wrapped before its $a.
func endsInControls(lines []textLine) bool { return !strings.Contains(lines[len(lines)-1].text, "$a") }

func (t *textReader) skip() {
	t.warn(Place{File: t.place.File, Line: t.line.number}, "skipped-text",
		errors.New("this line is no field and is skipped; a field starts with its tag, as in 210 02 $a…"))
}

// startsRecord decides whether the line opens the next record. Pasted text may
// have a blank line after every field, or none at all, so the order of tags
// counts as well as the gap before the line.
func (t *textReader) startsRecord(lines []textLine, gap bool) bool {
	line := t.line.text
	tag, lastTag := tagOf(line), tagOf(lines[len(lines)-1].text)
	if !gap {
		if tag >= "300" || lastTag < "300" || lastTag > "999" || hasLeader(lines) {
			return false
		}
		return slices.ContainsFunc(lines, func(l textLine) bool {
			return tag == "001" && tagOf(l.text) == tag || isHeading(line) && isHeading(l.text) && !strings.Contains(line, "$7")
		})
	}
	singleSpaced := len(lines) > 1 && lines[1].number == lines[0].number+1
	switch {
	case len(lines) == 1 && opensRecord(lines[0].text):
		return false
	case tag >= "300":
	case singleSpaced && hasLeader(lines), tag <= lastTag, slices.ContainsFunc(lines, func(l textLine) bool { return isHeading(l.text) }):
		return true
	}
	if singleSpaced || tag < lastTag {
		t.warn(Place{File: t.place.File, Line: t.line.number}, "blank-line",
			errors.New("this field follows a blank line, and is read as part of the record above; if it starts a record, put a heading first"))
	}
	return false
}

func hasLeader(lines []textLine) bool {
	return tagOf(lines[0].text) == "LDR" || yazLeader.MatchString(lines[0].text)
}

func tagOf(line string) string {
	line = strings.TrimPrefix(line, "=")
	return line[:min(3, len(line))]
}

// isHeading tells a heading from the coded data and notes that share its tags.
func isHeading(line string) bool {
	tag := tagOf(line)
	return tag >= "200" && tag < "260" || tag == "280" || tag >= "100" && tag < "200" && namePattern.MatchString(line)
}

func (t *textReader) read() (*Record, error) {
	lines, err := t.gather()
	if err != nil {
		return nil, err
	}
	t.place.Record, t.place.Line = t.place.Record+1, lines[0].number
	record := &Record{Place: t.place, Fields: make([]Field, 0, len(lines))}
	yaz := yazLeader.MatchString(lines[0].text)
	for i, line := range lines {
		t.place.Line = line.number
		f, err := Field{Tag: "LDR", Value: line.text}, error(nil)
		if !yaz || i > 0 {
			f, err = t.field(line.text, yaz)
		}
		if err = cmp.Or(line.fault, err); err != nil {
			return nil, t.damaged(record, f.Tag, err)
		}
		if f.Line = line.number; f.Tag == "LDR" {
			record.Leader = mendLeader(f.Value, t.decoder)
		} else {
			record.Fields = append(record.Fields, f)
		}
	}
	if len(record.Fields) > 0 && record.Field("001") == nil && alephLine.MatchString(lines[0].text) {
		record.Fields = slices.Insert(record.Fields, 0, Field{Tag: "000", Value: lines[0].text[:9], Line: lines[0].number})
	}
	return record, nil
}
