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
	Languages []language
	Styles    []string
	Dialects  []*schema.Dialect
	HasSite   bool

	LanguagesJSON      template.JS
	Title, NeedsScript string // for a browser that runs no script
}

// page holds the words of all languages, so that it can be read and typed in before the core has started.
func (r *request) page() ([]byte, error) {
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
		LanguagesJSON: template.JS(encoded), Title: r.words["bench.title"], NeedsScript: r.words["bench.needs-script"],
	})
}

// joined answers with files of the templates folder, one after another.
func joined(names ...string) func(*request) ([]byte, error) {
	return func(r *request) (all []byte, err error) {
		renderer, err := r.renderer("", "")
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			text, err := renderer.Asset(name)
			if err != nil {
				return nil, err
			}
			all = append(all, text...)
		}
		return all, nil
	}
}
