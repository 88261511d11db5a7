package handout

import (
	"regexp"
	"strings"
	"unicode"
)

// Word processors and web pages put no-break spaces where the author typed plain ones, and so does
// AltGr or Option held a moment too long after a #. Markdown and YAML take them for letters.
var (
	// markupStart matches the marks that a line starts with, and the spaces around them.
	markupStart = regexp.MustCompile(`^(?:[\pZ\t]*(?:>|(?:#{1,6}|[-*+]|\d{1,9}[.)]|\[[^\]]+\]:)[\pZ\t]))+[\pZ\t]*`)
	// markupLine matches a line that has no text: a blank one, a fence, a rule, or the dashes under a table's head.
	markupLine = regexp.MustCompile("^[\\pZ\t>]*(?:(?:```|~~~).*|[-=*_|:\\pZ\t]*)$")
	// settingEdges matches a setting's key with its colon, and the spaces at the end of its line.
	settingEdges = regexp.MustCompile(`(?m)^\pZ*\w+\pZ*:\pZ*|\pZ+$`)
)

// withPlainMarkup makes plain the spaces that belong to a document's markup. Those in its text stay.
func withPlainMarkup(source string) string {
	lines := strings.Split(source, "\n")
	for i, line := range lines {
		if !strings.ContainsFunc(line, isOtherSpace) {
			continue
		}
		if markupLine.MatchString(line) {
			lines[i] = plainSpaces(line)
		} else {
			lines[i] = markupStart.ReplaceAllStringFunc(line, plainSpaces)
		}
	}
	return strings.Join(lines, "\n")
}

// withPlainSettings does the same for the front matter.
func withPlainSettings(text string) string {
	return settingEdges.ReplaceAllStringFunc(text, plainSpaces)
}

func isOtherSpace(r rune) bool { return r != ' ' && unicode.Is(unicode.Zs, r) }

func plainSpaces(text string) string {
	return strings.Map(func(r rune) rune {
		if isOtherSpace(r) {
			return ' '
		}
		return r
	}, text)
}
