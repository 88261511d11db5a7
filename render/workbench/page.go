package workbench

import (
	"encoding/json"
	"html/template"

	"kazalka/render/internal/schema"
)

// A language is one that the page can be used in.
type language struct {
	Tag   string            `json:"tag"`
	Name  string            `json:"name"`
	Words map[string]string `json:"words"`
}

// pageData is the data of preview/workbench.html.
type pageData struct {
	Languages  []language
	Styles     []string
	Dialects   []*schema.Dialect
	HasSite    bool
	IsExtended bool // it can search and publish an export

	LanguagesJSON      template.JS
	Title, NeedsScript string // for a browser that runs no script
}

// page holds the words of all languages, so that it can be read and typed in before the core has started.
func (r *request) page() (any, error) {
	renderer, err := r.renderer("", "")
	if err != nil {
		return nil, err
	}
	var languages []language
	for _, tag := range renderer.Languages() {
		l := language{Tag: tag, Name: tag, Words: r.words}
		if own, err := r.Workbench.wording(tag); err == nil { // a locale's fault shows when it is chosen
			l.Name = own.labels["locale.name"]
			l.Words = own.words
		}
		languages = append(languages, l)
	}
	encoded, err := json.Marshal(languages) // it escapes <, so no word can end the element
	if err != nil {
		return nil, err
	}
	dialects := schema.All()
	return renderer.Page(nil, "preview/workbench.html", &pageData{
		Languages: languages, Styles: renderer.Styles(), Dialects: dialects[:], HasSite: r.options.HasSite,
		IsExtended:    r.options.Extension.Answers != nil,
		LanguagesJSON: template.JS(encoded), Title: r.words["bench.title"], NeedsScript: r.words["bench.needs-script"],
	})
}

func (r *request) styleSheet() (any, error) {
	return r.joined("entry.css", "site/frame.css", "site/browse.css", "site/site.css",
		"preview/workbench.css", "preview/export.css")
}

// scripts are the page's own, in the order in which they need each other.
var scripts = []string{
	"preview/bench.js",
	"preview/jobs.js",
	"preview/paper.js",
	"preview/tabs.js",
	"preview/notation.js",
	"preview/editor.js",
	"preview/guide.js",
	"preview/blanks.js",
	"preview/examples.js",
	"preview/record.js",
	"preview/site-form.js",
	"preview/lookup.js",
	"preview/findings.js",
	"preview/lists.js",
	"preview/changes.js",
	"preview/matches.js",
	"preview/export.js",
	"preview/handout.js",
	"preview/workbench.js",
}

func (r *request) script() (any, error) {
	own, err := r.joined(scripts...)
	return append(own, r.options.Extension.Script...), err
}

func (r *request) reloadScript() (any, error) { return r.joined("preview/reload.js") }

// joined returns files of the templates folder, one after another.
func (r *request) joined(names ...string) ([]byte, error) {
	renderer, err := r.renderer("", "")
	if err != nil {
		return nil, err
	}
	text, err := renderer.JoinAssets(names...)
	return []byte(text), err
}
