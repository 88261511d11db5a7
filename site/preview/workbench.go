package preview

import (
	"cmp"
	"io"
	"net/http"
	"path"
	"slices"

	"kazalka/render/message"
)

// mostTypedBytes is the most that a request may hold, unless mostBytes names its question.
const mostTypedBytes = 1 << 20

// mostBytes has the limits of the questions that carry files.
var mostBytes = map[string]int64{"open": 400e6, "handout": 100e6}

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
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, cmp.Or(mostBytes[question], mostTypedBytes)))
	if err != nil {
		key := "workbench.too-long"
		if mostBytes[question] > 0 {
			key = "preview.too-large"
		}
		http.Error(w, current.catalog(r).Say(key), http.StatusRequestEntityTooLarge)
		return
	}
	answer, err := current.workbench.Answer(question+"?"+r.URL.RawQuery, body)
	if err != nil {
		http.Error(w, err.Error(), http.StatusUnprocessableEntity)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(answer) // fails only if the browser has gone
}
