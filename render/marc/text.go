package marc

import (
	"bufio"
	"bytes"
	"io"
	"strings"
)

// DecodeText returns a text that holds no records, such as a list of names, in UTF-8 with Unix line ends.
// It tells the character set as it would for typed records, and heeds only Encoding, Language and Warn.
// fail is told of each line that cannot be decoded, in which U+FFFD then stands for the bytes in doubt.
func (r *Reader) DecodeText(name string, data []byte, fail func(*Error)) (string, error) {
	own := Reader{Encoding: r.Encoding, Language: r.Language, Warn: r.Warn, place: Place{File: name}}
	head := string(data[:min(len(data), lookAhead)])
	in, decoder, err := own.openText(bufio.NewReaderSize(bytes.NewReader(data), lookAhead), head)
	if err != nil {
		return "", err
	}
	raw, err := io.ReadAll(in)
	if err != nil {
		return "", err
	}
	const endOfFile = "\x1a" // of DOS
	rest := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimSuffix(string(raw), endOfFile))
	decoder.Ahead = func() string { return rest[:min(len(rest), lookAhead)] }
	var text strings.Builder
	for number := 1; rest != ""; number++ {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		decoded, err := decoder.Decode(line)
		if err != nil {
			fail(&Error{Place: Place{File: name, Line: number}, Kind: "undecodable-line", Err: err})
			decoded = strings.ToValidUTF8(line, "\ufffd")
		}
		text.WriteString(decoded + "\n")
	}
	return text.String(), own.Close()
}
