// Package pack marks each record's part of a pack, so that a later build can keep the part of a
// damaged record. A record's HTML goes in and comes out between two comments; a whole pack goes in
// and its parts come out.
//
// The program writes the comments, so they do not depend on any template. A record's own text
// cannot look like one, since its < is escaped.
package pack

import (
	"bytes"
	"html"
	"regexp"
	"strings"
)

const (
	opening   = "<!--("
	endOfName = "-->"
	closing   = "<!--)-->"
)

// Enclose returns the HTML of the record that has that name in its address, marked as a part.
func Enclose(name string, text []byte) string {
	return opening + name + endOfName + string(text) + closing
}

// Parts returns what was enclosed in a pack, by name.
func Parts(pack []byte) map[string][]byte {
	parts := map[string][]byte{}
	for {
		_, pack, _ = bytes.Cut(pack, []byte(opening))
		name, rest, _ := bytes.Cut(pack, []byte(endOfName))
		text, rest, closed := bytes.Cut(rest, []byte(closing))
		if !closed {
			return parts
		}
		parts[string(name)] = text
		pack = rest
	}
}

var (
	firstHeading = regexp.MustCompile(`(?s)<h[12][^>]*>(.*?)</h[12]>`)
	anyTag       = regexp.MustCompile(`<[^>]*>`)
)

// Title returns the text of a part's first h1 or h2, or "" if its template has neither.
func Title(part []byte) string {
	match := firstHeading.FindSubmatch(part)
	if match == nil {
		return ""
	}
	text := anyTag.ReplaceAllString(string(match[1]), "")
	return strings.TrimSpace(html.UnescapeString(text))
}
