package handout

import (
	"bufio"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	markdownhtml "github.com/yuin/goldmark/renderer/html"
)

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
