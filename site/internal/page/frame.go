package page

import (
	"cmp"
	"html/template"
	"slices"
	"strings"

	"kazalka/site/internal/address"
)

// A Frame is what the head, header and footer of every page are given.
type Frame struct {
	Site, Institution, Logo string
	Licence, LicenceURL     string
	Title                   string        // the page's; empty at home
	Description             string        // one line for search engines, and for the preview of a link
	Image                   string        // for that preview: the logo's absolute address, or empty
	Root                    string        // the way from the page to the root of its language
	Shared                  string        // the way to the site's root, where the files lie that all languages share
	Index, Tree             string        // the first page of each; empty if there is none
	Here                    string        // "home", "index" or "tree" on the pages of these
	Languages               []Translation // of the page, itself included; empty in a site of one language
	Pages                   []Choice
	Download                bool   // the site offers the whole file as MARCXML
	Feed                    string // of the recent changes, on the pages that list them
	Canonical               string
	Refresh                 string      // leads on from the old address of a merged record, as "0; url=…"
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

// A Translation is the reader's place in one language.
type Translation struct {
	Tag, Name string
	URL       string // from the page
	Alternate string // for search engines: absolute if it can be, and without an anchor
	Current   bool
}

// A Site is what the frames of all languages have in common.
type Site struct {
	BaseURL   string // empty, or ending in a slash
	CleanURLs bool   // public addresses lack .html
	Languages []Language
}

// A Language is one of a site's.
type Language struct {
	address.Edition
	Tag, Name string
}

// PublicURL returns the address under which a path from the site's root is published, or "" if that is not known.
func (s *Site) PublicURL(path string) string {
	if s.BaseURL == "" {
		return ""
	}
	if !s.CleanURLs {
		return s.BaseURL + path
	}
	file, _, _ := strings.Cut(path, "#")
	anchor := path[len(file):]
	if strings.HasSuffix("/"+file, "/"+address.Home) {
		return s.BaseURL + strings.TrimSuffix(file, address.Home) + anchor
	}
	return s.BaseURL + strings.TrimSuffix(file, ".html") + anchor
}

// Frames makes the frame of each page in one language.
type Frames struct {
	*Site
	own       int   // among the languages
	top, deep Frame // of the pages at the root, and of those below it
}

// NewFrames takes the frame of a page at the root of the site's language with the number own.
// The frame's Logo is a path from the site's root.
func NewFrames(top Frame, site *Site, own int) *Frames {
	if site.BaseURL != "" && top.Logo != "" && !strings.HasSuffix(top.Logo, ".svg") { // previews show no SVG
		top.Image = site.BaseURL + top.Logo
	}
	top.Description = top.Site
	if top.Institution != "" {
		top.Description += " · " + top.Institution
	}
	top.Shared = site.Languages[own].ToShared()
	if top.Logo != "" {
		top.Logo = top.Shared + top.Logo
	}
	return &Frames{Site: site, own: own, top: top, deep: top.from(address.ToRoot)}
}

// At returns the frame of a page that has the same path in every language.
// The path starts at the language's root. It must lie there, or exactly two folders below.
func (f *Frames) At(path, title string) Frame {
	return f.AtPlaces(path, title, func(int) string { return path })
}

// AtPlaces is At for a page whose place in each other language is given by placeIn.
func (f *Frames) AtPlaces(path, title string, placeIn func(language int) string) Frame {
	frame := f.deep
	if !strings.Contains(path, "/") {
		frame = f.top
		frame.Pages = slices.Clone(frame.Pages)
		for i := range frame.Pages {
			frame.Pages[i].Current = frame.Pages[i].URL == path
		}
	}
	frame.Title = title
	frame.Canonical = f.PublicURL(f.Languages[f.own].Folder + path)
	frame.Languages = f.Translations(frame.Shared, func(language int) string {
		if language == f.own {
			return path
		}
		return placeIn(language)
	})
	return frame
}

// Translations returns the links to a place in each language, or nil in a site of one language.
// shared leads from the page to the site's root.
func (f *Frames) Translations(shared string, placeIn func(language int) string) []Translation {
	if len(f.Languages) < 2 {
		return nil
	}
	all := make([]Translation, len(f.Languages))
	for i, l := range f.Languages {
		place := l.Folder + placeIn(i)
		file, _, _ := strings.Cut(place, "#")
		all[i] = Translation{
			Tag:       l.Tag,
			Name:      l.Name,
			URL:       shared + place,
			Alternate: cmp.Or(f.PublicURL(file), shared+file),
			Current:   i == f.own,
		}
	}
	return all
}

// Anywhere returns the frame of a page that a server sends for any address. Its links are absolute if they can be.
func (f *Frames) Anywhere(title string) Frame {
	frame := f.top
	if f.BaseURL != "" {
		logo := strings.TrimPrefix(frame.Logo, frame.Shared)
		frame = frame.from(f.BaseURL + f.Languages[f.own].Folder)
		frame.Shared = f.BaseURL
		if logo != "" {
			frame.Logo = f.BaseURL + logo
		}
	}
	frame.Title = title
	frame.NoIndex = true
	frame.Languages = f.Translations(frame.Shared, func(int) string { return address.NotFound })
	return frame
}

// from takes the frame of a page at the root, and returns that of a page which the path root leads up from.
func (f Frame) from(root string) Frame {
	f.Root = root
	f.Shared = root + f.Shared
	for _, link := range []*string{&f.Logo, &f.Index, &f.Tree} {
		if *link != "" {
			*link = root + *link
		}
	}
	f.Pages = slices.Clone(f.Pages)
	for i := range f.Pages {
		f.Pages[i].URL = root + f.Pages[i].URL
	}
	return f
}
