package handout

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"

	"kazalka/render/message"
)

// A block is a fenced block of the document.
type block struct {
	name    string   // in small letters
	options []string // the words after the name, with each setting as key=value
	body    string
	line    int  // of the opening fence
	nested  bool // in a question or an answer, whose number it shares
}

var (
	notationSetting = regexp.MustCompile(`\b(dialect|delimiter)\s*[:=]\s*`)
	spacedMARC21    = regexp.MustCompile(`(?i)=["']?marc 21`)
)

// words splits what follows a fence. It also reads a setting written as in the front matter, "dialect: MARC 21".
func words(info string) []string {
	info = notationSetting.ReplaceAllString(info, "$1=")
	info = spacedMARC21.ReplaceAllString(info, "=marc21")
	return strings.Fields(info)
}

func (c *conversion) blockOf(fenced *ast.FencedCodeBlock) (b block) {
	if fenced.Info == nil {
		return b
	}
	if all := words(string(fenced.Info.Value(c.source))); len(all) > 0 {
		b.name = strings.ToLower(all[0])
		b.options = all[1:]
	}
	b.body = string(fenced.Lines().Value(c.source))
	b.line = c.lineAt(fenced.Info.Segment.Start)
	b.nested = isInside(fenced, "question") || isInside(fenced, "answer")
	return b
}

// cutNotation lays a block's dialect and delimiter over the document's, and returns its other options.
func (c *conversion) cutNotation(options []string) (n notation, others []string, err error) {
	n = c.notation
	for _, option := range options {
		key, value, _ := strings.Cut(option, "=")
		switch {
		case key == "dialect" && value != "":
			err = n.setDialect(strings.Trim(value, `"'`))
		case key == "delimiter" && value != "":
			err = n.setDelimiter(strings.Trim(value, `"'`))
		default:
			others = append(others, option)
		}
		if err != nil {
			return n, nil, err
		}
	}
	return n, others, nil
}

// block prints one of our fenced blocks. It returns nil for one that is ordinary code.
func (c *conversion) block(b block) (out []byte, err error) {
	switch b.name {
	case "": // code with no name is never a slip for one of ours
	case "record":
		out, err = c.example(b)
	case "field":
		out, err = c.fieldTables(b)
	case "codes":
		out, err = c.codeTable(b)
	case "pagebreak", "page-break":
		out = []byte(`<div class="page-break"></div>`)
		if len(b.options) > 0 || strings.TrimSpace(b.body) != "" {
			err = message.New("handout.page-break-text")
		}
	default:
		c.checkCode(b)
	}
	if inBody, ok := err.(*bodyError); ok {
		return nil, c.fault(b.line+inBody.line, inBody.error)
	}
	if err != nil {
		return nil, c.fault(b.line, err)
	}
	return out, nil
}

// A bodyError lies in a line of a block's text, counted from 1.
type bodyError struct {
	line int
	error
}
