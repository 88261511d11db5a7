package workbench

import (
	"encoding/json"
	"io/fs"
	"path"

	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/marc"
)

// pictures are those that were dropped on the page, by name.
// A browser does not tell a dropped file's folder, so any folder will do.
type pictures map[string][]byte

func (p pictures) Open(string) (fs.File, error) { return nil, fs.ErrNotExist }

func (p pictures) ReadFile(name string) ([]byte, error) {
	if data, found := p[path.Base(name)]; found {
		return data, nil
	}
	return nil, fs.ErrNotExist
}

// handout makes the page of a handout, or with the parameter "answers" its key.
func (r *request) handout() (any, error) {
	var source struct {
		Name, Text string
		Pictures   pictures
	}
	if err := json.Unmarshal(r.body, &source); err != nil {
		return nil, r.unknownRequest()
	}
	warnings := []mark{}
	o := handout.Options{
		Render:   r.options.Render,
		Pictures: source.Pictures,
		Answers:  r.query.Get("answers") != "",
		Messages: r.catalog,
	}
	o.MissingPicture = func(name string) string { return r.catalog.Say("workbench.drop-picture", "name", name) }
	o.Warn = func(e *marc.Error) {
		warnings = append(warnings, mark{e.Place.Line, "warning", r.catalog.Text(e.Err)})
	}
	// A document that names no language is printed in the workbench's.
	o.Render.Census = authority.Census{Languages: map[string]int{r.language: 1}}
	if against := r.against(); against != nil {
		o.Records = against.file
	}
	page, err := handout.Page(source.Name, []byte(source.Text), o)
	return map[string]any{"html": string(page), "marks": warnings}, err
}
