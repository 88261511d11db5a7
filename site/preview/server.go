// Package preview serves a site as it is being edited, and a workbench in which
// a cataloguer sees a record's displays and faults while typing it.
package preview

import (
	"bytes"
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
)

// Input is what is previewed.
type Input struct {
	File     *authority.File // nil without files
	Handout  []byte          // a page that is shown in place of the site
	Render   render.Options
	Site     site.Options
	RulesOff []string
	Privacy  authority.Privacy // of what the workbench displays
	// Watch lists the files, folders and wildcards that the Input came from.
	Watch []string
}

// WorkbenchPath is where the workbench is served.
const WorkbenchPath = "/_preview/workbench"

// An export takes longest, and needs seconds.
const requestTime = 2 * time.Minute

type server struct {
	load  func() (Input, error)
	dir   string
	state atomic.Pointer[state]
}

// A state is the last good build, and what has been wrong since.
type state struct {
	Version int64  `json:"version"`
	Fault   string `json:"fault"`

	input     Input
	built     bool
	workbench *workbench.Workbench
}

// Serve answers on l until ctx ends. It calls load at the start and after every
// change. With an error, load still returns Watch, and any records that it could read.
func Serve(ctx context.Context, l net.Listener, load func() (Input, error)) error {
	dir, err := os.MkdirTemp("", "kazalka-preview-")
	if err != nil {
		return err
	}
	s := &server{load: load, dir: dir}
	s.state.Store(&state{workbench: workbench.New(workbench.Options{})})
	ctx, stop := context.WithCancel(ctx)
	web := &http.Server{Handler: s.handler(), ReadTimeout: requestTime, IdleTimeout: time.Minute, MaxHeaderBytes: 64 << 10}
	var watching sync.WaitGroup
	watching.Go(func() {
		s.watch(ctx)
		_ = web.Close() // a preview has nothing to finish
	})
	if err = web.Serve(l); errors.Is(err, http.ErrServerClosed) {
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
	mux.HandleFunc("GET /_preview/state", func(w http.ResponseWriter, _ *http.Request) { sendJSON(w, s.state.Load()) })
	mux.HandleFunc("GET /_preview/{name}", s.serveAsset)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		catalog := s.state.Load().catalog(r)
		// Another site's page must not read private records, also not by pointing its own name here.
		if origin := r.Header.Get("Origin"); !IsLoopback(r.Host) || origin != "" && origin != "http://"+r.Host {
			http.Error(w, catalog.Say("preview.foreign-page"), http.StatusForbidden)
			return
		}
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		http.TimeoutHandler(mux, requestTime, catalog.Say("preview.too-slow")).ServeHTTP(w, r)
	})
}

func sendJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(value) // fails only if the browser has gone
}

// send adds the script that reloads to every page.
func (s *server) send(w http.ResponseWriter, current *state, name string, status int, data []byte) {
	kind := map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".xml": "application/xml"}[path.Ext(name)]
	if kind != "" { // Windows's own table of types is often wrong
		w.Header().Set("Content-Type", kind+"; charset=utf-8")
	}
	if kind == "text/html" {
		script := fmt.Appendf(nil, `<script src="/_preview/reload.js" data-version="%d" data-workbench="%s"></script></body>`,
			current.Version, html.EscapeString(current.input.Site.Messages.Say("bench.title")))
		data = bytes.Replace(data, []byte("</body>"), script, 1)
	}
	w.WriteHeader(status)
	_, _ = w.Write(data)
}

func (s *server) serveSite(w http.ResponseWriter, r *http.Request) {
	current := s.state.Load()
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = "index.html"
	}
	if page := current.input.Handout; page != nil && name == "index.html" {
		s.send(w, current, name, http.StatusOK, page)
		return
	}
	if !current.built && name == "index.html" {
		if current.Version > 0 || current.Fault != "" {
			http.Redirect(w, r, WorkbenchPath, http.StatusFound)
		} else {
			text := html.EscapeString(current.catalog(r).Say("preview.building"))
			s.send(w, current, name, http.StatusOK, []byte(`<!DOCTYPE html><html><title>Kazalka</title><body><p>`+text+`</p></body>`))
		}
		return
	}
	data, err := fs.ReadFile(os.DirFS(s.dir), name)
	if err != nil || strings.HasPrefix(name, ".") {
		data, _ = fs.ReadFile(os.DirFS(s.dir), "404.html")
		s.send(w, current, "404.html", http.StatusNotFound, bytes.Replace(data, []byte("<head>"), []byte(`<head><base href="/">`), 1))
		return
	}
	s.send(w, current, name, http.StatusOK, data)
}
