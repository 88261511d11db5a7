package main

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/match"
	"kazalka/render/message"
)

// matchFlags are the flags of render match.
type matchFlags struct {
	names, format, encoding string
	catalogue, columns      []string
	kinds                   kinds
}

func matchCommand(j *job) *cobra.Command {
	flags := matchFlags{format: "text"}
	c := j.readsRecords(&cobra.Command{
		Use:        "match FILE... (--names LIST | --catalogue EXPORT)",
		SuggestFor: []string{"reconcile", "link"},
		Short:      "Find the record of each name in a list, or of each heading in a catalogue",
		Example:    "  render match records.txt --names names.csv --format csv -o matched.csv",
		RunE:       func(c *cobra.Command, files []string) error { return j.match(c, files, flags) },
	})
	f := c.Flags()
	f.StringVar(&flags.names, "names", "", "`LIST` with a name on each line, or a CSV file; - for standard input")
	f.StringArrayVar(&flags.columns, "column", nil,
		"`TITLE` or number of the list's column of names; repeat it to join columns (default: detected)")
	f.StringArrayVar(&flags.catalogue, "catalogue", nil, "`EXPORT` of bibliographic records; may be repeated")
	f.StringVar(&flags.encoding, "input-encoding", "",
		"`NAME` of the character set of the list or catalogue (default: that of --encoding, or detected)")
	f.Var(&flags.kinds, "kind", "only this `KIND` of heading, such as person, body or topic; may be repeated")
	completeWith(c, "kind", kindNames)
	addChoice(c, &flags.format, "format", "form of the output; csv if -o ends in .csv", "text", "json", "csv")
	j.addSeparatorFlag(c)
	j.writesResults(c)
	return c
}

func (j *job) match(c *cobra.Command, files []string, flags matchFlags) error {
	if (flags.names == "") == (len(flags.catalogue) == 0) {
		return usageError{message.New("match.usage", "flags", "--names LIST, --catalogue EXPORT")}
	}
	if err := marc.CheckEncoding(flags.encoding); err != nil {
		return usageError{err}
	}
	if output, _ := c.Flags().GetString("output"); isCSV(output) && !c.Flags().Changed("format") {
		flags.format = "csv"
	}
	report, err := j.matchReport(c.Context(), files, flags)
	if err != nil {
		return err
	}
	switch flags.format {
	case "csv":
		err = report.WriteCSV(j.console, j.messages, j.separatorFor(report))
	case "json":
		err = j.writeMatchesAsJSON(report)
	default:
		err = match.WriteText(j.console, report, j.messages)
	}
	j.printReport()
	j.print("", match.Summary(report, j.messages))
	return err
}

func isCSV(name string) bool { return strings.EqualFold(filepath.Ext(name), ".csv") }

func (j *job) matchReport(ctx context.Context, files []string, flags matchFlags) (match.Report, error) {
	list, err := j.readList(flags.names) // a wrong name is told before a large file is read
	if err != nil {
		return nil, err
	}
	file, renderer, err := j.load(files, false)
	if err != nil {
		return nil, err
	}
	matcher, err := match.New(ctx, file, renderer, j.progress("match.progress"))
	if err != nil {
		return nil, err
	}
	var entities []authority.Entity
	for _, kind := range flags.kinds {
		entities = append(entities, authority.Entity(kind))
	}
	encoding := cmp.Or(flags.encoding, j.encoding)
	if flags.names != "" {
		return matcher.List(ctx, flags.names, list, match.ListOptions{
			Columns: flags.columns, Kinds: entities, Encoding: encoding, Fail: j.report.fail, Warn: j.report.warn,
		})
	}
	src := j.openCatalogue(flags.catalogue, encoding)
	catalogue, err := matcher.Catalogue(ctx, src, match.CatalogueOptions{Kinds: entities, Fail: j.report.fail})
	return catalogue, errors.Join(err, src.Close())
}

// readList returns nothing if no list is named.
func (j *job) readList(name string) ([]byte, error) {
	switch name {
	case "":
		return nil, nil
	case "-":
		return io.ReadAll(j.stdin)
	}
	j.guard.noteRead(name)
	data, err := os.ReadFile(name)
	return data, plainly(err)
}

func (j *job) openCatalogue(paths []string, encoding string) *marc.Reader {
	src := marc.Open(paths...)
	src.Encoding = encoding
	src.Language = j.Language
	src.Stdin = j.stdin
	src.Warn = j.report.warn
	src.Progress = j.progress("match.progress")
	src.Opened = func(_ string, info fs.FileInfo) { j.guard.noteOpened(info) }
	return src
}

// separatorFor gives a user's table back with its own separator, unless a flag names one.
func (j *job) separatorFor(report match.Report) rune {
	if list, isList := report.(*match.List); isList && j.separatorName == "" && list.Separator() != 0 {
		return list.Separator()
	}
	return j.separator()
}

func (j *job) writeMatchesAsJSON(report match.Report) error {
	out := bufio.NewWriter(j.console)
	for m := range report.Matches() {
		line, err := json.Marshal(m)
		if err != nil {
			return err
		}
		_, _ = out.Write(escapeControls(append(line, '\n'), "json", j.stdout.terminal)) // Flush reports any fault
	}
	return out.Flush()
}
