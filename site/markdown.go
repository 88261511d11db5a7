package site

import (
	"cmp"
	"fmt"
	"html/template"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"kazalka/render"
)

// An ownPage is one that the library wrote in Markdown. Raw HTML is left out of it.
type ownPage struct {
	path, title string
	text        template.HTML
}

func ownPagePath(file string) string {
	name := strings.ToLower(strings.TrimSuffix(file, path.Ext(file)))
	if name == "home" || name == "index" {
		return homePath
	}
	return safeName(name, digest(name)) + ".html"
}

func (b *builder) readOwnPages() error {
	if b.options.Pages == "" {
		return nil
	}
	entries, err := os.ReadDir(b.options.Pages)
	if err != nil {
		return fmt.Errorf("the folder of pages: %w", err)
	}
	taken, pictures := []string{searchPath, recentPath, notFoundPath}, map[string]string{}
	for _, e := range entries {
		if !strings.EqualFold(path.Ext(e.Name()), ".md") || e.Name()[0] == '.' {
			continue
		}
		file := filepath.Join(b.options.Pages, e.Name())
		p, err := b.readOwnPage(file, pictures)
		if err != nil {
			return err
		}
		if slices.Contains(taken, p.path) {
			return fmt.Errorf("%s: the site already has a page %s; rename the file", file, p.path)
		}
		b.own, taken = append(b.own, p), append(taken, p.path)
	}
	return nil
}

func (b *builder) readOwnPage(file string, pictures map[string]string) (*ownPage, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	decoded, err := render.DecodeText(file, data)
	if err != nil {
		return nil, err
	}
	source, name := []byte(decoded), filepath.Base(file)
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Footnote, extension.Strikethrough))
	document, p := markdown.Parser().Parse(text.NewReader(source)), &ownPage{path: ownPagePath(name)}
	// The page's template prints the title.
	if h, ok := document.FirstChild().(*ast.Heading); ok && h.Level == 1 {
		p.title = strings.Trim(string(h.Lines().Value(source)), "*_ ")
		document.RemoveChild(document, h)
	}
	p.title = cmp.Or(p.title, strings.TrimSuffix(name, path.Ext(name)))
	err = ast.Walk(document, func(node ast.Node, entering bool) (_ ast.WalkStatus, err error) {
		if link, ok := node.(*ast.Link); ok && entering {
			if u, err := url.Parse(string(link.Destination)); err == nil && u.Host == "" && strings.EqualFold(path.Ext(u.Path), ".md") {
				link.Destination = []byte(ownPagePath(path.Base(u.Path)))
			}
		}
		if image, ok := node.(*ast.Image); ok && entering {
			address := string(image.Destination)
			if pictures[address] == "" {
				pictures[address], err = b.copyPicture(address)
			}
			if image.Destination = []byte(pictures[address]); err != nil {
				before, _, _ := strings.Cut(decoded, address)
				err = fmt.Errorf("%s:%d: %w", file, 1+strings.Count(before, "\n"), err)
			}
		}
		return ast.WalkContinue, err
	})
	if err != nil {
		return nil, err
	}
	var html strings.Builder
	err = markdown.Renderer().Render(&html, source, document)
	p.text = template.HTML(html.String())
	return p, err
}

func (b *builder) copyPicture(address string) (string, error) {
	name, _ := url.PathUnescape(address)
	data, err := fs.ReadFile(os.DirFS(b.options.Pages), path.Clean(name))
	if err != nil {
		return "", fmt.Errorf("the picture %s is not in the folder of pages; put it there, since the site asks nothing of other servers", address)
	}
	return b.writePicture(address, data)
}
