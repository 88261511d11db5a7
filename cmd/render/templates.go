package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"kazalka/templates"
)

func templatesCommand(j *job) *cobra.Command {
	return &cobra.Command{
		Use:     "templates DIR",
		Short:   "Write the built-in templates and locales out for editing",
		Example: "  render templates house\n  render show records.mrc --templates house",
		Args:    cobra.ExactArgs(1),
		RunE:    func(_ *cobra.Command, args []string) error { return j.writeTemplates(args[0]) },
	}
}

// writeTemplates never replaces a file, since it may hold the user's edits.
func (j *job) writeTemplates(dir string) error {
	written, kept := 0, 0
	err := fs.WalkDir(templates.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		if entry.IsDir() {
			return os.MkdirAll(path, 0o777)
		}
		if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
			kept++
			return err
		}
		data, err := templates.FS.ReadFile(name)
		if err != nil {
			return err
		}
		written++
		return os.WriteFile(path, data, 0o666)
	})
	if err == nil {
		j.tell("%d files written to %s, %d that were there kept. Edit them, then add: --templates %s", written, dir, kept, dir)
	}
	return err
}
