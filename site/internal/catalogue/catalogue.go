// Package catalogue makes the links from records to the library's holdings.
package catalogue

import (
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"kazalka/render/message"
	"kazalka/site/internal/address"
)

const headingPlaceholder, idPlaceholder = "{heading}", "{id}"

// A Search is the address of a search in the catalogue, cut into placeholders and the text between them.
// The nil Search makes no links.
type Search []string

var (
	// braces matches a placeholder, or a brace that has lost its partner.
	braces = regexp.MustCompile(`\{[^{}]*\}|\{\w*|\}`)
	// A browser's address bar may have escaped the braces.
	escapedBraces = regexp.MustCompile(`%7[Bb](heading|id)%7[Dd]`)
)

// Parse reads the setting catalogue_url, which may be empty.
func Parse(setting string) (Search, error) {
	if setting == "" {
		return nil, nil
	}
	pattern := escapedBraces.ReplaceAllString(strings.TrimSpace(setting), "{$1}")
	var search Search
	end := 0
	for _, at := range braces.FindAllStringIndex(pattern, -1) {
		placeholder := pattern[at[0]:at[1]]
		if placeholder != headingPlaceholder && placeholder != idPlaceholder {
			return nil, message.New("catalogue.unknown-placeholder",
				"placeholder", placeholder, "heading", headingPlaceholder, "id", idPlaceholder)
		}
		search, end = append(search, address.EscapeIRI(pattern[end:at[0]]), placeholder), at[1]
	}
	// A brace is no part of a host's name, so the text of a record cannot choose the server.
	if !address.IsOnTheWeb(pattern) {
		return nil, message.New("catalogue.no-web-address", "address", strconv.Quote(setting))
	}
	if search == nil {
		return nil, message.New("catalogue.no-placeholder", "heading", headingPlaceholder, "id", idPlaceholder)
	}
	return append(search, address.EscapeIRI(pattern[end:])), nil
}

// URL returns the search for one record.
func (s Search) URL(heading, id string) string {
	var link strings.Builder
	for _, part := range s {
		switch part {
		case headingPlaceholder:
			part = escape(heading)
		case idPlaceholder:
			part = escape(id)
		}
		link.WriteString(part)
	}
	return link.String()
}

// escape writes a space as %20, which means the same in a path and in a query.
func escape(text string) string { return strings.ReplaceAll(url.QueryEscape(text), "+", "%20") }
