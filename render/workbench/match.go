package workbench

import (
	"bytes"
	"cmp"
	"errors"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/match"
)

// The most matches and faults that the page lists.
const mostMatchesShown, mostListFaults = 500, 20

// matchList matches the body, which is a pasted list or the file with the parameter "name", against the export.
// The parameters "kind" and "column" are the flags of "render match". It also returns the list's faults.
func (r *request) matchList() (*match.List, []mark, error) {
	e, renderer, err := r.displayedExport()
	if err != nil {
		return nil, nil, err
	}
	matcher, err := e.matchers.get(renderer, func() (*match.Matcher, error) {
		return match.New(r.ctx, e.file, renderer, r.progress(0, 1))
	})
	if err != nil {
		return nil, nil, err
	}
	var faults faultList
	o := match.ListOptions{Fail: faults.addError, Warn: faults.addWarning}
	if kind := r.query.Get("kind"); kind != "" {
		o.Kinds = []authority.Entity{authority.Entity(kind)}
	}
	for column := range strings.SplitSeq(r.query.Get("column"), ",") {
		if column := strings.TrimSpace(column); column != "" {
			o.Columns = append(o.Columns, column)
		}
	}
	list, err := matcher.List(r.ctx, r.query.Get("name"), r.body, o)
	if fault, ok := errors.AsType[*marc.Error](err); ok {
		return nil, nil, fault.Err // there is one list, so its place needs no name
	}
	marks := []mark{}
	for _, f := range faults.sorted() {
		marks = append(marks, mark{f.Place.Line, f.severity, r.catalog.Text(f.Err)})
	}
	return list, marks, err
}

// matched is what the page shows of a matched list.
type matched struct {
	Summary string       `json:"summary"`
	Titles  []string     `json:"titles"` // of the columns
	Rows    []matchedRow `json:"rows"`
	Marks   []mark       `json:"marks"`
}

type matchedRow struct {
	match.Match
	Label string `json:"label"` // its result in words
}

// matches gives the first names of a list, each with its match.
func (r *request) matches() (any, error) {
	list, marks, err := r.matchList()
	if err != nil {
		return nil, err
	}
	say := r.catalog.Say
	shown := matched{
		Summary: match.Summary(list, r.catalog),
		Titles:  []string{say("match-column.name"), say("match-column.result"), say("match-column.heading")},
		Rows:    []matchedRow{},
		Marks:   marks[:min(len(marks), mostListFaults)],
	}
	for m := range list.Matches() {
		if len(shown.Rows) == mostMatchesShown {
			shown.Summary += " " + say("workbench.match-cut", "count", mostMatchesShown)
			break
		}
		shown.Rows = append(shown.Rows, matchedRow{m, say("match-result." + string(m.Result))})
	}
	return shown, nil
}

// matchesTable gives what "render match --format csv" does.
func (r *request) matchesTable() (any, error) {
	list, _, err := r.matchList()
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = list.WriteCSV(&out, r.catalog, cmp.Or(list.Separator(), r.separator()))
	return out.Bytes(), err
}
