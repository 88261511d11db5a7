package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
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
func writeWhole(name string, write func(io.Writer) error) error {
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is a folder or device; name a file", name)
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return plainly(err)
	}
	draft, err := os.Create(filepath.Join(filepath.Dir(name), "."+filepath.Base(name)+".new"))
	if err != nil {
		return plainly(err)
	}
	defer func() { _ = os.Remove(draft.Name()) }() // it is gone if all went well
	if err := errors.Join(write(draft), draft.Close()); err != nil {
		return err
	}
	if err := os.Rename(draft.Name(), name); err != nil {
		return fmt.Errorf("%s is not written: %w; close it if it is open", name, err)
	}
	return nil
}

func writeBytes(name string, data []byte) error {
	return writeWhole(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// writesResults gives a command the flag -o. The > of Windows PowerShell would garble every Č.
func (j *job) writesResults(c *cobra.Command) {
	name, run := c.Flags().StringP("output", "o", "", "`FILE` to write, in UTF-8 (default: standard output)"), c.RunE
	c.RunE = func(c *cobra.Command, files []string) error {
		if *name == "" || *name == "-" {
			return run(c, files)
		}
		if slices.ContainsFunc(files, func(file string) bool { return sameFile(file, *name) }) {
			return usageError{fmt.Errorf("%s is read, and cannot also be written; give -o another name", *name)}
		}
		return writeWhole(*name, func(w io.Writer) error {
			j.stdout = stream{Writer: w}
			return run(c, files)
		})
	}
}

func sameFile(a, b string) bool {
	first, err1 := os.Stat(a)
	second, err2 := os.Stat(b)
	return err1 == nil && err2 == nil && os.SameFile(first, second)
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
