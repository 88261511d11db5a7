package rebuild

import (
	"bytes"
	"html"
	"regexp"
	"strings"
)

// A section is one record's part of a pack.
//
// Users edit the templates, so little is taken for granted: only that the part
// starts with an element whose id is the anchor of the record's address. A
// record's own text cannot look like that, since < and quotes are escaped in it.
type section struct {
	name       string
	start, end int
}

func sections(pack []byte) (found []section) {
	for at := 0; ; {
		i := bytes.Index(pack[at:], []byte("id-"))
		if i < 0 {
			break
		}
		before, rest := pack[:at+i], pack[at+i+len("id-"):]
		at += i + len("id-")
		if !endsInIDAttribute(before) {
			continue
		}
		start, length := bytes.LastIndexByte(before, '<'), bytes.IndexAny(rest, "\"' >")
		if start < 0 || length <= 0 || !inTag(before[start:]) {
			continue
		}
		if len(found) > 0 {
			found[len(found)-1].end = start
		}
		found = append(found, section{name: string(rest[:length]), start: start})
	}
	if len(found) > 0 {
		last := &found[len(found)-1]
		last.end = last.start + lastSectionLength(pack[last.start:])
	}
	return found
}

func endsInIDAttribute(text []byte) bool {
	text, found := bytes.CutSuffix(bytes.TrimRight(text, `"'`), []byte("id="))
	return found && len(text) > 0 && text[len(text)-1] <= ' '
}

// inTag reports whether the end of text, which starts with <, lies inside that tag and before any record's text.
func inTag(text []byte) bool {
	opened := bytes.Count(bytes.TrimRight(text, `"`), []byte(`"`))
	return bytes.IndexByte(text, '>') < 0 && opened%2 == 0
}

// lastSectionLength measures the element that text starts with. If that is only
// an empty anchor, the record is what follows it, up to the pack's list or the page's end.
func lastSectionLength(text []byte) int {
	tag := string(text[1:max(1, bytes.IndexAny(text, " \t\n"))])
	depth, content := 0, bytes.IndexByte(text, '>')+1
	for at := range text {
		switch {
		case text[at] != '<':
		case startsTag(text[at+1:], tag):
			depth++
		case startsTag(text[at+1:], "/"+tag):
			if depth--; depth == 0 && at > content {
				return at + bytes.IndexByte(text[at:], '>') + 1
			} else if depth == 0 {
				return lengthBeforeFrame(text)
			}
		}
	}
	return lengthBeforeFrame(text)
}

func startsTag(text []byte, tag string) bool {
	rest, found := bytes.CutPrefix(text, []byte(tag))
	return found && len(rest) > 0 && (rest[0] == '>' || rest[0] <= ' ')
}

func lengthBeforeFrame(text []byte) int {
	for _, end := range []string{`<section class="pack">`, "</main>", "</body>"} {
		if i := bytes.Index(text, []byte(end)); i >= 0 {
			return i
		}
	}
	return len(text)
}

// tagged returns the record that a section holds for its download, if the template has kept that.
func tagged(section []byte) (record string, found bool) {
	_, rest, found := bytes.Cut(section, []byte(` data-tagged="`))
	value, _, _ := bytes.Cut(rest, []byte(`"`))
	return html.UnescapeString(string(value)), found
}

var (
	firstHeading = regexp.MustCompile(`(?s)<h[12][^>]*>(.*?)</h[12]>`)
	anyTag       = regexp.MustCompile(`<[^>]*>`)
)

// title returns the text of a section's first heading element, or "".
func title(section []byte) string {
	match := firstHeading.FindSubmatch(section)
	if match == nil {
		return ""
	}
	return strings.TrimSpace(html.UnescapeString(string(anyTag.ReplaceAll(match[1], nil))))
}

// byName returns the text of each section.
func byName(pack []byte) map[string][]byte {
	texts := map[string][]byte{}
	for _, s := range sections(pack) {
		texts[s.name] = pack[s.start:s.end]
	}
	return texts
}
