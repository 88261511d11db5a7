package site

import (
	"cmp"
	"context"
	"errors"
	"sync"

	"kazalka/render"
	"kazalka/render/marc"
	"kazalka/render/parallel"
	"kazalka/site/internal/browse"
	"kazalka/site/internal/catalogue"
	"kazalka/site/internal/download"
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
	catalogue catalogue.Search
	feedback  catalogue.Search
	titles    []int // of each record; nil if they were not counted
	progress  *progress
	logo      string // its path in the site, or ""
	budget    budget
	tree      *tree.Tree
	sitemap   *sitemap.Sitemap
	concepts  *skos.Files
	download  *download.Files // nil unless the site offers one

	// Writing the first language fills these in.
	indexes      []*browse.Index // of each language
	skosOffer    download.Offer
	marcXMLOffer download.Offer
	searchParts  []string
	digests      []manifest.Digest // of each record
}

// assemble has each part of the site write its files into out. It returns the digest of each record.
func (b *builder) assemble(ctx context.Context, out page.Folder) ([]manifest.Digest, error) {
	all, err := b.newShared()
	if err != nil {
		return nil, err
	}
	if err := b.writeOwnFiles(out, all); err != nil {
		return nil, err
	}
	if err := b.fileHeadings(ctx, all); err != nil {
		return nil, err
	}
	if err := b.startWriters(out, all); err != nil {
		return nil, err
	}
	for _, e := range all.editions {
		if err := e.write(ctx, all); err != nil {
			return nil, err
		}
		all.sitemap.NextLanguage()
	}
	return all.digests, errors.Join(all.sitemap.Finish(), ctx.Err())
}

func (b *builder) newShared() (all *shared, err error) {
	all = &shared{
		Site:     &page.Site{BaseURL: b.BaseURL, CleanURLs: b.CleanURLs},
		editions: b.editions,
		plan:     b.plan,
		titles:   b.Titles,
		progress: &progress{tell: b.Progress, languages: len(b.editions)},
		digests:  make([]manifest.Digest, b.file.Len()),
	}
	if b.Titles != nil && len(b.Titles) != b.file.Len() {
		return nil, errors.New("site: Options.Titles must have a number for each record")
	}
	for _, e := range b.editions {
		all.Languages = append(all.Languages, e.Language)
	}
	all.catalogue, err = catalogue.Parse(b.CatalogueURL)
	if err != nil {
		return nil, err
	}
	all.feedback, err = catalogue.ParseFeedback(b.Feedback)
	return all, err
}

// writeOwnFiles writes the logo, the styles and the workbench, and reads the library's own pages.
// It goes on after a fault, so that the user hears of all at once.
func (b *builder) writeOwnFiles(out page.Folder, all *shared) (err error) {
	copies := ownpages.NewCopies(out)
	copies.RefusesCatalogues = b.Titles != nil
	all.logo, err = copies.Logo(b.Logo, b.LogoData)
	return errors.Join(
		err,
		writeStyles(out, b.editions, copies, b.Options),
		writeWorkbench(out, b.Options),
		readOwnPages(b.editions, b.file, copies, b.Options),
	)
}

// fileHeadings puts the headings of each language in order, and plans the tree.
func (b *builder) fileHeadings(ctx context.Context, all *shared) error {
	first := b.editions[0]
	oneSearch := b.file.Len() > mostForOwnSearch && !hasFirstScripts(b.renderer)
	all.budget = newBudget(b.file, all.Languages, len(first.own), oneSearch)
	subordination, err := headings.FindSubordination(ctx, b.file)
	if err != nil {
		return err
	}
	for _, e := range b.editions {
		e.headings, err = headings.New(ctx, b.file, e.renderer, e.Edition, all.progress.part(filingShare))
		if err != nil {
			return err
		}
		e.headings.Subordination = subordination
	}
	all.tree = tree.Plan(first.headings, all.budget.tree)
	return nil
}

// startWriters gives each language its writer of pages, and starts the sitemap, SKOS and the download.
func (b *builder) startWriters(out page.Folder, all *shared) error {
	if b.Download && !b.renderer.Staff() { // a staff site's records have their private fields
		all.download = download.NewFiles(out)
	}
	var listed []string
	for i, e := range b.editions {
		folder, err := withStaffBanner(page.Below(out, e.Folder), e.renderer)
		if err != nil {
			return err
		}
		frame := e.frame(all.logo, all.tree, b.Options)
		frame.Download = all.download != nil
		frames := page.NewFrames(frame, all.Site, i)
		e.pages = &page.Writer{Out: folder, Renderer: e.renderer, Frames: frames}
		listed = append(listed, e.listed(all.Site)...)
	}
	all.sitemap = sitemap.New(out, b.BaseURL, listed)
	first := b.editions[0]
	all.concepts = skos.NewFiles(out, skos.Scheme{
		BaseURL: b.BaseURL, Title: first.title, Publisher: first.institution, LicenceURL: b.LicenceURL,
	})
	return nil
}

