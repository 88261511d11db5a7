package site

import (
	"fmt"
	"html"
)

// A sitemap may have 50,000 addresses. Even the shortest ones fill this many bytes first.
const sitemapBytes = 2_000_000

const sitemapStart = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%s xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"

func (b *builder) newSitemaps() *series {
	s := &series{out: b.out, name: "sitemap-%d.xml", header: fmt.Sprintf(sitemapStart, "urlset"), footer: "</urlset>\n", limit: sitemapBytes}
	if b.options.BaseURL != "" {
		s.text = b.appendSitemapURL([]byte(s.header), homePath, 0)
	}
	for _, p := range b.own {
		if p.path != homePath {
			s.text = b.appendSitemapURL(s.text, p.path, 0)
		}
	}
	return s
}

// appendSitemapURL appends nothing without a base URL, and so there is no sitemap.
func (b *builder) appendSitemapURL(dst []byte, path string, changed int32) []byte {
	if b.options.BaseURL == "" {
		return dst
	}
	dst = append(append(append(append(dst, "<url><loc>"...), html.EscapeString(b.options.BaseURL)...), path...), "</loc>"...)
	if changed != 0 {
		dst = append(appendDate(append(dst, "<lastmod>"...), changed), "</lastmod>"...)
	}
	return append(dst, "</url>\n"...)
}

func (b *builder) finishSitemaps(s *series) error {
	if err := s.flush(); err != nil || len(s.files) == 0 {
		return err
	}
	index := fmt.Appendf(nil, sitemapStart, "sitemapindex")
	for _, f := range s.files {
		index = fmt.Appendf(index, "<sitemap><loc>%s%s</loc></sitemap>\n", html.EscapeString(b.options.BaseURL), f.Path)
	}
	return b.out.Write("sitemap.xml", append(index, "</sitemapindex>\n"...))
}
