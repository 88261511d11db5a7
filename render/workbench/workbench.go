// Package workbench answers the page in which a cataloguer sees a record's displays and faults while
// typing it. A request of that page goes in, as an address and a body, and JSON or a file comes out.
// The package uses no network, files or processes, so it runs behind a web server and as WebAssembly alike.
package workbench

import (
	"encoding/json"
	"errors"
	"net/url"
	"sync/atomic"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
	"kazalka/render/parallel"
)

// Options say how records are displayed, and what they are checked against.
type Options struct {
	Render   render.Options
	File     *authority.File // the loaded records; may be nil
	RulesOff []string
	Privacy  authority.Privacy // of displays; the check takes in every field
	HasSite  bool              // the page links to a site
	// Progress, if set, is told how much of an export has been read and checked, from 0 to 1.
	Progress func(done float64)
}

// A Workbench is safe for concurrent use.
type Workbench struct {
	options Options
	loaded  *collection            // of Options.File; may be nil
	export  atomic.Pointer[export] // the last that was dropped

	renderers cache[rendererKey, *render.Renderer]
	chosen    cache[string, string]   // the language that a census chooses, by that census as text
	wordings  cache[string, *wording] // by language
}

// New returns a Workbench. A fault in the Options shows in its answers.
func New(o Options) *Workbench {
	w := &Workbench{options: o}
	if o.File != nil {
		w.loaded = &collection{file: o.File}
	}
	return w
}

// A request is one question of the page, with the wording of the language that it asks in.
type request struct {
	*Workbench
	*wording
	query url.Values
	body  []byte
}

// files are the requests that give a file.
var files = map[string]func(*request) ([]byte, error){
	"workbench":     (*request).page,
	"workbench.css": joined("entry.css", "site/frame.css", "site/browse.css", "site/site.css", "preview/workbench.css"),
	"workbench.js": joined("preview/bench.js", "preview/notation.js", "preview/editor.js", "preview/guide.js",
		"preview/examples.js", "preview/record.js", "preview/export.js", "preview/handout.js", "preview/workbench.js"),
	"reload.js": joined("preview/reload.js"),
}

// questions are the requests that give JSON.
var questions = map[string]func(*request) (any, error){
	"display":  (*request).display,
	"mend":     (*request).mend,
	"names":    (*request).names,
	"open":     (*request).open,
	"summary":  (*request).summary,
	"findings": (*request).findings,
	"report":   (*request).report,
	"record":   (*request).exportedRecord,
	"handout":  (*request).handout,
}

// Answer returns the page for the address "workbench", and answers the requests
// that the page then makes, such as "display?lang=sl" with the typed text as body.
// The parameter "messages" chooses the language of findings, and of the error.
func (w *Workbench) Answer(address string, body []byte) (answer []byte, err error) {
	var catalog *message.Catalog
	defer func() {
		if err != nil {
			err = errors.New(catalog.Text(err))
		}
	}()
	defer parallel.Recover(&err) // a panic would end the WebAssembly for good
	parsed, err := url.Parse(address)
	if err != nil {
		return nil, message.New("workbench.unknown-request", "request", address)
	}
	r := &request{Workbench: w, query: parsed.Query(), body: body}
	r.wording, err = w.wording(r.query.Get("messages"))
	if err != nil {
		return nil, err
	}
	catalog = r.catalog
	if file := files[parsed.Path]; file != nil {
		return file(r)
	}
	question := questions[parsed.Path]
	if question == nil {
		return nil, message.New("workbench.unknown-request", "request", address)
	}
	value, err := question(r)
	if err != nil {
		return nil, err
	}
	return json.Marshal(value)
}

// unknownRequest is the error for parameters or a body that the workbench's own page never sends.
func (r *request) unknownRequest() error {
	return message.New("workbench.unknown-request", "request", r.query.Encode())
}
