package typed

import (
	"bufio"
	"bytes"
	"io"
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

// next returns the next line, without its end.
func (l *lineReader) next() (string, error) {
	line := l.rest
	l.rest = ""
	if line == "" {
		if err := l.fill(); err != nil {
			return "", err
		}
		l.number++
		line, l.fault = l.decoder.Decode(string(l.buffer))
		if l.fault != nil { // what can be read of it may still show its tag
			line = charset.UTF8.Decode(string(l.buffer))
		}
	}
	if i := indexSoftBreak(line); i >= 0 {
		_, size := utf8.DecodeRuneInString(line[i:])
		l.rest = line[i+size:]
		line = line[:i]
	}
	return line, nil
}

// indexSoftBreak is strings.IndexAny for softBreaks, which is too slow to be run on every line.
func indexSoftBreak(line string) int {
	const startOfSeparators = "\xe2\x80" // the first bytes of U+2028 and U+2029
	if !strings.Contains(line, "\v") && !strings.Contains(line, startOfSeparators) {
		return -1
	}
	return strings.IndexAny(line, softBreaks)
}

// fill reads the bytes of one line into the buffer.
func (l *lineReader) fill() error {
	// In a file whose lines end in \r, a search for \n would otherwise pass many lines each time.
	const window = 512
	l.buffer = l.buffer[:0]
	for {
		_, err := l.in.Peek(1)
		if err == io.EOF && len(l.buffer) > 0 {
			return nil
		}
		if err != nil {
			return err
		}
		ahead, _ := l.in.Peek(min(l.in.Buffered(), window))
		text, _, _ := bytes.Cut(ahead, []byte("\n"))
		text, _, _ = bytes.Cut(text, []byte("\r"))
		l.buffer = append(l.buffer, text...)
		if len(l.buffer) > scan.MaxRecord {
			return scan.TooLong(scan.MaxRecord)
		}
		_, _ = l.in.Discard(len(text))
		if len(text) < len(ahead) {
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
