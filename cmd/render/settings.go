package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site"
)

// settings are what the file of --config may say. Users keep such files, so no key may go.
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
	Layout      string   `toml:"layout"`
	Pages       string   `toml:"pages"`
	Browser     string   `toml:"browser"`
	RulesOff    []string `toml:"rules_off"`
}

func (s *settings) siteOptions() site.Options {
	return site.Options{
		Title: s.Title, Institution: s.Institution, Logo: s.Logo, Licence: s.Licence, LicenceURL: s.LicenceURL,
		BaseURL: s.BaseURL, Layout: s.Layout, Pages: s.Pages,
	}
}

// readSettings fills in what the flags left empty.
func (j *job) readSettings() error {
	if j.config == "" {
		return nil
	}
	data, err := os.ReadFile(j.config)
	if err != nil {
		return fmt.Errorf("--config: %w", plainly(err))
	}
	text, err := render.DecodeText(j.config, data)
	if err != nil {
		return err
	}
	var s settings
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&s); err != nil {
		return settingsFault(j.config, text, err)
	}
	if err := errors.Join(authority.CheckOptions{Off: s.RulesOff}.Validate(), s.siteOptions().Validate()); err != nil {
		return fmt.Errorf("%s: %w", j.config, err)
	}
	for _, path := range []*string{&s.Templates, &s.Logo, &s.Pages} {
		if strings.ContainsFunc(*path, unicode.IsControl) { // as in "img\new.png"
			return fmt.Errorf(`%s: the path %q has a \ in it; write / in paths, also on Windows`, j.config, *path)
		}
		if *path != "" && !filepath.IsAbs(*path) {
			*path = filepath.Join(filepath.Dir(j.config), *path)
		}
	}
	for field, flag := range reflect.ValueOf(&j.settings).Elem().Fields() {
		if flag.IsZero() {
			flag.Set(reflect.ValueOf(s).FieldByIndex(field.Index))
		}
	}
	return nil
}

func settingsFault(name, text string, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		var keys []string
		for field := range reflect.TypeFor[settings]().Fields() {
			keys = append(keys, field.Tag.Get("toml"))
		}
		line, _ := unknown.Errors[0].Position()
		return fmt.Errorf("%s:%d: there is no setting %q; use one of: %s", name, line, strings.Join(unknown.Errors[0].Key(), "."), strings.Join(keys, ", "))
	}
	if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := syntax.Position()
		name = fmt.Sprintf("%s:%d", name, line)
		if lines := strings.Split(text, "\n"); line <= len(lines) && strings.ContainsAny(lines[line-1], "“”„«»‘’\u00a0") {
			err = errors.New("the line has a word processor's quotation marks or spaces, so type it again in a plain editor such as Notepad")
		}
	}
	return fmt.Errorf(`%s: %w; write name = "text", and / in paths`, name, err)
}
