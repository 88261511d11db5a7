// Package publish puts a site into a folder on disk. Files and their manifest go in. They are staged
// first, so that a failed build leaves the folder as it was. Only a fault during the final move leaves old and
// new files mixed. Files that did not change, or are not the site's, are never touched.
package publish

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/gofrs/flock"

	"kazalka/render/message"
	"kazalka/site/internal/manifest"
)

// NoJekyll is an empty file. Without it GitHub Pages hides names that start with "_", as some records' do.
const NoJekyll = ".nojekyll"

// workName is the folder, inside the site's, in which a build makes its files.
const workName = ".kazalka-new"

// hostFiles may lie in a folder before its first build.
var hostFiles = []string{
	".git", ".gitattributes", ".gitignore", "README.md", "CNAME", ".DS_Store", "desktop.ini", "Thumbs.db",
	NoJekyll, workName,
}

// A Folder writes new and changed files to a staging folder, and moves them
// into the site only when all have been made.
type Folder struct {
	// Earlier describes the site that the folder held when it was opened.
	Earlier *manifest.Manifest

	dir, staging string
	lock         *flock.Flock
	disk         patientDisk

	writing sync.RWMutex // each Write holds it for reading, so that Close can wait for them
	closed  bool
}

// Open refuses a folder that is not new, empty or an earlier site, and one that another build has open.
func Open(dir string) (*Folder, error) {
	if dir == "" {
		return nil, message.New("publish.no-folder")
	}
	if !exists(filepath.Join(dir, manifest.Name)) {
		if err := checkUnused(dir); err != nil {
			return nil, err
		}
	}
	work := filepath.Join(dir, workName)
	if err := os.MkdirAll(work, 0o777); err != nil {
		return nil, err
	}
	f := &Folder{
		dir:     dir,
		staging: filepath.Join(work, "site"),
		lock:    flock.New(filepath.Join(work, "lock")),
		disk:    newPatientDisk(),
	}
	// The system frees a killed build's lock. Some network drives have no locks, and are used without.
	if locked, err := f.lock.TryLock(); err == nil && !locked {
		return nil, message.New("publish.locked", "dir", dir)
	}
	var err error
	f.Earlier, err = ReadManifest(dir)
	if err == nil {
		err = f.makeStaging()
	}
	if err != nil {
		return nil, errors.Join(err, f.Close())
	}
	return f, nil
}

func checkUnused(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, entry := range entries {
		if !slices.Contains(hostFiles, entry.Name()) {
			return message.New("publish.not-a-site", "dir", dir, "name", entry.Name())
		}
	}
	return nil
}

// makeStaging takes another name if it cannot clear away what an earlier build has left.
func (f *Folder) makeStaging() error {
	if os.RemoveAll(f.staging) == nil && os.Mkdir(f.staging, 0o777) == nil {
		return nil
	}
	var err error
	f.staging, err = os.MkdirTemp(filepath.Dir(f.staging), "site-")
	return err
}

// Close removes what was not committed, and lets another build start. A Write after it fails.
func (f *Folder) Close() error {
	f.writing.Lock()
	f.closed = true
	f.writing.Unlock()

	stagingFault := f.disk.RemoveAll(f.staging)
	lockFault := f.lock.Unlock()
	workFault := f.disk.RemoveAll(filepath.Join(f.dir, workName))
	return cmp.Or(stagingFault, lockFault, workFault)
}

// Write stages a file, unless the earlier site has it already. It is safe for concurrent use.
func (f *Folder) Write(path string, data []byte) error {
	f.writing.RLock()
	defer f.writing.RUnlock()
	if f.closed {
		return fs.ErrClosed
	}
	if f.Earlier.Has(path) && holds(filepath.Join(f.dir, path), data) {
		return nil
	}
	name := filepath.Join(f.staging, path)
	err := createFile(name, data)
	if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	return createFile(name, data)
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// holds reports whether a file has exactly that content.
func holds(name string, data []byte) bool {
	file, err := openFile(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	content := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(content)
	content.Reset()
	_, err = content.ReadFrom(file)
	return err == nil && bytes.Equal(content.Bytes(), data)
}
