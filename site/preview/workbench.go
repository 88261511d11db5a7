package preview

import (
	"io"
	"net/http"
	"path"
	"slices"

	"kazalka/render/message"
	"kazalka/render/workbench"
	"kazalka/site/preview/internal/extension"
)

// NewWorkbench returns the workbench that [Serve] serves: one that can also search an export, and save its site.
func NewWorkbench(o workbench.Options) (*workbench.Workbench, error) {
	return extension.NewWorkbench(o, nil)
}

// The most bytes that a request may hold.
const (
	mostFileBytes = 400e6 // a dropped file
	mostBytes     = 100e6 // any other request, with its pictures
)

// catalog returns the messages of the language that a request of the workbench names, or else the command's.
func (s *state) catalog(r *http.Request) *message.Catalog {
	if tag := r.URL.Query().Get("messages"); tag != "" {
		if catalog, err := message.Load(tag, nil); err == nil {
			return catalog
		}
	}
	return s.input.Site.Messages
}

func (s *server) serveWorkbench(w http.ResponseWriter, _ *http.Request) {
	current := s.state.Load()
	page, err := current.workbench.Answer("workbench", nil)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	current.send(w, "workbench.html", http.StatusOK, page)
}

// serveAsset answers with a style sheet or script of the workbench.
func (s *server) serveAsset(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("name")
	current := s.state.Load()
	if slices.Contains([]string{".css", ".js"}, path.Ext(name)) {
		if data, err := current.workbench.Answer(name, nil); err == nil {
			current.send(w, name, http.StatusOK, data)
			return
		}
	}
	http.NotFound(w, r)
}

// serveAnswer passes a question of the workbench's page on to its core.
func (s *server) serveAnswer(w http.ResponseWriter, r *http.Request) {
	question := r.PathValue("question")
	current := s.state.Load()
	limit := int64(mostBytes)
	if question == "open" {
		limit = mostFileBytes
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
	if err != nil {
		http.Error(w, current.catalog(r).Say("preview.too-large"), http.StatusRequestEntityTooLarge)
		return
	}
	answer, err := current.workbench.Answer(question+"?"+r.URL.RawQuery, body)
	if err != nil {
		http.Error(w, err.Error(), http.StatusUnprocessableEntity)
		return
	}
	w.Header().Set("Content-Type", "application/octet-stream") // the page knows whether it is JSON or a file
	_, _ = w.Write(answer)                                     // fails only if the browser has gone
}
