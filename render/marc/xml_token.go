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
	supplied   bool // it is the mark that AppendXML puts before what it has made up
	end, empty bool // </name>, <name/>
}

func (t *xmlToken) is(name string) bool { return string(t.name) == name }

// opens reports whether the token is a start tag, or an empty element.
func (t *xmlToken) opens() bool { return len(t.name) > 0 && !t.end }

// next reads into t. It returns io.ErrUnexpectedEOF if the input ends inside a tag.
func (s *xmlScanner) next(t *xmlToken) (err error) {
	s.buffer, err = readUntil(s.buffer[:0], s.in, '<', scan.MaxMarkedUp)
	if err != nil {
		return err
	}
	textLength := len(s.buffer) - len("<")
	if err := s.readRestOfTag(); err != nil {
		return err
	}
	s.line += bytes.Count(s.buffer, []byte("\n"))
	*t = xmlToken{text: s.buffer[:textLength]}
	t.setTag(s.buffer[textLength:])
	return nil
}

// readRestOfTag appends to the buffer, which ends in <, everything up to the > that closes it.
func (s *xmlScanner) readRestOfTag() (err error) {
	start := len(s.buffer)
	var search tagEndSearch
	for {
		s.buffer, err = readUntil(s.buffer, s.in, '>', scan.MaxMarkedUp)
		if err == io.EOF {
			return io.ErrUnexpectedEOF
		}
		if err != nil || search.isClosed(s.buffer[start:]) {
			return err
		}
	}
}

// setTag takes a tag apart, which is given with its < and >.
func (t *xmlToken) setTag(whole []byte) {
	tag := whole[1 : len(whole)-1]
	if whole[1] == '!' || whole[1] == '?' {
		if cdata, ok := bytes.CutPrefix(tag, []byte("![CDATA[")); ok {
			t.cdata = bytes.TrimSuffix(cdata, []byte("]]"))
		}
		t.supplied = string(whole) == suppliedMark
		return
	}
	tag, t.end = bytes.CutPrefix(tag, []byte("/"))
	tag, t.empty = bytes.CutSuffix(tag, []byte("/"))
	nameStart, nameEnd := 0, 0
	for nameEnd < len(tag) && tag[nameEnd] > ' ' {
		if tag[nameEnd] == ':' {
			nameStart = nameEnd + 1
		}
		nameEnd++
	}
	t.name = tag[nameStart:nameEnd]
	t.attributes = tag[nameEnd:]
	if len(t.name) == 0 { // a bare < in the text, which is damage and must not pass for a comment
		t.name = whole[:1]
	}
}

// A tagEndSearch finds the > that closes one tag, and passes over those in its attributes.
type tagEndSearch struct {
	seen  int  // how many bytes of the tag have been looked at
	quote byte // the quotation mark that is open after them, or 0
}

// isClosed is given all that follows the <, each time that another > has been read.
func (s *tagEndSearch) isClosed(tag []byte) bool {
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
	for _, c := range tag[s.seen:] {
		switch {
		case c == '<': // an attribute may hold a >, but never a <
			return true
		case c == s.quote:
			s.quote = 0
		case s.quote == 0 && (c == '"' || c == '\''):
			s.quote = c
		}
	}
	s.seen = len(tag)
	return s.quote == 0
}

// longestTag ends the search for a closing quotation mark that may be missing.
const longestTag = 4096

// attribute returns a value as it is written, or nil if there is none.
func (t *xmlToken) attribute(name string) []byte {
	rest := t.attributes
	for {
		equals := bytes.IndexByte(rest, '=')
		if equals < 0 {
			return nil
		}
		value, after := cutValue(rest[equals+1:])
		if string(bytes.TrimSpace(rest[:equals])) == name {
			return value
		}
		rest = after
	}
}

// cutValue cuts an attribute's value off what follows its =. A value without quotation marks ends at a space.
func cutValue(text []byte) (value, rest []byte) {
	for len(text) > 0 && text[0] <= ' ' {
		text = text[1:]
	}
	closing := byte(' ')
	if len(text) > 0 && (text[0] == '"' || text[0] == '\'') {
		closing = text[0]
		text = text[1:]
	}
	end := bytes.IndexByte(text, closing)
	if end < 0 {
		return text, nil
	}
	return text[:end], text[end+1:]
}
