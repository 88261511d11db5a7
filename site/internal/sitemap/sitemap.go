// Package sitemap lists the pages of a site for search engines. Addresses and dates of change go in,
// and sitemap.xml comes out, with the numbered files that it lists.
package sitemap

import (
	"fmt"
	"html"

	"kazalka/site/internal/page"
	"kazalka/site/internal/series"
)

// A sitemap may have 50,000 addresses. Even the shortest ones fill this many bytes first.
const fileBytes = 2_000_000

// start begins a file. It takes the name of the root element.
const start = `<?xml version="1.0" encoding="UTF-8"?>
<%s xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
`

// A Sitemap is sitemap.xml and the numbered files that it lists. Without a base URL it writes nothing.
type Sitemap struct {
	baseURL string // escaped for XML
	files   series.Series
}

// New starts a sitemap with the public addresses of the pages at the root.
func New(out page.Folder, baseURL string, urls []string) *Sitemap {
	s := &Sitemap{
		baseURL: html.EscapeString(baseURL),
		files: series.Series{
			Out:    out,
			Name:   "sitemap-%d.xml",
			Header: fmt.Sprintf(start, "urlset"),
			Footer: "</urlset>\n",
			Limit:  fileBytes,
		},
	}
	var text []byte
	for _, url := range urls {
		text = AppendURL(text, url, "")
	}
	if len(text) > 0 {
		s.files.Begin(text)
	}
	return s
}

// AppendURL appends a page to a piece for Add, unless url is empty. changed is a date as YYYY-MM-DD, or empty.
func AppendURL(dst []byte, url, changed string) []byte {
	if url == "" {
		return dst
	}
	dst = append(dst, "<url><loc>"+html.EscapeString(url)+"</loc>"...)
	if changed != "" {
		dst = append(dst, "<lastmod>"+changed+"</lastmod>"...)
	}
	return append(dst, "</url>\n"...)
}

// Add takes the piece with the number turn, as [series.Series.Add] does.
func (s *Sitemap) Add(turn int, piece []byte) error { return s.files.Add(turn, piece) }

// NextLanguage lets the pieces be numbered from 0 again.
func (s *Sitemap) NextLanguage() { s.files.Renumber() }

// Finish writes the last file and the list of all.
func (s *Sitemap) Finish() error {
	if err := s.files.Flush(); err != nil || len(s.files.Files()) == 0 {
		return err
	}
	index := fmt.Appendf(nil, start, "sitemapindex")
	for _, f := range s.files.Files() {
		index = fmt.Appendf(index, "<sitemap><loc>%s%s</loc></sitemap>\n", s.baseURL, f.Path)
	}
	return s.files.Out.Write("sitemap.xml", append(index, "</sitemapindex>\n"...))
}
