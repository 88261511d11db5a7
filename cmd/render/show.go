package main

import (
	"iter"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/table"
)

// A showing is a run of show.
type showing struct {
	*job
	files  []string
	format string
	chosen selection
}

func showCommand(j *job) *cobra.Command {
	s := &showing{job: j, format: "text"}
	c := j.readsRecords(&cobra.Command{
		Use:   "show FILE...",
		Short: "Print authority entries, in input order",
		Example: "  render show records.txt\n" +
			"  render show records.txt --match izum --lang sl\n" +
			"  render show records.txt --format marcxml -o records.xml",
		RunE: func(_ *cobra.Command, files []string) error {
			s.files = files
			if s.canStream() {
				return s.stream()
			}
			file, r, err := j.load(files, s.converts())
			if err != nil {
				return err
			}
			return s.showFile(file, r)
		},
	})
	addChoice(c, &s.format, "format", "entries, or the records themselves as marc (tagged text) or marcxml",
		"text", "html", "json", "csv", "marc", "marcxml")
	j.addSeparatorFlag(c)
	s.chosen.addFlags(c)
	j.writesResults(c)
	return c
}

func (s *showing) converts() bool { return s.format == "marc" || s.format == "marcxml" }

// withAnchors has links lead within the document, if all their targets are in it.
func (s *showing) withAnchors(r *render.Renderer) *render.Renderer {
	if !s.chosen.isAll() {
		return r
	}
	return r.WithLinks(func(id string) string { return "#" + anchor(id) })
}

func (s *showing) showFile(file *authority.File, r *render.Renderer) error {
	chosen, err := s.chosen.filter(file)
	if err != nil {
		return err
	}
	records := chosenRecords(file, chosen, s.progress("progress.writing"))
	if s.format == "csv" {
		return table.WriteEntries(s.console, records, r, s.separator())
	}
	out := newOutput(s.console, s.withAnchors(r), s.format)
	for record := range records {
		out.record(record)
		if out.err != nil {
			break
		}
	}
	return out.close()
}

// chosenRecords yields records in input order. Each takes the memory of the one before.
func chosenRecords(
	file *authority.File, chosen func(*authority.Record) bool, progress func(done float64),
) iter.Seq[*authority.Record] {
	return func(yield func(*authority.Record) bool) {
		record := new(authority.Record)
		for n := range file.Len() {
			file.Unpack(n, record)
			if chosen(record) && !yield(record) {
				return
			}
			progress(float64(n) / float64(file.Len()))
		}
	}
}
