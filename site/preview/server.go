// Package preview serves a site as it is being edited, and a workbench in which a cataloguer sees
// a record's displays and faults while typing it. A function that loads records and settings goes in,
// and pages for a browser on this computer come out.
package preview

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/workbench"
	"kazalka/site"
	"kazalka/site/settings"
)

// Input is what is previewed.
type Input struct {
	File     *authority.File // nil without files
	Handout  []byte          // a page that is shown in place of the site
	Render   render.Options
	Site     site.Options
	RulesOff []string
	Privacy  authority.Privacy // of what the workbench displays
	// Settings, if set, are those with which the workbench's form for a site starts.
	Settings *settings.File
	// Reconciled, if set, is offered at ReconcilePath, where any web page can read it.
	// It must have been read with the privacy of the public.
	Reconciled *authority.File
	// Watch lists the files, folders and wildcards that the Input came from.
	Watch []string
}

// WorkbenchPath is where the workbench is served.
const WorkbenchPath = "/_preview/workbench"

// requestTime is the most that a request may take. The longest, which are about an export, need seconds.
const requestTime = 2 * time.Minute

type server struct {
	load  func() (Input, error)
	dir   string // the temporary folder of the site
	state atomic.Pointer[state]

	reconciler atomic.Pointer[reconciler] // nil unless it was asked for
	loaded     <-chan struct{}            // closed once that is known
	noteLoaded func()
}

// A state is the last good build, and what has been wrong since.
type state struct {
	Version int64  `json:"version"` // a page reloads when it changes; 0 before the first build
	Fault   string `json:"fault"`

	input     Input
	built     bool // there is a site or a handout to show
	workbench *workbench.Workbench
}

// Serve answers on l until ctx ends. It calls load at the start and after every
// change. With an error, load still returns Watch, and any records that it could read.
func Serve(ctx context.Context, l net.Listener, load func() (Input, error)) error {
	bench, err := NewWorkbench(workbench.Options{})
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "kazalka-preview-")
	if err != nil {
		return err
	}
	loaded, noteLoaded := context.WithCancel(ctx)
	s := &server{load: load, dir: dir, loaded: loaded.Done(), noteLoaded: noteLoaded}
	s.state.Store(&state{workbench: bench})
	ctx, stop := context.WithCancel(ctx)
	web := &http.Server{
		Handler:     s.withReconciling(s.handler()),
		ReadTimeout: requestTime, IdleTimeout: time.Minute, MaxHeaderBytes: 64 << 10,
	}
	var watching sync.WaitGroup
	watching.Go(func() {
		s.watch(ctx)
		_ = web.Close() // a preview has nothing to finish
	})
	err = web.Serve(l)
	if errors.Is(err, http.ErrServerClosed) {
		err = nil
	}
	stop()
	watching.Wait()
	return errors.Join(err, os.RemoveAll(dir))
}

// IsLoopback reports whether a host, with or without a port, is this computer.
func IsLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return strings.EqualFold(host, "localhost") || net.ParseIP(strings.Trim(host, "[]")).IsLoopback()
}

func (s *server) handler() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /", s.serveSite)
	mux.HandleFunc("GET "+WorkbenchPath, s.serveWorkbench)
	mux.HandleFunc("POST /_preview/{question}", s.serveAnswer)
	mux.HandleFunc("GET /_preview/state", s.serveState)
	mux.HandleFunc("GET /_preview/{name}", s.serveAsset)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		catalog := s.state.Load().catalog(r)
		if !isFromOwnPage(r) {
			http.Error(w, catalog.Say("preview.foreign-page"), http.StatusForbidden)
			return
		}
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		http.TimeoutHandler(mux, requestTime, catalog.Say("preview.too-slow")).ServeHTTP(w, r)
	})
}

// isFromOwnPage keeps other sites' pages from reading private records. It looks at the
// host too, since another site can point its own name at this computer.
func isFromOwnPage(r *http.Request) bool {
	origin := r.Header.Get("Origin")
	return IsLoopback(r.Host) && (origin == "" || origin == "http://"+r.Host)
}

// serveState answers the script that reloads pages.
func (s *server) serveState(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(s.state.Load()) // fails only if the browser has gone
}

// contentTypes are by a file's ending. Windows's own table of them is often wrong.
var contentTypes = map[string]string{
	".html": "text/html",
	".css":  "text/css",
	".js":   "text/javascript",
	".svg":  "image/svg+xml",
	".xml":  "application/xml",
}

// send answers with a file. To a page it adds the script that reloads it after a rebuild.
func (s *state) send(w http.ResponseWriter, name string, status int, data []byte) {
	kind := contentTypes[path.Ext(name)]
	if kind != "" {
		w.Header().Set("Content-Type", kind+"; charset=utf-8")
	}
	if kind == "text/html" {
		const script = `<script src="/_preview/reload.js" data-version="%d" data-workbench="%s"></script></body>`
		title := html.EscapeString(s.input.Site.Messages.Say("bench.title"))
		data = bytes.Replace(data, []byte("</body>"), fmt.Appendf(nil, script, s.Version, title), 1)
	}
	w.WriteHeader(status)
	_, _ = w.Write(data) // fails only if the browser has gone
}

const homePage = "index.html"

// serveSite answers with a file of the site, or with what stands in for its home page.
func (s *server) serveSite(w http.ResponseWriter, r *http.Request) {
	current := s.state.Load()
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), homePage)
	isFirstBuild := current.Version == 0 && current.Fault == ""
	switch {
	case name == homePage && current.input.Handout != nil:
		current.send(w, name, http.StatusOK, current.input.Handout)
	case name != homePage || current.built:
		s.serveFile(w, current, name)
	case isFirstBuild:
		text := html.EscapeString(current.catalog(r).Say("preview.building"))
		page := `<!DOCTYPE html><html><title>Kazalka</title><body><p>` + text + `</p></body>`
		current.send(w, name, http.StatusOK, []byte(page))
	default:
		http.Redirect(w, r, WorkbenchPath, http.StatusFound)
	}
}

// serveFile answers with a file of the site that is not hidden, or else with the site's page "not found".
func (s *server) serveFile(w http.ResponseWriter, current *state, name string) {
	folder := os.DirFS(s.dir)
	data, err := fs.ReadFile(folder, name)
	if err == nil && !strings.HasPrefix(name, ".") {
		current.send(w, name, http.StatusOK, data)
		return
	}
	notFound, _ := fs.ReadFile(folder, "404.html") // with no site, the answer is empty
	// The page is shown at any depth, and its links are relative.
	notFound = bytes.Replace(notFound, []byte("<head>"), []byte(`<head><base href="/">`), 1)
	current.send(w, "404.html", http.StatusNotFound, notFound)
}
