// Package ownpages reads the library's own pages, and copies its logo and other files into a site.
package ownpages

import (
	"cmp"
	"html/template"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site/internal/address"
)

// A Page is one that the library wrote in Markdown. Raw HTML is left out of it.
type Page struct {
	Path, Title string
	Text        template.HTML
}

// A Source is a folder of Markdown pages, with what they may cite.
type Source struct {
	Dir      string // empty for none
	Renderer *render.Renderer
	Records  *authority.File
	Copies   *Copies
	Warn     func(*marc.Error) // may be nil
}

// Path returns where the page of a Markdown file lies in the site.
func Path(file string) string {
	name := strings.ToLower(strings.TrimSuffix(file, path.Ext(file)))
	if name == "home" || name == "index" {
		return address.Home
	}
	return address.SafeName(name, address.Digest(name)) + ".html"
}

// Read converts the pages, and copies the files that they show or link to.
func (s *Source) Read() (pages []*Page, err error) {
	if s.Dir == "" {
		return nil, nil
	}
	entries, err := os.ReadDir(s.Dir)
	if err != nil {
		return nil, message.New("site.pages-folder", "cause", err)
	}
	taken := []string{address.Search, address.Recent, address.NotFound, address.SKOS}
	for _, e := range entries {
		if !strings.EqualFold(path.Ext(e.Name()), ".md") || e.Name()[0] == '.' {
			continue
		}
		file := filepath.Join(s.Dir, e.Name())
		p, err := s.readPage(file)
		if err != nil {
			return nil, err
		}
		if slices.Contains(taken, p.Path) {
			return nil, message.New("site.page-taken", "file", file, "page", p.Path)
		}
		pages, taken = append(pages, p), append(taken, p.Path)
	}
	return pages, nil
}

func (s *Source) readPage(file string) (*Page, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	decoded, err := render.DecodeText(file, data)
	if err != nil {
		return nil, err
	}
	markdown := handout.Markdown{
		Renderer: s.Renderer.WithLinks(nil), Records: s.Records, Warn: s.Warn,
		Pictures: os.DirFS(s.Dir), Picture: s.Copies.writePicture, Link: s.link,
	}
	d, err := markdown.Convert(file, decoded)
	if err != nil {
		return nil, err
	}
	name := filepath.Base(file)
	return &Page{Path(name), cmp.Or(d.Title, strings.TrimSuffix(name, path.Ext(name))), d.Text}, nil
}

// link leads to another own page, or to a copy of a file of their folder.
func (s *Source) link(target string) (string, error) {
	u, err := url.Parse(target)
	if err != nil || u.Scheme != "" || u.Host != "" || u.Path == "" || u.Path[0] == '/' {
		return target, nil
	}
	name, ending := path.Clean(u.Path), strings.ToLower(path.Ext(u.Path))
	data, err := fs.ReadFile(os.DirFS(s.Dir), name)
	switch {
	case err == nil && ending == ".md" && strings.Contains(name, "/"):
		return target, message.New("site.link-to-subfolder", "link", target)
	case err == nil && ending == ".md":
		name = Path(name)
	case err == nil:
		if name, err = s.Copies.copyFile("files/", name, data); err != nil {
			return target, err
		}
	case ending == ".html" || ending == ".ttl" || ending == ".xml": // one of the site's own
		return target, nil
	default:
		return target, message.New("site.dead-link", "link", target)
	}
	return (&url.URL{Path: name, Fragment: u.Fragment}).String(), nil
}
