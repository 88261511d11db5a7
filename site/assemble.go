package site

import (
	"cmp"
	"context"
	"errors"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browse"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/ownpages"
	"kazalka/site/internal/page"
	"kazalka/site/internal/record"
	"kazalka/site/internal/search"
	"kazalka/site/internal/sitemap"
	"kazalka/site/internal/skos"
)

// assemble has each part of the site write its files into out. o.BaseURL is empty or ends in a slash.
func assemble(
	ctx context.Context, out page.Folder, file *authority.File, r *render.Renderer, layout address.Layout, o Options,
) error {
	progress := &progress{tell: o.Progress}
	r = r.WithLinks(func(id string) string {
		return string(layout.Append(append(make([]byte, 0, 96), address.ToRoot...), id))
	})
	table, err := headings.New(ctx, file, r, layout, progress.part(filingShare))
	if err != nil {
		return err
	}
	copies := ownpages.NewCopies(out)
	logo, logoErr := copies.Logo(o.Logo)
	own, err := (&ownpages.Source{Dir: o.Pages, Renderer: r, Records: file, Copies: copies, Warn: o.Warn}).Read()
	if err := errors.Join(logoErr, err); err != nil {
		return err
	}
	indexFiles, searchFiles := fileBudget(file, layout, len(own))
	index := browse.Plan(table, r, indexFiles)

	frame := page.Frame{
		Site: o.Title, Institution: o.Institution, Logo: logo, Licence: o.Licence, LicenceURL: o.LicenceURL,
		Index: index.First(), NoIndex: r.Staff(),
	}
	listed := []string{address.Home}
	for _, p := range own {
		if p.Path != address.Home {
			frame.Pages, listed = append(frame.Pages, page.Choice{Text: p.Title, URL: p.Path}), append(listed, p.Path)
		}
	}
	pages := &page.Writer{Out: out, Renderer: r, Frames: page.NewFrames(frame, o.BaseURL)}
	concepts := skos.NewFiles(out, skos.Scheme{
		BaseURL: o.BaseURL, Title: o.Title, Publisher: o.Institution, LicenceURL: o.LicenceURL,
	})
	sitemaps := sitemap.New(out, o.BaseURL, listed)

	var searchParts []string
	var changed []record.Date
	err = sideBySide(ctx, func(ctx context.Context) (err error) {
		searchParts, err = search.Write(ctx, search.Input{
			Headings: table, Out: out, Files: searchFiles, Progress: progress.part(searchShare),
		})
		return err
	}, func(ctx context.Context) (err error) {
		changed, err = record.Write(ctx, record.Input{
			Headings: table, Layout: layout, BaseURL: o.BaseURL, Pages: pages,
			SKOS: concepts, Sitemap: sitemaps, Progress: progress.part(recordsShare),
		})
		return err
	}, func(ctx context.Context) error {
		return index.Write(ctx, pages, progress.part(indexShare))
	})
	if err != nil {
		return err
	}
	skosFiles, err := concepts.Finish()
	return errors.Join(err, sitemaps.Finish(), skos.WritePage(pages, skosFiles), writeAssets(pages, layout, searchParts),
		writeFrontPages(pages, index, own, recentChanges(table, changed)), ctx.Err())
}

// sideBySide runs parts at the same time, so that the serial steps of one leave no core idle.
// If one fails, the others are stopped, and its error is returned.
func sideBySide(ctx context.Context, parts ...func(context.Context) error) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	var first sync.Once
	var fault error
	err := parallel.Each(ctx, len(parts), nil, func(i int) error {
		if err := parts[i](ctx); err != nil {
			first.Do(func() { fault = err })
			stop()
		}
		return nil
	})
	return cmp.Or(fault, err)
}
