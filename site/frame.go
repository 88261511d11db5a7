package site

import (
	"html/template"
	"strings"
)

// A frame is what the head, header and footer of every page are given.
type frame struct {
	Site, Institution, Logo string
	Licence, LicenceURL     string
	Title                   string // the page's; empty at home
	Root                    string // the way from the page to the site's root
	Index                   string // the first page of the index; empty if there is none
	Pages                   []choice
	Canonical               string
	NoIndex                 bool        // search engines should not list the page
	Data                    template.JS // JSON-LD
}

func (b *builder) frame(title, path string) frame {
	f := b.deepFrame
	if !strings.Contains(path, "/") {
		f = b.frameFrom("")
	}
	if f.Title = title; b.options.BaseURL != "" {
		f.Canonical = b.options.BaseURL + path
	}
	return f
}

func (b *builder) frameFrom(root string) frame {
	o := &b.options
	f := frame{Site: o.Title, Institution: o.Institution, Licence: o.Licence, LicenceURL: o.LicenceURL, Root: root, NoIndex: b.renderer.Staff()}
	if b.logo != "" {
		f.Logo = root + b.logo
	}
	if len(b.sections) > 0 {
		f.Index = root + b.sections[0].pages[0].path
	}
	for _, p := range b.own {
		if p.path != homePath {
			f.Pages = append(f.Pages, choice{Text: p.title, URL: root + p.path})
		}
	}
	return f
}
