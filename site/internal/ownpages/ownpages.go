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
	"regexp"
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
	Lang        string // set if the page is not translated into the language that was asked for
}

// A Source is a folder of Markdown pages, with what they may cite.
type Source struct {
	Dir       string   // empty for none
	Languages []string // the site's, of which a file may name one: about.en.md
	Records   *authority.File
	Copies    *Copies
	Warn      func(*marc.Error) // may be nil

	read map[string]bool // files whose faults have been told
}

// Path returns where the page of a Markdown file lies in the site.
func Path(file string) string {
	name := strings.ToLower(strings.TrimSuffix(file, path.Ext(file)))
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

// A conversion makes a page for one language.
type conversion struct {
	*Source
	edition  address.Edition
	borrowed bool // the page was written for another language
}

func (s *conversion) readPage(file string, r *render.Renderer) (*Page, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	decoded, err := render.DecodeText(file, data)
	if err != nil {
		return nil, err
	}
	markdown := handout.Markdown{
		Renderer: r.WithLinks(nil), Records: s.Records, Warn: s.Warn,
		Pictures: os.DirFS(s.Dir), Picture: s.picture, Link: s.link,
	}
	if s.read[file] {
		markdown.Warn = nil
	} else if s.read == nil {
		s.read = map[string]bool{}
	}
	s.read[file] = true
	d, err := markdown.Convert(file, decoded)
	if err != nil {
		return nil, err
	}
	name, _ := s.splitLanguage(filepath.Base(file))
	return &Page{Path: Path(name), Title: cmp.Or(d.Title, strings.TrimSuffix(name, path.Ext(name))), Text: d.Text}, nil
}

func (s *conversion) picture(name string, data []byte) (string, error) {
	copied, err := s.Copies.writePicture(name, data)
	return s.edition.ToShared() + copied, err
}

// sitePage leads to a file that the build makes. Downloads lie with the first
// language. So do the pages of the index that a borrowed page names, since alphabets differ.
func (s *conversion) sitePage(target, name string) string {
	switch {
	case s.edition.IsFirst() || strings.HasPrefix(name, "../"):
		return target
	case !strings.HasSuffix(name, ".html"), s.borrowed && strings.HasPrefix(name, "browse/"):
		return s.edition.ToShared() + target
	case packedRecord.MatchString(target):
		return s.edition.Translate(target)
	}
	return target
}

var packedRecord = regexp.MustCompile(`^records/[a-z2-7]{2}/\d\.html#id-[\w-]+$`)

// link leads to another own page, or to a copy of a file of their folder.
func (s *conversion) link(target string) (string, error) {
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
		name, _ = s.splitLanguage(name)
		name = Path(name)
	case err == nil:
		if name, err = s.Copies.copyFile("files/", name, data); err != nil {
			return target, err
		}
		name = s.edition.ToShared() + name
	case ending == ".html" || ending == ".ttl" || ending == ".xml": // one of the site's own
		return s.sitePage(target, name), nil
	default:
		return target, message.New("site.dead-link", "link", target)
	}
	return (&url.URL{Path: name, Fragment: u.Fragment}).String(), nil
}
