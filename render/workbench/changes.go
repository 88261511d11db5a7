package workbench

import (
	"bytes"
	"cmp"
	"fmt"

	"kazalka/render"
	"kazalka/render/diff"
)

// An olderExport is one that the loaded export is compared with. It is read when the changes are asked for.
type olderExport struct {
	source      source
	comparisons cache[comparisonKey, *comparison]
}

type comparisonKey struct {
	renderer *render.Renderer
	privacy  string
}

// A comparison is what changed between two exports.
type comparison struct {
	oldName, newName       string
	oldChanged, newChanged string // the latest date of change in each
	changes                []diff.Change
	unread                 int // records of both
}

// openOlder takes the body for the export that the loaded one is compared with.
func (r *request) openOlder(name string) (any, error) {
	e, err := r.namedExport()
	if err != nil {
		return nil, err
	}
	// Both are read in one dialect, or each record might seem to have changed.
	e.older.Store(&olderExport{source: source{data: r.body, name: name, dialect: e.source.dialect}})
	return opened{}, nil
}

// compared returns what changed from the older export to the loaded one, and the Renderer that shows it.
func (r *request) compared(c *choice) (*comparison, *render.Renderer, error) {
	e, renderer, err := r.displayedExport()
	if err != nil {
		return nil, nil, err
	}
	older := e.older.Load()
	if older == nil {
		return nil, nil, r.unknownRequest()
	}
	privacy := r.privacyFor(c)
	result, err := older.comparisons.get(comparisonKey{renderer, fmt.Sprint(privacy)}, func() (*comparison, error) {
		before, err := r.readStrictly(older.source, privacy, r.readingLanguage(), r.progress(0, 0.25))
		if err != nil {
			return nil, err
		}
		after, err := r.strictReading(e, privacy, r.progress(0.25, 0.25))
		if err != nil {
			return nil, err
		}
		result := &comparison{oldName: older.source.name, newName: e.source.name}
		return result, r.compare(result, before, after, renderer)
	})
	return result, renderer, err
}

// compare fills in a comparison. It refuses an incomplete export, whose missing records would pass for changes.
func (r *request) compare(result *comparison, before, after *reading, renderer *render.Renderer) error {
	if err := cmp.Or(before.incomplete(), after.incomplete()); err != nil {
		return err
	}
	older, err := diff.Take(r.ctx, before.file, renderer, r.progress(0.5, 0.25))
	if err != nil {
		return err
	}
	newer, err := diff.Take(r.ctx, after.file, renderer, r.progress(0.75, 0.25))
	if err != nil {
		return err
	}
	result.oldChanged = older.LastChange()
	result.newChanged = newer.LastChange()
	result.unread = before.errors() + after.errors()
	result.changes, err = diff.Compare(older, newer)
	return err
}

// bulletin gives the page that "render diff" prints.
func (r *request) bulletin() (any, error) {
	c, err := r.choice()
	if err != nil {
		return nil, err
	}
	result, renderer, err := r.compared(c)
	if err != nil {
		return nil, err
	}
	notes := []string{}
	if result.unread > 0 {
		notes = append(notes, r.catalog.Say("diff.damaged", "count", result.unread))
	}
	// Dates are YYYY-MM-DD, so they compare as text.
	if result.newChanged != "" && result.oldChanged > result.newChanged {
		notes = append(notes, r.catalog.Say("workbench.older-is-newer", "name", result.oldName))
	}
	head := diff.Bulletin{
		Institution: c.Settings.Institution,
		Logo:        c.logo(),
		Pictures:    c.Pictures,
		Old:         result.oldName,
		New:         result.newName,
		OldChanged:  result.oldChanged,
		NewChanged:  result.newChanged,
		Letter:      r.query.Get("paper") == "Letter",
	}
	page, err := head.Page(result.changes, renderer)
	return paper{string(page), notes}, err
}

// changesTable gives what "render diff --format csv" does.
func (r *request) changesTable() (any, error) {
	c, err := r.choice()
	if err != nil {
		return nil, err
	}
	result, renderer, err := r.compared(c)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = diff.WriteCSV(&out, result.changes, renderer, r.separator())
	return out.Bytes(), err
}
