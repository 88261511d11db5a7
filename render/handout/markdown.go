package handout

import (
	"html/template"
	"io/fs"
	"slices"
	"strings"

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

// A conversion is one document on its way to HTML.
type conversion struct {
	*Markdown
	Document
	name     string
	source   []byte
	lineEnds []int    // where each line break stands in the source
	notation notation // the front matter's
	markdown goldmark.Markdown
	root     ast.Node
	dialects []authority.Dialect // in which a table is looked for, the document's own first

	isForPaper     bool                     // it is a handout, and no page of a site
	missingPicture func(name string) string // as in Options

	anchors             anchors
	examples, exercises int // how many have been numbered

	// These are loaded when they are first needed.
	names       *fieldnames.Names
	keyMessages *message.Catalog // in the handout's language
}

// Convert converts one document. Errors give its name and line.
func (m *Markdown) Convert(name, source string) (*Document, error) {
	return m.parse(name, source, notation{}).convert()
}

// parse reads a document into its tree. It does not use the Renderer,
// so that a handout's records can choose the language of that.
func (m *Markdown) parse(name, source string, n notation) *conversion {
	const beforeFencedCode = 699 // goldmark tries its own parser of fenced blocks at 700
	containers := util.Prioritized(containerParser{keepAnswers: m.Answers}, beforeFencedCode)
	c := &conversion{Markdown: m, name: name, source: []byte(withPlainMarkup(source)), notation: n, anchors: anchors{}}
	c.lineEnds = lineEnds(c.source)
	c.markdown = goldmark.New(
		goldmark.WithExtensions(extension.Table, extension.Footnote, extension.Strikethrough),
		goldmark.WithParserOptions(parser.WithBlockParsers(containers)),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(generatedRenderer{}, 0))))
	c.root = c.markdown.Parser().Parse(text.NewReader(c.source))
	c.dialects = c.findDialects()
	return c
}

func (c *conversion) convert() (*Document, error) {
	if h, isHeading := c.root.FirstChild().(*ast.Heading); isHeading && h.Level == 1 {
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

// fault puts the document's name and a line before the cause of an error.
func (c *conversion) fault(line int, cause error) error {
	return message.New("handout.at-line", "file", c.name, "line", line, "cause", cause)
}

// lineAt returns the line, from 1, on which a byte of the source stands.
func (c *conversion) lineAt(offset int) int {
	linesBefore, _ := slices.BinarySearch(c.lineEnds, offset)
	return linesBefore + 1
}

func lineEnds(source []byte) (offsets []int) {
	for offset, b := range source {
		if b == '\n' {
			offsets = append(offsets, offset)
		}
	}
	return offsets
}

// visitChildren puts our HTML in the place of each block and picture below parent.
func (c *conversion) visitChildren(parent ast.Node) error {
	child := parent.FirstChild()
	for child != nil {
		next := child.NextSibling()
		replacement, err := c.visit(child)
		if err != nil {
			return err
		}
		if replacement.name == "answer" && !c.Answers {
			parent.RemoveChild(parent, child)
		} else if replacement.html != nil {
			parent.ReplaceChild(parent, child, &replacement)
		}
		child = next
	}
	if c.isForPaper {
		keepTogether(parent)
	}
	return nil
}

// visit returns what takes a node's place. That has no HTML if the node stays.
func (c *conversion) visit(node ast.Node) (replacement generated, err error) {
	switch n := node.(type) {
	case *ast.Image:
		replacement.html, err = c.image(n)
		return replacement, err
	case *ast.FencedCodeBlock:
		b := c.blockOf(n)
		replacement.name = b.name
		replacement.html, err = c.block(b)
		return replacement, err
	case *container:
		replacement.name = n.name
		replacement.html, err = c.container(n)
		return replacement, err
	case *ast.Heading:
		c.anchorHeading(n)
	case *ast.Paragraph, *ast.TextBlock:
		c.breakBeforeChoices(n)
	case *ast.Link:
		c.link(n)
	case *ast.RawHTML:
		c.checkHTML(n.Segments.Value(c.source), n.Segments.At(0).Start)
	case *ast.HTMLBlock:
		c.checkHTML(n.Lines().Value(c.source), n.Lines().At(0).Start)
	}
	return replacement, c.visitChildren(node)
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
