package ownpages

import (
	"html"
	"regexp"
	"strings"
)

var (
	paragraph = regexp.MustCompile(`(?s)<p>(.*?)</p>`)
	tag       = regexp.MustCompile(`<[^>]*>`)
)

// longestDescription is about as many letters as a search engine shows.
const longestDescription = 160

// Description returns the start of the page's first paragraph as plain text, or "".
func (p *Page) Description() string {
	for _, match := range paragraph.FindAllStringSubmatch(string(p.Text), -1) {
		plain := html.UnescapeString(tag.ReplaceAllString(match[1], ""))
		if words := strings.Fields(plain); len(words) > 0 { // a picture may come first
			return shortened(strings.Join(words, " "))
		}
	}
	return ""
}

// shortened cuts a long text after a whole word, if it has more than one.
func shortened(text string) string {
	letters := []rune(text)
	if len(letters) <= longestDescription {
		return text
	}
	text = string(letters[:longestDescription])
	if space := strings.LastIndexByte(text, ' '); space > 0 {
		text = text[:space]
	}
	return text + "…"
}
