package workbench

import (
	"context"
	"net/url"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
)

// An Extension gives the page the parts that need package site, which this package must not
// import: the search of an export, and its site. Package preview supplies it.
type Extension struct {
	Script string // follows the page's own scripts
	// Answers has a function for each further request. A result that is a []byte is sent as it is, any other as JSON.
	Answers map[string]func(*Question) (any, error)
}

// A Question is a request of the page for an [Extension], about the export that the page has loaded.
type Question struct {
	Context  context.Context // ends if the user cancels
	Progress func(done float64)
	Query    url.Values
	Body     []byte
	Messages *message.Catalog

	File     *authority.File  // the export as the page shows it
	Renderer *render.Renderer // in the language and style that the page has chosen
	// Once returns what create has made under that name for this File and Renderer. It is kept as long as the export.
	Once func(name string, create func() (any, error)) (any, error)
	// Reread reads the export anew, as a command with that privacy and language would.
	// It fails if the file is cut short, or a part of it cannot be read at all.
	Reread func(privacy authority.Privacy, language string, progress func(done float64)) (*authority.File, error)
}

// A madeKey names what an Extension has made of an export.
type madeKey struct {
	name     string
	renderer *render.Renderer
}

// extended passes the request on to a function of the Extension.
func (r *request) extended(answer func(*Question) (any, error)) (any, error) {
	e, renderer, err := r.displayedExport()
	if err != nil {
		return nil, err
	}
	once := func(name string, create func() (any, error)) (any, error) {
		return e.made.get(madeKey{name, renderer}, create)
	}
	reread := func(privacy authority.Privacy, language string, progress func(float64)) (*authority.File, error) {
		public, err := r.readStrictly(e.source, privacy, language, progress)
		if err != nil {
			return nil, err
		}
		return public.file, public.incomplete()
	}
	return answer(&Question{
		Context: r.ctx, Progress: r.progress(0, 1), Query: r.query, Body: r.body, Messages: r.catalog,
		File: e.file, Renderer: renderer, Once: once, Reread: reread,
	})
}
