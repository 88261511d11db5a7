package handout

import (
	"bufio"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	markdownhtml "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"
)

// A generated node is HTML from our templates. As Markdown text, > and << would be misread.
type generated struct {
	ast.BaseBlock
	name string // of the fenced block that it stands for, if any
	html []byte
}

var generatedKind = ast.NewNodeKind("Generated")

func (g *generated) Kind() ast.NodeKind            { return generatedKind }
func (g *generated) Dump(source []byte, level int) { ast.DumpHelper(g, source, level, nil, nil) }

type generatedRenderer struct{}

func (generatedRenderer) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(generatedKind, renderGenerated)
}

func renderGenerated(w util.BufWriter, _ []byte, node ast.Node, entering bool) (_ ast.WalkStatus, err error) {
	if entering {
		_, err = w.Write(node.(*generated).html)
	}
	return ast.WalkContinue, err
}

// descendants returns all that is below a node, in the order of the document.
func descendants(node ast.Node) []ast.Node { return appendDescendants(nil, node) }

func appendDescendants(all []ast.Node, node ast.Node) []ast.Node {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all = append(all, child)
		all = appendDescendants(all, child)
	}
	return all
}

// plainText returns the words of a heading or of a picture's description, without their markup.
func (c *conversion) plainText(node ast.Node) string {
	var out strings.Builder
	for _, inner := range descendants(node) {
		switch n := inner.(type) {
		case *ast.AutoLink:
			out.Write(n.Label(c.source))
		case *ast.Text:
			if n.IsRaw() { // in a code span
				out.WriteString(strings.ReplaceAll(string(n.Value(c.source)), "\n", " "))
			} else {
				out.WriteString(unescape(n.Value(c.source)))
			}
			if n.SoftLineBreak() || n.HardLineBreak() {
				out.WriteByte(' ')
			}
		}
	}
	return out.String()
}

// unescape resolves backslash escapes and character references. goldmark's
// writer does both in one pass, as CommonMark asks, so that \&amp; stays &amp;.
func unescape(text []byte) string {
	var escaped strings.Builder
	w := bufio.NewWriterSize(&escaped, len(text))
	markdownhtml.DefaultWriter.Write(w, text)
	_ = w.Flush() // a Builder does not fail
	return html.UnescapeString(escaped.String())
}
