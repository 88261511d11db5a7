package compiled

import (
	"html/template"
	"reflect"
	"strconv"
	"strings"
	"text/template/parse"
)

// print compiles an action that prints, with the escapers that html/template
// has appended to it. An escaper that is not known here gives up.
func (c *compiler) print(commands []*parse.CommandNode, dot reflect.Type) piece {
	escapers := ""
	for {
		last, ok := commands[len(commands)-1].Args[0].(*parse.IdentifierNode)
		if !ok || !strings.HasPrefix(last.Ident, "_html_template_") {
			break
		}
		escapers = strings.TrimPrefix(last.Ident, "_html_template_") + " " + escapers
		commands = commands[:len(commands)-1]
	}
	e := c.commands(commands, dot)
	require(e.typ != nil && e.typ.NumMethod() == 0 && reflect.PointerTo(e.typ).NumMethod() == 0)
	if e.typ.Kind() == reflect.Int {
		number := e.value
		e = expression{typ: stringType, text: func(s *state, dot reflect.Value) string {
			return strconv.FormatInt(number(s, dot).Int(), 10)
		}}
	}
	text, write := e.asText(), writer(escapers, e.typ)
	if e.constant {
		return piece{text: write(nil, text(nil, reflect.Value{}))}
	}
	return piece{step: func(s *state, dot reflect.Value) { s.out = write(s.out, text(s, dot)) }}
}

func writer(escapers string, typ reflect.Type) func([]byte, string) []byte {
	plain, trusted := typ.PkgPath() != "html/template", typ == reflect.TypeFor[template.URL]()
	switch {
	case escapers == "",
		escapers == "htmlescaper " && typ == reflect.TypeFor[template.HTML](),
		escapers == "cssvaluefilter " && typ == reflect.TypeFor[template.CSS](),
		escapers == "jsvalescaper " && typ == reflect.TypeFor[template.JS]():
		return func(dst []byte, s string) []byte { return append(dst, s...) }
	case plain && (escapers == "htmlescaper " || escapers == "attrescaper " || escapers == "rcdataescaper "):
		return appendEscaped
	case (plain || trusted) && (escapers == "urlfilter urlnormalizer attrescaper " || escapers == "urlnormalizer attrescaper "):
		filtered := !trusted && strings.HasPrefix(escapers, "urlfilter")
		return func(dst []byte, s string) []byte {
			require(!filtered || passesFilter(s))
			return appendURL(dst, s)
		}
	}
	panic(unsupported{})
}

var entities = [256]string{0: "\ufffd", '"': "&#34;", '&': "&amp;", '\'': "&#39;", '+': "&#43;", '<': "&lt;", '>': "&gt;"}

// escaped is quicker to look at than entities.
var escaped = func() (set [256]byte) {
	for c, entity := range entities {
		set[c] = byte(len(entity))
	}
	return set
}()

func appendEscaped(dst []byte, s string) []byte {
	for {
		plain := plainLength(s)
		if dst = append(dst, s[:plain]...); plain == len(s) {
			return dst
		}
		dst, s = append(dst, entities[s[plain]]...), s[plain+1:]
	}
}

// plainLength counts the bytes before the first that needs an entity.
func plainLength(s string) int {
	rest := s
	for len(rest) >= 4 && escaped[rest[0]]|escaped[rest[1]]|escaped[rest[2]]|escaped[rest[3]] == 0 {
		rest = rest[4:]
	}
	for rest != "" && escaped[rest[0]] == 0 {
		rest = rest[1:]
	}
	return len(s) - len(rest)
}

// passesFilter reports whether an address is surely one that html/template allows.
func passesFilter(s string) bool {
	colon := strings.IndexByte(s, ':')
	return colon < 0 || s[:colon] == "https" || s[:colon] == "http" || strings.Contains(s[:colon], "/")
}

// What a byte of an address is to html/template, as bits.
const keptInURL, hexDigit = 1, 2

var urlBytes = func() (kinds [256]byte) {
	for _, c := range "!#$*,/:;=?@[]-._~ghijklmnopqrstuvwxyzGHIJKLMNOPQRSTUVWXYZ" {
		kinds[c] = keptInURL
	}
	for _, c := range "0123456789abcdefABCDEF" {
		kinds[c] = keptInURL | hexDigit
	}
	return kinds
}()

// appendURL normalises an address, and escapes it for an attribute.
func appendURL(dst []byte, s string) []byte {
	written := 0
	for i := range len(s) {
		switch c := s[i]; {
		case urlBytes[c] != 0, c == '%' && i+2 < len(s) && urlBytes[s[i+1]]&urlBytes[s[i+2]]&hexDigit != 0:
		case c == '&' || c == '+':
			dst, written = append(append(dst, s[written:i]...), entities[c]...), i+1
		default:
			const digits = "0123456789abcdef"
			dst, written = append(append(dst, s[written:i]...), '%', digits[c>>4], digits[c&15]), i+1
		}
	}
	return append(dst, s[written:]...)
}
