// Package site publishes an authority file as static HTML: a home page, an
// index, a search, and a page for each record. All links are relative and
// name files, so the site works from disk and under any path of a server.
package site

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"runtime"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"kazalka/render"
	"kazalka/render/authority"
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
}

// Check reports an address that is no http or https URL.
func (o Options) Check() error {
	for _, address := range []string{o.BaseURL, o.LicenceURL} {
		u, err := url.Parse(address)
		if address != "" && (err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https") {
			return fmt.Errorf("%q is no web address; write it in full, as in https://example.org/authorities/", address)
		}
	}
	if strings.ContainsAny(o.BaseURL, "?#") {
		return fmt.Errorf("the base URL %q must end with the site's folder, without ? or #", o.BaseURL)
	}
	return nil
}

// A Summary counts what a site consists of.
type Summary struct {
	Files int
	Bytes int64
}

type builder struct {
	file                  *authority.File
	renderer              *render.Renderer // its links lead from any page below the root to a record
	list                  *render.List
	out                   *publisher
	options               Options // BaseURL ends in a slash
	logo                  string  // its path in the site
	own                   []*ownPage
	pictures, searchParts []string
	facts                 []recordFacts
	sections              []*section
	buffers               sync.Pool
}

// Build writes the site into dir, which must be new, empty or an earlier site.
// Files that did not change are not touched, and files of others stay. If
// Build fails or ctx is cancelled, the earlier site is left as it was.
func Build(ctx context.Context, dir string, file *authority.File, r *render.Renderer, o Options) (Summary, error) {
	if err := o.Check(); err != nil {
		return Summary{}, err
	}
	if o.Title = cmp.Or(o.Title, r.Word("entry.file")); o.BaseURL != "" {
		o.BaseURL = escapeIRI(strings.TrimSuffix(o.BaseURL, "/") + "/")
	}
	out, err := newPublisher(dir)
	if err != nil {
		return Summary{}, err
	}
	b := &builder{
		file: file, out: out, options: o, facts: make([]recordFacts, file.Len()),
		renderer: r.WithLinks(func(id string) string { return toRoot + recordPath(id) + ".html" }),
		buffers:  sync.Pool{New: func() any { return new([]byte) }},
	}
	if err = b.build(ctx); err == nil {
		err = out.commit()
	} else if ctx.Err() != nil {
		err = fmt.Errorf("the build was stopped, and %s is as it was: %w", dir, err)
	}
	return out.summary, errors.Join(err, out.close())
}

func (b *builder) build(ctx context.Context) (err error) {
	if b.list, err = b.renderer.List(ctx, b.file, render.ListOptions{NoRelated: true}); err != nil {
		return err
	}
	b.planIndex()
	if err := errors.Join(b.writeLogo(), b.readOwnPages()); err != nil {
		return err
	}
	var pages []*indexPage
	for _, s := range b.sections {
		pages = append(pages, s.pages...)
	}
	if err := inParallel(ctx, len(pages), func(i int) error { return b.writeIndexPage(pages[i]) }); err != nil {
		return err
	}
	if err := inParallel(ctx, b.file.Len(), b.writeRecord); err != nil {
		return err
	}
	if err := b.writeSearch(ctx); err != nil {
		return err
	}
	return errors.Join(b.writeAssets(), b.writeStartFrom(), b.writeFrontPages(), b.writeSKOS(), b.writeSitemaps(), ctx.Err())
}

func inParallel(ctx context.Context, count int, work func(i int) error) error {
	batch := min(64, 1+count/64)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for start := 0; start < count; start += batch {
		group.Go(func() (err error) {
			for i := start; i < min(start+batch, count) && err == nil; i++ {
				if err = ctx.Err(); err == nil {
					err = work(i)
				}
			}
			return err
		})
	}
	return group.Wait()
}

func (b *builder) writePage(path, template string, data any) (err error) {
	buffer := b.buffers.Get().(*[]byte)
	defer b.buffers.Put(buffer)
	if *buffer, err = b.renderer.Page((*buffer)[:0], template, data); err != nil {
		return err
	}
	return b.out.write(path, *buffer)
}
