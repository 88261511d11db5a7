package publish

import (
	"errors"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"

	"kazalka/site/internal/manifest"
)

// ReadManifest returns that of the site in a folder, or the zero Manifest if the folder has none.
func ReadManifest(dir string) (*manifest.Manifest, error) {
	name := filepath.Join(dir, manifest.Name)
	if !exists(name) {
		return new(manifest.Manifest), nil
	}
	text, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	return manifest.Parse(name, text)
}

// ReadEarlier returns a file of the earlier site, or nil if it has no such file. Call it before Commit.
func (f *Folder) ReadEarlier(path string) ([]byte, error) {
	if !f.Earlier.Has(path) {
		return nil, nil
	}
	return readIfThere(filepath.Join(f.dir, path))
}

// ReadStaged returns a new or changed file that waits for Commit, or nil if there is no such file.
func (f *Folder) ReadStaged(path string) ([]byte, error) {
	return readIfThere(filepath.Join(f.staging, path))
}

func readIfThere(name string) ([]byte, error) {
	text, err := os.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return text, err
}

// Foreign yields the files and links in the folder that are not the site's, and get published with it.
// It passes over the files of Git and of hosts, and other sites of ours. Call it before Commit.
func (f *Folder) Foreign() iter.Seq[string] {
	return func(yield func(string) bool) {
		_ = fs.WalkDir(os.DirFS(f.dir), ".", func(path string, entry fs.DirEntry, err error) error {
			// What cannot be listed cannot be published either.
			if err != nil || path == "." || f.Earlier.Has(path) {
				return nil
			}
			name := filepath.Join(f.dir, path)
			passedOver := path == manifest.Name || slices.Contains(hostFiles, path)
			if entry.IsDir() {
				isOtherSite := exists(filepath.Join(name, manifest.Name))
				if passedOver || isOtherSite {
					return fs.SkipDir
				}
				return nil
			}
			if !passedOver && !yield(name) {
				return fs.SkipAll
			}
			return nil
		})
	}
}

func exists(name string) bool {
	_, err := os.Lstat(name)
	return err == nil
}
