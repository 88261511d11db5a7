// Package overlay lays a user's folder of templates over the built-in ones.
//
// The folder is usually a copy of the templates of some version, with a few
// edits. The edits are kept, and all else follows the present version:
//
//   - A file that was not edited gives way. So does each such key of a locale.
//   - An edit to an earlier template or style sheet is merged into the present one.
//     A template in which both changed the same lines is used as the user has it.
//   - Scripts call each other, so they are never merged. An edit to an earlier
//     one takes its whole group back to that release.
//
// Nothing is written to the folder.
package overlay

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"kazalka/render/internal/localefile"
	"kazalka/templates"
)

// A Folder is the built-in files with a user's over them. It is safe for concurrent use.
type Folder struct {
	own      fs.FS // may be nil
	builtIn  fs.FS
	releases func() []fs.FS // the newest first
	origins  func() map[string]string

	mutex  sync.Mutex
	files  map[string]File
	groups map[*group]groupState
}

// A File is the text that is in effect for a name.
type File struct {
	Text  string
	State State
}

// A State tells where the text of a file comes from.
type State int

const (
	BuiltIn  State = iota // the user has no such file, or has not edited it
	Own                   // the user's own text
	Merged                // the user's edit of an earlier version, merged into the built-in text
	Earlier               // the user's edit of an earlier version, which could not be merged
	Released              // the text of the release that another file of its group comes from
	SetAside              // as Released, although the user has edited a later version
)

// New returns the built-in files with those of own over them. own may be nil.
func New(own fs.FS) *Folder { return newFolder(own, templates.FS, releases) }

func newFolder(own, builtIn fs.FS, releases func() []fs.FS) *Folder {
	return &Folder{
		own: own, builtIn: builtIn, releases: releases,
		origins: sync.OnceValue(func() map[string]string { return readOrigins(own) }),
		files:   map[string]File{}, groups: map[*group]groupState{},
	}
}

// HasOwn reports whether there is a user's folder at all.
func (f *Folder) HasOwn() bool { return f.own != nil }

// Glob lists the built-in and the user's files that match a pattern, in order.
func (f *Folder) Glob(pattern string) []string {
	names, _ := fs.Glob(f.builtIn, pattern) // fails only on a malformed pattern
	if f.own != nil {
		own, _ := fs.Glob(f.own, pattern)
		names = append(names, own...)
	}
	// Editors and macOS leave hidden files beside the real ones.
	names = slices.DeleteFunc(names, func(name string) bool { return strings.Contains("/"+name, "/.") })
	slices.Sort(names)
	return slices.Compact(names)
}

// ReadBuiltIn returns a file as the program has it.
func (f *Folder) ReadBuiltIn(name string) (string, error) { return readText(f.builtIn, name) }

// Read returns a template, style sheet or script.
func (f *Folder) Read(name string) (File, error) {
	if f.own == nil {
		text, err := f.ReadBuiltIn(name)
		return File{Text: text}, err
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if file, known := f.files[name]; known {
		return file, nil
	}
	file, release, err := f.resolve(name)
	if err != nil {
		return File{}, err
	}
	if g := groupOf(name); g != nil {
		file = f.withinGroup(g, name, file, release)
	}
	if path.Ext(name) == ".css" {
		file.Text = f.withEditsOfMovedRules(name, file.Text)
	}
	f.files[name] = file
	return file, nil
}

// Outdated returns the state of each of the user's files that is Earlier or SetAside.
func (f *Folder) Outdated() map[string]State {
	states := map[string]State{}
	if f.own == nil {
		return states
	}
	for _, name := range slices.Concat(f.Glob("*.*"), f.Glob("*/*.*")) {
		if _, err := fs.Stat(f.builtIn, name); err == nil {
			file, _ := f.Read(name) // a fault is reported where the file is used
			states[name] = file.State
		}
	}
	maps.DeleteFunc(states, func(_ string, s State) bool { return s != Earlier && s != SetAside })
	return states
}

// resolve looks at one file alone. It also returns the release that an edited file comes from, or nil.
func (f *Folder) resolve(name string) (File, fs.FS, error) {
	present, missing := f.ReadBuiltIn(name)
	own, err := readText(f.own, name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return File{Text: present}, nil, missing
	case err != nil || missing != nil:
		return File{own, Own}, nil, err
	case own == present || f.origins()[name] == templates.Digest(own):
		return File{Text: present}, nil, nil
	}
	release, original := f.originOf(name, own, present)
	switch {
	case release == nil:
		return File{own, Own}, nil, nil
	case own == original:
		return File{Text: present}, nil, nil
	}
	switch path.Ext(name) {
	case ".css":
		return File{f.mergeStyleSheet(name, release, original, own, present), Merged}, release, nil
	case ".html", ".tmpl":
		if merged, ok := mergeTemplate(original, own, present); ok {
			return File{merged, Merged}, release, nil
		}
	}
	return File{own, Earlier}, release, nil
}

func readText(fsys fs.FS, name string) (string, error) {
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return "", err
	}
	text, fault := localefile.Decode(name, data)
	if fault != nil {
		return "", fault
	}
	return text, nil
}
