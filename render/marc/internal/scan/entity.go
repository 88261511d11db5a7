package scan

import (
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Unescape replaces the entities of XML and HTML. A bare ampersand stays as it is.
// So does an unknown entity, and the last of those is returned as well.
func Unescape(s string) (text, unknown string) {
	if !strings.Contains(s, "&") {
		return s, ""
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(s, "&")
		out.WriteString(before)
		if !found {
			return out.String(), unknown
		}
		name := entityName(after)
		if character := entity(name); character != "" {
			out.WriteString(character)
			s = after[len(name)+len(";"):]
			continue
		}
		if name != "" {
			unknown = "&" + name + ";"
		}
		out.WriteByte('&')
		s = after
	}
}

// entityName returns what stands before the semicolon, or "" if the text after an ampersand is no entity.
func entityName(text string) string {
	const longest = 32
	name, _, closed := strings.Cut(text[:min(len(text), longest)], ";")
	if !closed || strings.ContainsAny(name, " &\n") {
		return ""
	}
	return name
}

var xmlEntities = map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"}

// entity gives the character for a name of XML or HTML, or for a number. It gives "" if there is none.
func entity(name string) string {
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		return cmp.Or(xmlEntities[name], xml.HTMLEntity[name])
	}
	base := 10
	if hex, ok := strings.CutPrefix(strings.ToLower(digits), "x"); ok {
		digits = hex
		base = 16
	}
	const bitsOfUnicode = 21
	code, err := strconv.ParseUint(digits, base, bitsOfUnicode)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return ""
	}
	return string(rune(code))
}
