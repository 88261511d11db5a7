package extension

import (
	"bytes"
	"cmp"
	"encoding/json"
	"path"
	"reflect"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"kazalka/render"
	"kazalka/render/message"
	"kazalka/render/workbench"
	"kazalka/site/settings"
)

// The page keeps its settings as JSON, under the keys of site.toml. They are written as
// TOML and parsed before each use, so that they mean just what the saved file means to the command.

const settingsName = "site.toml"

// A form is what the page sends with each request about the site.
type form struct {
	settings.File
	text []byte // of site.toml
	logo []byte // nil unless the picture that File names has been dropped
}

func readForm(q *workbench.Question) (*form, error) {
	var sent struct {
		Settings map[string]any
		Pictures map[string][]byte // by name, since a browser does not tell a file's folder
	}
	decoder := json.NewDecoder(bytes.NewReader(q.Body))
	decoder.UseNumber() // or 8192 would be written as 8192.0
	if err := decoder.Decode(&sent); err != nil {
		return nil, unknownRequest(q)
	}
	var text bytes.Buffer
	if err := toml.NewEncoder(&text).SetMarshalJSONNumbers(true).Encode(sent.Settings); err != nil {
		return nil, err
	}
	file, err := settings.Parse(settingsName, text.Bytes())
	return &form{File: file, text: text.Bytes(), logo: sent.Pictures[path.Base(file.Logo)]}, err
}

// saveSettings gives the form as site.toml.
func saveSettings(q *workbench.Question) (any, error) {
	f, err := readForm(q)
	if err != nil {
		return nil, err
	}
	return f.text, nil
}

// openSettings gives the settings of the dropped file with the parameter "name", or without one those of the start.
func openSettings(q *workbench.Question, file settings.File) (_ any, err error) {
	if q.Query.Has("name") {
		file, err = settings.Parse(q.Query.Get("name"), q.Body)
		if err != nil {
			return nil, err
		}
	}
	file.Logo = strings.ReplaceAll(file.Logo, `\`, "/")
	file.Language, err = localeTag(q.Renderer, file.Language)
	if err != nil {
		return nil, err
	}
	file.Languages = append([]string(nil), file.Languages...) // those of the start are shared
	for i, name := range file.Languages {
		file.Languages[i], err = localeTag(q.Renderer, name)
		if err != nil {
			return nil, err
		}
	}
	return byKey(reflect.ValueOf(file)), nil
}

// localeTag returns the tag under which the form lists a language, such as "sl" for "slv". It keeps "" as it is.
func localeTag(r *render.Renderer, language string) (string, error) {
	if language == "" {
		return "", nil
	}
	translated, err := r.WithLanguage(language)
	if err != nil {
		return "", err
	}
	return translated.Language(), nil
}

// byKey returns settings as JSON is to hold them: each table under its keys of TOML, without the empty values.
func byKey(value reflect.Value) any {
	table := map[string]any{}
	switch value.Kind() {
	case reflect.Struct:
		for field, member := range value.Fields() {
			if !member.IsZero() {
				table[cmp.Or(field.Tag.Get("toml"), strings.ToLower(field.Name))] = byKey(member)
			}
		}
	case reflect.Map:
		for key, member := range value.Seq2() {
			table[key.String()] = byKey(member)
		}
	default:
		return value.Interface()
	}
	return table
}

// checkSettings fails if a setting is malformed. Otherwise it tells why
// no zip can be made, if so, and which settings the zip would be made without.
func checkSettings(q *workbench.Question) (any, error) {
	f, err := readForm(q)
	if err != nil {
		return nil, err
	}
	notes := map[string]string{"refusal": "", "unread": ""}
	if err := f.refusal(q.File.Len()); err != nil {
		notes["refusal"] = q.Messages.Text(err)
	}
	if unread := f.dropOtherFiles(); unread != nil {
		notes["unread"] = q.Messages.Say("workbench.settings-unread", "names", strings.Join(unread, ", "))
	}
	return notes, nil
}

// mostRecords is the limit of a site in a zip, which a browser must hold in its memory.
const mostRecords = 20_000

// refusal returns why the site of that many records cannot be made, or nil.
func (f *form) refusal(records int) error {
	const command = "render site export.mrc --config " + settingsName + " -o public"
	switch {
	case records > mostRecords:
		return message.New("workbench.site-too-large", "count", mostRecords, "command", command)
	case f.Logo != "" && f.logo == nil:
		return message.New("workbench.logo-missing", "name", path.Base(f.Logo))
	}
	return nil
}

// dropOtherFiles empties the settings that name a file or folder, but for the logo, and returns
// what they named. A page cannot read those, and the server must read no path that a page gives it.
func (f *form) dropOtherFiles() (names []string) {
	for _, setting := range f.Paths() {
		if *setting != "" && setting != &f.Logo {
			names = append(names, *setting)
			*setting = ""
		}
	}
	return names
}
