package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
	"kazalka/site"
)

// settings are what the file of --config may say. Users keep such files, so no key may go.
type settings struct {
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
	Workbench    string                      `toml:"workbench"`
}

// A textOrNumber takes 200 as well as "200".
type textOrNumber string

func (t *textOrNumber) UnmarshalText(text []byte) error {
	*t = textOrNumber(text)
	return nil
}

func (s *settings) siteOptions() site.Options {
	return site.Options{
		Title: s.Title, Institution: s.Institution, Logo: s.Logo, Licence: s.Licence, LicenceURL: s.LicenceURL,
		BaseURL: s.BaseURL, Layout: s.Layout, Packs: s.Packs, Pages: s.Pages, MaxRemoved: string(s.MaxRemoved),
		Languages: s.Languages, Translations: s.Translations, CleanURLs: s.CleanURLs, Colour: s.Colour, ExtraCSS: s.ExtraCSS,
		CatalogueURL: s.CatalogueURL,
	}
}

// readSettings fills in what the flags left empty, and chooses the language of messages.
func (j *job) readSettings() error {
	s, err := readSettingsFile(j.config)
	if err != nil {
		j.Messages = cmp.Or(j.Messages, s.Messages)
		_ = j.loadMessages() // the fault in the settings is the one to report
		return err
	}
	if len(s.Languages) > 0 && j.Language != "" { // the flag chooses the site's first language
		s.Languages = append([]string{j.Language}, s.Languages...)
	} else if len(s.Languages) > 0 {
		s.Language = cmp.Or(s.Language, s.Languages[0])
	}
	for field, flag := range reflect.ValueOf(&j.settings).Elem().Fields() {
		if flag.IsZero() {
			flag.Set(reflect.ValueOf(s).FieldByIndex(field.Index))
		}
	}
	return j.loadMessages()
}

// noteUnusedSettings tells of a settings file that the user has probably forgotten to name.
func (j *job) noteUnusedSettings() {
	const usual = "site.toml"
	if info, err := os.Stat(usual); j.config == "" && err == nil && !info.IsDir() {
		j.tell("note", message.New("site.settings-unused", "file", usual))
	}
}

// readSettingsFile returns, with an error, what it could read. The name "" gives no settings.
func readSettingsFile(name string) (s settings, err error) {
	if name == "" {
		return s, nil
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return s, message.New("command.flag-fault", "flag", "--config", "cause", plainly(err))
	}
	text, err := render.DecodeText(name, data)
	if err != nil {
		return s, err
	}
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&s); err != nil {
		return s, settingsFault(name, text, err)
	}
	if err := errors.Join(authority.CheckOptions{Off: s.RulesOff}.Validate(), s.privacy().Validate(), s.siteOptions().Validate()); err != nil {
		return s, message.New("command.file-fault", "file", name, "cause", err)
	}
	for _, path := range []*string{&s.Templates, &s.Logo, &s.Pages, &s.ExtraCSS, &s.Workbench} {
		if strings.ContainsFunc(*path, unicode.IsControl) { // as in "img\new.png"
			return s, message.New("settings.backslash", "file", name, "path", strconv.Quote(*path))
		}
		if *path != "" && !filepath.IsAbs(*path) {
			*path = filepath.Join(filepath.Dir(name), *path)
		}
	}
	return s, nil
}

// noBreakSpaces look like spaces, and TOML allows them only inside quotation marks.
const noBreakSpaces = "\u00a0\u2007\u202f"

func settingsFault(name, text string, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		return unknownSetting(name, &unknown.Errors[0])
	}
	syntax, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return message.New("settings.syntax", "place", name, "cause", err)
	}
	number, _ := syntax.Position()
	if lines := strings.Split(text, "\n"); number <= len(lines) {
		switch unquoted := quotedText.ReplaceAllString(lines[number-1], ""); {
		case strings.ContainsAny(unquoted, "“”„«»‘’"):
			err = message.New("settings.typographic-quotes")
		case strings.ContainsAny(unquoted, noBreakSpaces):
			return message.New("file.no-break-space", "file", name, "line", number)
		}
	}
	return message.New("settings.syntax", "place", fmt.Sprintf("%s:%d", name, number), "cause", err)
}

// unknownSetting tells a misspelt key from one that was added at the end of the file, and so fell into a table.
func unknownSetting(file string, fault *toml.DecodeError) error {
	line, _ := fault.Position()
	key, known := fault.Key(), keysOf[settings]()
	if len(key) > 2 && key[0] == "translations" {
		if slices.Contains(known, key[2]) {
			return message.New("settings.misplaced", "file", file, "line", line, "name", key[2], "table", key[0]+"."+key[1])
		}
		known = keysOf[site.Translation]()
	}
	return message.New("settings.unknown", "file", file, "line", line,
		"name", strings.Join(key, "."), "names", strings.Join(known, ", "))
}

// keysOf lists the keys of the TOML table that fills a T.
func keysOf[T any]() (keys []string) {
	for field := range reflect.TypeFor[T]().Fields() {
		keys = append(keys, cmp.Or(field.Tag.Get("toml"), strings.ToLower(field.Name)))
	}
	return keys
}

// quotedText matches a TOML string or comment, in which any character may stand.
var quotedText = regexp.MustCompile(`"[^"]*"|'[^']*'|#.*`)
