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

	"kazalka/render"
	"kazalka/render/handout"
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
	taken := []string{searchPath, recentPath, notFoundPath, skosPagePath}
	for _, e := range entries {
		if !strings.EqualFold(path.Ext(e.Name()), ".md") || e.Name()[0] == '.' {
			continue
		}
		file := filepath.Join(b.options.Pages, e.Name())
		p, err := b.readOwnPage(file)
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

func (b *builder) readOwnPage(file string) (*ownPage, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	decoded, err := render.DecodeText(file, data)
	if err != nil {
		return nil, err
	}
	markdown := handout.Markdown{Renderer: b.renderer.WithLinks(nil), Records: b.file, Pictures: os.DirFS(b.options.Pages), Picture: b.writePicture, Link: b.ownLink, Warn: b.options.Warn}
	d, err := markdown.Convert(file, decoded)
	if err != nil {
		return nil, err
	}
	name := filepath.Base(file)
	return &ownPage{ownPagePath(name), cmp.Or(d.Title, strings.TrimSuffix(name, path.Ext(name))), d.Text}, nil
}

// ownLink leads to another own page, or to a copy of a file of their folder.
func (b *builder) ownLink(address string) (string, error) {
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "" || u.Host != "" || u.Path == "" || u.Path[0] == '/' {
		return address, nil
	}
	name, ending := path.Clean(u.Path), strings.ToLower(path.Ext(u.Path))
	data, err := fs.ReadFile(os.DirFS(b.options.Pages), name)
	switch {
	case err == nil && ending == ".md" && strings.Contains(name, "/"):
		return address, fmt.Errorf("the link %s leads nowhere, since only the folder of pages itself is published; move the page there", address)
	case err == nil && ending == ".md":
		name = ownPagePath(name)
	case err == nil:
		name, err = b.copyFile("files/", name, data)
	case ending == ".html" || ending == ".ttl" || ending == ".xml": // one of the site's own
		return address, nil
	default:
		return address, fmt.Errorf("the link %s leads nowhere; put the file in the folder of pages, or start the address with https://", address)
	}
	return (&url.URL{Path: name, Fragment: u.Fragment}).String(), err
}
