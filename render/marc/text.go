package marc

import (
	"bufio"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	idLine        = regexp.MustCompile(`^(?:\d+\.\s*)?(?:ID\s*=|COBISS\.[A-Z]+-ID[ :=])\s*(\S+)$`)
	exampleNumber = regexp.MustCompile(`^\d{1,3}\.\s*(\\?\*)?$`)
	runningHead   = regexp.MustCompile(`^\d{3} (COMARC/[A-Z]$|- \d+ ©)`)
	namePattern   = regexp.MustCompile(`\$a\s*\pL[^$]*[\p{Ll}\p{Lo}]{3}`)
	tableRule     = regexp.MustCompile(`^[-|\s]+$`)
	delimitedLine = regexp.MustCompile(`^([0-9A-Z]{3})[ \t]*([0-9a-z#_\\□⊔|]?) ?([0-9a-z#_\\□⊔|]?)[ \t]*\$(.+)$`)
	bareLine      = regexp.MustCompile(`^(\d{3})\s+([0-9#_\\□⊔]{2}|[uU]l)\s+((?:<b>|[0-9a-z]).*)$`)
	controlLine   = regexp.MustCompile(`^(00\d|FMT)(?:[ \t](.*))?$`)
	fieldLike     = regexp.MustCompile(`^=?\d\w{1,3}\s.*\$[a-z]|^=?\d{3}(\s|$)|^\$a`)
)

// A textReader reads tagged text: a field a line, and a blank line between records.
type textReader struct {
	*Reader
	scanner *bufio.Scanner
	line    string
	held    bool // line is the first of the next record
	number  int
	warned  bool
}

// A textLine is a field's line with those that continue it.
type textLine struct {
	text   string
	number int
}

func (r *Reader) textRecords(in io.Reader) func() (*Record, error) {
	return (&textReader{Reader: r, scanner: newScanner(in, bufio.ScanLines)}).read
}

func (t *textReader) next() bool {
	if t.held {
		t.held = false
		return true
	}
	if !t.scanner.Scan() {
		return false
	}
	t.number++
	t.line = strings.TrimLeft(t.scanner.Text(), " \t\u00a0\ufeff")
	if strings.HasPrefix(t.line, "|") { // a row of a Markdown table
		t.line = strings.TrimSpace(strings.ReplaceAll(t.line, "|", " "))
	}
	return true
}

// gather returns the lines of the next record.
func (t *textReader) gather() (lines []textLine, err error) {
	gap, size := false, 0
	for t.next() {
		line := strings.TrimSpace(t.line)
		first, _ := utf8.DecodeRuneInString(line)
		opens := strings.HasPrefix(line, "LDR") || idLine.MatchString(line)
		switch {
		case line == "":
			gap = true
			continue
		case exampleNumber.MatchString(line):
			if len(lines) > 0 {
				return lines, nil
			}
		case runningHead.MatchString(line):
			t.skip()
		case tableRule.MatchString(line):
			continue
		case opens || fieldLike.MatchString(line) && (gap || first != '$' || len(lines) == 0) || delimitedLine.MatchString(line) || controlLine.MatchString(line):
			if len(lines) > 0 && (opens && (gap || len(lines) > 1) || !opens && t.startsRecord(lines, line, gap)) {
				t.held = true
				return lines, nil
			}
			lines, gap = append(lines, textLine{t.line, t.number}), false
		case len(lines) > 0 && (!gap || unicode.IsLower(first)):
			last := &lines[len(lines)-1]
			last.text, gap = strings.TrimRight(last.text, " ")+" "+line, false
			size += len(last.text) // joining copies it
		default:
			t.skip()
		}
		if size += len(line); size > maxRecord {
			return nil, errTooLong
		}
	}
	if err := scanEnd(t.scanner); err != io.EOF || len(lines) == 0 {
		return nil, err
	}
	return lines, nil
}

func (t *textReader) skip() {
	t.warn(Place{File: t.place.File, Line: t.number}, "skipped-text",
		errors.New("this line is no field and is skipped; a field starts with its tag, as in 210 02 $a…"))
}

