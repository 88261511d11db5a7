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
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// Markdown converts documents that hold the blocks record, field and codes.
// Raw HTML is left out.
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
	r.Register(generatedKind, func(w util.BufWriter, _ []byte, node ast.Node, entering bool) (_ ast.WalkStatus, err error) {
		if entering {
			_, err = w.Write(node.(*generated).html)
		}
		return ast.WalkContinue, err
	})
}

type conversion struct {
	*Markdown
	Document
	name                string
	source              []byte
	anchors             map[string]bool
	examples, exercises int
}

// Convert converts one document. Errors give its name and line.
func (m *Markdown) Convert(name, source string) (*Document, error) {
	c := &conversion{Markdown: m, name: name, source: []byte(source), anchors: map[string]bool{}}
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Footnote, extension.Strikethrough),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(generatedRenderer{}, 0))))
	root := markdown.Parser().Parse(text.NewReader(c.source))
	if h, ok := root.FirstChild().(*ast.Heading); ok && h.Level == 1 {
		c.Title = c.plainText(h)
		root.RemoveChild(root, h)
	}
	for _, node := range descendants(root) {
		if err := c.visit(node); err != nil {
			return nil, err
		}
	}
	var out strings.Builder
	err := markdown.Renderer().Render(&out, c.source, root)
	c.Text = template.HTML(out.String())
	return &c.Document, err
}

func descendants(node ast.Node) (all []ast.Node) {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all = append(append(all, child), descendants(child)...)
	}
	return all
}

func (c *conversion) plainText(node ast.Node) (s string) {
	for _, inner := range descendants(node) {
		if t, ok := inner.(*ast.Text); ok {
			s += string(util.UnescapePunctuations(t.Value(c.source)))
		}
	}
	return html.UnescapeString(s)
}

func (c *conversion) fault(line int, cause error) error {
	return message.New("handout.at-line", "file", c.name, "line", line, "cause", cause)
}

func (c *conversion) lineAt(offset int) int {
	return 1 + strings.Count(string(c.source[:max(0, offset)]), "\n")
}

func (c *conversion) lineOf(text []byte) int { return c.lineAt(bytes.Index(c.source, text)) }

func (c *conversion) visit(node ast.Node) error {
	var out []byte
	var err error
	switch n := node.(type) {
	case *ast.Heading:
		c.anchor(n)
	case *ast.Link:
		if c.Link != nil {
			address, err := c.Link(string(n.Destination))
			if err != nil {
				c.warn(c.lineOf(n.Destination), "dead-link", err)
			}
			n.Destination = []byte(address)
		}
	case *ast.RawHTML:
		c.checkHTML(n.Segments.Value(c.source), n.Segments.At(0).Start)
	case *ast.HTMLBlock:
		c.checkHTML(n.Lines().Value(c.source), n.Lines().At(0).Start)
	case *ast.Image:
		address, err := c.picture(string(n.Destination))
		if err != nil {
			return c.fault(c.lineOf(n.Destination), err)
		}
		out = fmt.Appendf(nil, `<img src="%s" alt="%s">`, html.EscapeString(address), html.EscapeString(c.plainText(n)))
	case *ast.FencedCodeBlock:
		if n.Info != nil {
			out, err = c.block(strings.Fields(string(n.Info.Value(c.source))), string(n.Lines().Value(c.source)), c.lineAt(n.Info.Segment.Start))
		}
	}
	if out != nil {
		node.Parent().ReplaceChild(node.Parent(), node, &generated{html: out})
	}
	return err
}

// anchor keeps the letters beyond ASCII, which goldmark's own ids drop.
func (c *conversion) anchor(h *ast.Heading) {
	title := c.plainText(h)
	base := strings.Join(strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) }), "-")
	anchor := base
	for n := 2; anchor == "" || c.anchors[anchor]; n++ {
		anchor = base + "-" + strconv.Itoa(n)
	}
	c.anchors[anchor] = true
	if h.SetAttributeString("id", []byte(anchor)); h.Level <= 3 {
		c.contents = append(c.contents, section{h.Level, title, anchor})
	}
}

// block returns nil for a fenced block that is ordinary code.
func (c *conversion) block(words []string, body string, line int) (out []byte, err error) {
	if len(words) == 0 {
		return nil, nil
	}
	switch name := strings.ToLower(words[0]); name {
	case "record":
		out, line, err = c.example(words[1:], body, line)
	case "field":
		out, err = c.fieldTable(strings.Join(append(words[1:], strings.Fields(body)...), " "))
	case "codes":
		out, err = c.codeTable(append(words[1:], strings.Fields(body)...))
	default:
		c.checkCode(name, body, line)
	}
	if err != nil {
		return nil, c.fault(line, err)
	}
	return out, nil
}
