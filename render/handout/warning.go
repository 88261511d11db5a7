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
var rulesBetweenRecords = []string{"missing-target", "missing-return-link", "links-leave-file", "duplicate-heading", "duplicate-id"}

// checkTyped only warns, since a lesson may show a fault on purpose. The block's first line follows start.
func (c *conversion) checkTyped(file *authority.File, start int) {
	for _, f := range file.Check(authority.CheckOptions{Off: rulesBetweenRecords, Heading: c.Renderer.Heading}) {
		c.warn(start+f.Line, f.Rule, message.New("finding.line", "message", f.Message, "remedy", f.Remedy, "rule", f.Rule))
	}
}

var fieldLine = regexp.MustCompile(`(?m)^\d{3} .. \$`)

// checkCode warns of a block of code that may be a mistyped one of ours, which would give away an answer.
func (c *conversion) checkCode(name, body string, line int) {
	if strings.TrimSpace(body) == "" || fieldLine.MatchString(body) && !slices.Contains([]string{"text", "txt", "marc"}, name) {
		c.warn(line, "unknown-block", message.New("handout.unknown-block", "name", name))
	}
}

func (c *conversion) checkHTML(html []byte, offset int) {
	if !bytes.HasPrefix(bytes.TrimSpace(html), []byte("<!--")) {
		c.warn(c.lineAt(offset), "raw-html", message.New("handout.raw-html"))
	}
}
