package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"

	"kazalka/render/message"
)

// An outputGuard keeps a run from replacing a file that it reads. It compares
// files and not names, since links and wildcards give one file many names.
// A nil outputGuard guards nothing.
type outputGuard struct {
	name   string
	output fs.FileInfo
	isRead atomic.Bool
}

// guardOutput is called before any records are read. It refuses an output that is among the named files.
func (j *job) guardOutput(output string, files []string) error {
	info, err := os.Stat(output)
	if err != nil {
		return nil // nothing is there to be lost
	}
	j.guard = &outputGuard{name: output, output: info}
	for _, name := range slices.Concat(files, j.records, []string{j.config, j.Logo}, j.replacingTemplates()) {
		j.guard.noteRead(name)
	}
	return j.guard.err()
}

// noteRead is told the path of a file that the run reads.
func (g *outputGuard) noteRead(name string) {
	if info, err := os.Stat(name); err == nil {
		g.noteOpened(info)
	}
}

func (g *outputGuard) noteOpened(read fs.FileInfo) {
	if g != nil && os.SameFile(read, g.output) {
		g.isRead.Store(true)
	}
}

// err refuses the output if it has been read so far.
func (g *outputGuard) err() error {
	if g != nil && g.isRead.Load() {
		return usageError{message.New("output.is-read", "file", g.name)}
	}
	return nil
}

// folder is os.DirFS, with each opened file noted as read.
func (g *outputGuard) folder(dir string) fs.FS {
	if g == nil {
		return os.DirFS(dir)
	}
	return guardedFolder{dir, g}
}

type guardedFolder struct {
	dir   string
	guard *outputGuard
}

func (f guardedFolder) Open(name string) (fs.File, error) {
	file, err := os.DirFS(f.dir).Open(name)
	if err == nil {
		f.guard.noteRead(filepath.Join(f.dir, name))
	}
	return file, err
}

// Stat and ReadDir spare a file that is only listed from counting as read.
func (f guardedFolder) Stat(name string) (fs.FileInfo, error) { return fs.Stat(os.DirFS(f.dir), name) }

func (f guardedFolder) ReadDir(name string) ([]fs.DirEntry, error) {
	return fs.ReadDir(os.DirFS(f.dir), name)
}
