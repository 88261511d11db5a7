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
	"kazalka/site/internal/catalogue"
	"kazalka/site/internal/look"
	"kazalka/site/internal/publish"
	"kazalka/site/internal/rebuild"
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
	// CatalogueURL is the address of a search in the library's catalogue, with {heading} or {id} in it.
	// Each established record links to it.
	CatalogueURL string
	// Pages is the path of a folder of Markdown pages. Its home.md goes on the home page.
	Pages string
	// Layout is "pages", with two files a record, or "packed", with many records
	// a file. If it is empty, an earlier site keeps its layout and a new one gets "pages".
	Layout string
	// Packs is how many packs a new packed site has: 8,192, or that doubled, up to 1,048,576.
	// More packs are smaller. If it is 0, an earlier site keeps its number and a new one gets 8,192.
	Packs int
	// Languages, if set, are the tags of the site's languages, in place of the Renderer's own.
	// The first lies at the site's root, and each other in a folder named by its tag.
	Languages []string
	// Translations gives Title and Institution in some of those languages, by tag.
	Translations map[string]Translation
	// CleanURLs leaves .html out of canonical and sitemap addresses, for a host that redirects to those.
	CleanURLs bool
	// Colour is the accent, as #rrggbb or #rgb. Links get the nearest shade of it that can be read.
	Colour string
	// ExtraCSS is the path of a style sheet whose rules follow the site's own.
	ExtraCSS string
	// Workbench, if set, is a page that package workbench's Copy has made. It is published, and the menu links to it.
	Workbench []byte
	// Warn, if set, is told of faults that do not stop the build.
	Warn func(*marc.Error)
	// Progress, if set, is told how much of the work is done, from 0 to 1.
	// Calls do not overlap.
	Progress func(done float64)
	// Messages gives the language of Summary.Advice. If it is nil, that is English.
	Messages *message.Catalog

	// Incomplete says that an input was missing, unreadable or cut short. An earlier site is then not replaced.
	Incomplete bool
	// Damaged counts the records that could not be read. If there are any, no page of an earlier site is removed.
	Damaged int
	// MaxRemoved, such as "10%" or "200", is the most records that a build may remove from the earlier site.
	MaxRemoved string
	// AllowRemoval lets a build remove any number of records, without a warning.
	AllowRemoval bool
	// Confirm, if set, is asked whether to go on after each warning that comes before the site is changed.
	// Their kinds are "large-removal" and "export-in-site".
	Confirm func(warning *marc.Error) bool
}

// A Translation names the site in one language. What is empty stays as Options has it.
type Translation struct{ Title, Institution string }

// Validate reports an unknown layout or colour, an address that is no http or https URL,
// and a malformed CatalogueURL, Packs or MaxRemoved.
func (o Options) Validate() error {
	if l := address.Layout(o.Layout); l != "" && l != address.Pages && l != address.Packed {
		return message.New("site.unknown-layout", "layout", strconv.Quote(o.Layout))
	}
	if err := validatePacks(o.Packs); o.Packs != 0 && err != nil {
		return err
	}
	if _, err := look.ParseColour(o.Colour); o.Colour != "" && err != nil {
		return err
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
	if _, err := catalogue.Parse(o.CatalogueURL); err != nil {
		return err
	}
	_, err := parseRemovalLimit(o.MaxRemoved)
	return err
}

// A Summary counts what a site consists of.
type Summary struct {
	Files int
	Bytes int64
	// Advice is what to know before publishing, such as a host's limit that the site passes.
	Advice []string

	// Rebuilt says that the folder held a site before.
	Rebuilt bool
	// Added, Changed and Removed count records. A record has changed if its published fields have.
	Added, Changed, Removed int
	// Kept counts the earlier records that are not in the file, and stay because of Options.Damaged.
	Kept int
}

// Build writes the site into dir, which must be new, empty or an earlier site.
// Files that did not change are not touched, and files of others stay. If
// Build fails or ctx is cancelled, the earlier site is left as it was.
func Build(ctx context.Context, dir string, file *authority.File, r *render.Renderer, o Options) (Summary, error) {
	if err := o.Validate(); err != nil {
		return Summary{}, err
	}
	if o.BaseURL != "" {
		o.BaseURL = address.EscapeIRI(strings.TrimSuffix(o.BaseURL, "/") + "/")
	}
	out, err := publish.Open(dir)
	if err != nil {
		return Summary{}, err
	}
	b := &rebuilding{Options: o, dir: dir, folder: out, renderer: r}
	summary, err := b.build(ctx, file)
	if err != nil {
		if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
			err = message.New("site.stopped", "dir", dir, "cause", err)
		}
		return summary, errors.Join(err, out.Close())
	}
	// The site is whole by now.
	if err := out.RemoveDropped(); err != nil {
		b.warn(&marc.Error{Kind: "clean-up", Err: err})
	}
	if err := out.Close(); err != nil {
		b.warn(&marc.Error{Kind: "clean-up", Err: message.New("publish.not-cleaned-up", "cause", err)})
	}
	return summary, nil
}

// build writes the new site, compares it with the earlier one, and moves it into place.
func (b *rebuilding) build(ctx context.Context, file *authority.File) (s Summary, err error) {
	earlier := address.LayoutOf(b.folder.Earlier())
	layout := cmp.Or(address.Layout(b.Layout), earlier, address.Pages)
	if b.Incomplete && earlier != "" {
		return s, message.New("rebuild.incomplete", "dir", b.dir)
	}
	packs, err := b.choosePacks(earlier, layout)
	if err != nil {
		return s, err
	}
	if err := b.warnOfExports(); err != nil {
		return s, err
	}
	first := address.Edition{Layout: layout, Packs: packs}
	if err := assemble(ctx, b.folder, file, b.renderer, first, b.Options); err != nil {
		return s, err
	}

	if b.records, err = rebuild.Compare(ctx, b.folder, file.Len()); err != nil {
		return s, err
	}
	keepsPages := false
	if b.Damaged > 0 {
		keepsPages, err = b.canKeepPages(earlier, layout)
	}
	if err == nil {
		err = b.checkRemoval()
	}
	if err == nil && keepsPages {
		err = b.records.KeepPages(packs)
	}
	if err != nil {
		return s, err
	}

	s = summarise(b.folder.Files(), layout, b.Messages)
	if s.Rebuilt, s.Added, s.Changed = earlier != "", b.records.Added, b.records.Changed; keepsPages {
		s.Kept = b.records.Missing()
	} else {
		s.Removed = b.records.Missing()
	}
	if earlier != "" && earlier != layout {
		s.Advice = append(s.Advice, b.Messages.Say("site.layout-changed", "earlier", earlier, "layout", layout))
	}
	if layout == address.Packed && earlier != layout {
		if advice, err := b.advisePacks(packs); err != nil {
			return s, err
		} else if advice != "" {
			s.Advice = append(s.Advice, advice)
		}
	}
	if b.renderer.Staff() {
		s.Advice = append(s.Advice, b.Messages.Say("site.staff"))
	}
	return s, b.folder.Commit()
}
