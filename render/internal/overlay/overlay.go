// Package overlay takes a user's folder of templates, and gives the text that is in effect for each file.
//
// The folder is usually a copy of the templates of some version, with a few
// edits. The edits are kept, and all else follows the present version:
//
//   - A file that was not edited gives way. So does each such key of a locale.
//   - An edit to an earlier template or style sheet is merged into the present one.
//     A template in which both changed the same lines is used as the user has it.
//     An edited rule is followed into the style sheet that has it now.
//   - Scripts call each other, so they are never merged. An edit to an earlier
//     one takes its whole group back to that release.
//
// Nothing is written to the folder.
package overlay

import (
	"errors"
	"io/fs"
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
	releases func() []*release        // the newest first
	origins  func() map[string]string // see readOrigins

	mutex  sync.Mutex
	files  map[string]File
	groups map[*group]*release // nil for a group that has not gone back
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
func New(own fs.FS) *Folder { return newFolder(own, templates.FS, releasesFor(own)) }

func newFolder(own, builtIn fs.FS, releases func() []*release) *Folder {
	return &Folder{
		own: own, builtIn: builtIn, releases: releases,
		origins: sync.OnceValue(func() map[string]string { return readOrigins(own) }),
		files:   map[string]File{},
		groups:  map[*group]*release{},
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

func (f *Folder) isBuiltIn(name string) bool {
	_, err := fs.Stat(f.builtIn, name)
	return err == nil
}

// Read returns a template, style sheet or script. A retired file, which only earlier
// versions had, can still be read, since a user's template may ask for it.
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
	alone, err := f.resolve(name)
	if err != nil {
		return File{}, err
	}
	file := alone.File
	if r := f.releaseOf(name); r != nil {
		file = f.asOfRelease(r, name, alone)
	}
	if path.Ext(name) == ".css" {
		file.Text = f.withMovedEdits(name, file.Text)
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
		if _, err := f.ourText(name); err != nil { // such as a logo
			continue
		}
		file, _ := f.Read(name) // a fault is reported where the file is used
		if file.State == Earlier || file.State == SetAside {
			states[name] = file.State
		}
	}
	return states
}

// ourText returns a built-in file, or a retired one as it was last released.
func (f *Folder) ourText(name string) (string, error) {
	text, err := f.ReadBuiltIn(name)
	if err == nil {
		return text, nil
	}
	if text, ok := f.lastReleased(name); ok {
		return text, nil
	}
	return "", err
}

// A resolved file is what is in effect for a name, before its group or other style sheets are considered.
type resolved struct {
	File

	// These are set for a file that the user has edited.
	own      string
	original string   // the text that the user started from
	origin   *release // the newest that had that text; nil if it is the present one
}

// isEditOf reports whether the user has edited the file, starting from the text that it had in a release.
func (file *resolved) isEditOf(r *release, name string) bool {
	released, ok := r.text(name)
	return file.State != BuiltIn && ok && released == file.original
}

// resolve compares the user's copy of one file with its versions, and merges the edits if it can.
func (f *Folder) resolve(name string) (resolved, error) {
	ours, missing := f.ourText(name)
	unedited := resolved{File: File{ours, BuiltIn}}
	own, err := readText(f.own, name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return unedited, missing
	case err != nil:
		return resolved{}, err
	case missing != nil:
		return resolved{File: File{own, Own}}, nil
	case own == ours || f.wasWrittenAs(name, own):
		return unedited, nil
	}

	present, _ := f.ReadBuiltIn(name) // a retired file is empty
	origin, original := f.originOf(name, own, present)
	if origin == nil {
		return resolved{File: File{own, Own}, own: own, original: present}, nil
	}
	if own == original {
		return unedited, nil
	}
	file := resolved{File: File{own, Earlier}, own: own, original: original, origin: origin}
	switch path.Ext(name) {
	case ".css":
		merged := newStyleEdit(original, own).merge(parseSheet(ours), f.movedFrom(origin, name))
		file.File = File{merged.String(), Merged}
	case ".html", ".tmpl":
		if merged, ok := mergeTemplate(original, own, present); ok {
			file.File = File{merged, Merged}
		}
	}
	return file, nil
}

// readText reads a file however an editor saved it.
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
