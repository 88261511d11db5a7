package site

import (
	"fmt"
	"html"
	"slices"
)

// A sitemap may have 50,000 addresses and 50 MB. With this many, even the
// longest addresses that the protocol allows stay within both.
const sitemapURLs = 20_000

const sitemapStart = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%s xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"

func (b *builder) writeSitemaps() error {
	if b.options.BaseURL == "" {
		return nil
	}
	base := html.EscapeString(b.options.BaseURL)
	type page struct{ path, changed string }
	pages := []page{{path: homePath}}
	for _, p := range b.own {
		if p.path != homePath {
			pages = append(pages, page{path: p.path})
		}
	}
	for n, f := range b.facts {
		if !f.withdrawn {
			pages = append(pages, page{recordPath(b.file.ID(n)) + ".html", f.changed})
		}
	}
	index, number := fmt.Appendf(nil, sitemapStart, "sitemapindex"), 0
	for part := range slices.Chunk(pages, sitemapURLs) {
		out := fmt.Appendf(nil, sitemapStart, "urlset")
		for _, p := range part {
			if out = fmt.Appendf(out, "<url><loc>%s%s</loc>", base, p.path); p.changed != "" {
				out = fmt.Appendf(out, "<lastmod>%s</lastmod>", p.changed)
			}
			out = append(out, "</url>\n"...)
		}
		number++
		name := fmt.Sprintf("sitemap-%d.xml", number)
		if err := b.out.write(name, append(out, "</urlset>\n"...)); err != nil {
			return err
		}
		index = fmt.Appendf(index, "<sitemap><loc>%s%s</loc></sitemap>\n", base, name)
	}
	return b.out.write("sitemap.xml", append(index, "</sitemapindex>\n"...))
}
