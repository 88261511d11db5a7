package marc

import (
	"bufio"
	"bytes"
	"io"

	"kazalka/render/marc/internal/scan"
)

// An xmlScanner cuts XML into text and tags. encoding/xml is slow and cannot go
// on after damage, and exports are often not well-formed. Entities that a
// DOCTYPE declares are never expanded.
type xmlScanner struct {
	in     *bufio.Reader
	buffer []byte
	line   int
}

// An xmlToken is a tag, with the text before it. It is valid until the next one is read.
type xmlToken struct {
	text       []byte // still escaped
	name       []byte // without prefix; empty for a comment or the like
	attributes []byte
	cdata      []byte
	supplied   bool // it is suppliedMark
	end, empty bool // </name>, <name/>
}

func (t *xmlToken) is(name string) bool { return string(t.name) == name }

func (s *xmlScanner) next(t *xmlToken) (err error) {
	if s.buffer, err = readUntil(s.buffer[:0], s.in, '<', scan.MaxMarkedUp); err != nil {
		return err
	}
	start := len(s.buffer)
	var quote byte
	for whole, seen := false, 0; !whole; whole = isWholeTag(s.buffer[start:], seen, &quote) {
		seen = len(s.buffer) - start
		if s.buffer, err = readUntil(s.buffer, s.in, '>', scan.MaxMarkedUp); err == io.EOF {
			return io.ErrUnexpectedEOF
		} else if err != nil {
			return err
		}
	}
	s.line += bytes.Count(s.buffer, []byte("\n"))
	*t = xmlToken{text: s.buffer[:start-1]}
	tag := s.buffer[start : len(s.buffer)-1]
	if first := s.buffer[start]; first == '!' || first == '?' {
		if cdata, ok := bytes.CutPrefix(tag, []byte("![CDATA[")); ok {
			t.cdata = bytes.TrimSuffix(cdata, []byte("]]"))
		}
		t.supplied = string(s.buffer[start-1:]) == suppliedMark
		return nil
	}
	tag, t.end = bytes.CutPrefix(tag, []byte("/"))
	tag, t.empty = bytes.CutSuffix(tag, []byte("/"))
	from, to := 0, 0
	for ; to < len(tag) && tag[to] > ' '; to++ {
		if tag[to] == ':' {
			from = to + 1
		}
	}
	if t.name, t.attributes = tag[from:to], tag[to:]; from == to {
		t.name = s.buffer[start-1 : start] // a bare < in the text, which is damage and no comment
	}
	return nil
}

// isWholeTag reports whether the > at the end of tag closes it. An earlier call
// has seen the first bytes, and has left in quote the mark that is open after them.
func isWholeTag(tag []byte, seen int, quote *byte) bool {
	switch {
	case tag[0] == '/':
		return true
	case tag[0] == '?':
		return bytes.HasSuffix(tag, []byte("?>")) || len(tag) > longestTag || bytes.HasPrefix(tag, []byte("?xml "))
	case bytes.HasPrefix(tag, []byte("!--")):
		return len(tag) > len("!--->") && bytes.HasSuffix(tag, []byte("-->"))
	case bytes.HasPrefix(tag, []byte("![CDATA[")):
		return bytes.HasSuffix(tag, []byte("]]>"))
	case len(tag) > longestTag:
		return true
	}
	for _, c := range tag[seen:] {
		switch {
		case c == '<': // an attribute may hold a >, but never a <
			return true
		case c == *quote:
			*quote = 0
		case *quote == 0 && (c == '"' || c == '\''):
			*quote = c
		}
	}
	return *quote == 0
}

// longestTag ends the search for a closing quotation mark that may be missing.
const longestTag = 4096

// attribute returns a value as it is written, or nil if there is none.
func (t *xmlToken) attribute(name string) []byte {
	for rest := t.attributes; ; {
		equals := bytes.IndexByte(rest, '=')
		if equals < 0 {
			return nil
		}
		key, value := bytes.TrimSpace(rest[:equals]), rest[equals+1:]
		for len(value) > 0 && value[0] <= ' ' {
			value = value[1:]
		}
		closing := byte(' ') // of a value without quotation marks
		if len(value) > 0 && (value[0] == '"' || value[0] == '\'') {
			closing, value = value[0], value[1:]
		}
		if end := bytes.IndexByte(value, closing); end >= 0 {
			value, rest = value[:end], value[end+1:]
		} else {
			rest = nil
		}
		if string(key) == name {
			return value
		}
	}
}
