package site

import (
	"cmp"
	"errors"
	"html/template"

	"kazalka/site/internal/address"
	"kazalka/site/internal/browse"
	"kazalka/site/internal/page"
	"kazalka/site/internal/tree"
)

// frontData is given to the pages at the site's root.
type frontData struct {
	Frame             page.Frame
	Text              template.HTML // from Markdown
	Letters, Sections []page.Choice
	Entities          []entityChoice
	Recent            []change
	TextLang          string          // of Text, if that is not the page's
	Scripts           []browse.Script // Letters, by script
	Kinds             []browse.Kind
	Trees             []tree.Sample
}

type entityChoice struct{ Name, Text string }

// writeFrontPages writes the pages at the edition's root, and the feed.
func (e *edition) writeFrontPages(t *tree.Tree, recent []change) error {
	feed, err := e.writeFeed(recent)
	notFound := &frontData{Frame: e.pages.Frames.Anywhere(e.renderer.Word("site.not_found"))}
	return errors.Join(
		err,
		e.writeOwnPages(),
		e.writeRecent(recent, feed),
		e.writeHome(t, recent, feed),
		e.writeSearchPage(),
		e.pages.Write(address.NotFound, "site/404.html", notFound),
	)
}

// writeOwnPages leaves out the library's text for the home page, which writeHome places.
func (e *edition) writeOwnPages() error {
	for _, own := range e.own {
		if own.Path == address.Home {
			continue
		}
		data := &frontData{Frame: e.pages.Frames.At(own.Path, own.Title), Text: own.Text, TextLang: own.Lang}
		data.Frame.Description = cmp.Or(own.Description(), data.Frame.Description)
		if err := e.pages.Write(own.Path, "site/page.html", data); err != nil {
			return err
		}
	}
	return nil
}

func (e *edition) writeRecent(recent []change, feed string) error {
	if len(recent) == 0 {
		return nil
	}
	frame := e.pages.Frames.At(address.Recent, e.renderer.Word("site.recent"))
	frame.Feed = feed
	return e.pages.Write(address.Recent, "site/recent.html", &frontData{Frame: frame, Recent: recent})
}

func (e *edition) writeHome(t *tree.Tree, recent []change, feed string) error {
	const topTerms = 12
	examples := 4
	if len(e.index.Entities()) == 0 { // a file of one kind has the whole width for it
		examples = 12
	}
	home := &frontData{
		Frame:    e.pages.Frames.At(address.Home, ""),
		Letters:  e.index.Letters(),
		Sections: e.index.Sections(),
		Recent:   recent[:min(len(recent), recentAtHome)],
		Scripts:  e.index.Scripts(),
		Kinds:    e.index.Kinds(examples),
		Trees:    t.Samples(e.headings, topTerms),
	}
	home.Frame.Here = "home"
	home.Frame.Feed = feed
	home.Frame.Description = e.renderer.Word("site.about")
	for _, own := range e.own {
		if own.Path == address.Home {
			home.Text = own.Text
			home.TextLang = own.Lang
			home.Frame.Description = cmp.Or(own.Description(), home.Frame.Description)
		}
	}
	return e.pages.Write(address.Home, "site/home.html", home)
}

func (e *edition) writeSearchPage() error {
	data := &frontData{Frame: e.pages.Frames.At(address.Search, e.renderer.Word("site.search"))}
	data.Frame.NoIndex = true
	for _, name := range e.index.Entities() {
		data.Entities = append(data.Entities, entityChoice{Name: name, Text: e.renderer.Word("entities." + name)})
	}
	return e.pages.Write(address.Search, "site/search.html", data)
}
