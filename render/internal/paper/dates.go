package paper

import (
	"bytes"
	"regexp"
	"unicode/utf8"
)

// date finds a date or a span of years, with the brackets and stops that cling to it.
var date = regexp.MustCompile(`\S*(?:` +
	`\d{3}\?? ?[-–] ?\d|\d{3}\??[-–]\S` + // 1876-1918, 2024-05-06, 1950-....
	`|\b\d{1,2}\. \d{1,2}\. \d{4}` + // 14. 3. 1975
	`|\b\d{1,2}\.? \pL{3,} \d{4}` + // 14 March 1975
	`)\S*`)

// narrowestColumn is how many characters a line of any column holds.
const narrowestColumn = 32

var (
	paragraph    = regexp.MustCompile(`^<p\b`)
	plainElement = regexp.MustCompile(`^<(?i:style|script|title|textarea)\b`) // it can hold no markup
)

// KeepDatesWhole puts each date of a page's text into an element of the class "date", which does not break.
// CSS alone cannot keep a browser from breaking a line after a hyphen. A joining character could,
// but the date would then not be found by a search in the page.
func KeepDatesWhole(page []byte) []byte {
	out := make([]byte, 0, len(page))
	for len(page) > 0 {
		tag, text, rest := cutTagAndText(page)
		out = append(out, tag...)
		if mayBreakInDate(tag, text) {
			text = date.ReplaceAllFunc(text, markDate)
		}
		out = append(out, text...)
		page = rest
	}
	return out
}

// mayBreakInDate takes a text and the tag before it.
func mayBreakInDate(tag, text []byte) bool {
	if !bytes.ContainsAny(text, "0123456789") || plainElement.Match(tag) {
		return false
	}
	fitsFirstLine := paragraph.Match(tag) && utf8.RuneCount(text) <= narrowestColumn
	return !fitsFirstLine
}

// cutTagAndText returns the tag that a page starts with, if any, the text up to the next tag, and the rest.
// Templates escape < and > in text and in attributes, so each one is a tag's.
func cutTagAndText(page []byte) (tag, text, rest []byte) {
	if page[0] == '<' {
		end := bytes.IndexByte(page, '>')
		if end < 0 {
			return page, nil, nil
		}
		tag, page = page[:end+1], page[end+1:]
	}
	next := bytes.IndexByte(page, '<')
	if next < 0 {
		return tag, page, nil
	}
	return tag, page[:next], page[next:]
}

func markDate(text []byte) []byte {
	if utf8.RuneCount(text) > narrowestColumn { // it is an address or a number, which must be free to break
		return text
	}
	return []byte(`<span class="date">` + string(text) + `</span>`)
}
