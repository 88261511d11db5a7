package render

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/internal/compiled"
	"kazalka/render/internal/overlay"
	"kazalka/render/message"
)

// Options choose how records are displayed. The zero Options are the defaults.
type Options struct {
	// Language is that of labels, phrases and filing, such as "sl" or "slv".
	// If it is empty, Census chooses it.
	Language string
	Census   authority.Census
	// Style is "cobiss", "afnor" or another file of styles/. If it is empty,
	// French gets "afnor" and other languages "cobiss".
	Style string
	// Templates, if set, holds files that replace the built-in ones of the same name.
	// Of a copy from an earlier version, only what was edited counts.
	Templates fs.FS
	// Staff adds what is meant for cataloguers only.
	Staff bool
}

// A Renderer displays records in one language and style. It is safe for
// concurrent use.
type Renderer struct {
	files  *overlay.Folder
	own    fs.FS
	locale *locale
	style  string
	staff  bool
	text   *compiled.Set
	html   func() (*compiled.Set, error) // parses on its first call
	leadIn *leadInUse
	link   func(id string) string

	leadsByLanguage bool // see ListOptions.ByLanguage
}

// An OptionError reports a language or style for which there is no file.
type OptionError struct {
	Option, Value string
	Known         []string
}

func (e *OptionError) Error() string { return e.Translate(nil) }

// Translate says the error in a catalog's language.
func (e *OptionError) Translate(c *message.Catalog) string {
	key := "template.unknown-language"
	if e.Option == "style" {
		key = "template.unknown-style"
	}
	return c.Say(key, "value", message.Quote(e.Value), "known", strings.Join(e.Known, ", "))
}

// New reads the templates and the locale.
func New(o Options) (*Renderer, error) {
	r := &Renderer{files: overlay.New(o.Templates), own: o.Templates, staff: o.Staff, leadIn: new(leadInUse)}
	tag, err := chooseLanguage(o.Language, o.Census, r.Languages())
	if err != nil {
		return nil, err
	}
	r.style = cmp.Or(strings.ToLower(o.Style), usualStyle(tag))
	if !slices.Contains(r.Styles(), r.style) {
		return nil, &OptionError{"style", o.Style, r.Styles()}
	}
	if err := r.load(tag); err != nil {
		return nil, err
	}
	return r, nil
}

func usualStyle(language string) string {
	if language == "fr" {
		return "afnor"
	}
	return "cobiss"
}

// load reads a locale, and parses the templates, whose functions speak its language.
func (r *Renderer) load(tag string) error {
	locale, err := readLocale(r.files, tag)
	if err != nil {
		return worded(err)
	}
	r.locale = locale
	return worded(r.parseTemplates())
}

// WithLanguage returns a Renderer like r in another language, named as in [Options]. It keeps r's style.
func (r *Renderer) WithLanguage(name string) (*Renderer, error) {
	tag := findLocale(name, r.Languages())
	if tag == "" {
		return nil, &OptionError{"language", name, r.Languages()}
	}
	if tag == r.Language() {
		return r, nil
	}
	translated := *r
	if err := translated.load(tag); err != nil {
		return nil, err
	}
	return &translated, nil
}

// WithLinks returns a Renderer whose entries and references lead to the URL
// that link gives for a record's id.
func (r *Renderer) WithLinks(link func(id string) string) *Renderer {
	linked := *r
	linked.link = link
	return &linked
}

func (r *Renderer) url(id string) string {
	if r.link == nil || id == "" {
		return ""
	}
	return r.link(id)
}

// Language returns the tag of the locale in use.
func (r *Renderer) Language() string { return r.locale.tag }

// Languages lists the tags of all locales.
func (r *Renderer) Languages() []string {
	var tags []string
	for _, name := range r.files.Glob("locales/*/*.toml") {
		tags = append(tags, path.Base(path.Dir(name)))
	}
	return slices.Compact(tags)
}

// Styles lists the names of all styles.
func (r *Renderer) Styles() []string {
	names := r.files.Glob("styles/*.tmpl")
	for i, name := range names {
		names[i] = strings.TrimSuffix(path.Base(name), ".tmpl")
	}
	return names
}

// Staff reports whether displays include what is meant for cataloguers only.
func (r *Renderer) Staff() bool { return r.staff }

// Alphabet returns the filing order of the language.
func (r *Renderer) Alphabet() *authority.Alphabet { return r.locale.alphabet }

// Word returns the locale's text for a key such as "label.acronym", or "".
func (r *Renderer) Word(key string) string {
	text, _ := r.locale.word(key)
	return text
}
