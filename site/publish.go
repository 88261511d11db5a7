package site

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"sync"
)

// A publisher writes new and changed files to a staging folder, and moves them
// into the site only when all have been made.
type publisher struct {
	dir, staging string
	owned        map[string]bool // by the earlier site

	mutex sync.Mutex
	files []written
}

type written struct {
	path string
	size int64
}

func newPublisher(dir string) (*publisher, error) {
	owned, err := readManifest(dir)
	if err != nil {
		return nil, err
	}
	p := &publisher{dir: dir, staging: filepath.Join(dir, stagingName), owned: owned}
	if err := p.close(); err != nil { // what a killed build left
		return nil, err
	}
	return p, os.MkdirAll(p.staging, 0o777)
}

func (p *publisher) close() error { return os.RemoveAll(p.staging) }

// write is safe for concurrent use.
func (p *publisher) write(path string, data []byte) error {
	p.mutex.Lock()
	p.files = append(p.files, written{path, int64(len(data))})
	p.mutex.Unlock()
	if p.owned[path] && holds(filepath.Join(p.dir, path), data) {
		return nil
	}
	return writeFile(p.staging+"/"+path, data)
}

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

// commit adds, then replaces, then removes, so that no link is broken at any
// moment. The manifest lists both sites meanwhile: if the process is killed,
// the next build still knows every file.
func (p *publisher) commit() error {
	added, replaced, err := p.planMoves(".")
	if err != nil {
		return err
	}
	var paths, dropped []string
	for _, f := range p.files {
		paths = append(paths, f.path)
		delete(p.owned, f.path)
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
func (p *publisher) planMoves(folder string) (added, replaced []string, err error) {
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
