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
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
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
}

// Validate reports an unknown layout, and an address that is no http or https URL.
func (o Options) Validate() error {
	if o.Layout != "" && o.Layout != pagesLayout && o.Layout != packedLayout {
		return fmt.Errorf("unknown layout %q; use pages or packed", o.Layout)
	}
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
	// Advice is what to know before publishing, such as a host's limit that the site passes.
	Advice []string
}

type builder struct {
	file     *authority.File
	renderer *render.Renderer // its links lead from any page below the root to a record
	options  Options          // BaseURL ends in a slash
	layout   layout
	out      *publish.Folder
	progress progress

	// These are planned before any page is written.
	list      *render.List
	urls      *texts // of each record, as the renderer gives them
	sections  []*section
	own       []*ownPage
	logo      string          // its path in the site
	copied    map[string]bool // the paths of pictures and other files of the library
	deepFrame frame           // of the pages below the root

	largeKin    sync.Map
	changed     []int32 // each record's date as YYYYMMDD, or 0
	searchParts []string
}

// Build writes the site into dir, which must be new, empty or an earlier site.
// Files that did not change are not touched, and files of others stay. If
// Build fails or ctx is cancelled, the earlier site is left as it was.
func Build(ctx context.Context, dir string, file *authority.File, r *render.Renderer, o Options) (Summary, error) {
	if err := o.Validate(); err != nil {
		return Summary{}, err
	}
	if o.Title = cmp.Or(o.Title, r.Word("entry.file")); o.BaseURL != "" {
		o.BaseURL = escapeIRI(strings.TrimSuffix(o.BaseURL, "/") + "/")
	}
	out, err := publish.Open(dir)
	if err != nil {
		return Summary{}, err
	}
	earlier := layoutOf(out.Earlier())
	b := &builder{file: file, out: out, options: o, layout: layout(cmp.Or(o.Layout, string(earlier), pagesLayout)), changed: make([]int32, file.Len()), copied: map[string]bool{}}
	b.progress.tell = o.Progress
	b.renderer = r.WithLinks(func(id string) string {
		return string(b.layout.appendAddress(append(make([]byte, 0, 96), toRoot...), id))
	})
	if err = b.build(ctx); err == nil {
		err = out.Commit()
	} else if ctx.Err() != nil {
		err = fmt.Errorf("the build was stopped, and %s is as it was: %w", dir, err)
	}
	summary := summarise(out.Files(), b.layout)
	if earlier != "" && earlier != b.layout {
		summary.Advice = append(summary.Advice, fmt.Sprintf("the layout was %s and is now %s, so every record has a new address", earlier, b.layout))
	}
	if r.Staff() {
		summary.Advice = append(summary.Advice, "this site shows what is meant for cataloguers only; do not publish it")
	}
	return summary, errors.Join(err, out.Close())
}

func (b *builder) build(ctx context.Context) (err error) {
	b.list, err = b.renderer.List(ctx, b.file, render.ListOptions{NoRelated: true, Progress: b.progress.part(filingShare)})
	if err != nil {
		return err
	}
	b.urls, err = newTexts(ctx, b.file.Len(), func(dst []byte, n int, _ *batch) []byte {
		return b.layout.appendAddress(append(dst, toRoot...), b.file.ID(n))
	})
	if err := errors.Join(err, b.writeLogo(), b.readOwnPages()); err != nil {
		return err
	}
	indexFiles, searchFiles := b.fileBudget()

	// Side by side, one's serial steps leave no core idle.
	group, running := errgroup.WithContext(ctx)
	start := func(work func() error) { group.Go(func() error { return guarded(work) }) }
	start(func() error { return b.writeSearch(running, searchFiles) })
	start(func() error {
		b.planIndex(indexFiles)
		b.deepFrame = b.frameFrom(toRoot)
		start(func() error { return b.writeIndex(running) })
		return b.writeRecords(running)
	})
	if err := group.Wait(); err != nil {
		return err
	}
	return errors.Join(b.writeAssets(), b.writeFrontPages(), ctx.Err())
}

// buffers spares a build from making one for each of millions of pages.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

func (b *builder) writePage(path, template string, data any) (err error) {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	if *buffer, err = b.renderer.Page((*buffer)[:0], template, data); err != nil {
		return err
	}
	return b.out.Write(path, *buffer)
}
