package main

import (
	"github.com/spf13/cobra"
)

func showCommand(j *job) *cobra.Command {
	var format string
	var chosen selection
	c := j.readsRecords(&cobra.Command{
		Use:     "show FILE...",
		Short:   "Print authority entries, in input order",
		Example: "  render show records.mrc --match izum --lang sl",
		RunE:    func(_ *cobra.Command, files []string) error { return j.show(files, format, &chosen) },
	})
	c.Flags().StringVar(&format, "format", "text", "text, html, json, marc or marcxml")
	chosen.addFlags(c)
	return c
}

func (j *job) show(files []string, format string, s *selection) error {
	if err := checkFormat(format, "text", "html", "json", "marc", "marcxml"); err != nil {
		return err
	}
	converts := format == "marc" || format == "marcxml"
	file, r, err := j.load(files, converts)
	if err != nil {
		return err
	}
	chosen, err := s.filter(file)
	if err != nil {
		return err
	}
	if len(s.ids) == 0 && s.match == "" { // every link's target is in the document
		r = r.WithLinks(func(id string) string { return "#" + anchor(id) })
	}
	out := newOutput(j.stdout, r, format)
	for n := 0; n < file.Len() && out.err == nil; n++ {
		switch record := file.Record(n); {
		case !chosen(record):
		case converts:
			out.record(record.MARC)
		default:
			e, err := r.Entry(record)
			if out.write(nil, err); err == nil {
				out.display(e)
			}
		}
	}
	return out.close()
}
