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

	"go.yaml.in/yaml/v3"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// Options steer [Page].
type Options struct {
	Render   render.Options    // its Language wins over the front matter's
	Records  *authority.File   // for "record id=…"; may be nil
	Pictures fs.FS             // the document's folder; may be nil
	Answers  bool              // print the exercises with their answers
	Warn     func(*marc.Error) // told of faults that still give a page; may be nil
}

type frontMatter struct {
	Title, Author, Date, Language, Paper string
	TOC                                  bool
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
	fromFront := o.Render.Language == ""
	o.Render.Language = cmp.Or(o.Render.Language, front.Language)
	r, err := render.New(o.Render)
	if unknown, ok := errors.AsType[*render.OptionError](err); ok && fromFront && unknown.Option == "language" {
		return nil, inFrontMatter(name, message.New("handout.unknown-language", "name", unknown.Value, "known", strings.Join(unknown.Known, ", ")))
	} else if err != nil {
		return nil, err
	}
	paper, err := paperNamed(front.Paper)
	if err != nil {
		return nil, inFrontMatter(name, err)
	}
	m := Markdown{Renderer: r, Records: o.Records, Answers: o.Answers, Pictures: o.Pictures, Warn: o.Warn}
	d, err := m.Convert(name, text)
	if err != nil {
		return nil, err
	}
	if !front.TOC {
		d.contents = nil
	}
	front.Title = cmp.Or(front.Title, d.Title, strings.TrimSuffix(path.Base(name), ".md"))
	return r.Page(nil, "print/handout.html", map[string]any{
		"Title": front.Title, "Author": front.Author, "Date": front.Date, "Paper": paper, "Answers": o.Answers, "Contents": d.contents, "Text": d.Text,
	})
}

func inFrontMatter(name string, cause error) error {
	return message.New("handout.in-front-matter", "file", name, "cause", cause)
}

var plainYAML = strings.NewReplacer("yaml: ", "", "unmarshal errors:", "", "field ", "the key ", " not found in type handout.frontMatter", " is unknown", "cannot unmarshal", "cannot use")

// cutFrontMatter leaves blank lines in its place, so that line numbers hold.
func cutFrontMatter(text string) (front frontMatter, rest string, err error) {
	if !strings.HasPrefix(text, "---\n") {
		return front, text, nil
	}
	head, rest, closed := strings.Cut(text+"\n", "\n---\n")
	if !closed {
		return front, "", message.New("handout.front-matter-open")
	}
	decoder := yaml.NewDecoder(strings.NewReader(head))
	decoder.KnownFields(true)
	if err := decoder.Decode(&front); err != nil {
		return front, "", message.New("handout.front-matter-syntax", "cause",
			strings.Join(strings.Fields(plainYAML.Replace(err.Error())), " "))
	}
	return front, strings.Repeat("\n", strings.Count(head, "\n")+2) + rest, nil
}

func paperNamed(name string) (template.CSS, error) {
	if name = strings.ToLower(cmp.Or(name, "a4")); name != "a4" && name != "letter" {
		return "", message.New("handout.unknown-paper", "name", name)
	}
	return template.CSS(name), nil
}
