// Package site publishes an authority file as static HTML: a home page, an
// alphabetical index, and a page for each record. All links are relative and
// name files, so the site works from disk and under any path of a server.
package site

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"

	"kazalka/render"
	"kazalka/render/authority"
)

// Options describe the site. The zero Options are the defaults.
type Options struct {
	Title string // the locale's words for "Authority file" if empty
}

// A Summary counts what a site consists of.
type Summary struct {
	Files int
	Bytes int64
}

type builder struct {
	file     *authority.File
	renderer *render.Renderer // its links lead from any page below the root to a record
	list     *render.List
	out      *publisher
	title    string
	sections []*section
	buffers  sync.Pool
}

// Build writes the site into dir, which must be new, empty or an earlier site.
// Files that did not change are not touched, and files of others stay. If
// Build fails or ctx is cancelled, the earlier site is left as it was.
func Build(ctx context.Context, dir string, file *authority.File, r *render.Renderer, o Options) (Summary, error) {
	out, err := newPublisher(dir)
	if err != nil {
		return Summary{}, err
	}
	b := &builder{
		file: file, out: out, title: cmp.Or(o.Title, r.Word("entry.file")),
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
	if err := errors.Join(b.writeStyle(), b.writeHome()); err != nil {
		return err
	}
	var pages []*indexPage
	for _, s := range b.sections {
		pages = append(pages, s.pages...)
	}
	if err := inParallel(ctx, len(pages), func(i int) error { return b.writeIndexPage(pages[i]) }); err != nil {
		return err
	}
	return inParallel(ctx, b.file.Len(), b.writeRecord)
}

func inParallel(ctx context.Context, count int, work func(i int) error) error {
	const batch = 64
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

// A frame is what the head, header and footer of every page are given.
type frame struct {
	Site    string // the site's title
	Title   string // the page's; empty at home
	Root    string // the way from the page to the site's root
	Index   string // the first page of the index; empty if there is none
	NoIndex bool   // search engines should not list the page
}

func (b *builder) frame(title, root string) frame {
	f := frame{Site: b.title, Title: title, Root: root}
	if len(b.sections) > 0 {
		f.Index = root + b.sections[0].pages[0].path
	}
	return f
}

func (b *builder) writePage(path, template string, data any) (err error) {
	buffer := b.buffers.Get().(*[]byte)
	defer b.buffers.Put(buffer)
	if *buffer, err = b.renderer.Page((*buffer)[:0], template, data); err != nil {
		return err
	}
	return b.out.write(path, *buffer)
}

func (b *builder) writeStyle() error {
	entry, err := b.renderer.Asset("entry.css")
	if err != nil {
		return err
	}
	site, err := b.renderer.Asset("site/site.css")
	if err != nil {
		return err
	}
	return b.out.write("site.css", []byte(entry+site))
}
