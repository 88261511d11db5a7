package main

import (
	"context"

	"github.com/spf13/cobra"

	"kazalka/render"
)

func refsCommand(j *job) *cobra.Command {
	var format string
	var chosen selection
	c := j.readsRecords(&cobra.Command{
		Use:     "refs FILE...",
		Short:   "Print reference entries, in filing order",
		Example: "  render refs records.mrc --lang sr-Latn",
		RunE:    func(c *cobra.Command, files []string) error { return j.refs(c.Context(), files, format, &chosen) },
	})
	c.Flags().StringVar(&format, "format", "text", "text, html or json")
	chosen.addFlags(c)
	return c
}

func (j *job) refs(ctx context.Context, files []string, format string, s *selection) error {
	if err := checkFormat(format, "text", "html", "json"); err != nil {
		return err
	}
	file, r, err := j.load(files, false)
	if err != nil {
		return err
	}
	chosen, err := s.filter(file)
	if err != nil {
		return err
	}
	list, err := r.List(ctx, file, render.ListOptions{Select: chosen})
	if err != nil {
		return err
	}
	out := newOutput(j.stdout, r, format)
	for ref := range list.References() {
		if out.display(ref); out.err != nil {
			break
		}
	}
	return out.close()
}
