package overlay

import (
	"path"
	"slices"
	"strings"
)

// A group is files that work only with those of the same version: the scripts of a
// folder, and the pages that are nothing without them. If the user has edited one
// of them as a release had it, the whole group goes back to that release.
type group struct {
	folder string
	others []string // its files that are not scripts
}

var groups = []*group{
	{folder: "site"},
	{folder: "preview", others: []string{
		"preview/display.html", "preview/export.css", "preview/export.html", "preview/lookup.html",
		"preview/workbench.css", "preview/workbench.html",
	}},
}

// groupOf returns nil for a file that belongs to no group.
func groupOf(name string) *group {
	for _, g := range groups {
		if g.hasScript(name) || slices.Contains(g.others, name) {
			return g
		}
	}
	return nil
}

func (g *group) hasScript(name string) bool {
	return path.Dir(name) == g.folder && path.Ext(name) == ".js"
}

// releaseOf returns the release that a file's group has gone back to, or nil. The caller holds the mutex.
func (f *Folder) releaseOf(name string) *release {
	g := groupOf(name)
	if g == nil {
		return nil
	}
	if _, isKnown := f.groups[g]; !isKnown {
		f.groups[g] = f.chooseRelease(g)
	}
	return f.groups[g]
}

// chooseRelease returns nil unless the user has an edit that needs a release. One text of a file may have
// stood in several, so of those it takes the one that suits most of the edits, and then the newest.
func (f *Folder) chooseRelease(g *group) (chosen *release) {
	isNeeded := map[*release]bool{}
	suited := map[*release]int{}
	for _, name := range slices.Concat(f.Glob(g.folder+"/*.js"), g.others) {
		file, err := f.resolve(name)
		if err != nil { // it is reported where the file is read
			continue
		}
		for _, r := range f.releases() {
			if file.isEditOf(r, name) {
				suited[r]++
				isNeeded[r] = isNeeded[r] || file.State == Earlier
			}
		}
	}
	for _, r := range f.releases() {
		if isNeeded[r] && suited[r] > suited[chosen] {
			chosen = r
		}
	}
	return chosen
}

// asOfRelease returns the text of a file whose group has gone back to a release.
func (f *Folder) asOfRelease(r *release, name string, file resolved) File {
	released, wasReleased := r.text(name) // a script that came later is empty
	present, missing := f.ReadBuiltIn(name)
	isUsersAlone := missing != nil && !wasReleased && file.State == Own
	switch {
	case isUsersAlone, missing == nil && released == present:
		return file.File
	case file.State == BuiltIn:
		return File{released, Released}
	case file.isEditOf(r, name):
		return File{file.own, Earlier}
	}
	return File{released, SetAside}
}

// Join returns some scripts or style sheets, one after another. If the scripts have gone back to a release,
// it returns those of that release in their order, since some may have been split or renamed since.
func (f *Folder) Join(names ...string) (string, error) {
	var joined strings.Builder
	for _, name := range f.withReleasedScripts(names) {
		file, err := f.Read(name)
		if err != nil {
			return "", err
		}
		joined.WriteString(file.Text)
	}
	return joined.String(), nil
}

// withReleasedScripts replaces the scripts of a group that has gone back by the list of its release.
func (f *Folder) withReleasedScripts(names []string) (replaced []string) {
	if f.own == nil {
		return names
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, name := range names {
		r := f.releaseOf(name)
		if r == nil || !slices.Contains(r.scripts, name) {
			replaced = append(replaced, name)
			continue
		}
		for _, script := range r.scripts {
			if groupOf(script) == groupOf(name) && !slices.Contains(replaced, script) {
				replaced = append(replaced, script)
			}
		}
	}
	return replaced
}
