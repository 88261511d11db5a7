package render

import (
	"bytes"
	"fmt"
	htmltemplate "html/template"
	"maps"
	"regexp"
	"slices"
	"strings"
	"text/template"
	"text/template/parse"

	"github.com/Masterminds/sprig/v3"

	"kazalka/render/internal/compiled"
)

func (r *Renderer) functions() map[string]any {
	funcs := sprig.GenericFuncMap()
	for _, name := range []string{"env", "expandenv", "getHostByName"} {
		delete(funcs, name)
	}
	maps.Copy(funcs, map[string]any{
		"after": after, "inside": inside, "only": only,
		"language": r.Language,
		"word": func(key string) (string, error) {
			if text, ok := r.locale.words[key]; ok {
				return text, nil
			}
			return "", fmt.Errorf("the locale %s has no key %q", r.locale.tag, key)
		},
		"css": func(name string) (htmltemplate.CSS, error) {
			text, err := r.files.read(name)
			return htmltemplate.CSS(text), err
		},
	})
	return funcs
}

func (r *Renderer) parseTemplates() error {
	funcs := r.functions()
	constant := map[string]bool{"word": true, "language": true}
	text, html := template.New("").Funcs(funcs), htmltemplate.New("").Funcs(funcs)
	names := slices.Concat(r.files.glob("*.tmpl"), []string{"styles/cobiss.tmpl", "styles/" + r.style + ".tmpl"},
		r.files.glob("*.html"), r.files.glob("*/*.html"))
	for _, name := range slices.Compact(names) {
		source, err := r.files.read(name)
		if err != nil {
			return err
		}
		if strings.HasSuffix(name, ".html") {
			_, err = html.New(name).Parse(source)
		} else {
			_, err = text.New(name).Parse(source)
		}
		if err != nil {
			return err
		}
	}
	for _, t := range html.Templates() {
		if t.Tree != nil {
			dropLayout(t.Tree.Root)
		}
	}
	r.text = &compiled.Set{Execute: text.ExecuteTemplate, Funcs: funcs, Constant: constant, Tree: func(name string) *parse.Tree {
		return text.Lookup(name).Tree
	}}
	r.html = &compiled.Set{Execute: html.ExecuteTemplate, Funcs: funcs, Constant: constant, Tree: func(name string) *parse.Tree {
		return html.Lookup(name).Tree
	}}
	return nil
}

var (
	layoutAtTags = regexp.MustCompile(`(^|>)[ \t]*\n\s*(<|$)`)
	layoutInText = regexp.MustCompile(`[ \t]*\n\s*`)
)

// dropLayout removes the line breaks and indentation between the tags and
// actions of an HTML template. They would be a fifth of a large site.
func dropLayout(list *parse.ListNode) {
	if list == nil {
		return
	}
	for _, node := range list.Nodes {
		var branch *parse.BranchNode
		switch n := node.(type) {
		case *parse.TextNode:
			n.Text = layoutInText.ReplaceAll(layoutAtTags.ReplaceAll(n.Text, []byte("$1$2")), []byte("\n"))
		case *parse.IfNode:
			branch = &n.BranchNode
		case *parse.RangeNode:
			branch = &n.BranchNode
		case *parse.WithNode:
			branch = &n.BranchNode
		}
		if branch != nil {
			dropLayout(branch.List)
			dropLayout(branch.ElseList)
		}
	}
}

// Page appends the output of an HTML template to dst. name is a file of the
// templates folder, such as "site/record.html", or a template defined in one.
func (r *Renderer) Page(dst []byte, name string, data any) ([]byte, error) {
	return r.html.Append(dst, name, data)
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
