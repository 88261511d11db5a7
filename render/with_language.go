package render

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
	var err error
	if translated.locale, err = readLocale(r.files, tag); err != nil {
		return nil, worded(err)
	}
	if err := translated.parseTemplates(); err != nil {
		return nil, worded(err)
	}
	return &translated, nil
}
