package overlay

import (
	"io/fs"
	"path"
	"slices"
)

// A group is files that work only with those of the same version: the scripts
// of a folder, and the pages that are nothing without them.
type group struct {
	folder string
	others []string
}

var groups = []*group{
	{folder: "site"},
	{folder: "preview", others: []string{"preview/display.html", "preview/workbench.css", "preview/workbench.html"}},
}

func groupOf(name string) *group {
	for _, g := range groups {
		if path.Dir(name) == g.folder && path.Ext(name) == ".js" || slices.Contains(g.others, name) {
			return g
		}
	}
	return nil
}

// A groupState names the release that a group has gone back to. That is nil if it has not.
type groupState struct{ release fs.FS }

func (f *Folder) releaseOf(g *group) fs.FS {
	state, known := f.groups[g]
	if !known {
		for _, name := range slices.Concat(f.Glob(g.folder+"/*.js"), g.others) {
			if file, release, err := f.resolve(name); err == nil && file.State == Earlier {
				state.release = release
				break
			}
		}
		f.groups[g] = state
	}
	return state.release
}

// withinGroup returns the text of a file that suits its group. origin is the release that the user edited it from.
func (f *Folder) withinGroup(g *group, name string, file File, origin fs.FS) File {
	release := f.releaseOf(g)
	if release == nil {
		return file
	}
	present, missing := f.ReadBuiltIn(name)
	released, _ := readText(release, name) // a script that came later is empty
	switch {
	case missing != nil || released == present:
		return file
	case file.State == BuiltIn:
		return File{released, Released}
	case origin == nil:
		return File{released, SetAside}
	}
	if original, _ := readText(origin, name); original != released {
		return File{released, SetAside}
	}
	own, _ := readText(f.own, name) // it was read before
	return File{own, Earlier}
}
