// Package ownpages brings the library's own files into a site. A folder of Markdown pages, a logo and a
// style sheet go in. Out come the pages as HTML, and copies of the pictures and other files that they name.
package ownpages

import (
	"cmp"
	"html/template"
	"os"
	"path"
	"path/filepath"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
)

// A Page is one that the library wrote in Markdown. Raw HTML is left out of it.
type Page struct {
	Path, Title string
	Text        template.HTML
	Lang        string // set if the page is not translated into the language that was asked for
}

// A Source is a folder of Markdown pages, with what they may cite.
type Source struct {
	Dir       string   // empty for none
	Languages []string // the site's, of which a file may name one: about.en.md
	Records   *authority.File
	Copies    *Copies
	Warn      func(*marc.Error) // may be nil

	converted map[string]bool // by file
}

// Path returns where the page of a Markdown file lies in the site.
func Path(file string) string {
	name := strings.ToLower(withoutEnding(file))
	if name == "home" || name == "index" {
		return address.Home
	}
	return address.SafeName(name, address.Digest(name)) + ".html"
}

// Read converts the pages for one language, and copies the files that they show or link to.
func (s *Source) Read(r *render.Renderer, e address.Edition) (pages []*Page, err error) {
	all, err := s.versions()
	if err != nil {
		return nil, err
	}
	for _, v := range all {
		file, language := v.choose(r.Language(), s.Languages)
		c := &conversion{Source: s, edition: e, borrowed: language != r.Language() && language != ""}
		p, err := c.readPage(filepath.Join(s.Dir, file), r)
		if err != nil {
			return nil, err
		}
		if c.borrowed {
			p.Lang = language
		}
		pages = append(pages, p)
	}
	return pages, nil
}

// warnOnce returns Warn the first time that a file is converted, and then nil.
// A file that serves several languages has the same faults in each.
func (s *Source) warnOnce(file string) func(*marc.Error) {
	if s.converted[file] {
		return nil
	}
	if s.converted == nil {
		s.converted = map[string]bool{}
	}
	s.converted[file] = true
	return s.Warn
}

// A conversion makes a page for one language.
type conversion struct {
	*Source
	edition  address.Edition
	borrowed bool // the page was written for another language
}

func (c *conversion) readPage(file string, r *render.Renderer) (*Page, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	decoded, err := render.DecodeText(file, data)
	if err != nil {
		return nil, err
	}
	markdown := handout.Markdown{
		Renderer: r.WithLinks(nil),
		Records:  c.Records,
		Warn:     c.warnOnce(file),
		Pictures: os.DirFS(c.Dir),
		Picture:  c.picture,
		Link:     c.link,
	}
	document, err := markdown.Convert(file, decoded)
	if err != nil {
		return nil, err
	}
	name, _ := c.splitLanguage(filepath.Base(file))
	return &Page{Path: Path(name), Title: cmp.Or(document.Title, withoutEnding(name)), Text: document.Text}, nil
}

func withoutEnding(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
