package workbench

import (
	"cmp"
	"fmt"
	"maps"
	"strings"
	"sync"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/fieldnames"
	"kazalka/render/internal/localefile"
	"kazalka/render/internal/overlay"
	"kazalka/render/message"
	"kazalka/templates"
)

const english = "en"

// A wording is all that the workbench says in one language.
type wording struct {
	language   string
	catalog    *message.Catalog
	fieldNames *fieldnames.Names
	words      map[string]string // of the page; their arguments are left for its script to fill in
	labels     map[string]string // the locale's own name, and its words for relations
}

var pageKeys = sync.OnceValue(func() (keys []string) {
	texts, _ := localefile.ReadAll(templates.FS, "locales/"+english+"/messages") // a test reads every built-in file
	for key := range texts {
		if strings.HasPrefix(key, "bench.") {
			keys = append(keys, key)
		}
	}
	return keys
})

func (w *Workbench) wording(tag string) (*wording, error) {
	tag = cmp.Or(tag, english)
	return w.wordings.get(tag, func() (_ *wording, err error) {
		own := w.options.Render.Templates
		wd := &wording{language: tag, words: map[string]string{}, labels: map[string]string{}}
		for _, layer := range overlay.New(own).Layers() {
			labels, err := layer("locales/" + tag)
			if err != nil {
				return nil, message.New("file.unreadable", "cause", err)
			}
			maps.Copy(wd.labels, labels)
		}
		if len(wd.labels) == 0 {
			return nil, message.New("workbench.unknown-language", "language", tag)
		}
		if wd.catalog, err = message.Load(tag, own); err != nil {
			return nil, err
		}
		for _, key := range pageKeys() {
			wd.words[key] = wd.catalog.Say(key)
		}
		wd.fieldNames, err = fieldnames.Load(tag, own)
		return wd, err
	})
}

// renderer takes the language and style of the Options for those that are empty.
func (w *Workbench) renderer(language, style string) (*render.Renderer, error) {
	o := w.options.Render
	o.Language, o.Style = cmp.Or(language, o.Language), cmp.Or(style, o.Style)
	return w.renderers.get([2]string{o.Language, o.Style}, func() (*render.Renderer, error) { return render.New(o) })
}

// rendererFor chooses the display's language as the command does: what was asked
// for, or else the records'. Where those name none, it takes the workbench's own.
func (r *request) rendererFor(census authority.Census) (*render.Renderer, error) {
	language := cmp.Or(r.query.Get("lang"), r.options.Render.Language)
	if language == "" && len(census.Languages) == 0 && r.query.Has("messages") {
		language = r.language
	}
	if language == "" {
		var err error
		language, err = r.chosen.get(fmt.Sprint(census), func() (string, error) {
			o := r.options.Render
			o.Census = census
			chooser, err := render.New(o)
			if err != nil {
				return "", err
			}
			return chooser.Language(), nil
		})
		if err != nil {
			return nil, err
		}
	}
	return r.renderer(language, r.query.Get("style"))
}
