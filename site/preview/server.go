// Package preview serves a site as it is being edited, and a workbench in which
// a cataloguer sees a record's displays and faults while typing it.
package preview

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"html"
	"io"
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
	"kazalka/render/message"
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
	// Watch lists the files, folders and wildcards that the Input came from.
	Watch []string
}

// WorkbenchPath is where the workbench is served.
const WorkbenchPath = "/_preview/workbench"

const (
	requestTime = 30 * time.Second
	mostBytes   = 1 << 20
)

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
	mux.HandleFunc("POST /_preview/display", s.serveDisplay)
	mux.HandleFunc("GET /_preview/state", func(w http.ResponseWriter, _ *http.Request) { sendJSON(w, s.state.Load()) })
	mux.HandleFunc("GET /_preview/{name}", s.serveAsset)
	timed := http.TimeoutHandler(mux, requestTime, message.New("preview.too-slow").Error())
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// Another site's page must not read private records, also not by pointing its own name here.
		if origin := r.Header.Get("Origin"); !IsLoopback(r.Host) || origin != "" && origin != "http://"+r.Host {
			http.Error(w, message.New("preview.foreign-page").Error(), http.StatusForbidden)
			return
		}
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		timed.ServeHTTP(w, r)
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
		version, _ := json.Marshal(current.Version)
		data = bytes.Replace(data, []byte("</body>"), []byte(`<script src="/_preview/reload.js" data-version="`+string(version)+`"></script></body>`), 1)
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
			text := html.EscapeString(message.New("preview.building").Error())
			s.send(w, current, name, http.StatusOK, []byte(`<!DOCTYPE html><html lang="en"><title>Kazalka</title><body><p>`+text+`</p></body>`))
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

func (s *server) serveWorkbench(w http.ResponseWriter, _ *http.Request) {
	current := s.state.Load()
	page, err := current.workbench.Answer("workbench", nil)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	s.send(w, current, "workbench.html", http.StatusOK, page)
}

func (s *server) serveAsset(w http.ResponseWriter, r *http.Request) {
	name, current := r.PathValue("name"), s.state.Load()
	data, err := current.workbench.Answer(name, nil)
	if err != nil || path.Ext(name) == "" {
		http.NotFound(w, r)
		return
	}
	s.send(w, current, name, http.StatusOK, data)
}

func (s *server) serveDisplay(w http.ResponseWriter, r *http.Request) {
	typed, err := io.ReadAll(http.MaxBytesReader(w, r.Body, mostBytes))
	if err != nil {
		http.Error(w, message.New("preview.too-large").Error(), http.StatusRequestEntityTooLarge)
		return
	}
	answer, err := s.state.Load().workbench.Answer("display?"+r.URL.RawQuery, typed)
	if err != nil {
		http.Error(w, message.English().ForCommand().Text(err), http.StatusUnprocessableEntity)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(answer) // fails only if the browser has gone
}
