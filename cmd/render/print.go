package main

import (
	"context"

	"github.com/spf13/cobra"

	"kazalka/render/handout"
	"kazalka/render/message"
)

func printCommand(j *job) *cobra.Command {
	o := handout.ListOptions{Paper: "A4", Progress: j.progress("progress.filing")}
	var chosen selection
	c := j.readsRecords(&cobra.Command{
		Use:   "print FILE... -o OUT",
		Short: "Print the filed authority list, a hierarchy, or catalogue cards",
		Example: "  render print records.txt -o list.pdf\n" +
			"  render print records.txt --cards --match izum -o cards.pdf\n" +
			"  render print records.txt --hierarchy --kind body -o bodies.pdf",
	})
	chosen.addFlags(c)
	c.Flags().BoolVar(&o.Cards, "cards", false, "catalogue cards of 125 × 75 mm")
	c.Flags().BoolVar(&o.Hierarchy, "hierarchy", false, "each heading with its narrower terms indented under it")
	addChoice(c, &o.Paper, "paper", "size of the sheets", "A4", "Letter")
	c.Flags().StringVar(&j.Title, "title", "", "`TEXT` that names the list")
	c.Flags().StringVar(&j.Institution, "institution", "", "`NAME` of the library, above the title")
	c.Flags().StringVar(&j.Logo, "logo", "", "picture `FILE` beside the title")
	j.writesPaper(c, func(ctx context.Context, files []string) ([]byte, error) {
		if o.Cards && o.Hierarchy {
			return nil, usageError{message.New("handout.hierarchy-on-cards")}
		}
		file, r, err := j.load(files, false)
		if err != nil {
			return nil, err
		}
		o.Select, err = chosen.filter(file)
		if err != nil {
			return nil, err
		}
		o.Title = j.Title
		o.Institution = j.Institution
		o.Logo, o.Pictures = j.logo()
		o.FileDate = j.inputDate
		o.Warn = j.report.warn
		return handout.List(ctx, file, r, o)
	})
	return c
}
