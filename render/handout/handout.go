// Package handout prints cataloguing handouts written in Markdown, filed
// authority lists and catalogue cards, each as one self-contained HTML page.
// [PDF] has an installed browser print such a page. docs/handouts.md has the syntax.
package handout

import (
	"cmp"
	"errors"
	"html/template"
	"io/fs"
	"path"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// Options steer [Page].
type Options struct {
	Render   render.Options    // its Language wins over the front matter's
	Dialect  authority.Dialect // if set, it wins over the front matter's
	Records  *authority.File   // for "record id=…"; may be nil
	Pictures fs.FS             // the document's folder; may be nil
	Answers  bool              // print the exercises with their answers
	Warn     func(*marc.Error) // told of faults that still give a page; may be nil
	Messages *message.Catalog  // as in [Markdown]
}

// Page turns a Markdown document into a handout. Errors call the document name.
func Page(name string, source []byte, o Options) ([]byte, error) {
	text, err := render.DecodeText(name, source)
	if err != nil {
		return nil, err
	}
	front, text, err := cutFrontMatter(text)
	if err != nil {
		return nil, inFrontMatter(name, err)
	}
	front.notation.dialect = cmp.Or(o.Dialect, front.notation.dialect)
	m := &Markdown{Records: o.Records, Answers: o.Answers, Pictures: o.Pictures, Warn: o.Warn, Messages: o.Messages}
	c := m.parse(name, text, front.notation)
	if dialect := c.dialects()[0]; dialect != authority.COMARC { // it chooses the language if nothing else does
		o.Render.Census.Dialects = map[authority.Dialect]int{dialect: 1}
	}
	fromFront := o.Render.Language == ""
	o.Render.Language = cmp.Or(o.Render.Language, front.language)
	m.Renderer, err = render.New(o.Render)
	if e, ok := errors.AsType[*render.OptionError](err); ok && fromFront && e.Option == "language" {
		known := strings.Join(e.Known, ", ")
		return nil, inFrontMatter(name, message.New("handout.unknown-language", "name", e.Value, "known", known))
	} else if err != nil {
		return nil, err
	}
	d, err := c.convert()
	if err != nil {
		return nil, err
	}
	if !front.toc {
		d.contents = nil
	}
	return m.Renderer.Page(nil, "print/handout.html", map[string]any{
		"Title":  cmp.Or(front.title, d.Title, strings.TrimSuffix(path.Base(name), ".md")),
		"Author": front.author, "Date": front.date, "Paper": front.paper, "NameLine": front.nameLine && !o.Answers,
		"Answers": o.Answers, "Contents": d.contents, "Text": d.Text,
	})
}

func inFrontMatter(name string, cause error) error {
	return message.New("handout.in-front-matter", "file", name, "cause", cause)
}

func paperNamed(name string) (template.CSS, error) {
	if name = strings.ToLower(cmp.Or(name, "a4")); name != "a4" && name != "letter" {
		return "", message.New("handout.unknown-paper", "name", name)
	}
	return template.CSS(name), nil
}
