package handout

import (
	"bytes"
	"html/template"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	extension "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"kazalka/render/message"
)

// A container is a question or an answer: a fenced block that holds Markdown. It is
// parsed with the document, whose footnotes and link definitions so hold inside it.
type container struct {
	ast.BaseBlock
	name    string
	options []string
	fence   []byte
	closed  bool
	overrun bool // an answer in which another question or answer opens
}

var containerKind = ast.NewNodeKind("Container")

func (n *container) Kind() ast.NodeKind            { return containerKind }
func (n *container) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

// enclosing returns the node itself or its nearest ancestor that is a container of that name, or nil.
func enclosing(node ast.Node, name string) *container {
	for ; node != nil; node = node.Parent() {
		if n, ok := node.(*container); ok && n.name == name {
			return n
		}
	}
	return nil
}

func isInside(node ast.Node, name string) bool { return enclosing(node.Parent(), name) != nil }

type containerParser struct{ keepAnswers bool }

var containerFence = regexp.MustCompile("^(```+|~~~+)[ \t]*((?i)question|answer)((?:[ \t][^`\n]*)?)\n?$")

func (containerParser) Trigger() []byte             { return []byte("`~") }
func (containerParser) CanInterruptParagraph() bool { return true }
func (containerParser) CanAcceptIndentedLine() bool { return false }

func (containerParser) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	found := containerFence.FindSubmatch(line[max(0, pc.BlockOffset()):])
	if found == nil {
		return nil, parser.NoChildren
	}
	if answer := enclosing(parent, "answer"); answer != nil {
		answer.overrun = true
	}
	reader.AdvanceToEOL()
	name := strings.ToLower(string(found[2]))
	return &container{name: name, options: words(string(found[3])), fence: found[1]}, parser.HasChildren
}

// Continue leaves a closing fence to the innermost open block, so that blocks nest without longer fences.
func (containerParser) Continue(node ast.Node, reader text.Reader, pc parser.Context) parser.State {
	n := node.(*container)
	line, _ := reader.PeekLine()
	indent, _ := util.IndentWidth(line, reader.LineOffset())
	line = bytes.TrimSpace(line)
	isFence := indent < 4 && bytes.HasPrefix(line, n.fence) && len(bytes.Trim(line, string(n.fence[:1]))) == 0
	if !isFence || innermostFenced(pc) != node {
		return parser.Continue | parser.HasChildren
	}
	reader.AdvanceToEOL()
	n.closed = true
	return parser.Close
}

func innermostFenced(pc parser.Context) ast.Node {
	for _, open := range slices.Backward(pc.OpenedBlocks()) {
		if kind := open.Node.Kind(); kind == containerKind || kind == ast.KindFencedCodeBlock {
			return open.Node
		}
	}
	return nil
}

// Close empties an answer that is not to be printed. That is before its text
// is read, so a footnote that only the answer calls for is not printed either.
func (p containerParser) Close(node ast.Node, _ text.Reader, _ parser.Context) {
	if p.keepAnswers || node.(*container).name != "answer" {
		return
	}
	inner := descendants(node)
	node.RemoveChildren(node)
	for _, each := range inner {
		if each.Kind() == extension.KindFootnoteList { // all the document's, gathered where the first one stands
			node.AppendChild(node, each)
		}
	}
}

const (
	usualLines = 4
	mostLines  = 40
)

// A question is the data of print/question.html, and with only its Text, of print/answer.html.
type question struct {
	Number int
	Text   template.HTML
	Room   []int
}

// openContainer numbers a question, which must be done in the order of the document.
func (c *conversion) openContainer(n *container) (q question, err error) {
	if !n.closed || n.overrun { // an open answer would hide the rest of the handout
		return q, message.New("handout.open-block", "name", n.name, "fence", string(n.fence))
	}
	lines := usualLines
	for _, option := range n.options {
		value, found := strings.CutPrefix(option, "lines=")
		if n.name == "answer" {
			return q, message.New("handout.answer-option", "name", option)
		} else if !found {
			return q, message.New("handout.question-option", "name", option)
		}
		if lines, err = parseLines(value); err != nil {
			return q, err
		}
	}
	if n.name == "question" {
		c.exercises++
		q.Number, q.Room = c.exercises, c.room(lines)
	}
	return q, nil
}

func parseLines(value string) (int, error) {
	lines, err := strconv.Atoi(value)
	if err != nil || lines < 0 || lines > mostLines {
		return 0, message.New("handout.wrong-lines", "value", value, "most", mostLines)
	}
	return lines, nil
}

// room returns the lines to write on, of which a key has none.
func (c *conversion) room(lines int) []int {
	if c.Answers {
		return nil
	}
	return make([]int, lines)
}

// closeContainer prints a container whose own blocks have been converted.
func (c *conversion) closeContainer(n *container, q question) ([]byte, error) {
	if n.name == "answer" && !c.Answers {
		return []byte{}, nil
	}
	var inner strings.Builder
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if err := c.markdown.Renderer().Render(&inner, c.source, child); err != nil {
			return nil, err
		}
	}
	q.Text = template.HTML(inner.String())
	return c.Renderer.Page(nil, "print/"+n.name+".html", q)
}
