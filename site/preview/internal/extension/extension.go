// Package extension puts the workbench and package site together. A workbench's options go in, and a
// workbench comes out that can also search an export and save its site. It builds for the browser too.
package extension

import (
	"kazalka/render/workbench"
	"kazalka/site/internal/search"
	"kazalka/site/settings"
)

// NewWorkbench returns a workbench whose form for the site starts with the given settings.
// If those are nil, it starts with what o has of them.
func NewWorkbench(o workbench.Options, start *settings.File) (*workbench.Workbench, error) {
	if start == nil {
		start = &settings.File{
			Language: o.Render.Language, Style: o.Render.Style, RulesOff: o.RulesOff,
			Private: o.Privacy.Private, Public: o.Privacy.Public, HideSuppressed: o.Privacy.HideSuppressed,
		}
	}
	script, err := search.Engine()
	if err != nil {
		return nil, err
	}
	o.Extension = workbench.Extension{
		Script: script,
		Answers: map[string]func(*workbench.Question) (any, error){
			"search-index":  makeIndex,
			"search-file":   indexFile,
			"search-ids":    idsOfHits,
			"site-settings": func(q *workbench.Question) (any, error) { return openSettings(q, *start) },
			"site-check":    checkSettings,
			"site-toml":     saveSettings,
			"site-zip":      zipSite,
		},
	}
	return workbench.New(o), nil
}
