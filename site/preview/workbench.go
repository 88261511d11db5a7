package preview

import (
	"cmp"
	"io"
	"net/http"
	"path"
	"slices"

	"kazalka/render/message"
)

// The most that a request may hold: typed text, or else what mostBytes gives for its question.
const mostTypedBytes = 1 << 20

var mostBytes = map[string]int64{"open": 400e6, "handout": 100e6}

// catalog returns the language that the workbench asks in, or else the command's. It reads its texts only if it must.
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
	s.send(w, current, "workbench.html", http.StatusOK, page)
}

func (s *server) serveAsset(w http.ResponseWriter, r *http.Request) {
	name, current := r.PathValue("name"), s.state.Load()
	if slices.Contains([]string{".css", ".js"}, path.Ext(name)) {
		if data, err := current.workbench.Answer(name, nil); err == nil {
			s.send(w, current, name, http.StatusOK, data)
			return
		}
	}
	http.NotFound(w, r)
}

// serveAnswer passes a question of the workbench's page on to its core.
func (s *server) serveAnswer(w http.ResponseWriter, r *http.Request) {
	question, current := r.PathValue("question"), s.state.Load()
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
