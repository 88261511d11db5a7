package main

import (
	"embed"
	"fmt"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/message"
)

//go:embed starter
var starter embed.FS

const firstSteps = `  cd %s
  render site records.txt --config site.toml -o public
  render serve records.txt --config site.toml
  render handout lesson.md -o lesson.pdf
  render match records.txt --names names.csv`

func initCommand(j *job) *cobra.Command {
	return &cobra.Command{
		Use:     "init DIR",
		Short:   "Write a small start: settings, records, an about page, a handout and names to match",
		Example: "  render init start",
		Args:    oneArgument(message.New("usage.no-start-folder")),
		PreRunE: func(*cobra.Command, []string) error { return j.loadMessages() },
		RunE: func(_ *cobra.Command, args []string) error {
			files, err := fs.Sub(starter, "starter")
			if err != nil {
				return err
			}
			written, kept, err := writeMissing(args[0], files)
			if len(written) > 0 {
				j.say("init.written", "folder", args[0], "files", strings.Join(written, ", "))
			}
			if len(kept) > 0 {
				j.say("init.kept", "files", strings.Join(kept, ", "))
			}
			if err != nil {
				return err
			}
			// A message keeps the line breaks of an argument only if that is an error.
			j.say("init.first-steps", "commands", fmt.Errorf(firstSteps, quoted(args[0])))
			return nil
		},
	}
}
