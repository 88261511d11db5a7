package marc

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"
)

// An xmlScanner cuts XML into text and tags. encoding/xml cannot go on after
// damage, and exports are often not well-formed. Entities that a DOCTYPE
// declares are never expanded.
type xmlScanner struct {
	in     *bufio.Reader
	buffer []byte
	line   int
}

// An xmlToken is a tag, with the text before it.
type xmlToken struct {
	text       string // still escaped
	name       string // without prefix; empty for a comment or the like
	attributes string
	cdata      string
	end, empty bool // </name>, <name/>
}

func (s *xmlScanner) next() (t xmlToken, err error) {
	if s.buffer, err = readUntil(s.buffer[:0], s.in, '<'); err != nil {
		return t, err
	}
	start := len(s.buffer)
	for whole := false; !whole; {
		if s.buffer, err = readUntil(s.buffer, s.in, '>'); err != nil {
			return t, err
		}
		switch tag := s.buffer[start:]; {
		case bytes.HasPrefix(tag, []byte("!--")):
			whole = bytes.HasSuffix(tag, []byte("-->"))
		case bytes.HasPrefix(tag, []byte("![CDATA[")):
			whole = bytes.HasSuffix(tag, []byte("]]>"))
		default: // an attribute may hold a >, but never a <
			whole = len(tag) > 4096 || bytes.Count(tag, []byte(`"`))%2 == 0 || bytes.IndexByte(tag, '<') >= 0
		}
	}
	s.line += bytes.Count(s.buffer, []byte("\n"))
	all := string(s.buffer)
	tag := all[start : len(all)-1]
	t.text = all[:start-1]
	switch {
	case strings.HasPrefix(tag, "![CDATA["):
		t.cdata = strings.TrimSuffix(tag[len("![CDATA["):], "]]")
	case strings.HasPrefix(tag, "!"), strings.HasPrefix(tag, "?"):
	default:
		tag, t.end = strings.CutPrefix(tag, "/")
		tag, t.empty = strings.CutSuffix(tag, "/")
		if i := strings.IndexAny(tag, " \t\r\n"); i >= 0 {
			tag, t.attributes = tag[:i], tag[i:]
		}
		if t.name = tag[strings.IndexByte(tag, ':')+1:]; t.name == "" {
			t.name = "<" // a bare sign in the text, which is damage and no comment
		}
	}
	return t, nil
}

func (t *xmlToken) attribute(name string) string {
	for rest := t.attributes; ; {
		key, value, found := strings.Cut(rest, "=")
		if value = strings.TrimLeft(value, " \t\r\n"); !found || value == "" {
			return ""
		}
		if value, rest, _ = strings.Cut(value[1:], value[:1]); strings.TrimSpace(key) == name {
			return unescape(value)
		}
	}
}

var (
	entity      = regexp.MustCompile(`&#?\w{1,10};`)
	xmlEntities = map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"}
)

// unescape leaves a bare ampersand as it is.
func unescape(s string) string {
	if !strings.Contains(s, "&") {
		return s
	}
	return entity.ReplaceAllStringFunc(s, func(reference string) string {
		name, base := reference[1:len(reference)-1], 10
		if text := xmlEntities[name] + xml.HTMLEntity[name]; name[0] != '#' && text != "" {
			return string([]rune(text)[0])
		}
		if strings.HasPrefix(name, "#x") {
			name, base = name[1:], 16
		}
		if code, err := strconv.ParseInt(name[1:], base, 32); err == nil && reference[1] == '#' {
			return string(rune(code))
		}
		return reference
	})
}
