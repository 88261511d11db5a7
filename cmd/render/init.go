package main

import (
	"embed"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"
)

//go:embed starter
var starter embed.FS

const firstSteps = `
To publish, preview and print them:

  cd %s
  render site records.txt --config site.toml -o public
  render serve records.txt --config site.toml
  render handout lesson.md -o lesson.pdf`

func initCommand(j *job) *cobra.Command {
	return &cobra.Command{
		Use:     "init DIR",
		Short:   "Write a small start: settings, records, an about page and a handout",
		Example: "  render init start",
		Args:    oneArgument("a folder for the files, or . for this one"),
		RunE: func(_ *cobra.Command, args []string) error {
			files, err := fs.Sub(starter, "starter")
			if err != nil {
				return err
			}
			written, kept, err := writeMissing(args[0], files)
			if len(written) > 0 {
				j.tell("Written to %s: %s", args[0], strings.Join(written, ", "))
			}
			if len(kept) > 0 {
				j.tell("Already there, and kept: %s", strings.Join(kept, ", "))
			}
			if err == nil {
				j.tell(firstSteps, quoted(args[0]))
			}
			return err
		},
	}
}
