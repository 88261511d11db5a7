// Package handout takes a lesson in Markdown or an authority file, and makes one
// self-contained HTML page of it: a handout, a filed list, a hierarchy or cards.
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
	"kazalka/render/internal/paper"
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

	// MissingPicture, if set, returns the words to show in the place of a picture that is not found.
	// Warn is told the same words, with the kind "missing-picture". If it is nil, such a picture is an error.
	MissingPicture func(name string) string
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
	c.isForPaper = true
	c.missingPicture = o.MissingPicture
	m.Renderer, err = newRenderer(name, o.Render, front.language, c.dialects[0])
	if err != nil {
		return nil, err
	}
	d, err := c.convert()
	if err != nil {
		return nil, err
	}
	if !front.toc {
		d.contents = nil
	}
	page, err := m.Renderer.Page(nil, "print/handout.html", map[string]any{
		"Title":    cmp.Or(front.title, d.Title, strings.TrimSuffix(path.Base(name), ".md")),
		"Author":   front.author,
		"Date":     front.date,
		"Paper":    front.paper,
		"NameLine": front.nameLine && !o.Answers,
		"Answers":  o.Answers,
		"Contents": d.contents,
		"Text":     d.Text,
	})
	return paper.KeepDatesWhole(page), err
}

// newRenderer takes the language from the options, or else from the front matter, or else from the dialect.
func newRenderer(
	name string, o render.Options, frontLanguage string, dialect authority.Dialect,
) (*render.Renderer, error) {
	if dialect != authority.COMARC { // a handout with no records is COMARC too, so that tells nothing
		o.Census.Dialects = map[authority.Dialect]int{dialect: 1}
	}
	if o.Language != "" {
		return render.New(o)
	}
	o.Language = frontLanguage
	r, err := render.New(o)
	if e, ok := errors.AsType[*render.OptionError](err); ok && e.Option == "language" {
		known := strings.Join(e.Known, ", ")
		return nil, inFrontMatter(name, message.New("handout.unknown-language", "name", e.Value, "known", known))
	}
	return r, err
}

func inFrontMatter(name string, cause error) error {
	return message.New("handout.in-front-matter", "file", name, "cause", cause)
}

// paperNamed returns a size of paper as CSS names it. An empty name means A4.
func paperNamed(name string) (template.CSS, error) {
	name = strings.ToLower(cmp.Or(name, "a4"))
	if name != "a4" && name != "letter" {
		return "", message.New("handout.unknown-paper", "name", name)
	}
	return template.CSS(name), nil
}
