package extension

import (
	"encoding/json"

	"kazalka/render/message"
	"kazalka/render/workbench"
	"kazalka/site/internal/search"
)

// The page runs the site's own search script, and asks here for the files of its index.

// indexOf returns the search index of the export, which is made when it is first asked for.
func indexOf(q *workbench.Question) (*search.Standalone, error) {
	index, err := q.Once("search", func() (any, error) {
		return search.NewStandalone(q.Context, q.File, q.Renderer, q.Progress)
	})
	if err != nil {
		return nil, err
	}
	return index.(*search.Standalone), nil
}

// makeIndex lets the page show the progress of indexing, before it asks for a file.
func makeIndex(q *workbench.Question) (any, error) {
	_, err := indexOf(q)
	return true, err
}

// indexFile gives the file of the index with the parameter "name".
func indexFile(q *workbench.Question) (any, error) {
	index, err := indexOf(q)
	if err != nil {
		return nil, err
	}
	text, found := index.File(q.Query.Get("name"))
	if !found {
		return nil, unknownRequest(q)
	}
	return []byte(text), nil
}

// idsOfHits turns a list of the addresses that hits have into the ids of their records.
func idsOfHits(q *workbench.Question) (any, error) {
	index, err := indexOf(q)
	if err != nil {
		return nil, err
	}
	var addresses []string
	if err := json.Unmarshal(q.Body, &addresses); err != nil {
		return nil, unknownRequest(q)
	}
	ids := []string{}
	for _, address := range addresses {
		n, found := index.Record(address)
		if !found {
			return nil, unknownRequest(q)
		}
		ids = append(ids, q.File.ID(n))
	}
	return ids, nil
}

// unknownRequest is the error for parameters or a body that the workbench's own page never sends.
func unknownRequest(q *workbench.Question) error {
	return message.New("workbench.unknown-request", "request", q.Query.Encode())
}
