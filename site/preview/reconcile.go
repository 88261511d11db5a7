package preview

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"net/http"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/match"
)

// ReconcilePath is where OpenRefine's Reconciliation API 0.2 is answered, if [Input.Reconciled] is set.
const ReconcilePath = "/reconcile"

const entryPath = ReconcilePath + "/entry"

// The limits on one request.
const (
	mostQueries      = 100
	mostRequestBytes = 1 << 20
)

// A reconciler answers OpenRefine. Any web page can read its answers, so it holds public data alone.
type reconciler struct {
	file     *authority.File
	renderer *render.Renderer
	matcher  *match.Matcher
	title    string
	baseURL  string // of the published site; may be empty
}

// updateReconciler takes the records of an input, whose loading ended with fault. After a fault the last good
// records stay, since a name is too easily certain in a file that lacks its namesakes.
func (s *server) updateReconciler(ctx context.Context, input Input, fault error) error {
	defer s.noteLoaded()
	if input.Reconciled == nil || fault != nil && s.reconciler.Load() != nil {
		return nil
	}
	options := input.Render
	options.Staff = false
	renderer, err := render.New(options)
	if err != nil {
		return err
	}
	matcher, err := match.New(ctx, input.Reconciled, renderer, nil)
	if err != nil {
		return err
	}
	s.reconciler.Store(&reconciler{
		file: input.Reconciled, renderer: renderer, matcher: matcher,
		title: cmp.Or(input.Site.Title, "Kazalka"), baseURL: input.Site.BaseURL,
	})
	return nil
}

// withReconciling answers the two paths that other sites may read, and leaves every other request to next.
func (s *server) withReconciling(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		path := strings.TrimSuffix(r.URL.Path, "/")
		if path != ReconcilePath && path != entryPath || !IsLoopback(r.Host) {
			next.ServeHTTP(w, r)
			return
		}
		select {
		case <-s.loaded:
		case <-r.Context().Done():
			return
		}
		service := s.reconciler.Load()
		if service == nil {
			next.ServeHTTP(w, r)
			return
		}
		w.Header().Set("Access-Control-Allow-Origin", "*")
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		switch {
		case r.Method == http.MethodOptions:
			w.Header().Set("Access-Control-Allow-Methods", "GET, POST")
			w.Header().Set("Access-Control-Allow-Headers", "Content-Type")
			w.WriteHeader(http.StatusNoContent)
		case r.Method != http.MethodGet && r.Method != http.MethodPost:
			refuse(w, http.StatusMethodNotAllowed, "use GET or POST")
		case path == entryPath:
			service.serveEntry(w, r)
		default:
			service.serveQueries(w, r)
		}
	})
}

// refuse answers a program, and so in English.
func refuse(w http.ResponseWriter, status int, cause string) {
	sendJSON(w, status, map[string]string{"status": "error", "message": cause})
}

func sendJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // fails only if the client has gone
}

// serveQueries answers a batch of queries. A GET without any gets the manifest.
func (c *reconciler) serveQueries(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, mostRequestBytes)
	err := cmp.Or(r.ParseForm(), r.ParseMultipartForm(mostRequestBytes))
	if _, isTooLarge := errors.AsType[*http.MaxBytesError](err); isTooLarge {
		refuse(w, http.StatusRequestEntityTooLarge, fmt.Sprintf("a request may have %d bytes", mostRequestBytes))
		return
	}
	if r.Method == http.MethodGet && !r.Form.Has("queries") {
		sendJSON(w, http.StatusOK, c.manifest("http://"+r.Host))
		return
	}
	var queries map[string]nameQuery
	if err := json.Unmarshal([]byte(r.Form.Get("queries")), &queries); err != nil {
		refuse(w, http.StatusBadRequest, `send a form whose "queries" is an object of queries: `+err.Error())
		return
	}
	if len(queries) > mostQueries {
		refuse(w, http.StatusRequestEntityTooLarge, fmt.Sprintf("a batch may have %d queries", mostQueries))
		return
	}
	answers := map[string]any{}
	for key, q := range queries {
		answers[key] = map[string]any{"result": c.candidates(q)}
	}
	sendJSON(w, http.StatusOK, answers)
}

