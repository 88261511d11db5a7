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
	for _, name := range names {
		translated, err := r.WithLanguage(name)
		if err != nil {
			return nil, err
		}
		if editionIn(editions, translated.Language()) != nil { // sl and slv are one language
			continue
		}
		place := first
		if len(editions) > 0 {
			place.Folder = translated.Language() + "/"
		}
		editions = append(editions, newEdition(translated, place, o))
	}
	return editions, translateTitles(editions, r, o.Translations)
}

func newEdition(r *render.Renderer, place address.Edition, o Options) *edition {
	const usualLength = 96
	linkTo := func(id string) string {
		link := append(make([]byte, 0, usualLength), address.ToRoot...)
		return string(place.Append(link, id))
	}
	return &edition{
		Language:    page.Language{Edition: place, Tag: r.Language(), Name: r.Word("locale.name")},
		renderer:    r.WithLinks(linkTo),
		title:       cmp.Or(o.Title, r.Word("entry.file")),
		institution: o.Institution,
	}
}

// editionIn returns nil if the site lacks the language.
func editionIn(editions []*edition, tag string) *edition {
	for _, e := range editions {
		if e.Tag == tag {
			return e
		}
	}
	return nil
}

// translateTitles passes over the translations into languages that the site lacks.
func translateTitles(editions []*edition, r *render.Renderer, translations map[string]Translation) error {
	for _, name := range slices.Sorted(maps.Keys(translations)) {
		translated, err := r.WithLanguage(name)
		if err != nil {
			return message.New("site.translation", "cause", err)
		}
		if e := editionIn(editions, translated.Language()); e != nil {
			e.title = cmp.Or(translations[name].Title, e.title)
			e.institution = cmp.Or(translations[name].Institution, e.institution)
		}
	}
	return nil
}

// readOwnPages gives each language the library's Markdown pages, converted.
func readOwnPages(editions []*edition, file *authority.File, copies *ownpages.Copies, o Options) (err error) {
	source := &ownpages.Source{Dir: o.Pages, Records: file, Copies: copies, Warn: o.Warn}
	if len(o.Languages) > 0 {
		for _, e := range editions {
			source.Languages = append(source.Languages, e.Tag)
		}
	}
	for _, e := range editions {
		e.own, err = source.Read(e.renderer, e.Edition)
		if err != nil {
			return err
		}
	}
	return nil
}

// frame returns the frame of the pages at the edition's root.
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
