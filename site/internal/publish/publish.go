// Package publish puts the files of a site into a folder: all of them or none,
// without touching those that did not change, or those of others.
package publish

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"sync"

	"github.com/gofrs/flock"

	"kazalka/render/message"
)

// A Folder writes new and changed files to a staging folder, and moves them
// into the site only when all have been made.
type Folder struct {
	dir, staging      string
	published, staged *root // the same two folders, open
	lock              *flock.Flock
	owned             map[string]bool // by the earlier site

	mutex sync.Mutex
	files []File

	numbers map[string]int // of the files, once Rewrite needs them
	dropped []string       // the earlier site's files that the committed one lacks
}

// A File is one of the site.
type File struct {
	Path   string // with slashes
	Size   int64
	Staged bool // it is new, or differs from the earlier site's
}

// Open refuses a folder that is not new, empty or an earlier site.
func Open(dir string) (*Folder, error) {
	if dir == "" {
		return nil, message.New("publish.no-folder")
	}
	if !exists(filepath.Join(dir, manifestName)) { // nothing may be made in another's folder
		if err := checkUnused(dir); err != nil {
			return nil, err
		}
	}
	work := filepath.Join(dir, workName)
	if err := os.MkdirAll(work, 0o777); err != nil {
		return nil, err
	}
	p := &Folder{dir: dir, staging: filepath.Join(work, "site"), lock: flock.New(filepath.Join(work, "lock"))}
	// The system frees a killed build's lock. Some network drives have no locks, and are used without.
	if locked, err := p.lock.TryLock(); err == nil && !locked {
		return nil, message.New("publish.locked", "dir", dir)
	}
	var err error
	p.owned, err = readManifest(dir)
	if err == nil && (os.RemoveAll(p.staging) != nil || os.Mkdir(p.staging, 0o777) != nil) {
		// What an earlier build could not clean up must not stop this one.
		p.staging, err = os.MkdirTemp(work, "site-")
	}
	if err == nil {
		p.published, err = openRoot(dir)
	}
	if err == nil {
		p.staged, err = openRoot(p.staging)
	}
	if err != nil {
		return nil, errors.Join(err, p.Close())
	}
	return p, nil
}

// Close removes what was not committed, and lets another build start.
func (p *Folder) Close() error {
	for _, r := range [...]*root{p.published, p.staged} {
		if r != nil {
			_ = r.close() // nothing is written to a folder itself
		}
	}
	p.published, p.staged = nil, nil
	return cmp.Or(os.RemoveAll(p.staging), p.lock.Unlock(), os.RemoveAll(filepath.Join(p.dir, workName)))
}

// Write is safe for concurrent use.
func (p *Folder) Write(path string, data []byte) error {
	staged := !p.owned[path] || !p.published.holds(path, data)
	if p.add(File{path, int64(len(data)), staged}); !staged {
		return nil
	}
	return p.staged.writeFile(path, data)
}

func (p *Folder) add(f File) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if len(p.files) == cap(p.files) { // append would grow in many small steps
		p.files = slices.Grow(p.files, len(p.files))
	}
	p.files = append(p.files, f)
}

// Files lists all that was written, changed or not.
func (p *Folder) Files() []File { return p.files }

// writeFile makes a file's folder only if it is found missing.
func (r *root) writeFile(path string, data []byte) error {
	if err := r.createFile(path, data); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.MkdirAll(filepath.Join(r.name, filepath.Dir(path)), 0o777); err != nil {
		return err
	}
	return r.createFile(path, data)
}

// A chunk is small enough to stay in the processor's cache.
type chunk [128 << 10]byte

var chunks = sync.Pool{New: func() any { return new(chunk) }}

// holds reports whether a file has exactly that content.
func (r *root) holds(path string, data []byte) bool {
	file, err := r.openFile(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	buffer := chunks.Get().(*chunk)
	defer chunks.Put(buffer)
	for {
		n, err := file.Read(buffer[:])
		if err != nil || !bytes.HasPrefix(data, buffer[:n]) {
			return err == io.EOF && len(data) == 0
		}
		if data = data[n:]; len(data) == 0 && n < len(buffer) { // the file has ended, or it would have filled the buffer
			return true
		}
	}
}

// Commit adds and then replaces, and RemoveDropped then removes, so that no link
// is broken at any moment. The manifest lists both sites meanwhile: if the
// process is killed, the next build still knows every file.
func (p *Folder) Commit() error {
	added, replaced, err := p.planMoves(".")
	if err != nil {
		return err
	}
	for _, f := range p.files {
		delete(p.owned, f.Path)
	}
	p.dropped = slices.Collect(p.Earlier())
	if err := writeManifest(p.dir, p.paths(p.dropped)); err != nil {
		return err
	}
	for _, path := range slices.Concat(added, replaced) {
		if err := os.Rename(filepath.Join(p.staging, path), filepath.Join(p.dir, path)); err != nil {
			return message.New("publish.partly-updated", "cause", err)
		}
	}
	// Without this file GitHub Pages hides names that start with "_", as some records' do.
	if !exists(filepath.Join(p.dir, noJekyll)) {
		return p.published.writeFile(noJekyll, nil)
	}
	return nil
}

// RemoveDropped removes, after Commit, the files that only the earlier site had.
// Those that cannot be removed stay in the manifest, for the next build to try again.
func (p *Folder) RemoveDropped() error {
	if len(p.dropped) == 0 {
		return nil
	}
	var left []string
	var fault error
	for _, path := range p.dropped {
		if err := os.Remove(filepath.Join(p.dir, path)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			left, fault = append(left, path), cmp.Or(fault, err)
		}
		// Removing a folder fails unless it is empty.
		for folder := filepath.Dir(path); folder != "." && os.Remove(filepath.Join(p.dir, folder)) == nil; {
			folder = filepath.Dir(folder)
		}
	}
	if fault != nil {
		fault = message.New("publish.not-removed", "count", len(left), "cause", fault)
	}
	return errors.Join(fault, writeManifest(p.dir, p.paths(left)))
}

// paths lists the site's files, and some more.
func (p *Folder) paths(more []string) []string {
	paths := append(make([]string, 0, len(more)+len(p.files)), more...)
	for _, f := range p.files {
		paths = append(paths, f.Path)
	}
	return paths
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
			return nil, nil, message.New("publish.in-the-way", "file", target)
		} else if a, r, err := p.planMoves(name); err != nil {
			return nil, nil, err
		} else {
			added, replaced = append(added, a...), append(replaced, r...)
		}
	}
	return added, replaced, err
}
