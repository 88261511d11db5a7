package site

import (
	"cmp"
	"maps"
	"slices"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browse"
	"kazalka/site/internal/headings"
	"kazalka/site/internal/ownpages"
	"kazalka/site/internal/page"
	"kazalka/site/internal/tree"
)

// An edition is the site in one language.
type edition struct {
	page.Language
	renderer           *render.Renderer // its links lead from any page below the root to a record
	title, institution string
	own                []*ownpages.Page
	headings           *headings.Table
	index              *browse.Index
	pages              *page.Writer
}

// newEditions gives each of the site's languages its renderer, folder and title.
func newEditions(r *render.Renderer, first address.Edition, o Options) (editions []*edition, err error) {
	names := o.Languages
	if len(names) == 0 {
		names = []string{r.Language()}
	}
	find := func(tag string) int { return slices.IndexFunc(editions, func(e *edition) bool { return e.Tag == tag }) }
	for _, name := range names {
		translated, err := r.WithLanguage(name)
		if err != nil {
			return nil, err
		}
		e := &edition{title: cmp.Or(o.Title, translated.Word("entry.file")), institution: o.Institution}
		e.Edition, e.Tag, e.Name = first, translated.Language(), translated.Word("locale.name")
		if find(e.Tag) >= 0 {
			continue
		}
		if len(editions) > 0 {
			e.Folder = e.Tag + "/"
		}
		e.renderer = translated.WithLinks(func(id string) string {
			return string(e.Append(append(make([]byte, 0, 96), address.ToRoot...), id))
		})
		editions = append(editions, e)
	}
	for _, name := range slices.Sorted(maps.Keys(o.Translations)) {
		translated, err := r.WithLanguage(name)
		if err != nil {
			return nil, message.New("site.translation", "cause", err)
		}
		if i := find(translated.Language()); i >= 0 {
			e, t := editions[i], o.Translations[name]
			e.title, e.institution = cmp.Or(t.Title, e.title), cmp.Or(t.Institution, e.institution)
		}
	}
	return editions, nil
}

func readOwnPages(editions []*edition, file *authority.File, copies *ownpages.Copies, o Options) (err error) {
	source := &ownpages.Source{Dir: o.Pages, Records: file, Copies: copies, Warn: o.Warn}
	if len(o.Languages) > 0 {
		for _, e := range editions {
			source.Languages = append(source.Languages, e.Tag)
		}
	}
	for _, e := range editions {
		if e.own, err = source.Read(e.renderer, e.Edition); err != nil {
			return err
		}
	}
	return nil
}

// frame returns that of the pages at the edition's root.
func (e *edition) frame(logo string, t *tree.Tree, o Options) page.Frame {
	frame := page.Frame{
		Site: e.title, Institution: e.institution, Logo: logo, Licence: o.Licence, LicenceURL: o.LicenceURL,
		Index: browse.First(e.headings, e.renderer), NoIndex: e.renderer.Staff(),
	}
	if paths := t.Paths(); len(paths) > 0 {
		frame.Tree = paths[0]
	}
	for _, p := range e.own {
		if p.Path != address.Home {
			frame.Pages = append(frame.Pages, page.Choice{Text: p.Title, URL: p.Path})
		}
	}
	if o.Workbench != nil {
		frame.Pages = append(frame.Pages, e.workbenchLink())
	}
	return frame
}

// listed returns the public addresses of the pages at the edition's root that the sitemap lists.
func (e *edition) listed(site *page.Site) []string {
	urls := []string{site.PublicURL(e.Folder + address.Home)}
	for _, p := range e.own {
		if p.Path != address.Home {
			urls = append(urls, site.PublicURL(e.Folder+p.Path))
		}
	}
	return urls
}
