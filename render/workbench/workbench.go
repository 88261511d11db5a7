// Package workbench answers the page in which a cataloguer sees a record's displays and faults while
// typing it. A request of that page goes in, as an address and a body, and JSON or a file comes out.
// The package uses no network, files or processes, so it runs behind a web server and as WebAssembly alike.
package workbench

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/url"
	"sync"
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
	// Progress, if set, is told how much of a long request is done, from 0 to 1. Loading an export takes two.
	Progress func(done float64)
	// Extension is optional. Without it, an export can be browsed but not searched or published.
	Extension Extension
}

// A Workbench is safe for concurrent use.
type Workbench struct {
	options Options
	loaded  *collection            // of Options.File; may be nil
	export  atomic.Pointer[export] // the last that was dropped
	jobs    sync.Map               // of *job, by name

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
	ctx   context.Context // ends if the user cancels
	job   *job
}

// answers has the function for each request. A result that is a []byte is sent as it is, any other as JSON.
// Users may still run the scripts of a release, so what those ask for must stay.
var answers = map[string]func(*request) (any, error){
	"workbench":     (*request).page,
	"workbench.css": (*request).styleSheet,
	"workbench.js":  (*request).script,
	"reload.js":     (*request).reloadScript,

	"progress": (*request).jobProgress,
	"cancel":   (*request).cancelJob,

	// The editors.
	"display": (*request).display,
	"mend":    (*request).mend,
	"names":   (*request).names,
	"open":    (*request).open,
	"marcxml": (*request).marcXML,
	"handout": (*request).handout,

	// The export.
	"close":          (*request).closeExport,
	"summary":        (*request).summary,
	"findings":       (*request).findings,
	"report":         (*request).report,
	"findings-table": (*request).findingsTable,
	"record":         (*request).exportedRecord,
	"browse":         (*request).browse,
	"look-up":        (*request).lookUp,
	"list":           (*request).printedList,
	"entries-table":  (*request).entriesTable,
	"bulletin":       (*request).bulletin,
	"changes-table":  (*request).changesTable,
	"matches":        (*request).matches,
	"matches-table":  (*request).matchesTable,
	"left-out":       (*request).leftOut,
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
	end := r.begin()
	defer end()
	value, err := r.answer(parsed.Path)
	if err := cmp.Or(r.ctx.Err(), err); err != nil { // cancelled work may have stopped short with no error
		return nil, err
	}
	if file, isFile := value.([]byte); isFile {
		return file, nil
	}
	return json.Marshal(value)
}

func (r *request) answer(question string) (any, error) {
	if own := answers[question]; own != nil {
		return own(r)
	}
	if extended := r.options.Extension.Answers[question]; extended != nil {
		return r.extended(extended)
	}
	return nil, message.New("workbench.unknown-request", "request", question)
}

// unknownRequest is the error for parameters or a body that the workbench's own page never sends.
func (r *request) unknownRequest() error {
	return message.New("workbench.unknown-request", "request", r.query.Encode())
}
