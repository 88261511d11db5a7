// Package publish puts the files of a site into a folder: all of them or none,
// without touching those that did not change, or those of others.
package publish

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"sync"

	"github.com/gofrs/flock"
)

// A Folder writes new and changed files to a staging folder, and moves them
// into the site only when all have been made.
type Folder struct {
	dir, staging string
	lock         *flock.Flock
	owned        map[string]bool // by the earlier site

	mutex sync.Mutex
	files []File
}

// A File is one of the site.
type File struct {
	Path string // with slashes
	Size int64
}

// Open refuses a folder that is not new, empty or an earlier site.
func Open(dir string) (*Folder, error) {
	if dir == "" {
		return nil, errors.New("name a folder for the site")
	}
	if _, err := readManifest(dir); err != nil { // before anything is made in another's folder
		return nil, err
	}
	work := filepath.Join(dir, workName)
	if err := os.MkdirAll(work, 0o777); err != nil {
		return nil, err
	}
	p := &Folder{dir: dir, staging: filepath.Join(work, "site"), lock: flock.New(filepath.Join(work, "lock"))}
	// The system frees a killed build's lock. Some network drives have no locks, and are used without.
	if locked, err := p.lock.TryLock(); err == nil && !locked {
		return nil, fmt.Errorf("another build is writing to %s; wait for it to end", dir)
	}
	var err error
	p.owned, err = readManifest(dir)
	if err = errors.Join(err, os.RemoveAll(p.staging), os.Mkdir(p.staging, 0o777)); err != nil {
		return nil, errors.Join(err, p.Close())
	}
	return p, nil
}

// Close removes what was not committed, and lets another build start.
func (p *Folder) Close() error {
	return errors.Join(os.RemoveAll(p.staging), p.lock.Unlock(), os.RemoveAll(filepath.Dir(p.staging)))
}

// Write is safe for concurrent use.
func (p *Folder) Write(path string, data []byte) error {
	p.mutex.Lock()
	p.files = append(p.files, File{path, int64(len(data))})
	p.mutex.Unlock()
	if p.owned[path] && holds(filepath.Join(p.dir, path), data) {
		return nil
	}
	return writeFile(p.staging+"/"+path, data)
}

// Earlier yields the paths of the earlier site's files. Call it before Commit.
func (p *Folder) Earlier() iter.Seq[string] { return maps.Keys(p.owned) }

// Files lists all that was written, changed or not.
func (p *Folder) Files() []File { return p.files }

// writeFile makes a file's folder only if it is found missing.
func writeFile(name string, data []byte) error {
	if err := createFile(name, data); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	return createFile(name, data)
}

var buffers = sync.Pool{New: func() any { return new([]byte) }}

// holds reports whether a file has exactly that content.
func holds(name string, data []byte) bool {
	file, err := os.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = slices.Grow((*buffer)[:0], len(data)+1)[:len(data)+1]
	n, err := io.ReadFull(file, *buffer)
	return n == len(data) && errors.Is(err, io.ErrUnexpectedEOF) && bytes.Equal((*buffer)[:n], data)
}

// Commit adds, then replaces, then removes, so that no link is broken at any
// moment. The manifest lists both sites meanwhile: if the process is killed,
// the next build still knows every file.
func (p *Folder) Commit() error {
	added, replaced, err := p.planMoves(".")
	if err != nil {
		return err
	}
	var paths, dropped []string
	for _, f := range p.files {
		paths = append(paths, f.Path)
		delete(p.owned, f.Path)
	}
	for path := range p.owned {
		dropped = append(dropped, path)
	}
	if err := writeManifest(p.dir, slices.Concat(paths, dropped)); err != nil {
		return err
	}
	for _, path := range slices.Concat(added, replaced) {
		if err := os.Rename(filepath.Join(p.staging, path), filepath.Join(p.dir, path)); err != nil {
			return fmt.Errorf("%w; the site is partly updated, so close what holds the file and build again", err)
		}
	}
	// Without this file GitHub Pages hides names that start with "_", as some records' do.
	if _, err := os.Lstat(filepath.Join(p.dir, noJekyll)); err != nil {
		if err := createFile(filepath.Join(p.dir, noJekyll), nil); err != nil {
			return err
		}
	}
	if len(dropped) == 0 {
		return nil
	}
	for _, path := range dropped {
		if err := os.Remove(filepath.Join(p.dir, path)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		// Removing a folder fails unless it is empty.
		for folder := filepath.Dir(path); folder != "." && os.Remove(filepath.Join(p.dir, folder)) == nil; {
			folder = filepath.Dir(folder)
		}
	}
	return writeManifest(p.dir, paths)
}

// planMoves lists what is staged in a folder. A new folder moves as a whole.
func (p *Folder) planMoves(folder string) (added, replaced []string, err error) {
	entries, err := os.ReadDir(filepath.Join(p.staging, folder))
	for _, e := range entries {
		name := path.Join(folder, e.Name())
		target := filepath.Join(p.dir, name)
		if p.owned[name] {
			replaced = append(replaced, name)
		} else if _, err := os.Lstat(target); err != nil {
			added = append(added, name)
		} else if info, err := os.Stat(target); err != nil || !info.IsDir() || !e.IsDir() {
			return nil, nil, fmt.Errorf("%s was not made by render and is in the way; move it and build again", target)
		} else if a, r, err := p.planMoves(name); err != nil {
			return nil, nil, err
		} else {
			added, replaced = append(added, a...), append(replaced, r...)
		}
	}
	return added, replaced, err
}
