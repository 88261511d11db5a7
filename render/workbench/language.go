package workbench

import (
	"cmp"
	"fmt"
	"io/fs"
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

// pageKeys returns the keys of the words that the page's script says.
var pageKeys = sync.OnceValue(func() (keys []string) {
	texts, _ := localefile.ReadAll(templates.FS, "locales/"+english+"/messages") // a test reads every built-in file
	for key := range texts {
		if strings.HasPrefix(key, "bench.") {
			keys = append(keys, key)
		}
	}
	return keys
})

// wording returns that of a language, or of English if tag is empty.
func (w *Workbench) wording(tag string) (*wording, error) {
	tag = cmp.Or(tag, english)
	return w.wordings.get(tag, func() (*wording, error) { return readWording(tag, w.options.Render.Templates) })
}

// readWording reads a language's words. own is the user's folder of templates, and may be nil.
func readWording(tag string, own fs.FS) (*wording, error) {
	labels := map[string]string{}
	for _, layer := range overlay.New(own).Layers() {
		texts, err := layer("locales/" + tag)
		if err != nil {
			return nil, message.New("file.unreadable", "cause", err)
		}
		maps.Copy(labels, texts)
	}
	if len(labels) == 0 {
		return nil, message.New("workbench.unknown-language", "language", tag)
	}
	catalog, err := message.Load(tag, own)
	if err != nil {
		return nil, err
	}
	names, err := fieldnames.Load(tag, own)
	if err != nil {
		return nil, err
	}
	words := map[string]string{}
	for _, key := range pageKeys() {
		words[key] = catalog.Say(key)
	}
	return &wording{language: tag, catalog: catalog, fieldNames: names, words: words, labels: labels}, nil
}

type rendererKey struct{ language, style string }

// renderer returns the Renderer for a language and style. For one that is empty it takes that of the Options.
func (w *Workbench) renderer(language, style string) (*render.Renderer, error) {
	o := w.options.Render
	o.Language = cmp.Or(language, o.Language)
	o.Style = cmp.Or(style, o.Style)
	return w.renderers.get(rendererKey{o.Language, o.Style}, func() (*render.Renderer, error) { return render.New(o) })
}

// rendererFor returns the Renderer for records with this census.
func (r *request) rendererFor(census authority.Census) (*render.Renderer, error) {
	language, err := r.displayLanguage(census)
	if err != nil {
		return nil, err
	}
	return r.renderer(language, r.query.Get("style"))
}

// displayLanguage chooses as the command does: what was asked for, or else the
// records' language. Where they name none, it takes the workbench's own.
func (r *request) displayLanguage(census authority.Census) (string, error) {
	if asked := cmp.Or(r.query.Get("lang"), r.options.Render.Language); asked != "" {
		return asked, nil
	}
	if len(census.Languages) == 0 && r.query.Has("messages") {
		return r.language, nil
	}
	return r.chosen.get(fmt.Sprint(census), func() (string, error) {
		o := r.options.Render
		o.Census = census
		chooser, err := render.New(o)
		if err != nil {
			return "", err
		}
		return chooser.Language(), nil
	})
}