// planIndexes plans the index of every language. Each page of one links to its place in the others,
// so all must be planned before any is written.
func (all *shared) planIndexes(context.Context) error {
	for _, e := range all.editions {
		e.index = browse.Plan(e.headings, e.renderer, all.budget.index)
		all.indexes = append(all.indexes, e.index)
	}
	return nil
}

// write writes the pages of one language. Call it for the site's first language before
// the others, since that call also plans every index and writes the shared SKOS.
func (e *edition) write(ctx context.Context, all *shared) error {
	ownSearch := e.IsFirst() || !all.budget.oneSearch
	var summaries *search.Summaries
	if ownSearch {
		summaries = search.NewSummaries(e.headings.File)
	}
	changed, err := e.writeRecords(ctx, all, summaries)
	if err != nil {
		return err
	}
	err = sideBySide(ctx,
		func(ctx context.Context) error { return e.writeSearch(ctx, all, summaries) },
		func(ctx context.Context) error {
			return e.index.Write(ctx, e.pages, all.indexes, all.progress.part(indexShare))
		},
		func(ctx context.Context) error { return all.tree.Write(ctx, e.headings, e.pages) },
	)
	if err == nil && e.IsFirst() {
		err = all.finishWholeFiles(changed.Latest)
	}
	if err != nil {
		return err
	}
	return errors.Join(
		download.WritePage(e.pages, all.marcXMLOffer, all.skosOffer),
		e.writeScript(all, ownSearch),
		e.writeFrontPages(all.tree, recentChanges(e.headings, changed.ByRecord)),
	)
}

// finishWholeFiles ends SKOS and the download, which hold all records.
func (all *shared) finishWholeFiles(latest record.Date) (err error) {
	first := all.editions[0].headings
	all.marcXMLOffer.Records = first.File.Len()
	for n := range first.File.Len() {
		if first.List.Heading(n).Role == render.Authorised { // a withdrawn one is a concept too
			all.skosOffer.Records++
		}
	}
	all.skosOffer.Files, err = all.concepts.Finish(latest.String())
	if err == nil && all.download != nil {
		all.marcXMLOffer.Files, err = all.download.Finish()
	}
	return err
}

// writeRecords writes the pages of the records, and returns when each was last changed.
// It fills summaries for the search, unless that is nil.
func (e *edition) writeRecords(ctx context.Context, all *shared, summaries *search.Summaries) (record.Changes, error) {
	in := record.Input{
		Headings:  e.headings,
		Layout:    e.Layout,
		BaseURL:   all.BaseURL,
		Pages:     e.pages,
		Sitemap:   all.sitemap,
		Tree:      all.tree,
		Catalogue: all.catalogue,
		Titles:    all.titles,
		Feedback:  all.feedback,
		Progress:  all.progress.part(recordsShare),
		Forwards:  all.plan.Forwards,
		Heirs:     all.plan.Heirs,
		Kept:      all.plan.KeptIDs(),
		KeptParts: all.plan.KeptParts,
	}
	if summaries != nil {
		in.Shown = summaries.Add
	}
	if !e.IsFirst() {
		return record.Write(ctx, in)
	}
	in.SKOS = all.concepts
	in.Download = all.download
	in.Published = func(n int, published *marc.Record) { all.digests[n] = manifest.DigestOf(published) }
	var changed record.Changes
	write := func(ctx context.Context) (err error) {
		changed, err = record.Write(ctx, in)
		return err
	}
	err := sideBySide(ctx, write, all.planIndexes)
	return changed, err
}

// writeSearch writes the search index. A language without summaries searches that of the first.
func (e *edition) writeSearch(ctx context.Context, all *shared, summaries *search.Summaries) (err error) {
	progress := all.progress.part(searchShare)
	if summaries == nil {
		progress(1)
		return nil
	}
	in := search.Input{
		Headings:      e.headings,
		Summaries:     summaries,
		Out:           e.pages.Out,
		Files:         all.budget.search,
		Progress:      progress,
		ListsInitials: hasFirstScripts(e.renderer),
	}
	if all.titles != nil {
		in.Titles = func(record int) int { return all.titles[record] }
	}
	all.searchParts, err = search.Write(ctx, in)
	return err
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
