package main

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/templates"
)

func templatesCommand(j *job) *cobra.Command {
	return &cobra.Command{
		Use:     "templates DIR",
		Short:   "Write the built-in templates and locales out for editing",
		Example: "  render templates house\n  render show records.txt --templates house",
		Args:    oneArgument(message.New("usage.no-templates-folder")),
		PreRunE: func(*cobra.Command, []string) error { return j.loadMessages() },
		RunE: func(_ *cobra.Command, args []string) error {
			written, kept, err := writeMissing(args[0], templates.FS)
			listErr := listOrigins(args[0], written) // also after a fault, for the files that were written
			if err := cmp.Or(err, listErr); err != nil {
				return err
			}
			j.noteOutdatedTemplates(os.DirFS(args[0]))
			j.say("write-templates.written",
				"count", len(written), "folder", args[0], "kept", len(kept), "argument", quoted(args[0]))
			return nil
		},
	}
}

// listOrigins adds the files that were written to the folder's list of origins.
func listOrigins(dir string, written []string) error {
	if len(written) == 0 {
		return nil
	}
	var lines []byte
	for _, name := range written {
		data, _ := templates.FS.ReadFile(name) // it was read to be written
		lines = fmt.Appendf(lines, "%s  %s\n", templates.Digest(string(data)), name)
	}
	list, err := os.OpenFile(filepath.Join(dir, templates.OriginsFile), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return plainly(err)
	}
	_, err = list.Write(lines)
	return plainly(cmp.Or(err, list.Close()))
}

// noteOutdatedTemplates names the user's files that keep a new feature from being used.
// It gives notes and not warnings, since such templates work as they did.
func (j *job) noteOutdatedTemplates(own fs.FS, folders ...string) {
	if own == nil {
		return
	}
	// A fault in a template is reported where the template is needed.
	if r, err := render.New(render.Options{Templates: own}); err == nil {
		for _, note := range r.TemplateNotes(folders...) {
			j.tell("note", note)
		}
	}
}

// templateFiles lists the files at the top of a folder of templates, in its folders, and in each locale.
func templateFiles(folder fs.FS) (names []string) {
	for _, pattern := range []string{"*.*", "*/*.*", "locales/*/*.*"} {
		found, _ := fs.Glob(folder, pattern) // fails only on a malformed pattern
		names = append(names, found...)
	}
	return names
}

// replacingTemplates lists the paths at which the user's files would replace built-in ones.
func (j *job) replacingTemplates() (paths []string) {
	if j.Templates == "" {
		return nil
	}
	for _, name := range templateFiles(templates.FS) {
		paths = append(paths, filepath.Join(j.Templates, name))
	}
	messages, _ := fs.Glob(os.DirFS(j.Templates), "locales/*/messages/*.toml") // fails only on a malformed pattern
	for _, name := range messages {
		paths = append(paths, filepath.Join(j.Templates, name))
	}
	return paths
}

// warnOfMisplacedTemplates finds a file that is named as a built-in one, but lies
// elsewhere or has the .txt that Notepad adds. A new locale is in no wrong place.
func (j *job) warnOfMisplacedTemplates() {
	if j.Templates == "" {
		return
	}
	builtIn := templateFiles(templates.FS)
	for _, name := range templateFiles(os.DirFS(j.Templates)) {
		meant := strings.TrimSuffix(name, ".txt")
		i := slices.Index(builtIn, meant)
		if i < 0 {
			i = slices.IndexFunc(builtIn, func(other string) bool { return path.Base(other) == path.Base(meant) })
		}
		isLocale, _ := path.Match("locales/*/*.toml", name)
		isMisplaced := i >= 0 && builtIn[i] != name && !isLocale
		if isMisplaced {
			j.report.warn(&marc.Error{
				Place: marc.Place{File: filepath.Join(j.Templates, name)}, Kind: "misplaced-template",
				Err: message.New("write-templates.misplaced", "example", filepath.Join(j.Templates, builtIn[i])),
			})
		}
	}
}
