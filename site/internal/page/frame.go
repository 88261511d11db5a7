package page

import (
	"html/template"
	"strings"

	"kazalka/site/internal/address"
)

// A Frame is what the head, header and footer of every page are given.
type Frame struct {
	Site, Institution, Logo string
	Licence, LicenceURL     string
	Title                   string // the page's; empty at home
	Root                    string // the way from the page to the site's root
	Index                   string // the first page of the index; empty if there is none
	Pages                   []Choice
	Canonical               string
	NoIndex                 bool        // search engines should not list the page
	Data                    template.JS // JSON-LD
}

// A Choice is one of a row of links, such as the letters.
type Choice struct {
	Text, URL string
	Count     int
	Current   bool
	NewRow    bool
}

// Frames makes the frame of each page of a site.
type Frames struct {
	baseURL   string
	top, deep Frame // of the pages at the root, and of those below it
}

// NewFrames takes the frame of a page at the root. baseURL is empty or ends in a slash.
func NewFrames(top Frame, baseURL string) *Frames {
	return &Frames{baseURL, top, top.from(address.ToRoot)}
}

// At returns the frame of the page with that path, which lies at the root or two folders below it.
func (f *Frames) At(path, title string) Frame {
	frame := f.deep
	if !strings.Contains(path, "/") {
		frame = f.top
	}
	frame.Title = title
	if f.baseURL != "" {
		frame.Canonical = f.baseURL + path
	}
	return frame
}

// Anywhere returns the frame of a page that a server sends for any address. Its links are absolute if they can be.
func (f *Frames) Anywhere(title string) Frame {
	frame := f.top.from(f.baseURL)
	frame.Title, frame.NoIndex = title, true
	return frame
}

// from puts root before the links of a frame of the root.
func (f Frame) from(root string) Frame {
	f.Root = root
	if f.Logo != "" {
		f.Logo = root + f.Logo
	}
	if f.Index != "" {
		f.Index = root + f.Index
	}
	pages := f.Pages
	f.Pages = nil
	for _, p := range pages {
		p.URL = root + p.URL
		f.Pages = append(f.Pages, p)
	}
	return f
}
