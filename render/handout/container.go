package handout

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	extension "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// A container is a question or an answer: a fenced block that holds Markdown. It is parsed
// as a part of the document, so that it can use the document's footnotes and link definitions.
type container struct {
	ast.BaseBlock
	name    string
	options []string
	fence   []byte
	closed  bool
	overrun bool // it is an answer, and another question or answer opens in it: its closing fence was forgotten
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

// A containerParser teaches goldmark the blocks question and answer.
type containerParser struct{ keepAnswers bool }

// containerFence matches an opening line: the fence, the name and the options.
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
	if !isClosingFence(reader, n.fence) || innermostFenced(pc) != node {
		return parser.Continue | parser.HasChildren
	}
	reader.AdvanceToEOL()
	n.closed = true
	return parser.Close
}

// isClosingFence reports whether the reader's line is the opening fence again, or a longer one, and nothing else.
func isClosingFence(reader text.Reader, opening []byte) bool {
	const indentOfCode = 4
	line, _ := reader.PeekLine()
	indent, _ := util.IndentWidth(line, reader.LineOffset())
	rest, hasFence := bytes.CutPrefix(bytes.TrimSpace(line), opening)
	rest = bytes.TrimLeft(rest, string(opening[:1]))
	return indent < indentOfCode && hasFence && len(rest) == 0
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
		// goldmark gathers all the document's footnotes where the first one stands, which may be in the answer.
		if each.Kind() == extension.KindFootnoteList {
			node.AppendChild(node, each)
		}
	}
}
