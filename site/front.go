package site

import (
	"errors"
	"html/template"
)

const (
	homePath     = "index.html"
	searchPath   = "search.html"
	recentPath   = "recent.html"
	notFoundPath = "404.html"
)

// frontData is given to the pages at the site's root.
type frontData struct {
	Frame             frame
	Text              template.HTML // from Markdown
	Letters, Sections []choice
	Entities          []entityChoice
	Recent            []change
}

type entityChoice struct{ Name, Text string }

func (b *builder) writeFrontPages() (err error) {
	recent := b.recentChanges()
	home := &frontData{Frame: b.frame("", homePath), Sections: b.sectionChoices("", nil), Recent: recent[:min(len(recent), recentAtHome)]}
	search := &frontData{Frame: b.frame(b.renderer.Word("site.search"), searchPath)}
	// A server sends this page for any address, so only absolute links are sure to hold.
	notFound := &frontData{Frame: b.frameFrom(b.options.BaseURL)}
	notFound.Frame.Title, notFound.Frame.NoIndex, search.Frame.NoIndex = b.renderer.Word("site.not_found"), true, true
	for i, s := range b.sections {
		if i == 0 {
			home.Letters = s.letterChoices("", nil)
		} else {
			search.Entities = append(search.Entities, entityChoice{s.name, b.renderer.Word("entities." + s.name)})
		}
	}
	for _, p := range b.own {
		if p.path == homePath {
			home.Text = p.text
		} else {
			err = errors.Join(err, b.writePage(p.path, "site/page.html", &frontData{Frame: b.frame(p.title, p.path), Text: p.text}))
		}
	}
	if len(recent) > 0 {
		data := &frontData{Frame: b.frame(b.renderer.Word("site.recent"), recentPath), Recent: recent}
		err = errors.Join(err, b.writePage(recentPath, "site/recent.html", data))
	}
	return errors.Join(err, b.writePage(homePath, "site/home.html", home), b.writePage(searchPath, "site/search.html", search),
		b.writePage(notFoundPath, "site/404.html", notFound))
}
