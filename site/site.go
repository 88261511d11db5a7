// Package site publishes an authority file as static HTML. The records, a renderer and Options go in.
// Out come a home page, an index, a search, and a page for each record. All links are relative and
// name files, so the site works from disk and under any path of a server.
package site

import (
	"strings"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/catalogue"
	"kazalka/site/internal/look"
	"kazalka/site/internal/rebuild"
)

// Options describe the site. The zero Options are the defaults.
type Options struct {
	Title       string // the locale's words for "Authority file" if empty
	Institution string
	Logo        string // the path of a picture
	LogoData    []byte // if set, the content of Logo, which is then not read from the disk
	Licence     string
	LicenceURL  string
	// BaseURL is where the site is published. It gives canonical links,
	// sitemaps, and absolute addresses in SKOS.
	BaseURL string
	// CatalogueURL is the address of a search in the library's catalogue, with {heading} or {id} in it.
	// Each established record links to it.
	CatalogueURL string
	// Titles, if set, has for each record of the file the number of titles that use it, as package match counts them.
	// Pages show it, and the search ranks by it. No file of bibliographic records is then copied into the site.
	Titles []int
	// Feedback is a mailto or web address at which readers can report a mistake. Each record links to it.
	// It may have {heading} and {id} in it.
	Feedback string
	// Download offers the public fields of all records as MARCXML in gzip. A site for staff offers none.
	Download bool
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
	// Damaged counts the records that could not be read. If there are any, the earlier site's records that
	// the file lacks keep their pages, unless those may show something that is private now.
	Damaged int
	// PublicPrivacy matters for a site for staff, whose file is read without it: it is what the folder is to
	// remember for its next public build. For any other site, the folder remembers the file's own Privacy.
	PublicPrivacy authority.Privacy
	// Settings names the other settings that are in use, such as "logo". The folder remembers the names.
	Settings []string
	// NoSettingsFile says that the user has named no settings, perhaps by mistake. The folder's MaxRemoved
	// then stays in force, and a warning says what the site loses. Read the file with [KeptPrivacy].
	NoSettingsFile bool
	// MaxRemoved, such as "10%" or "200", is the most records that a build may remove from the earlier site.
	MaxRemoved string
	// AllowRemoval lets a build remove any number of records, without a warning.
	AllowRemoval bool
	// Confirm, if set, is asked whether to go on after each warning that comes before the site is changed.
	// Their kinds are "no-settings", "export-in-site" and "large-removal".
	Confirm func(warning *marc.Error) bool
	// Moving, if set, is called before the first file of the earlier site is replaced. The build then no longer
	// heeds its context. If the program ends before Build returns, old and new pages are mixed.
	Moving func()
}

// A Translation names the site in one language. What is empty stays as Options has it.
type Translation struct{ Title, Institution string }

// Validate reports an unknown layout or colour, an address that is no http or https URL,
// and a malformed CatalogueURL, Feedback, Packs or MaxRemoved.
func (o Options) Validate() error {
	if layout := address.Layout(o.Layout); layout != "" && layout != address.Pages && layout != address.Packed {
		return message.New("site.unknown-layout", "layout", message.Quote(o.Layout))
	}
	if o.Packs != 0 && !address.IsNumberOfPacks(o.Packs) {
		return message.New("site.bad-packs", "packs", o.Packs)
	}
	if _, err := look.ParseColour(o.Colour); o.Colour != "" && err != nil {
		return err
	}
	for _, link := range []string{o.BaseURL, o.LicenceURL} {
		if link != "" && !address.IsOnTheWeb(link) {
			return message.New("site.no-web-address", "address", message.Quote(link))
		}
	}
	if strings.ContainsAny(o.BaseURL, "?#") {
		return message.New("site.base-url-query", "address", message.Quote(o.BaseURL))
	}
	if _, err := catalogue.Parse(o.CatalogueURL); err != nil {
		return err
	}
	if _, err := catalogue.ParseFeedback(o.Feedback); err != nil {
		return err
	}
	_, err := rebuild.ParseLimit(o.MaxRemoved)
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
	// Merged counts the earlier records that were merged into others. Their addresses lead to those.
	Merged int
	// Kept counts the earlier records that are not in the file, and stay because of Options.Damaged.
	Kept int
}
