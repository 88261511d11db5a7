package scan

import (
	"encoding/xml"
	"strconv"
	"strings"
)

// Unescape replaces the entities of XML and HTML. A bare ampersand stays as it is.
// So does an unknown entity, and the last of those is returned as well.
func Unescape(s string) (text, unknown string) {
	if !strings.Contains(s, "&") {
		return s, ""
	}
	out := make([]byte, 0, len(s))
	for {
		before, after, found := strings.Cut(s, "&")
		if out = append(out, before...); !found {
			return string(out), unknown
		}
		name, _, closed := strings.Cut(after[:min(len(after), 32)], ";")
		if closed = closed && name != "" && !strings.ContainsAny(name, " &\n"); closed {
			if character := entity(name); character != "" {
				out, s = append(out, character...), after[len(name)+1:]
				continue
			}
			unknown = "&" + name + ";"
		}
		out, s = append(out, '&'), after
	}
}

var xmlEntities = map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"}

// entity gives the character for a name of XML or HTML, or for a number.
func entity(name string) string {
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		if character, ok := xmlEntities[name]; ok {
			return character
		}
		return xml.HTMLEntity[name]
	}
	base := 10
	if hex, ok := strings.CutPrefix(strings.ToLower(digits), "x"); ok {
		digits, base = hex, 16
	}
	if code, err := strconv.ParseUint(digits, base, 21); err == nil && string(rune(code)) != "\ufffd" || code == 0xfffd {
		return string(rune(code))
	}
	return ""
}
