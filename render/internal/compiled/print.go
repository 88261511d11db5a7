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
func (c *compiler) print(commands []*parse.CommandNode, dot reflect.Type) step {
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
	require(e.typ.NumMethod() == 0 && reflect.PointerTo(e.typ).NumMethod() == 0)
	if e.typ.Kind() == reflect.Int {
		number := e.value
		e = expression{typ: stringType, text: func(s *state, dot reflect.Value) string {
			return strconv.FormatInt(number(s, dot).Int(), 10)
		}}
	}
	text, write := e.asText(), writer(escapers, e.typ)
	if e.constant {
		out := write(nil, text(nil, reflect.Value{}))
		return func(s *state, _ reflect.Value) { s.out = append(s.out, out...) }
	}
	return func(s *state, dot reflect.Value) { s.out = write(s.out, text(s, dot)) }
}

func writer(escapers string, typ reflect.Type) func([]byte, string) []byte {
	plain := typ.PkgPath() != "html/template"
	switch {
	case escapers == "",
		escapers == "htmlescaper " && typ == reflect.TypeFor[template.HTML](),
		escapers == "jsvalescaper " && typ == reflect.TypeFor[template.JS]():
		return func(dst []byte, s string) []byte { return append(dst, s...) }
	case plain && (escapers == "htmlescaper " || escapers == "attrescaper " || escapers == "rcdataescaper "):
		return appendEscaped
	case plain && (escapers == "urlfilter urlnormalizer attrescaper " || escapers == "urlnormalizer attrescaper "):
		return func(dst []byte, s string) []byte {
			require(isPlainURL(s))
			return appendEscaped(dst, s)
		}
	}
	panic(unsupported{})
}

var entities = [256]string{0: "\ufffd", '"': "&#34;", '&': "&amp;", '\'': "&#39;", '+': "&#43;", '<': "&lt;", '>': "&gt;"}

func appendEscaped(dst []byte, s string) []byte {
	written := 0
	for i := range len(s) {
		if s[i] <= '>' && entities[s[i]] != "" {
			dst, written = append(append(dst, s[written:i]...), entities[s[i]]...), i+1
		}
	}
	return append(dst, s[written:]...)
}

// isPlainURL reports whether html/template would neither filter nor re-encode s.
func isPlainURL(s string) bool {
	web := strings.HasPrefix(s, "https://") || strings.HasPrefix(s, "http://")
	for i := range len(s) {
		switch c := s[i]; {
		case c >= 'a' && c <= 'z', c >= '-' && c <= '9', c >= 'A' && c <= 'Z', c == ':' && web:
		case strings.IndexByte("#_~?=&", c) < 0:
			return false
		}
	}
	return true
}