func (c *reconciler) manifest(root string) map[string]any {
	var types []entityType
	for _, entity := range authority.Entities() {
		types = append(types, c.typeOf(entity))
	}
	entry := root + entryPath + "?id={{id}}"
	return map[string]any{
		"versions":        []string{"0.2"},
		"name":            c.title,
		"identifierSpace": cmp.Or(c.baseURL, root+entryPath+"?id="),
		"schemaSpace":     "http://www.w3.org/2004/02/skos/core#Concept",
		"defaultTypes":    types,
		"view":            map[string]any{"url": entry},
		"preview":         map[string]any{"url": entry, "width": 480, "height": 240},
		"batchSize":       mostQueries,
	}
}

// A nameQuery is what is heeded of a query.
type nameQuery struct {
	Query string     `json:"query"`
	Type  queryTypes `json:"type"`
	Limit int        `json:"limit"`
}

// queryTypes are written as one name, or as a list of them.
type queryTypes []authority.Entity

func (t *queryTypes) UnmarshalJSON(data []byte) error {
	var one authority.Entity
	if json.Unmarshal(data, &one) != nil {
		return json.Unmarshal(data, (*[]authority.Entity)(t))
	}
	if one != "" {
		*t = queryTypes{one}
	}
	return nil
}

type entityType struct {
	ID   authority.Entity `json:"id"`
	Name string           `json:"name"`
}

func (c *reconciler) typeOf(entity authority.Entity) entityType {
	return entityType{ID: entity, Name: c.renderer.Word("entity." + string(entity))}
}

type candidate struct {
	ID          string       `json:"id"`
	Name        string       `json:"name"`
	Description string       `json:"description,omitempty"`
	Type        []entityType `json:"type"`
	Score       int          `json:"score"`
	Match       bool         `json:"match"` // OpenRefine takes it without asking
}

// The scores of candidates.
const (
	certainScore  = 100
	probableScore = 80
	rivalScore    = 60 // of each record among which a name is ambiguous
	nearScore     = 20
)

// candidates answers one query, with the best first.
func (c *reconciler) candidates(q nameQuery) []candidate {
	found := c.matcher.Name(q.Query, q.Type...)
	all := []candidate{}
	if found.ID != "" {
		best := c.candidate(match.Candidate{ID: found.ID, Heading: found.Heading}, probableScore)
		if found.Result.IsCertain() {
			best.Score = certainScore
			best.Match = len(found.Candidates) == 0 // a match would hide its namesakes from the user
		}
		all = append(all, best)
	}
	score := nearScore
	if found.Result == match.Ambiguous {
		score = rivalScore
	}
	for _, other := range found.Candidates {
		next := c.candidate(other, score)
		if len(q.Type) == 0 || slices.Contains(q.Type, next.Type[0].ID) {
			all = append(all, next)
		}
	}
	if q.Limit > 0 {
		return all[:min(len(all), q.Limit)]
	}
	return all
}

func (c *reconciler) candidate(found match.Candidate, score int) candidate {
	n, _ := c.file.Find(found.ID)
	return candidate{
		ID: found.ID, Name: found.Heading, Description: c.renderer.Description(c.file.Record(n)),
		Type: []entityType{c.typeOf(c.file.Entity(n))}, Score: score,
	}
}

// serveEntry answers with a page that shows one record's entry, for OpenRefine to put in a frame.
func (c *reconciler) serveEntry(w http.ResponseWriter, r *http.Request) {
	n, found := c.file.Find(r.URL.Query().Get("id"))
	if !found {
		refuse(w, http.StatusNotFound, "no record has this id")
		return
	}
	page, err := c.entryPage(c.file.Record(n).Tombstone())
	if err != nil {
		refuse(w, http.StatusInternalServerError, "a template has failed; the preview of the site says how")
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'")
	_, _ = w.Write(page) // fails only if the client has gone
}

func (c *reconciler) entryPage(record *authority.Record) ([]byte, error) {
	entry, err := c.renderer.Entry(record)
	if err != nil {
		return nil, err
	}
	body, bodyErr := c.renderer.HTML(entry)
	style, styleErr := c.renderer.Asset("entry.css")
	const page = `<!DOCTYPE html><html lang="%s"><meta charset="utf-8"><title>%s</title>` +
		`<style>%s body { margin: .6rem; font: 14px/1.4 sans-serif; }</style><body>%s</body></html>`
	language, title := html.EscapeString(c.renderer.Language()), html.EscapeString(entry.Heading)
	return fmt.Appendf(nil, page, language, title, style, body), errors.Join(bodyErr, styleErr)
}
