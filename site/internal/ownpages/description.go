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

// Description returns the start of the page's first paragraph as plain text, or "".
func (p *Page) Description() string {
	const longest = 160 // about what a search engine shows
	for _, match := range paragraph.FindAllStringSubmatch(string(p.Text), -1) {
		text := strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(match[1], ""))), " ")
		if letters := []rune(text); len(letters) > longest {
			text = string(letters[:longest])
			if space := strings.LastIndexByte(text, ' '); space > 0 {
				text = text[:space]
			}
			return text + "…"
		}
		if text != "" { // a picture may come first
			return text
		}
	}
	return ""
}
