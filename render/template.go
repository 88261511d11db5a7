package render

import (
	"bytes"
	"errors"
	htmltemplate "html/template"
	"io/fs"
	"maps"
	"slices"
	"sync"
	"text/template"
	"text/template/parse"

	"github.com/Masterminds/sprig/v3"

	"kazalka/render/internal/compiled"
	"kazalka/render/internal/overlay"
	"kazalka/render/message"
)

// functions returns what templates can call: Sprig, less what reaches outside the program, and our own.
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
			return "", message.New("template.unknown-key", "language", r.locale.tag, "key", message.Quote(key))
		},
		"css": func(name string) (htmltemplate.CSS, error) {
			text, err := r.Asset(name)
			if errors.Is(err, fs.ErrNotExist) {
				return "", message.New("template.unknown-file", "file", name)
			}
			return htmltemplate.CSS(text), err
		},
	})
	return funcs
}

// constantFunctions give the same result for the same arguments.
var constantFunctions = map[string]bool{"word": true, "language": true}

// parseTemplates parses the templates of headings and text. The HTML ones wait for their first use, since
// many runs need none. If the user has templates, all are parsed now, so that a fault is reported at once.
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
	// A style need not define every template, so it lies over the default one.
	for _, name := range slices.Compact([]string{"styles/cobiss.tmpl", "styles/" + r.style + ".tmpl"}) {
		file, err := r.files.Read(name)
		if err != nil {
			return err
		}
		if _, err := text.New(name).Parse(file.Text); err != nil {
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
	// On its first run html/template adds its escapers to these trees, where package compiled then finds them.
	tree := func(name string) *parse.Tree { return trees[name] }
	return &compiled.Set{Execute: html.ExecuteTemplate, Tree: tree, Funcs: funcs, Constant: constantFunctions}, nil
}

// parseFiles returns the templates of some files by their names. The user's replace the built-in ones,
// whichever file those are in. A built-in template that the user's copy of its file lacks stays.
func (r *Renderer) parseFiles(names []string, funcs map[string]any) (map[string]*parse.Tree, error) {
	retired := template.New("").Funcs(funcs) // from unedited files that only an earlier version had
	builtIn := template.New("").Funcs(funcs)
	own := template.New("").Funcs(funcs)
	for _, name := range names {
		source, missing := r.files.ReadBuiltIn(name)
		if missing == nil {
			if _, err := builtIn.New(name).Parse(source); err != nil {
				return nil, err
			}
		}
		file, err := r.files.Read(name)
		if err != nil {
			return nil, err
		}
		if file.State != overlay.BuiltIn {
			_, err = own.New(name).Parse(file.Text)
		} else if missing != nil {
			_, err = retired.New(name).Parse(file.Text)
		}
		if err != nil {
			return nil, err
		}
	}
	trees := map[string]*parse.Tree{}
	for _, t := range slices.Concat(retired.Templates(), builtIn.Templates(), own.Templates()) {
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
	return run(pages, dst, name, data)
}

// A Display is an [*Entry] or a [*Reference].
type Display interface {
	template() string      // the name of its templates, less .tmpl or .html
	fault(err error) error // adds the record to the error of a template
}

// Text returns a display as lines of text, each ending in a line break.
func (r *Renderer) Text(d Display) (string, error) {
	out, err := run(r.text, make([]byte, 0, 512), d.template()+".tmpl", d)
	if err != nil {
		return "", d.fault(err)
	}
	kept := out[:0]
	for line := range bytes.Lines(out) {
		line = bytes.TrimRight(line, " \t\n")
		if len(line) > 0 {
			kept = append(kept, line...)
			kept = append(kept, '\n')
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
