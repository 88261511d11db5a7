package typed

import (
	"cmp"
	"regexp"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

// Records are pasted from web pages and from Markdown, with their bullets, tables and bold type.

// element matches a start or end tag of the HTML that records are set in.
const element = `</?(?:b|strong|i|em|sup|br|p|div|span|code|pre|li|td|tr|tbody|table)(?: \w+=[^<>]*| ?/)?>`

var (
	// markup also matches <<non-sorting text>>, so that no element is found inside that.
	markup        = regexp.MustCompile(`<<[^<>]*>>|\s*<sup>|` + element)
	closingMarkup = regexp.MustCompile(`(?:\s*(?:</(?:p|div|span|code|pre|li|td|tr|tbody|table)>|\x60))+\s*$`)
	starred       = regexp.MustCompile(`\*\*(\S(?:[^*]*\S)?)\*\*`)
	bullet        = regexp.MustCompile(`^[-*>•]\s+((?:\*\*)?\d{3}\b)`)
	markedTag     = regexp.MustCompile(`^(\|?\s*)(?:` + element + `|\*\*|\x60)+(\d{3})(?:</b>|</strong>|\*\*)?`)
	cellEnd       = regexp.MustCompile(`</td>\s*<td[^<>]*>`)
	tableRow      = regexp.MustCompile(`^\|\s*(\w{3})\s*` + // | 210
		`\|\s*(\S{0,2}?)\s*` + // | 02, or the first indicator alone
		`\|(?:\s*(` + indicatorSign + `?)\s*(\|))?` + // | 2 |, if the second has a cell
		`\s*(.*?)\s*\|?\s*$`)
)

// tidy takes the layout of a list, table or web page off the start of a line.
func tidy(line string) string {
	const beforeSubfields = len("210 02 $")
	line = strings.TrimLeft(line, " \t\f\x1a\u00a0\u200b\u200e\u202f\u3000\ufeff")
	if strings.Contains(line[:min(len(line), beforeSubfields)], "\u00a0") {
		line = plainSpaces(line)
	}
	if first, _ := utf8.DecodeRuneInString(line); !strings.ContainsRune("-*>•<|`", first) {
		return line
	}
	line = bullet.ReplaceAllString(line, "$1")
	if markedTag.MatchString(line) {
		line = markedTag.ReplaceAllString(line, "$1$2")
		line = closingMarkup.ReplaceAllString(line, "")
		line = cellEnd.ReplaceAllString(line, "\t")
	}
	return lessTableRules(line)
}

// lessTableRules writes a row of a Markdown table as tagged text. It leaves any other line as it is.
func lessTableRules(line string) string {
	m := tableRow.FindStringSubmatch(line)
	if m == nil {
		return line
	}
	tag, first, second, text := m[1], m[2], m[3], m[5]
	isShortControl := tag < "010" && text == "" // whose value looks like an indicator
	if first+second == "" || isShortControl {
		return tag + " " + first + second + text
	}
	if eachHasACell := m[4] != ""; eachHasACell && utf8.RuneCountInString(first) < 2 {
		first = cmp.Or(first, "#")
		second = cmp.Or(second, "#")
	}
	return tag + " " + first + second + " " + text
}

// lessMarkup leaves the text of HTML or Markdown.
func lessMarkup(s string) string {
	plain := markup.ReplaceAllStringFunc(s, func(found string) string {
		switch {
		case strings.HasPrefix(found, "<<"):
			return found
		case strings.HasPrefix(found, "<br"):
			return " "
		}
		return ""
	})
	plain, _ = scan.Unescape(plain)
	return starred.ReplaceAllString(plain, "$1")
}
