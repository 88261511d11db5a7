package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// writeMissing copies files into dir. It replaces none, since that may hold the user's edits.
func writeMissing(dir string, files fs.FS) (written, kept []string, err error) {
	err = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		if entry.IsDir() {
			return os.MkdirAll(path, 0o777)
		}
		if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
			kept = append(kept, name)
			return err
		}
		data, err := fs.ReadFile(files, name)
		if err == nil {
			err = os.WriteFile(path, data, 0o666)
		}
		if err == nil {
			written = append(written, name)
		}
		return err
	})
	return written, kept, plainly(err)
}

// writeWhole leaves either the old file or the new one.
func writeWhole(name string, data []byte) error {
	draft := filepath.Join(filepath.Dir(name), "."+filepath.Base(name)+".new")
	err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(draft, data, 0o666))
	if err == nil {
		err = os.Rename(draft, name)
	}
	if err != nil {
		_ = os.Remove(draft)
		return fmt.Errorf("%s is not written: %w; close it if it is open", name, err)
	}
	return nil
}

// plainly leaves the name of the system call out of an error.
func plainly(err error) error {
	fault, ok := errors.AsType[*fs.PathError](err)
	switch {
	case !ok:
		return err
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%s: there is no such file; check the name", fault.Path)
	}
	return fmt.Errorf("%s: %w", fault.Path, fault.Err)
}

// quoted makes a path fit to be typed in a command.
func quoted(path string) string {
	if strings.ContainsAny(path, " &()';") {
		return `"` + path + `"`
	}
	return path
}
