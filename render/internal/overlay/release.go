package overlay

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"slices"
	"strings"
)

// A release is the templates of an earlier version.
type release struct {
	files   fs.FS
	scripts []string // in the order in which it joined them
}

// text returns one of the release's files. ok is false if it had no such file.
func (r *release) text(name string) (text string, ok bool) {
	text, err := readText(r.files, name)
	return text, err == nil
}

// openReleases returns the releases in the folder "releases" of archives, the newest first.
func openReleases(archives fs.FS) (all []*release) {
	for number := 1; ; number++ {
		r, err := openRelease(archives, number)
		if err != nil {
			slices.Reverse(all)
			return all
		}
		all = append(all, r)
	}
}

func openRelease(archives fs.FS, number int) (*release, error) {
	scripts, err := readText(archives, fmt.Sprintf("releases/%d.txt", number))
	if err != nil {
		return nil, err
	}
	data, err := fs.ReadFile(archives, fmt.Sprintf("releases/%d.zip", number))
	if err != nil {
		return nil, err
	}
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	return &release{files, strings.Fields(scripts)}, nil
}

// lastReleased returns a file as the newest release that had it.
func (f *Folder) lastReleased(name string) (text string, ok bool) {
	for _, r := range f.releases() {
		if text, ok := r.text(name); ok {
			return text, true
		}
	}
	return "", false
}

// wasReleasedAs reports whether some release had a file with exactly this text.
func (f *Folder) wasReleasedAs(name, text string) bool {
	return slices.ContainsFunc(f.releases(), func(r *release) bool {
		released, ok := r.text(name)
		return ok && released == text
	})
}
