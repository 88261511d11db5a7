package site

import (
	"errors"
	"html/template"

	"kazalka/site/internal/address"
	"kazalka/site/internal/browse"
	"kazalka/site/internal/ownpages"
	"kazalka/site/internal/page"
)

// frontData is given to the pages at the site's root.
type frontData struct {
	Frame             page.Frame
	Text              template.HTML // from Markdown
	Letters, Sections []page.Choice
	Entities          []entityChoice
	Recent            []change
}

type entityChoice struct{ Name, Text string }

func writeFrontPages(w *page.Writer, index *browse.Index, own []*ownpages.Page, recent []change) (err error) {
	word := w.Renderer.Word
	write := func(path, template string, data *frontData) { err = errors.Join(err, w.Write(path, template, data)) }
	home := &frontData{
		Frame: w.Frames.At(address.Home, ""), Letters: index.Letters(), Sections: index.Sections(),
		Recent: recent[:min(len(recent), recentAtHome)],
	}
	for _, p := range own {
		if p.Path == address.Home {
			home.Text = p.Text
		} else {
			write(p.Path, "site/page.html", &frontData{Frame: w.Frames.At(p.Path, p.Title), Text: p.Text})
		}
	}
	if len(recent) > 0 {
		frame := w.Frames.At(address.Recent, word("site.recent"))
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
