package render

import (
	"bytes"
	htmltemplate "html/template"
	"maps"
	"slices"
	"strconv"
	"sync"
	"text/template"
	"text/template/parse"

	"github.com/Masterminds/sprig/v3"

	"kazalka/render/internal/compiled"
	"kazalka/render/internal/overlay"
	"kazalka/render/message"
)

func (r *Renderer) functions() map[string]any {
	funcs := sprig.GenericFuncMap()
	for _, name := range []string{"env", "expandenv", "getHostByName"} {
		delete(funcs, name)
	}
	maps.Copy(funcs, characterFunctions)
	maps.Copy(funcs, map[string]any{
		"after": after, "inside": inside, "only": only,
		"language": r.Language,
		"word": func(key string) (string, error) {
			if text, ok := r.locale.word(key); ok {
				return text, nil
			}
			return "", message.New("template.unknown-key", "language", r.locale.tag, "key", strconv.Quote(key))
		},
		"css": func(name string) (htmltemplate.CSS, error) {
			text, err := r.Asset(name)
			return htmltemplate.CSS(text), err
		},
	})
	return funcs
}

// constantFunctions give the same result for the same arguments.
var constantFunctions = map[string]bool{"word": true, "language": true}

// parseTemplates leaves the pages for later, since many runs make none. A user's are parsed at once, to report faults.
func (r *Renderer) parseTemplates() error {
	funcs := r.functions()
	r.html = sync.OnceValues(func() (*compiled.Set, error) { return r.parsePages(funcs) })
	trees, err := r.parseFiles(r.files.Glob("*.tmpl"), funcs)
	if err != nil {
		return err
	}
	text := template.New("").Funcs(funcs)
	for name, tree := range trees {
		if _, err := text.AddParseTree(name, tree); err != nil {
			return err
		}
	}
	for _, name := range slices.Compact([]string{"styles/cobiss.tmpl", "styles/" + r.style + ".tmpl"}) {
		file, err := r.files.Read(name)
		if err == nil {
			_, err = text.New(name).Parse(file.Text)
		}
		if err != nil {
			return err
		}
	}
	r.text = &compiled.Set{Execute: text.ExecuteTemplate, Funcs: funcs, Constant: constantFunctions}
	r.text.Tree = func(name string) *parse.Tree {
		if t := text.Lookup(name); t != nil {
			return t.Tree
		}
		return nil
	}
	if r.files.HasOwn() {
		_, err = r.html()
	}
	return err
}

func (r *Renderer) parsePages(funcs map[string]any) (*compiled.Set, error) {
	trees, err := r.parseFiles(slices.Concat(r.files.Glob("*.html"), r.files.Glob("*/*.html")), funcs)
	if err != nil {
		return nil, err
	}
	html := htmltemplate.New("").Funcs(funcs)
	for name, tree := range trees {
		dropLayout(tree.Root, nil)
		if _, err := html.AddParseTree(name, tree); err != nil {
			return nil, err
		}
	}
	// html/template adds its escapers to these very trees.
	tree := func(name string) *parse.Tree { return trees[name] }
	return &compiled.Set{Execute: html.ExecuteTemplate, Tree: tree, Funcs: funcs, Constant: constantFunctions}, nil
}

// parseFiles returns the templates of some files by their names. The user's replace the built-in ones,
// whichever file those are in. A built-in template that the user's copy of its file lacks stays.
func (r *Renderer) parseFiles(names []string, funcs map[string]any) (map[string]*parse.Tree, error) {
	builtIn, own := template.New("").Funcs(funcs), template.New("").Funcs(funcs)
	for _, name := range names {
		if source, err := r.files.ReadBuiltIn(name); err == nil {
			if _, err := builtIn.New(name).Parse(source); err != nil {
				return nil, err
			}
		}
		file, err := r.files.Read(name)
		if err == nil && file.State != overlay.BuiltIn {
			_, err = own.New(name).Parse(file.Text)
		}
		if err != nil {
			return nil, err
		}
	}
	trees := map[string]*parse.Tree{}
	for _, t := range slices.Concat(builtIn.Templates(), own.Templates()) {
		if t.Tree != nil {
			trees[t.Name()] = t.Tree
		}
	}
	return trees, nil
}

// Page appends the output of an HTML template to dst. name is a file of the
// templates folder, such as "site/record.html", or a template defined in one.
func (r *Renderer) Page(dst []byte, name string, data any) ([]byte, error) {
	pages, err := r.html()
	if err != nil {
		return dst, err
	}
	return pages.Append(dst, name, data)
}

// A Display is an [*Entry] or a [*Reference].
type Display interface {
	template() string
	fault(err error) error
}

// Text returns a display as lines of text, each ending in a line break.
func (r *Renderer) Text(d Display) (string, error) {
	out, err := r.text.Append(make([]byte, 0, 512), d.template()+".tmpl", d)
	if err != nil {
		return "", d.fault(err)
	}
	kept := out[:0]
	for line := range bytes.Lines(out) {
		if line = bytes.TrimRight(line, " \t\n"); len(line) > 0 {
			kept = append(append(kept, line...), '\n')
		}
	}
	return string(kept), nil
}

// HTML returns a display as a fragment of HTML, which entry.css styles.
func (r *Renderer) HTML(d Display) (htmltemplate.HTML, error) {
	out, err := r.Page(nil, d.template()+".html", d)
	if err != nil {
		return "", d.fault(err)
	}
	return htmltemplate.HTML(out), nil
}
