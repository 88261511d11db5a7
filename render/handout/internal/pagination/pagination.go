// Package pagination fills in what depends on where the pages break: the page
// numbers of the contents, and the guide words of a list.
//
// Browsers lack the CSS for both. So a page is printed twice. The first PDF
// tells on which page each place fell. The second printing adds only text that
// moves nothing: numbers in boxes of a fixed width, and words in the margins.
package pagination

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"kazalka/render/message"
)

// A mark is an element with one of these attributes:
//
//	data-page-of="ID"   it is empty, and gets the number of the page on which that id stands
//	data-guide="WORDS"  the words are a guide word of the page on which the element starts
type mark struct {
	end    int // of its start tag, in the page
	anchor string
	guide  string // empty for a page number
}

// Print prints a page, twice if it has marks. Where the first PDF does not tell their pages, it is the result.
// warn is told of what the PDF lacks.
func Print(page []byte, printPDF printer, warn func(error)) ([]byte, error) {
	pdf, err := printMarked(page, printPDF, warn)
	if version := browserVersion(pdf); version > 0 && version < firstWithMargins && printsInMargins(page) {
		warn(message.New("browser.too-old", "version", version, "needed", firstWithMargins))
	}
	return pdf, err
}

type printer func(page []byte, isDraft bool) ([]byte, error)

// firstWithMargins is the first version of Chromium that prints text in a page's margins.
const firstWithMargins = 131

var marginBox = regexp.MustCompile(`@(top|bottom)-(left|center|right)\s*\{`)

// printsInMargins is false for cards, which share the lists' style sheet but have no page numbers.
func printsInMargins(page []byte) bool {
	return marginBox.Match(page) && !bytes.Contains(page, []byte(`<div class="card">`))
}

func printMarked(page []byte, printPDF printer, warn func(error)) ([]byte, error) {
	marks := findMarks(page)
	if len(marks) == 0 {
		return printPDF(page, false)
	}
	draft, err := printPDF(withAnchors(page, marks), true)
	if err != nil {
		return nil, err
	}
	pageOf, pages := destinations(draft)
	if slices.ContainsFunc(marks, func(m mark) bool { return pageOf[m.anchor] == 0 }) {
		warn(message.New("browser.no-page-breaks"))
	}
	if len(pageOf) == 0 {
		return draft, nil
	}
	return printPDF(append(withNumbers(page, marks, pageOf), guideStyles(marks, pageOf, pages)...), false)
}

func findMarks(page []byte) (marks []mark) {
	tokens := html.NewTokenizer(bytes.NewReader(page))
	for end := 0; ; {
		kind := tokens.Next()
		if end += len(tokens.Raw()); kind == html.ErrorToken {
			return marks
		} else if kind != html.StartTagToken {
			continue
		}
		for _, attribute := range tokens.Token().Attr {
			if attribute.Key == "data-page-of" {
				marks = append(marks, mark{end: end, anchor: attribute.Val})
			} else if attribute.Key == "data-guide" && attribute.Val != "" {
				marks = append(marks, mark{end, "guide_" + strconv.Itoa(len(marks)), attribute.Val})
			}
		}
	}
}

// insert returns the page with a text at each mark, which stands that many bytes before the end of its tag.
func insert(page []byte, marks []mark, before int, text func(mark) string) (out []byte) {
	start := 0
	for _, m := range marks {
		out = append(append(out, page[start:m.end-before]...), text(m)...)
		start = m.end - before
	}
	return append(out, page[start:]...)
}

// withAnchors links to each mark, since a PDF names only the places that a link leads to.
func withAnchors(page []byte, marks []mark) []byte {
	out := insert(page, marks, len(">"), func(m mark) string {
		if m.guide == "" {
			return ""
		}
		return ` id="` + m.anchor + `"`
	})
	out = append(out, "<div hidden>"...)
	for _, m := range marks {
		out = fmt.Appendf(out, `<a href="#%s"></a>`, html.EscapeString(m.anchor))
	}
	return append(out, "</div>"...)
}

func withNumbers(page []byte, marks []mark, pageOf map[string]int) []byte {
	return insert(page, marks, 0, func(m mark) string {
		if number := pageOf[m.anchor]; m.guide == "" && number > 0 {
			return strconv.Itoa(number)
		}
		return ""
	})
}

// guideStyles defines two counter styles whose "numerals" are the first and the last heading of each page.
// So counter(page, first-heading) prints a page's own. A page on which no heading starts has the one that runs on.
func guideStyles(marks []mark, pageOf map[string]int, pages int) string {
	first, last := make([]string, pages), make([]string, pages)
	for _, m := range marks {
		if i := pageOf[m.anchor] - 1; m.guide != "" && i >= 0 {
			if last[i] = m.guide; first[i] == "" {
				first[i] = m.guide
			}
		}
	}
	if !slices.ContainsFunc(first, func(words string) bool { return words != "" }) {
		return ""
	}
	for i := 1; i < pages; i++ {
		if first[i] == "" {
			first[i], last[i] = last[i-1], last[i-1]
		}
	}
	return "<style>" + counterStyle("first-heading", first) + counterStyle("last-heading", last) + "</style>"
}

// counterStyle escapes all but letters and digits, so that no heading can end the string or the style sheet.
func counterStyle(name string, symbols []string) string {
	var out strings.Builder
	fmt.Fprintf(&out, "@counter-style %s { system: cyclic; symbols:", name)
	for _, symbol := range symbols {
		out.WriteString(` "`)
		for _, r := range symbol {
			if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
				out.WriteRune(r)
			} else {
				fmt.Fprintf(&out, `\%x `, r)
			}
		}
		out.WriteByte('"')
	}
	return out.String() + "; }"
}
