package main

import (
	"github.com/spf13/cobra"

	"kazalka/templates"
)

func templatesCommand(j *job) *cobra.Command {
	return &cobra.Command{
		Use:     "templates DIR",
		Short:   "Write the built-in templates and locales out for editing",
		Example: "  render templates house\n  render show records.txt --templates house",
		Args:    oneArgument("a folder for the templates"),
		RunE: func(_ *cobra.Command, args []string) error {
			written, kept, err := writeMissing(args[0], templates.FS)
			if err == nil {
				j.tell("%d files written to %s, %d that were there kept. Edit them, then add: --templates %s", len(written), args[0], len(kept), quoted(args[0]))
			}
			return err
		},
	}
}
