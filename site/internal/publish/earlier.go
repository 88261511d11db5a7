package publish

import (
	"bytes"
	"errors"
	"io/fs"
	"iter"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// Earlier yields the paths of the earlier site's files. Call it before Commit.
func (p *Folder) Earlier() iter.Seq[string] { return maps.Keys(p.owned) }

// Had reports whether the earlier site has that file. Call it before Commit.
func (p *Folder) Had(path string) bool { return p.owned[path] }

// ReadEarlier gives a file of the earlier site to use, which must not keep the text.
// If there is no such file, use is not called.
func (p *Folder) ReadEarlier(path string, use func(text []byte)) error {
	if !p.owned[path] {
		return nil
	}
	return read(filepath.Join(p.dir, path), use)
}

// ReadStaged is ReadEarlier for a new or changed file that waits for Commit.
func (p *Folder) ReadStaged(path string, use func(text []byte)) error {
	return read(filepath.Join(p.staging, path), use)
}

var texts = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func read(name string, use func([]byte)) error {
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	text := texts.Get().(*bytes.Buffer)
	defer texts.Put(text)
	text.Reset()
	if _, err = text.ReadFrom(file); err == nil {
		use(text.Bytes())
	}
	return err
}

// Keep makes a file of the earlier site one of the new site, as it is.
func (p *Folder) Keep(path string) {
	if info, err := os.Stat(filepath.Join(p.dir, path)); err == nil {
		p.add(File{Path: path, Size: info.Size()})
	}
}

// Rewrite gives a staged file other content. If that is the earlier site's, the earlier file stays untouched.
func (p *Folder) Rewrite(path string, data []byte) error {
	if p.numbers == nil {
		p.numbers = make(map[string]int, len(p.files))
		for i, f := range p.files {
			p.numbers[f.Path] = i
		}
	}
	file := &p.files[p.numbers[path]]
	file.Size = int64(len(data))
	if file.Staged = !p.published.holds(path, data); file.Staged {
		return p.staged.writeFile(path, data)
	}
	return os.Remove(filepath.Join(p.staging, path))
}

// Foreign yields the files and links in the folder that are not the site's, and get published with it.
// It passes over the files of Git and of hosts, and other sites of ours. Call it before Commit.
func (p *Folder) Foreign() iter.Seq[string] {
	return func(yield func(string) bool) {
		_ = fs.WalkDir(os.DirFS(p.dir), ".", func(path string, entry fs.DirEntry, err error) error {
			if err != nil || path == "." || p.owned[path] { // what cannot be listed cannot be published either
				return nil
			}
			name := filepath.Join(p.dir, path)
			passed := path == manifestName || slices.Contains(hostFiles, path)
			switch {
			case entry.IsDir() && (passed || exists(filepath.Join(name, manifestName))):
				return fs.SkipDir
			case !entry.IsDir() && !passed && !yield(name):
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
