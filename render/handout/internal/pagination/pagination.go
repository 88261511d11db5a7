// Package pagination takes an HTML page and a way to print it, and returns a PDF with what
// depends on where the pages break: the page numbers of the contents, and the guide words of a list.
//
// Browsers lack the CSS for both. So a page is printed twice. The first PDF
// tells on which page each place fell. The second printing adds only text that
// moves nothing: numbers in boxes of a fixed width, and words in the margins.
package pagination

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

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
	version := browserVersion(pdf)
	isTooOld := version > 0 && version < firstWithMargins
	if isTooOld && printsInMargins(page) {
		warn(message.New("browser.too-old", "version", version, "needed", firstWithMargins))
	}
	return pdf, err
}

// A printer makes a PDF of a page. A draft is read only to learn where its pages break.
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
	final := withNumbers(page, marks, pageOf)
	final = append(final, guideStyles(marks, pageOf, pages)...)
	return printPDF(final, false)
}

func findMarks(page []byte) (marks []mark) {
	tokens := html.NewTokenizer(bytes.NewReader(page))
	end := 0
	for {
		kind := tokens.Next()
		if kind == html.ErrorToken { // the end of the page
			return marks
		}
		end += len(tokens.Raw())
		if kind != html.StartTagToken {
			continue
		}
		for _, attribute := range tokens.Token().Attr {
			if attribute.Key == "data-page-of" {
				marks = append(marks, mark{end: end, anchor: attribute.Val})
			} else if attribute.Key == "data-guide" && attribute.Val != "" {
				marks = append(marks, mark{end: end, anchor: "guide_" + strconv.Itoa(len(marks)), guide: attribute.Val})
			}
		}
	}
}

// insert returns the page with a text at each mark. before is how many bytes before the end of the tag it goes.
func insert(page []byte, marks []mark, before int, text func(mark) string) (out []byte) {
	start := 0
	for _, m := range marks {
		out = append(out, page[start:m.end-before]...)
		out = append(out, text(m)...)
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
	first := make([]string, pages)
	last := make([]string, pages)
	for _, m := range marks {
		page := pageOf[m.anchor]
		if m.guide == "" || page == 0 {
			continue
		}
		first[page-1] = cmp.Or(first[page-1], m.guide)
		last[page-1] = m.guide
	}
	if !slices.ContainsFunc(first, func(words string) bool { return words != "" }) {
		return ""
	}
	for i := 1; i < pages; i++ {
		if first[i] == "" {
			first[i] = last[i-1]
			last[i] = last[i-1]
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
			if isASCIILetterOrDigit(r) {
				out.WriteRune(r)
			} else {
				fmt.Fprintf(&out, `\%x `, r)
			}
		}
		out.WriteByte('"')
	}
	return out.String() + "; }"
}

func isASCIILetterOrDigit(r rune) bool {
	return r <= unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r))
}