// startsRecord decides whether a field opens the next record. Pasted text may
// have a blank line after every field, or none at all, so the order of tags
// counts as well as the gap before the line.
func (t *textReader) startsRecord(lines []textLine, line string, gap bool) bool {
	last := lines[len(lines)-1]
	tag, lastTag := tagOf(line), tagOf(last.text)
	if !gap {
		if tag >= "300" || lastTag < "300" || tagOf(lines[0].text) == "LDR" {
			return false
		}
		return slices.ContainsFunc(lines, func(l textLine) bool {
			return tag == "001" && tagOf(l.text) == tag || isHeading(line) && isHeading(l.text) && !strings.Contains(line, "$7")
		})
	}
	if lastTag > "999" { // a leader, an ID line or a local field
		return len(lines) > 1
	}
	if tag < lastTag || tag > "999" || tag < "300" && (tag == lastTag || isHeading(last.text)) {
		return true
	}
	if len(lines) > 1 && lines[1].number == lines[0].number+1 {
		t.warn(Place{File: t.place.File, Line: t.number}, "blank-line",
			errors.New("this field follows a blank line, and is read as part of the record above; if it starts a record, put a heading first"))
	}
	return false
}

func tagOf(line string) string { return line[:min(3, len(line))] }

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
	record := &Record{Place: t.place}
	for _, line := range lines {
		t.place.Line = line.number
		if leader, ok := strings.CutPrefix(line.text, "LDR"); ok {
			record.Leader = strings.TrimPrefix(strings.TrimPrefix(leader, "\t"), " ")
			continue
		}
		f, err := t.field(line.text)
		if err != nil {
			return nil, &Error{Place: t.place, Tag: f.Tag, Kind: "bad-field", Err: err}
		}
		f.Line = line.number
		record.Fields = append(record.Fields, f)
	}
	return record, nil
}

func (t *textReader) field(line string) (f Field, err error) {
	if !utf8.ValidString(line) {
		return f, errNotUTF8
	}
	if m := idLine.FindStringSubmatch(strings.TrimSpace(line)); m != nil {
		return Field{Tag: "000", Value: m[1]}, nil
	}
	if m := delimitedLine.FindStringSubmatch(line); m != nil {
		if m[3] == "" && strings.HasPrefix(line[3:], "  ") { // a space typed for the first indicator
			m[2], m[3] = " ", m[2]
		}
		f.Tag, f.Subfields = m[1], splitSubfields(m[4], "$")
		f.Ind1, f.Ind2 = indicatorPair(m[2] + m[3])
		f.Subfields = rejoinDollars(f.Subfields)
		for i := range f.Subfields {
			f.Subfields[i].Value = fromMnemonics.Replace(f.Subfields[i].Value)
		}
		return f, nil
	}
	if m := bareLine.FindStringSubmatch(line); m != nil && (m[1] == "001" || m[1] >= "010") && !strings.Contains(line, "$a") {
		if !t.warned {
			t.warned = true
			t.warn(t.place, "inferred-subfields", errors.New("subfield codes have no $ before them, so their boundaries are inferred; "+
				"check them with: render show --format marc"))
		}
		f.Tag, f.Subfields = m[1], inferSubfields(m[1], m[3])
		f.Ind1, f.Ind2 = indicatorPair(strings.Replace(strings.ToLower(m[2]), "ul", "#1", 1)) // a scanned ⊔1
		return f, nil
	}
	if m := controlLine.FindStringSubmatch(line); m != nil {
		return Field{Tag: m[1], Value: fromMnemonics.Replace(m[2])}, nil
	}
	tag, _, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " ")
	return Field{Tag: tag}, errors.New("the field cannot be read; write a tag, two indicators (# for a blank) and subfields, as in 210 02 $aName")
}

// rejoinDollars puts back a dollar sign that opens no subfield, as in "US$ 20".
func rejoinDollars(subfields []Subfield) []Subfield {
	kept := subfields[:0]
	for _, s := range subfields {
		if len(kept) > 0 && !unicode.IsLetter(s.Code) && !unicode.IsDigit(s.Code) {
			kept[len(kept)-1].Value += "$" + string(s.Code) + s.Value
		} else {
			kept = append(kept, s)
		}
	}
	return kept
}
