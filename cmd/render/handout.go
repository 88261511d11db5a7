package main

import (
	"context"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/message"
)

func handoutCommand(j *job) *cobra.Command {
	c := j.readsRecords(&cobra.Command{
		Use:     "handout DOC.md -o OUT",
		Short:   "Print a cataloguing handout written in Markdown",
		Example: "  render handout lesson.md -o lesson.pdf\n  render handout lesson.md --answers -o key.pdf",
	})
	c.Args = oneArgument(message.New("usage.no-handout"))
	j.addHandoutFlags(c)
	j.writesPaper(c, func(_ context.Context, args []string) ([]byte, error) {
		if len(j.records) == 0 {
			return j.handout(args[0], nil)
		}
		file, _, err := j.load(j.records, false)
		if err != nil {
			return nil, err
		}
		return j.handout(args[0], file)
	})
	return c
}

func (j *job) addHandoutFlags(c *cobra.Command) {
	c.Flags().StringArrayVar(&j.records, "records", nil,
		"`FILE` of records for a handout's blocks with id=; may be repeated")
	c.Flags().BoolVar(&j.answers, "answers", false, "print a handout's exercises with their answers")
}

// handout makes the page of the named document. records may be nil.
func (j *job) handout(name string, records *authority.File) ([]byte, error) {
	source, err := os.ReadFile(name)
	if err != nil {
		return nil, plainly(err)
	}
	census := authority.Census{Dialects: map[authority.Dialect]int{authority.COMARC: 1}}
	dialect, err := authority.ParseDialect(j.dialect)
	if err != nil {
		return nil, usageError{err}
	}
	if records != nil { // --dialect is then that of the file, and the examples may be of others
		census = records.Census()
		dialect = ""
	}
	if _, err := j.renderer(authority.Census{}); err != nil { // it reports wrong flags and templates
		return nil, err
	}
	return handout.Page(name, source, handout.Options{
		Render: j.renderOptions(census), Records: records, Pictures: j.guard.folder(filepath.Dir(name)),
		Dialect: dialect, Answers: j.answers, Warn: j.report.warn, Messages: j.messages,
	})
}
