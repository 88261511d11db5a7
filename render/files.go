package render

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"

	"kazalka/render/internal/localefile"
	"kazalka/render/internal/overlay"
	"kazalka/render/message"
)

// DecodeText returns a template, settings or Markdown file as plain UTF-8 with
// Unix line ends, however a Windows editor saved it. name is for the error.
//
// Deprecated: It serves Kazalka's own packages, which decode every file that they are given.
func DecodeText(name string, data []byte) (string, error) {
	text, fault := localefile.Decode(name, data)
	if fault != nil {
		return "", worded(fault)
	}
	return text, nil
}

// worded makes a message of a fault in a user's file. Other errors stay as they are.
func worded(err error) error {
	if fault, ok := errors.AsType[*localefile.Fault](err); ok {
		return message.New("file.unreadable", "cause", fault)
	}
	return err
}

// Asset returns a file of the templates folder, such as a style sheet.
func (r *Renderer) Asset(name string) (string, error) {
	file, err := r.files.Read(name)
	return file.Text, worded(err)
}

// JoinAssets returns the scripts or style sheets of a page, one after another. If the user has
// edited a script of an earlier version, it returns that version's scripts in their place.
func (r *Renderer) JoinAssets(names ...string) (string, error) {
	text, err := r.files.Join(names...)
	return text, worded(err)
}

// TemplateNotes returns a message for each of the user's files whose edits, made for an earlier version,
// could not be merged into the present file. These are notes, not faults: the output is still made.
// If folders such as "site" or "." are given, only their files count.
func (r *Renderer) TemplateNotes(folders ...string) (notes []error) {
	states := r.files.Outdated()
	for _, name := range slices.Sorted(maps.Keys(states)) {
		if len(folders) > 0 && !slices.Contains(folders, path.Dir(name)) {
			continue
		}
		switch {
		case states[name] == overlay.SetAside:
			notes = append(notes, message.New("template.set-aside", "file", name))
		case path.Ext(name) == ".js":
			notes = append(notes, message.New("template.earlier-script", "file", name))
		default:
			notes = append(notes, message.New("template.earlier", "file", name))
		}
	}
	return notes
}

// OwnTemplates returns the user's own templates, or nil.
//
// Deprecated: It serves Kazalka's own packages. Keep the [Options.Templates] that you gave to [New].
func (r *Renderer) OwnTemplates() fs.FS { return r.own }
