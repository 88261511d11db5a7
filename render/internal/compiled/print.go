package compiled

import (
	"encoding/hex"
	"html/template"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"text/template/parse"
)

// print compiles an action that prints, with the escapers that html/template
// has appended to it. An escaper that is not known here gives up.
func (c *compiler) print(commands []*parse.CommandNode, dot reflect.Type) piece {
	var escapers []string
	for {
		last, ok := commands[len(commands)-1].Args[0].(*parse.IdentifierNode)
		if !ok || !strings.HasPrefix(last.Ident, "_html_template_") {
			break
		}
		escapers = slices.Insert(escapers, 0, strings.TrimPrefix(last.Ident, "_html_template_"))
		commands = commands[:len(commands)-1]
	}
	e := c.commands(commands, dot)
	require(e.typ != nil)
	hasMethods := e.typ.NumMethod() > 0 || reflect.PointerTo(e.typ).NumMethod() > 0
	require(!hasMethods) // one may be String or Error, and print something else
	if e.typ.Kind() == reflect.Int {
		number := e.value
		e = expression{typ: stringType, text: func(s *state, dot reflect.Value) string {
			return strconv.FormatInt(number(s, dot).Int(), 10)
		}}
	}
	text := e.asText()
	write := writer(strings.Join(escapers, " "), e.typ)
	if e.constant {
		return piece{text: write(nil, text(nil, reflect.Value{}))}
	}
	return piece{step: func(s *state, dot reflect.Value) { s.out = write(s.out, text(s, dot)) }}
}

// writer returns the function that appends a text as a chain of escapers would.
// Each of html/template's own types passes the escaper of its context unchanged.
func writer(escapers string, typ reflect.Type) func([]byte, string) []byte {
	isPlain := typ.PkgPath() != "html/template"
	switch escapers {
	case "":
		return appendUnchanged
	case "htmlescaper":
		if typ == reflect.TypeFor[template.HTML]() {
			return appendUnchanged
		}
		require(isPlain)
		return appendEscaped
	case "attrescaper", "rcdataescaper":
		require(isPlain)
		return appendEscaped
	case "cssvaluefilter":
		require(typ == reflect.TypeFor[template.CSS]())
		return appendUnchanged
	case "jsvalescaper":
		require(typ == reflect.TypeFor[template.JS]())
		return appendUnchanged
	case "urlnormalizer attrescaper":
		require(isPlain || typ == reflect.TypeFor[template.URL]())
		return appendURL
	case "urlfilter urlnormalizer attrescaper":
		if typ == reflect.TypeFor[template.URL]() {
			return appendURL
		}
		require(isPlain)
		return appendFilteredURL
	}
	panic(unsupported{})
}

func appendUnchanged(dst []byte, s string) []byte { return append(dst, s...) }

// entities has what html/template writes for each byte that it escapes.
var entities = [256]string{
	0: "\ufffd", '"': "&#34;", '&': "&amp;", '\'': "&#39;", '+': "&#43;", '<': "&lt;", '>': "&gt;",
}

func appendEscaped(dst []byte, s string) []byte {
	written := 0
	for i := range len(s) {
		if entity := entities[s[i]]; entity != "" {
			dst = append(dst, s[written:i]...)
			dst = append(dst, entity...)
			written = i + 1
		}
	}
	return append(dst, s[written:]...)
}

// appendFilteredURL gives up at any scheme but http and https, and lets the standard package judge it.
func appendFilteredURL(dst []byte, s string) []byte {
	scheme, _, hasColon := strings.Cut(s, ":")
	isRelative := !hasColon || strings.Contains(scheme, "/")
	require(isRelative || scheme == "https" || scheme == "http")
	return appendURL(dst, s)
}

// The bytes that html/template leaves as they are in an address, and those of a percent escape.
var (
	keptInURL = byteSet("!#$*,/:;=?@[]-._~0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
	hexDigits = byteSet("0123456789abcdefABCDEF")
)

func byteSet(members string) (set [256]bool) {
	for _, c := range []byte(members) {
		set[c] = true
	}
	return set
}

// appendURL normalises an address, and escapes it for an attribute.
func appendURL(dst []byte, s string) []byte {
	written := 0
	for i := range len(s) {
		c := s[i]
		if keptInURL[c] || startsWithPercentEscape(s[i:]) {
			continue
		}
		dst = append(dst, s[written:i]...)
		written = i + 1
		if c == '&' || c == '+' {
			dst = append(dst, entities[c]...)
		} else {
			dst = hex.AppendEncode(append(dst, '%'), []byte{c})
		}
	}
	return append(dst, s[written:]...)
}

func startsWithPercentEscape(s string) bool {
	return len(s) >= 3 && s[0] == '%' && hexDigits[s[1]] && hexDigits[s[2]]
}
