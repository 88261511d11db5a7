// Package site publishes an authority file as static HTML: a home page, an
// index, a search, and a page for each record. All links are relative and
// name files, so the site works from disk and under any path of a server.
package site

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/publish"
)

// Options describe the site. The zero Options are the defaults.
type Options struct {
	Title       string // the locale's words for "Authority file" if empty
	Institution string
	Logo        string // the path of a picture
	Licence     string
	LicenceURL  string
	// BaseURL is where the site is published. It gives canonical links,
	// sitemaps, and absolute addresses in SKOS.
	BaseURL string
	// Pages is the path of a folder of Markdown pages. Its home.md goes on the home page.
	Pages string
	// Layout is "pages", with two files a record, or "packed", with many records
	// a file. If it is empty, an earlier site keeps its layout and a new one gets "pages".
	Layout string
	// Warn, if set, is told of faults in those pages that do not stop the build.
	Warn func(*marc.Error)
	// Progress, if set, is told how much of the work is done, from 0 to 1.
	// Calls do not overlap.
	Progress func(done float64)
	// Messages gives the language of Summary.Advice. If it is nil, that is English.
	Messages *message.Catalog
}

// Validate reports an unknown layout, and an address that is no http or https URL.
func (o Options) Validate() error {
	if l := address.Layout(o.Layout); l != "" && l != address.Pages && l != address.Packed {
		return message.New("site.unknown-layout", "layout", strconv.Quote(o.Layout))
	}
	for _, link := range []string{o.BaseURL, o.LicenceURL} {
		u, err := url.Parse(link)
		if link != "" && (err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https") {
			return message.New("site.no-web-address", "address", strconv.Quote(link))
		}
	}
	if strings.ContainsAny(o.BaseURL, "?#") {
		return message.New("site.base-url-query", "address", strconv.Quote(o.BaseURL))
	}
	return nil
}

// A Summary counts what a site consists of.
type Summary struct {
	Files int
	Bytes int64
	// Advice is what to know before publishing, such as a host's limit that the site passes.
	Advice []string
}

// Build writes the site into dir, which must be new, empty or an earlier site.
// Files that did not change are not touched, and files of others stay. If
// Build fails or ctx is cancelled, the earlier site is left as it was.
func Build(ctx context.Context, dir string, file *authority.File, r *render.Renderer, o Options) (Summary, error) {
	if err := o.Validate(); err != nil {
		return Summary{}, err
	}
	if o.Title = cmp.Or(o.Title, r.Word("entry.file")); o.BaseURL != "" {
		o.BaseURL = address.EscapeIRI(strings.TrimSuffix(o.BaseURL, "/") + "/")
	}
	out, err := publish.Open(dir)
	if err != nil {
		return Summary{}, err
	}
	earlier := address.LayoutOf(out.Earlier())
	layout := cmp.Or(address.Layout(o.Layout), earlier, address.Pages)
	if err = assemble(ctx, out, file, r, layout, o); err == nil {
		err = out.Commit()
	} else if ctx.Err() != nil {
		err = message.New("site.stopped", "dir", dir, "cause", err)
	}
	summary := summarise(out.Files(), layout, o.Messages)
	if earlier != "" && earlier != layout {
		summary.Advice = append(summary.Advice, o.Messages.Say("site.layout-changed", "earlier", earlier, "layout", layout))
	}
	if r.Staff() {
		summary.Advice = append(summary.Advice, o.Messages.Say("site.staff"))
	}
	return summary, errors.Join(err, out.Close())
}
