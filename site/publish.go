package site

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// A publisher writes new and changed files to a staging folder, and moves them
// into the site only when all have been made.
type publisher struct {
	dir, staging string
	owned        map[string]bool // by the earlier site

	mutex          sync.Mutex
	paths          []string
	added, changed []string
	summary        Summary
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
	var list *[]string
	if !p.owned[path] {
		list = &p.added
	} else if old, err := os.ReadFile(filepath.Join(p.dir, path)); err != nil || !bytes.Equal(old, data) {
		list = &p.changed
	}
	if list != nil {
		staged := filepath.Join(p.staging, path)
		if err := withFolder(staged, func() error { return os.WriteFile(staged, data, 0o666) }); err != nil {
			return err
		}
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.paths = append(p.paths, path); list != nil {
		*list = append(*list, path)
	}
	p.summary.Files++
	p.summary.Bytes += int64(len(data))
	return nil
}

// withFolder makes a file's folder only if create finds it missing.
func withFolder(file string, create func() error) error {
	if err := create(); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	return create()
}

// commit adds, then replaces, then removes, so that no link is broken at any
// moment. The manifest lists both sites meanwhile: if the process is killed,
// the next build still knows every file.
func (p *publisher) commit() error {
	for _, path := range p.added {
		if _, err := os.Lstat(filepath.Join(p.dir, path)); err == nil {
			return fmt.Errorf("%s was not made by render and is in the way; move it and build again", filepath.Join(p.dir, path))
		}
	}
	if err := writeManifest(p.dir, slices.AppendSeq(slices.Clone(p.paths), maps.Keys(p.owned))); err != nil {
		return err
	}
	for _, path := range slices.Concat(p.added, p.changed) {
		target := filepath.Join(p.dir, path)
		if err := withFolder(target, func() error { return os.Rename(filepath.Join(p.staging, path), target) }); err != nil {
			return fmt.Errorf("%w; the site is partly updated, so close what holds the file and build again", err)
		}
	}
	for _, path := range p.paths {
		delete(p.owned, path)
	}
	for path := range p.owned {
		if err := os.Remove(filepath.Join(p.dir, path)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		// Removing a folder fails unless it is empty.
		for folder := filepath.Dir(path); folder != "." && os.Remove(filepath.Join(p.dir, folder)) == nil; {
			folder = filepath.Dir(folder)
		}
	}
	return writeManifest(p.dir, p.paths)
}
