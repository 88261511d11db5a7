// Package catalogue makes the links from records to the library: to its holdings, and to report a mistake.
// The setting catalogue_url or feedback and a record's heading and id go in, and an address comes out.
package catalogue

import (
	"net/url"
	"regexp"
	"strings"

	"kazalka/render/message"
	"kazalka/site/internal/address"
)

const headingPlaceholder, idPlaceholder = "{heading}", "{id}"

// A Search is an address with placeholders, such as that of a search in the catalogue. The nil Search makes no links.
type Search []part

// A part is some text of the address, and the placeholder that follows it, if any.
type part struct {
	text, placeholder string
	// Primo cuts its query into pieces at commas and semicolons, even at escaped ones.
	withoutSeparators bool
}

var (
	// braces matches a placeholder, or a brace that has lost its partner.
	braces = regexp.MustCompile(`\{[^{}]*\}|\{\w*|\}`)
	// A browser's address bar may have escaped the braces.
	escapedBraces = regexp.MustCompile(`%7[Bb](heading|id)%7[Dd]`)
	// insidePrimoQuery matches an address that ends within the value of a query to Primo, as in query=any,contains,
	insidePrimoQuery = regexp.MustCompile(`(?i)[?&]query=[^&]*(,|%2C)(contains|exact|begins_with)(,|%2C)[^&]*$`)
)

// Parse reads the setting catalogue_url, which may be empty.
func Parse(setting string) (Search, error) {
	if setting == "" {
		return nil, nil
	}
	pattern := withPlainBraces(setting)
	search, unknown := split(pattern)
	switch {
	case unknown != "":
		return nil, message.New("catalogue.unknown-placeholder",
			"placeholder", unknown, "heading", headingPlaceholder, "id", idPlaceholder)
	case !address.IsOnTheWeb(pattern): // a brace is no part of a host's name, so no record can choose the server
		return nil, message.New("catalogue.no-web-address", "address", message.Quote(setting))
	case len(search) == 1:
		return nil, message.New("catalogue.no-placeholder", "heading", headingPlaceholder, "id", idPlaceholder)
	}
	return search, nil
}

// mailAddress matches a mailto address with no placeholder among its recipients.
var mailAddress = regexp.MustCompile(`(?i)^mailto:[^@?{}\s]+@[^?{}\s]+(\?.*)?$`)

// ParseFeedback reads the setting feedback, which may be empty, and needs no placeholder.
func ParseFeedback(setting string) (Search, error) {
	if setting == "" {
		return nil, nil
	}
	pattern := withPlainBraces(setting)
	search, unknown := split(pattern)
	switch {
	case unknown != "":
		return nil, message.New("catalogue.feedback-placeholder",
			"placeholder", unknown, "heading", headingPlaceholder, "id", idPlaceholder)
	case !address.IsOnTheWeb(pattern) && !mailAddress.MatchString(pattern):
		return nil, message.New("catalogue.feedback-address", "address", message.Quote(setting))
	}
	return search, nil
}

func withPlainBraces(setting string) string {
	return escapedBraces.ReplaceAllString(strings.TrimSpace(setting), "{$1}")
}

// split cuts an address at its placeholders. If one of them is not known, it returns only that.
func split(pattern string) (search Search, unknown string) {
	end := 0
	for _, at := range braces.FindAllStringIndex(pattern, -1) {
		placeholder := pattern[at[0]:at[1]]
		if placeholder != headingPlaceholder && placeholder != idPlaceholder {
			return nil, placeholder
		}
		search = append(search, part{
			text:              address.EscapeIRI(pattern[end:at[0]]),
			placeholder:       placeholder,
			withoutSeparators: insidePrimoQuery.MatchString(pattern[:at[0]]),
		})
		end = at[1]
	}
	return append(search, part{text: address.EscapeIRI(pattern[end:])}), ""
}

// URL returns the search for one record.
func (s Search) URL(heading, id string) string {
	var link strings.Builder
	for _, part := range s {
		var value string
		switch part.placeholder {
		case headingPlaceholder:
			value = heading
		case idPlaceholder:
			value = id
		}
		if part.withoutSeparators {
			value = strings.Join(strings.FieldsFunc(value, isSeparatorOrSpace), " ")
		}
		link.WriteString(part.text)
		link.WriteString(escape(value))
	}
	return link.String()
}

// escape writes a space as %20, which means the same in a path and in a query.
func escape(text string) string { return strings.ReplaceAll(url.QueryEscape(text), "+", "%20") }

func isSeparatorOrSpace(r rune) bool { return r == ',' || r == ';' || r == ' ' }
