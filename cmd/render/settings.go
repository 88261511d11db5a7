package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"kazalka/render"
	"kazalka/render/authority"
)

type settings struct {
	Language    string   `toml:"language"`
	Style       string   `toml:"style"`
	Templates   string   `toml:"templates"`
	Title       string   `toml:"title"`
	Institution string   `toml:"institution"`
	Logo        string   `toml:"logo"`
	Licence     string   `toml:"licence"`
	LicenceURL  string   `toml:"licence_url"`
	BaseURL     string   `toml:"base_url"`
	Pages       string   `toml:"pages"`
	Browser     string   `toml:"browser"`
	RulesOff    []string `toml:"rules_off"`
}

// readSettings fills in what the flags left empty.
func (j *job) readSettings() error {
	if j.config == "" {
		return nil
	}
	data, err := os.ReadFile(j.config)
	if err != nil {
		return fmt.Errorf("--config: %w", err)
	}
	text, err := render.DecodeText(j.config, data)
	if err != nil {
		return err
	}
	var s settings
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&s); err != nil {
		return settingsFault(j.config, err)
	}
	if err := (authority.CheckOptions{Off: s.RulesOff}).Validate(); err != nil {
		return fmt.Errorf("%s: rules_off: %w", j.config, err)
	}
	j.rulesOff, j.browser = s.RulesOff, cmp.Or(j.browser, s.Browser)
	beside := func(path string) string {
		if path == "" || filepath.IsAbs(path) {
			return path
		}
		return filepath.Join(filepath.Dir(j.config), path)
	}
	j.language, j.style, j.templates = cmp.Or(j.language, s.Language), cmp.Or(j.style, s.Style), cmp.Or(j.templates, beside(s.Templates))
	o := &j.site
	o.Title, o.BaseURL = cmp.Or(o.Title, s.Title), cmp.Or(o.BaseURL, s.BaseURL)
	o.Institution, o.Licence, o.LicenceURL, o.Logo, o.Pages = s.Institution, s.Licence, s.LicenceURL, beside(s.Logo), beside(s.Pages)
	return nil
}

func settingsFault(name string, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		return fmt.Errorf("%s:%d: there is no setting %q; use language, style, templates, title, institution, logo, licence, licence_url, base_url, pages, browser or rules_off",
			name, line, strings.Join(unknown.Errors[0].Key(), "."))
	}
	if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := syntax.Position()
		name = fmt.Sprintf("%s:%d", name, line)
	}
	return fmt.Errorf(`%s: %w; write name = "text", and / in paths`, name, err)
}
