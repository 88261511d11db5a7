package main

import (
	"cmp"
	"os"
	"path/filepath"
	"reflect"

	"kazalka/render/message"
	sitesettings "kazalka/site/settings"
)

// settings are what the file of --config may say.
type settings = sitesettings.File

// readSettings fills in what the flags left empty, and chooses the language of messages.
func (j *job) readSettings() error {
	s, err := readSettingsFile(j.config)
	if err != nil {
		j.Messages = cmp.Or(j.Messages, s.Messages)
		_ = j.loadMessages() // the fault in the settings is the one to report
		return err
	}
	s.Language = s.DisplayLanguage()
	if len(s.Languages) > 0 && j.Language != "" { // the flag chooses the site's first language
		s.Languages = append([]string{j.Language}, s.Languages...)
	}
	// The flags are fields of the same type as the file's settings, so a new setting needs no line here.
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
func readSettingsFile(name string) (settings, error) {
	if name == "" {
		return settings{}, nil
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return settings{}, message.New("command.flag-fault", "flag", "--config", "cause", plainly(err))
	}
	s, err := sitesettings.Parse(name, data)
	if err != nil {
		return s, err
	}
	for _, path := range s.Paths() {
		if *path != "" && !filepath.IsAbs(*path) {
			*path = filepath.Join(filepath.Dir(name), *path)
		}
	}
	return s, nil
}
