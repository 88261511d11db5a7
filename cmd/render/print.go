package main

import (
	"context"

	"github.com/spf13/cobra"

	"kazalka/render/handout"
)

func printCommand(j *job) *cobra.Command {
	o := handout.ListOptions{Paper: "A4", Progress: j.progress("progress.filing")}
	var chosen selection
	c := j.readsRecords(&cobra.Command{
		Use:     "print FILE... -o OUT",
		Short:   "Print the filed authority list, or catalogue cards",
		Example: "  render print records.txt -o list.pdf\n  render print records.txt --cards --match izum -o cards.pdf",
	})
	chosen.addFlags(c)
	c.Flags().BoolVar(&o.Cards, "cards", false, "catalogue cards of 125 × 75 mm")
	addChoice(c, &o.Paper, "paper", "size of the sheets", "A4", "Letter")
	c.Flags().StringVar(&j.Title, "title", "", "`TEXT` that names the list")
	j.writesPaper(c, func(ctx context.Context, files []string) ([]byte, error) {
		file, r, err := j.load(files, false)
		if err != nil {
			return nil, err
		}
		if o.Select, err = chosen.filter(file); err != nil {
			return nil, err
		}
		o.Title = j.Title
		return handout.List(ctx, file, r, o)
	})
	return c
}
