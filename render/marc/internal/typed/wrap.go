package typed

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// A long field is wrapped by the window or page that it is copied from. Nothing marks
// the later lines, so they are told from titles by how the line above them ends.

var (
	// unfinished is the end of a line after which more must come.
	unfinished     = regexp.MustCompile(`(?:[,;(]|\S-|\s\p{Ll}{1,2}|[$‡ǂ]\w)\s*$`)
	hyphenatedWord = regexp.MustCompile(`[\pL\d]-$`)
)

func (j *joiner) isUnfinished() bool { return j.brokenWord || unfinished.MatchString(j.lastLineEnd()) }

// lastLineEnd returns the last few words of the open field. A pattern that searched
// the whole of a long line again for each later one would take quadratic time.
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

// continues reports whether a line that starts no field goes on from the open field.
func (j *joiner) continues(line string) bool {
	if j.open.isNeverWrapped() {
		return false
	}
	isSetApart := j.gap || j.pageBreak && !j.mayBeWrapped()
	if !isSetApart {
		return true
	}
	if isTitle := strings.HasSuffix(line, ":"); isTitle {
		return false
	}
	first, _ := utf8.DecodeRuneInString(line)
	return unicode.IsLower(first) || isDelimiter(first) || j.isUnfinished()
}

// isNeverWrapped reports whether a field is a leader, an id or a control field, all of which are short.
func (f *textField) isNeverWrapped() bool {
	if f.wraps != nil || f.layout != nil {
		return false
	}
	return leaderLine.MatchString(f.text) || idLine.MatchString(f.text) || isControl(f.text)
}

// isDelimiter is false for |, which is a delimiter only in some layouts.
func isDelimiter(r rune) bool { return r == '$' || r == '‡' || r == 'ǂ' }

// joinWrapped adds a line that no layout has claimed to the open field, and warns if that is in doubt.
func (j *joiner) joinWrapped(line string, indented bool) {
	first, _ := utf8.DecodeRuneInString(line)
	startsSubfield := isDelimiter(first) || first == '|' && j.open.layout != nil
	if startsSubfield || j.brokenWord {
		j.join(line, "")
		return
	}
	if len(j.open.notes) == 0 && j.isDoubtfulWrap(line, indented) {
		j.open.note(j.lines.number, "joined-line", message.New("typed.joined-line", "text", scan.Quote(line)))
	}
	if hyphenatedWord.MatchString(strings.TrimSpace(j.lastLine)) && !isBareCode(line) {
		j.join(line, "")
	} else {
		j.join(line, " ")
	}
}

// isDoubtfulWrap reports whether a line may as well be a title, or a field that lacks its subfields.
func (j *joiner) isDoubtfulWrap(line string, indented bool) bool {
	first, _ := utf8.DecodeRuneInString(line)
	switch {
	case wrappedNumber.MatchString(line):
		return true
	case first == '(': // a qualifier, or a remark that has a warning of its own
		return false
	case j.pageBreak && unicode.IsUpper(first) && !j.isUnfinished():
		return true
	}
	return !indented && !isBareCode(line) && !j.mayBeWrapped()
}

// join appends a line to the open field, after the text between.
func (j *joiner) join(line, between string) {
	if len(j.open.wraps) == 0 {
		j.joined = append(j.joined, strings.TrimRight(j.open.text, " \t")...)
	}
	j.joined = append(j.joined, between...)
	j.open.wraps = append(j.open.wraps, len(j.joined))
	j.joined = append(j.joined, line...)
	j.open.fault = cmp.Or(j.open.fault, j.lines.fault)
	j.lastLine = line
	j.gap = false
	j.pageBreak = false
	j.brokenWord = false
}
