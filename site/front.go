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

func (e *edition) writeFrontPages(t *tree.Tree, recent []change) (err error) {
	w, word, index := e.pages, e.renderer.Word, e.index
	examples, tops := 4, 12
	if len(index.Entities()) == 0 { // the one kind has the whole width
		examples = 12
	}
	write := func(path, template string, data *frontData) { err = errors.Join(err, w.Write(path, template, data)) }
	home := &frontData{
		Frame: w.Frames.At(address.Home, ""), Letters: index.Letters(), Sections: index.Sections(),
		Recent:  recent[:min(len(recent), recentAtHome)],
		Scripts: index.Scripts(), Kinds: index.Kinds(examples), Trees: t.Samples(e.headings, tops),
	}
	home.Frame.Here, home.Frame.Description = "home", word("site.about")
	home.Frame.Feed, err = e.writeFeed(recent)
	for _, p := range e.own {
		if p.Path == address.Home {
			home.Text, home.TextLang = p.Text, p.Lang
			home.Frame.Description = cmp.Or(p.Description(), home.Frame.Description)
		} else {
			frame := w.Frames.At(p.Path, p.Title)
			frame.Description = cmp.Or(p.Description(), frame.Description)
			write(p.Path, "site/page.html", &frontData{Frame: frame, Text: p.Text, TextLang: p.Lang})
		}
	}
	if len(recent) > 0 {
		frame := w.Frames.At(address.Recent, word("site.recent"))
		frame.Feed = home.Frame.Feed
		write(address.Recent, "site/recent.html", &frontData{Frame: frame, Recent: recent})
	}
	write(address.Home, "site/home.html", home)

	search := &frontData{Frame: w.Frames.At(address.Search, word("site.search"))}
	search.Frame.NoIndex = true
	for _, name := range index.Entities() {
		search.Entities = append(search.Entities, entityChoice{name, word("entities." + name)})
	}
	write(address.Search, "site/search.html", search)
	write(address.NotFound, "site/404.html", &frontData{Frame: w.Frames.Anywhere(word("site.not_found"))})
	return err
}
