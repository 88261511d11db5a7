package site

import (
	"cmp"
	"context"
	"errors"
	"sync"

	"kazalka/render/marc"
	"kazalka/render/parallel"
	"kazalka/site/internal/browse"
	"kazalka/site/internal/catalogue"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/ownpages"
	"kazalka/site/internal/page"
	"kazalka/site/internal/rebuild"
	"kazalka/site/internal/record"
	"kazalka/site/internal/search"
	"kazalka/site/internal/sitemap"
	"kazalka/site/internal/skos"
	"kazalka/site/internal/tree"
)

// shared is what all languages of a site have in common.
type shared struct {
	*page.Site
	editions  []*edition
	plan      *rebuild.Plan
	budget    budget
	catalogue catalogue.Search
	progress  *progress
	tree      *tree.Tree
	sitemap   *sitemap.Sitemap

	// The first language makes these.
	indexes     []*browse.Index // of each language
	concepts    *skos.Files
	skosFiles   []page.File
	searchParts []string
	digests     []manifest.Digest // of each record
}

// assemble has each part of the site write its files into out. It returns the digest of each record.
func (b *builder) assemble(ctx context.Context, out page.Folder) (digests []manifest.Digest, err error) {
	digests = make([]manifest.Digest, b.file.Len())
	return digests, b.writeParts(ctx, out, digests)
}

func (b *builder) writeParts(ctx context.Context, out page.Folder, digests []manifest.Digest) (err error) {
	o, file, r, editions := b.Options, b.file, b.renderer, b.editions
	all := &shared{
		Site:     &page.Site{BaseURL: o.BaseURL, CleanURLs: o.CleanURLs},
		editions: editions,
		plan:     b.plan,
		digests:  digests,
		progress: &progress{tell: o.Progress, languages: len(editions)},
	}
	if all.catalogue, err = catalogue.Parse(o.CatalogueURL); err != nil {
		return err
	}
	for _, e := range editions {
		all.Languages = append(all.Languages, e.Language)
	}
	copies := ownpages.NewCopies(out)
	logo, err := copies.Logo(o.Logo, o.LogoData)
	if err := errors.Join(err, writeStyles(out, editions, copies, o), writeWorkbench(out, o), readOwnPages(editions, file, copies, o)); err != nil {
		return err
	}
	oneSearch := file.Len() > mostForOwnSearch && !hasFirstScripts(r)
	all.budget = newBudget(file, all.Languages, len(editions[0].own), oneSearch)
	for _, e := range editions {
		if e.headings, err = headings.New(ctx, file, e.renderer, e.Edition, all.progress.part(filingShare)); err != nil {
			return err
		}
	}
	all.tree = tree.Plan(editions[0].headings, all.budget.tree)

	var listed []string
	for i, e := range editions {
		frames := page.NewFrames(e.frame(logo, all.tree, o), all.Site, i)
		folder, err := withStaffBanner(page.Below(out, e.Folder), e.renderer)
		if err != nil {
			return err
		}
		e.pages = &page.Writer{Out: folder, Renderer: e.renderer, Frames: frames}
		listed = append(listed, e.listed(all.Site)...)
	}
	all.sitemap = sitemap.New(out, o.BaseURL, listed)
	all.concepts = skos.NewFiles(out, skos.Scheme{
		BaseURL: o.BaseURL, Title: editions[0].title, Publisher: editions[0].institution, LicenceURL: o.LicenceURL,
	})
	for _, e := range editions {
		if err := e.write(ctx, all); err != nil {
			return err
		}
		all.sitemap.NextLanguage()
	}
	return errors.Join(all.sitemap.Finish(), ctx.Err())
}

// planIndexes plans that of every language, since each page of one links to its place in the others.
func (all *shared) planIndexes() {
	for _, e := range all.editions {
		e.index = browse.Plan(e.headings, e.renderer, all.budget.index)
		all.indexes = append(all.indexes, e.index)
	}
}

// write writes the pages of one language. The first must come first.
func (e *edition) write(ctx context.Context, all *shared) error {
	records := record.Input{
		Headings: e.headings, Layout: e.Layout, BaseURL: all.BaseURL, Pages: e.pages,
		Sitemap: all.sitemap, Tree: all.tree, Catalogue: all.catalogue, Progress: all.progress.part(recordsShare),
		Forwards: all.plan.Forwards, Heirs: all.plan.Heirs,
		Kept: all.plan.KeptIDs(), KeptParts: all.plan.KeptParts,
	}
	if e.IsFirst() {
		records.SKOS = all.concepts
		records.Published = func(n int, published *marc.Record) { all.digests[n] = manifest.DigestOf(published) }
	}
	ownSearch := e.IsFirst() || !all.budget.oneSearch
	var summaries *search.Summaries
	if ownSearch {
		summaries = search.NewSummaries(e.headings.File)
		records.Shown = summaries.Add
	}
	var changed []record.Date
	err := sideBySide(ctx, func(ctx context.Context) (err error) {
		changed, err = record.Write(ctx, records)
		return err
	}, func(context.Context) error {
		if e.IsFirst() {
			all.planIndexes()
		}
		return nil
	})
	if err != nil {
		return err
	}
	err = sideBySide(ctx, func(ctx context.Context) (err error) {
		progress := all.progress.part(searchShare)
		if !ownSearch {
			progress(1)
			return nil
		}
		all.searchParts, err = search.Write(ctx, search.Input{
			Headings: e.headings, Summaries: summaries, Out: e.pages.Out, Files: all.budget.search, Progress: progress,
			ListsInitials: hasFirstScripts(e.renderer),
		})
		return err
	}, func(ctx context.Context) error {
		return e.index.Write(ctx, e.pages, all.indexes, all.progress.part(indexShare))
	}, func(ctx context.Context) error {
		return all.tree.Write(ctx, e.headings, e.pages)
	})
	if err == nil && e.IsFirst() {
		all.skosFiles, err = all.concepts.Finish()
	}
	if err != nil {
		return err
	}
	return errors.Join(skos.WritePage(e.pages, all.skosFiles), e.writeScript(all, ownSearch),
		e.writeFrontPages(all.tree, recentChanges(e.headings, changed)))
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
