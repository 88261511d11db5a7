package main

import (
	"context"

	"github.com/spf13/cobra"

	"kazalka/render"
)

func refsCommand(j *job) *cobra.Command {
	format := "text"
	var chosen selection
	c := j.readsRecords(&cobra.Command{
		Use:     "refs FILE...",
		Short:   "Print reference entries, in filing order",
		Example: "  render refs records.txt --lang sr-Latn",
		RunE:    func(c *cobra.Command, files []string) error { return j.refs(c.Context(), files, format, &chosen) },
	})
	addChoice(c, &format, "format", "form of the output", "text", "html", "json")
	chosen.addFlags(c)
	j.writesResults(c)
	return c
}

func (j *job) refs(ctx context.Context, files []string, format string, s *selection) error {
	file, r, err := j.load(files, false)
	if err != nil {
		return err
	}
	chosen, err := s.filter(file)
	if err != nil {
		return err
	}
	list, err := r.List(ctx, file, render.ListOptions{Select: chosen, Progress: j.progress("progress.filing")})
	if err != nil {
		return err
	}
	out := newOutput(j.console, r, format)
	for _, ref := range list.Items() {
		if ref == nil {
			continue
		}
		out.display(ref)
		if out.err != nil {
			break
		}
	}
	return out.close()
}
