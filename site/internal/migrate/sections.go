package migrate

import (
	"bytes"
	"html"
	"regexp"

	"kazalka/site/internal/pack"
)

// A section is one record's part of a pack in format 1, which has no marks around it.
//
// Users edit the templates, so little is taken for granted: only that the section
// starts with an element whose id is the anchor of the record's address. A
// record's own text cannot look like that, since < and quotes are escaped in it.
type section struct {
	name string // of the record, in its address
	text []byte
}

// sections returns those of a pack, in order.
func sections(pack []byte) (found []section) {
	const anchor = "id-"
	var starts []int
	for at := 0; ; {
		i := bytes.Index(pack[at:], []byte(anchor))
		if i < 0 {
			break
		}
		before := pack[:at+i]
		at += i + len(anchor)
		if !endsInIDAttribute(before) {
			continue
		}
		start := bytes.LastIndexByte(before, '<')
		nameLength := bytes.IndexAny(pack[at:], "\"' >")
		if start >= 0 && nameLength > 0 && inTag(before[start:]) {
			found = append(found, section{name: string(pack[at : at+nameLength])})
			starts = append(starts, start)
		}
	}
	for i, start := range starts {
		if i+1 < len(starts) {
			found[i].text = pack[start:starts[i+1]]
		} else {
			found[i].text = pack[start : start+lastSectionLength(pack[start:])]
		}
	}
	return found
}

func endsInIDAttribute(text []byte) bool {
	text, found := bytes.CutSuffix(bytes.TrimRight(text, `"'`), []byte("id="))
	return found && len(text) > 0 && text[len(text)-1] <= ' '
}

// inTag reports whether the end of text, which starts with <, lies inside that tag and before any record's text.
func inTag(text []byte) bool {
	quotes := bytes.Count(bytes.TrimRight(text, `"`), []byte(`"`))
	return bytes.IndexByte(text, '>') < 0 && quotes%2 == 0
}

// lastSectionLength measures the element that text starts with. If that is only
// an empty anchor, the record is what follows it, up to the pack's list or the page's end.
func lastSectionLength(text []byte) int {
	if content, length := firstElement(text); len(content) > 0 {
		return length
	}
	for _, end := range []string{`<section class="pack">`, "</main>", "</body>"} {
		if i := bytes.Index(text, []byte(end)); i >= 0 {
			return i
		}
	}
	return len(text)
}

// firstElement returns the content of the element that text starts with, and the length of the whole element.
// One that is never closed counts as its start tag alone.
func firstElement(text []byte) (content []byte, length int) {
	tag := string(text[1:max(1, bytes.IndexAny(text, " \t\r\n"))])
	contentStart := bytes.IndexByte(text, '>') + 1
	opening := "<" + tag
	closing := "</" + tag
	depth := 0
	for at, c := range text {
		if c != '<' {
			continue
		}
		if startsTag(text[at:], opening) {
			depth++
		} else if startsTag(text[at:], closing) {
			depth--
			if depth == 0 && at >= contentStart {
				return text[contentStart:at], at + bytes.IndexByte(text[at:], '>') + 1
			}
		}
	}
	return nil, contentStart
}

func startsTag(text []byte, opening string) bool {
	if len(text) <= len(opening) || string(text[:len(opening)]) != opening {
		return false
	}
	next := text[len(opening)]
	return next == '>' || next <= ' '
}

// tagged returns the record that a section holds for its download, or nil if the template has left that out.
func (s section) tagged() []byte {
	_, rest, found := bytes.Cut(s.text, []byte(` data-tagged="`))
	if !found {
		return nil
	}
	value, _, _ := bytes.Cut(rest, []byte(`"`))
	return []byte(html.UnescapeString(string(value)))
}

// languageSwitch is what records.html put after each record of a site in several languages.
var languageSwitch = regexp.MustCompile(`(?s)<noscript><nav class="languages".*?</noscript>`)

// part returns the section less what records.html put around the record, since it does that again.
func (s section) part() []byte {
	content, length := firstElement(s.text)
	if len(content) == 0 {
		content = s.text[length:]
	}
	return languageSwitch.ReplaceAll(content, nil)
}

// withMarkedParts returns the records of a pack in format 1 as pack.Parts reads them.
func withMarkedParts(text []byte) (marked []byte) {
	for _, s := range sections(text) {
		marked = append(marked, pack.Enclose(s.name, s.part())...)
	}
	return marked
}
