package handout

import (
	"bytes"
	"fmt"
	"html"
	"html/template"
	"io/fs"
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/fieldnames"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// Markdown converts documents that hold the blocks record, field, codes,
// question, answer and pagebreak. Raw HTML is left out.
type Markdown struct {
	Renderer *render.Renderer
	Records  *authority.File // for "record id=…"; may be nil
	Answers  bool
	Pictures fs.FS // the document's folder; may be nil
	// Picture, if set, stores a picture and returns its address. Otherwise the page holds it.
	Picture func(name string, data []byte) (string, error)
	// Link, if set, returns the address to print for a link of the document. Its error is a warning.
	Link func(address string) (string, error)
	// Warn, if set, is told of faults that still give a page.
	Warn func(*marc.Error)
	// Messages, if set, words what the check finds in an example, for Warn.
	Messages *message.Catalog
}

// A Document is converted Markdown.
type Document struct {
	Title string // from a first-level heading at the top, which Text leaves out
	Text  template.HTML

	contents []section
}

// A section is a heading of the first three levels.
type section struct {
	Level        int
	Text, Anchor string
}

// A generated node is HTML from our templates. As Markdown text, > and << would be misread.
type generated struct {
	ast.BaseBlock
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

// A conversion is one document on its way to HTML.
type conversion struct {
	*Markdown
	Document
	name     string
	source   []byte
	notation notation // the front matter's
	markdown goldmark.Markdown
	root     ast.Node
	nodes    []ast.Node // as they were parsed

	anchors             map[string]bool
	examples, exercises int

	// These are found when they are first needed.
	recordDialects []authority.Dialect
	names          *fieldnames.Names
	keyMessages    *message.Catalog // in the handout's language
}

// Convert converts one document. Errors give its name and line.
func (m *Markdown) Convert(name, source string) (*Document, error) {
	return m.parse(name, source, notation{}).convert()
}

// parse needs no Renderer yet.
func (m *Markdown) parse(name, source string, n notation) *conversion {
	const beforeFencedCode = 699
	c := &conversion{Markdown: m, name: name, source: []byte(source), notation: n, anchors: map[string]bool{}}
	c.markdown = goldmark.New(
		goldmark.WithExtensions(extension.Table, extension.Footnote, extension.Strikethrough),
		goldmark.WithParserOptions(parser.WithBlockParsers(util.Prioritized(containerParser{m.Answers}, beforeFencedCode))),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(generatedRenderer{}, 0))))
	c.root = c.markdown.Parser().Parse(text.NewReader(c.source))
	c.nodes = descendants(c.root)
	return c
}

func (c *conversion) convert() (*Document, error) {
	c.dialects() // the survey needs the tree as it was parsed
	if h, ok := c.root.FirstChild().(*ast.Heading); ok && h.Level == 1 {
		c.Title = c.plainText(h)
		c.root.RemoveChild(c.root, h)
	}
	if err := c.visitChildren(c.root); err != nil {
		return nil, err
	}
	var out strings.Builder
	err := c.markdown.Renderer().Render(&out, c.source, c.root)
	c.Text = template.HTML(out.String())
	return &c.Document, err
}

func descendants(node ast.Node) (all []ast.Node) {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all = append(append(all, child), descendants(child)...)
	}
	return all
}

func (c *conversion) fault(line int, cause error) error {
	return message.New("handout.at-line", "file", c.name, "line", line, "cause", cause)
}

func (c *conversion) lineAt(offset int) int {
	return 1 + bytes.Count(c.source[:max(0, offset)], []byte("\n"))
}

func (c *conversion) visitChildren(parent ast.Node) error {
	for child := parent.FirstChild(); child != nil; child = child.NextSibling() {
		out, err := c.visit(child)
		if err != nil {
			return err
		}
		if out != nil {
			replacement := &generated{html: out}
			parent.ReplaceChild(parent, child, replacement)
			child = replacement
		}
	}
	return nil
}

// visit returns the HTML that takes a node's place, or nil if the node stays.
func (c *conversion) visit(node ast.Node) ([]byte, error) {
	switch n := node.(type) {
	case *ast.Heading:
		c.anchor(n)
	case *ast.Link:
		c.link(n)
	case *ast.RawHTML:
		c.checkHTML(n.Segments.Value(c.source), n.Segments.At(0).Start)
	case *ast.HTMLBlock:
		c.checkHTML(n.Lines().Value(c.source), n.Lines().At(0).Start)
	case *ast.Image:
		return c.image(n)
	case *ast.FencedCodeBlock:
		return c.block(c.blockOf(n))
	case *container:
		q, err := c.openContainer(n)
		if err != nil {
			return nil, c.fault(c.lineAt(n.Pos()), err)
		}
		if err := c.visitChildren(n); err != nil {
			return nil, err
		}
		return c.closeContainer(n, q)
	}
	return nil, c.visitChildren(node)
}

func (c *conversion) link(n *ast.Link) {
	if c.Link == nil {
		return
	}
	address, err := c.Link(unescape(n.Destination))
	if err != nil {
		c.warn(c.lineAt(n.Pos()), "dead-link", err)
	}
	// goldmark unescapes the address once more as it prints it.
	n.Destination = []byte(strings.NewReplacer(`\`, `\\`, "&", "&amp;").Replace(address))
}

func (c *conversion) image(n *ast.Image) ([]byte, error) {
	address, err := c.picture(unescape(n.Destination))
	if err != nil {
		return nil, c.fault(c.lineAt(n.Pos()), err)
	}
	out := fmt.Appendf(nil, `<img src="%s" alt="%s"`, html.EscapeString(address), html.EscapeString(c.plainText(n)))
	if len(n.Title) > 0 {
		out = fmt.Appendf(out, ` title="%s"`, html.EscapeString(unescape(n.Title)))
	}
	return append(out, '>'), nil
}

// anchor keeps the letters beyond ASCII, which goldmark's own ids drop.
func (c *conversion) anchor(h *ast.Heading) {
	if isInside(h, "answer") { // or the key's anchors would differ from the handout's
		return
	}
	title := c.plainText(h)
	parts := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) }
	base := strings.Join(strings.FieldsFunc(strings.ToLower(title), parts), "-")
	anchor := base
	for n := 2; anchor == "" || c.anchors[anchor]; n++ {
		anchor = base + "-" + strconv.Itoa(n)
	}
	c.anchors[anchor] = true
	if h.SetAttributeString("id", []byte(anchor)); h.Level <= 3 && !isInside(h, "question") {
		c.contents = append(c.contents, section{h.Level, title, anchor})
	}
}
