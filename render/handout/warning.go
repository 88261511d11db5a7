package handout

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

func (c *conversion) warn(line int, kind string, cause error) {
	if c.Warn != nil {
		c.Warn(&marc.Error{Place: marc.Place{File: c.name, Line: line}, Kind: kind, Err: cause})
	}
}

// An example is a few records out of a file, so its links may well lead nowhere.
var rulesBetweenRecords = slices.Concat(
	rulesBeyondBlock, []string{"missing-return-link", "duplicate-heading", "duplicate-id"})

// checkTyped warns of what the reader and the check find in a block's records.
// None of it is an error, since a lesson may show a fault on purpose.
func (c *conversion) checkTyped(typed typedRecords, b block, o recordOptions) {
	warn := func(line int, kind string, cause error) {
		isOfSecondHeading := kind == "second-heading" || kind == "repeated-field"
		if o.exercise == "file" && isOfSecondHeading { // headings to file may stand line under line
			return
		}
		c.warn(b.line+line, kind, cause)
	}
	for _, e := range typed.warnings {
		warn(e.Place.Line, e.Kind, e.Err)
	}
	options := authority.CheckOptions{Off: rulesBetweenRecords, Messages: c.Messages, Heading: c.Renderer.Heading}
	for _, f := range typed.Check(options) {
		warn(f.Line, f.Rule, message.New("finding.line", "message", f.Message, "remedy", f.Remedy, "rule", f.Rule))
	}
}

var fieldLine = regexp.MustCompile(`(?m)^\d{3} .. \$`)

// nearContainer matches a slip for the name question or answer, or those words in another language.
var nearContainer = regexp.MustCompile(`^(answ|ansv|anws|aswer|anser|awns|quest|solution$|odgovor|одговор|отговор)`)

// checkCode warns of a block of code that may be a mistyped one of ours, which would give away an answer.
func (c *conversion) checkCode(b block) {
	holdsFields := fieldLine.MatchString(b.body) && !slices.Contains([]string{"text", "txt", "marc"}, b.name)
	if holdsFields || strings.TrimSpace(b.body) == "" || nearContainer.MatchString(b.name) {
		c.warn(b.line, "unknown-block", message.New("handout.unknown-block", "name", b.name))
	}
}

// checkHTML warns of raw HTML, which is left out. A comment is meant to be.
func (c *conversion) checkHTML(html []byte, offset int) {
	if !bytes.HasPrefix(bytes.TrimSpace(html), []byte("<!--")) {
		c.warn(c.lineAt(offset), "raw-html", message.New("handout.raw-html"))
	}
}
