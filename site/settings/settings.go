// Package settings reads a settings file, such as site.toml. Its text goes in, and the options
// for a site and for privacy come out. The command and the workbench both read settings with it.
package settings

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
	"kazalka/site"
)

// A File is what a settings file may say; docs/settings.md explains each key.
// Users keep such files, so no key may go.
type File struct {
	Language    string       `toml:"language"`
	Messages    string       `toml:"messages"`
	Style       string       `toml:"style"`
	Templates   string       `toml:"templates"`
	Title       string       `toml:"title"`
	Institution string       `toml:"institution"`
	Logo        string       `toml:"logo"`
	Licence     string       `toml:"licence"`
	LicenceURL  string       `toml:"licence_url"`
	BaseURL     string       `toml:"base_url"`
	Layout      string       `toml:"layout"`
	Packs       int          `toml:"packs"`
	Pages       string       `toml:"pages"`
	Browser     string       `toml:"browser"`
	MaxRemoved  textOrNumber `toml:"max_removed"`
	RulesOff    []string     `toml:"rules_off"`

	Private        []string `toml:"private"`
	Public         []string `toml:"public"`
	HideSuppressed bool     `toml:"hide_suppressed"`

	Languages    []string                    `toml:"languages"`
	Translations map[string]site.Translation `toml:"translations"`
	CleanURLs    bool                        `toml:"clean_urls"`
	Colour       string                      `toml:"colour"`
	ExtraCSS     string                      `toml:"extra_css"`
	CatalogueURL string                      `toml:"catalogue_url"`
	Feedback     string                      `toml:"feedback"`
	Download     bool                        `toml:"download"`
	Workbench    string                      `toml:"workbench"`
}

// A textOrNumber takes 200 as well as "200".
type textOrNumber string

func (t *textOrNumber) UnmarshalText(text []byte) error {
	*t = textOrNumber(text)
	return nil
}

// Parse reads and validates the content of a settings file, which errors call name. With an error,
// it still returns what it could read. Paths are left as they are written.
func Parse(name string, data []byte) (File, error) {
	var f File
	text, err := render.DecodeText(name, data)
	if err != nil {
		return f, err
	}
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&f); err != nil {
		return f, explain(name, text, err)
	}
	if err := f.Validate(); err != nil {
		return f, message.New("command.file-fault", "file", name, "cause", err)
	}
	for _, path := range f.Paths() {
		// In "img\new.png", TOML reads \n as a line break.
		if strings.ContainsFunc(*path, unicode.IsControl) {
			return f, message.New("settings.backslash", "file", name, "path", message.Quote(*path))
		}
	}
	return f, nil
}

// Validate reports each value that is malformed or unknown.
func (f *File) Validate() error {
	rules := authority.CheckOptions{Off: f.RulesOff}
	return errors.Join(rules.Validate(), f.Privacy().Validate(), f.SiteOptions().Validate())
}

// Paths points to the settings that name a file or folder, relative to the settings file.
func (f *File) Paths() []*string {
	return []*string{&f.Templates, &f.Logo, &f.Pages, &f.ExtraCSS, &f.Workbench}
}

// DisplayLanguage returns the setting language, or else the site's first language. It may be empty.
func (f *File) DisplayLanguage() string {
	if f.Language == "" && len(f.Languages) > 0 {
		return f.Languages[0]
	}
	return f.Language
}

// SiteLanguage returns the site's first language, which also chooses its punctuation. It may be empty.
func (f *File) SiteLanguage() string {
	if len(f.Languages) > 0 {
		return f.Languages[0]
	}
	return f.Language
}

// Privacy returns what the library keeps private or makes public.
func (f *File) Privacy() authority.Privacy {
	return authority.Privacy{Private: f.Private, Public: f.Public, HideSuppressed: f.HideSuppressed}
}

// SiteOptions returns the settings that describe the site.
func (f *File) SiteOptions() site.Options {
	return site.Options{
		Title: f.Title, Institution: f.Institution, Logo: f.Logo, Licence: f.Licence, LicenceURL: f.LicenceURL,
		BaseURL: f.BaseURL, Layout: f.Layout, Packs: f.Packs, Pages: f.Pages, MaxRemoved: string(f.MaxRemoved),
		Languages: f.Languages, Translations: f.Translations, CleanURLs: f.CleanURLs, Colour: f.Colour,
		ExtraCSS: f.ExtraCSS, CatalogueURL: f.CatalogueURL, Feedback: f.Feedback, Download: f.Download,
		PublicPrivacy: f.Privacy(), Settings: f.inUse(),
	}
}

// notLost are the keys that a site does not lose in a build without settings:
// its folder keeps them, or they have no part in it.
var notLost = []string{
	"layout", "packs", "private", "hide_suppressed", "max_removed", "messages", "browser", "rules_off",
}

// inUse lists the other keys that have a value.
func (f *File) inUse() (keys []string) {
	whole := *f
	whole.Language = f.DisplayLanguage()
	for field, value := range reflect.ValueOf(whole).Fields() {
		if key := field.Tag.Get("toml"); !value.IsZero() && !slices.Contains(notLost, key) {
			keys = append(keys, key)
		}
	}
	return keys
}
