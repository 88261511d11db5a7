// Package workbench answers the page in which a cataloguer sees a record's
// displays and faults while typing it. It uses no network, files or processes,
// so it runs behind a web server and as WebAssembly alike.
package workbench

import (
	"encoding/json"
	"net/url"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
)

// Options say how records are displayed, and what they are checked against.
type Options struct {
	Render   render.Options
	File     *authority.File // the loaded records; may be nil
	RulesOff []string
	HasSite  bool // the page links to a site at "/"
}

// A Workbench is safe for concurrent use.
type Workbench struct {
	options Options
	views   sync.Map // by language and style
}

// New returns a Workbench. A fault in the Options shows in its answers.
func New(o Options) *Workbench { return &Workbench{options: o} }

// Answer returns the page for the request "workbench", and answers the requests
// that the page then makes, such as "display?lang=sl" with the typed text as body.
func (w *Workbench) Answer(request string, body []byte) ([]byte, error) {
	address, err := url.Parse(request)
	if err != nil {
		return nil, message.New("workbench.unknown-request", "request", request)
	}
	query := address.Query()
	switch address.Path {
	case "workbench":
		return w.page()
	case "workbench.js":
		return w.assets("preview/workbench.js")
	case "workbench.css":
		return w.assets("entry.css", "site/site.css", "preview/workbench.css")
	case "reload.js":
		return w.assets("preview/reload.js")
	case "display":
		d, err := w.display(body, query.Get("lang"), query.Get("style"))
		if err != nil {
			return nil, err
		}
		return json.Marshal(d)
	}
	return nil, message.New("workbench.unknown-request", "request", request)
}

func (w *Workbench) page() ([]byte, error) {
	v, err := w.view("", "")
	if err != nil {
		return nil, err
	}
	return v.renderer.Page(nil, "preview/workbench.html", struct {
		Languages []language
		Styles    []string
		HasSite   bool
	}{w.languages(v), v.renderer.Styles(), w.options.HasSite})
}

// assets joins files of the templates folder.
func (w *Workbench) assets(names ...string) (joined []byte, err error) {
	v, err := w.view("", "")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		text, err := v.renderer.Asset(name)
		if err != nil {
			return nil, err
		}
		joined = append(joined, text...)
	}
	return joined, nil
}
