package typed

import (
	"bufio"
	"bytes"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/scan"
)

// A lineReader reads and decodes lines, whichever way they end.
type lineReader struct {
	in      *bufio.Reader
	decoder *charset.Decoder
	buffer  []byte
	number  int
	rest    string // after a word processor's line break, which editors do not count as a line
	fault   error  // why the line could not be decoded
}

// softBreaks are the line breaks of word processors.
const softBreaks = "\v\u2028\u2029"

func (l *lineReader) next() (line string, err error) {
	if line, l.rest = l.rest, ""; line == "" {
		if err := l.fill(); err != nil {
			return "", err
		}
		l.number++
		if line, l.fault = l.decoder.Decode(string(l.buffer)); l.fault != nil {
			line = charset.UTF8.Decode(string(l.buffer))
		}
		if strings.IndexByte(line, '\v') < 0 && !strings.Contains(line, "\xe2\x80") {
			return line, nil
		}
	}
	if i := strings.IndexAny(line, softBreaks); i >= 0 {
		_, size := utf8.DecodeRuneInString(line[i:])
		line, l.rest = line[:i], line[i+size:]
	}
	return line, nil
}

func (l *lineReader) fill() error {
	for l.buffer = l.buffer[:0]; ; {
		if _, err := l.in.Peek(1); err == io.EOF && len(l.buffer) > 0 {
			return nil
		} else if err != nil {
			return err
		}
		// A short window keeps the search for one ending from passing many of the other.
		ahead, _ := l.in.Peek(min(l.in.Buffered(), 512))
		text, _, _ := bytes.Cut(ahead, []byte("\n"))
		text, _, _ = bytes.Cut(text, []byte("\r"))
		if l.buffer = append(l.buffer, text...); len(l.buffer) > scan.MaxRecord {
			return scan.TooLong(scan.MaxRecord)
		}
		if _, _ = l.in.Discard(len(text)); len(text) < len(ahead) {
			l.skipLineEnd()
			return nil
		}
	}
}

func (l *lineReader) skipLineEnd() {
	if c, _ := l.in.ReadByte(); c == '\n' {
		return
	}
	ahead, _ := l.in.Peek(2)
	for _, rest := range []string{"\n", "\r\n"} { // a file converted twice has \r\r\n
		if bytes.HasPrefix(ahead, []byte(rest)) {
			_, _ = l.in.Discard(len(rest))
			return
		}
	}
}

const (
	// indicatorSign is what people type as an indicator.
	indicatorSign = `[0-9#_\\□⊔^]`
	element       = `</?(?:b|strong|i|em|sup|br|p|div|span|code|pre|li|td|tr|tbody|table)(?: \w+=[^<>]*| ?/)?>`
)

var (
	markup        = regexp.MustCompile(`<<[^<>]*>>|\s*<sup>|` + element) // the first is non-sorting text, which stays
	closingMarkup = regexp.MustCompile(`(?:\s*(?:</(?:p|div|span|code|pre|li|td|tr|tbody|table)>|\x60))+\s*$`)
	starred       = regexp.MustCompile(`\*\*(\S(?:[^*]*\S)?)\*\*`)
	bullet        = regexp.MustCompile(`^[-*>•]\s+((?:\*\*)?\d{3}\b)`)
	markedTag     = regexp.MustCompile(`^(\|?\s*)(?:` + element + `|\*\*|\x60)+(\d{3})(?:</b>|</strong>|\*\*)?`)
	cellEnd       = regexp.MustCompile(`</td>\s*<td[^<>]*>`)
	tableRow      = regexp.MustCompile(`^\|\s*(\w{3})\s*\|\s*(\S{0,2}?)\s*\|(?:\s*(` + indicatorSign + `?)\s*(\|))?\s*(.*?)\s*\|?\s*$`)
)

// tidy takes the layout of a list, table or web page off the start of a line.
func tidy(line string) string {
	line = strings.TrimLeft(line, " \t\f\x1a\u00a0\u200b\u200e\u202f\u3000\ufeff")
	if strings.Contains(line[:min(len(line), 8)], "\u00a0") {
		line = strings.ReplaceAll(line, "\u00a0", " ")
	}
	if first, _ := utf8.DecodeRuneInString(line); !strings.ContainsRune("-*>•<|`", first) {
		return line
	}
	line = bullet.ReplaceAllString(line, "$1")
	if untagged := markedTag.ReplaceAllString(line, "$1$2"); untagged != line {
		line = cellEnd.ReplaceAllString(closingMarkup.ReplaceAllString(untagged, ""), "\t")
	}
	m := tableRow.FindStringSubmatch(line)
	switch {
	case m == nil:
		return line
	case m[2]+m[3] == "":
		return m[1] + " " + m[5]
	case m[4] != "" && m[2] == "": // each indicator has a cell
		m[2] = "#"
	}
	return m[1] + " " + m[2] + m[3] + " " + m[5]
}

// lessMarkup leaves the text of HTML or Markdown.
func lessMarkup(s string) string {
	plain := markup.ReplaceAllStringFunc(s, func(m string) string {
		if strings.HasPrefix(m, "<<") {
			return m
		} else if strings.HasPrefix(m, "<br") {
			return " "
		}
		return ""
	})
	plain, _ = scan.Unescape(plain)
	return starred.ReplaceAllString(plain, "$1")
}
