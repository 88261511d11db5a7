package main

import (
	"bufio"
	"context"
	"encoding/json"
	"path/filepath"
	"runtime/debug"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/diff"
	"kazalka/render/message"
)

// A comparing is a run of diff.
type comparing struct {
	*job
	format, paper string
}

func diffCommand(j *job) *cobra.Command {
	d := &comparing{job: j, format: "text", paper: "A4"}
	c := j.readsRecords(&cobra.Command{
		Use:        "diff OLD NEW",
		SuggestFor: []string{"compare", "changes"},
		Short:      "Tell what changed between two exports",
		Example:    "  render diff january.mrc february.mrc\n  render diff january.mrc february.mrc -o bulletin.pdf",
		RunE:       d.writeChanges,
	})
	c.Args = twoExports
	addChoice(c, &d.format, "format", "form of the output", "text", "json", "csv")
	addChoice(c, &d.paper, "paper", "size of a bulletin's sheets", "A4", "Letter")
	c.Flags().StringVar(&j.Title, "title", "", "`TEXT` that names a bulletin")
	c.Flags().StringVar(&j.Institution, "institution", "", "`NAME` of the library, above a bulletin's title")
	c.Flags().StringVar(&j.Logo, "logo", "", "picture `FILE` beside a bulletin's title")
	j.addSeparatorFlag(c)
	j.addBrowserFlag(c)
	j.writesResults(c)

	out := c.Flags().Lookup("output")
	out.Usage = "`FILE` to write; one that ends in .html or .pdf is a bulletin (default: standard output)"
	writeResults := c.RunE
	c.RunE = func(c *cobra.Command, args []string) error {
		if isPaperName(out.Value.String()) {
			return d.writeBulletin(c, args, out.Value.String())
		}
		return writeResults(c, args)
	}
	return c
}

func twoExports(_ *cobra.Command, args []string) error {
	if len(args) != 2 {
		return message.New("diff.usage")
	}
	if args[0] == "-" && args[1] == "-" { // standard input can be read only once
		return message.New("diff.usage")
	}
	return nil
}

func (d *comparing) writeChanges(c *cobra.Command, args []string) error {
	result, err := d.compare(c.Context(), args[0], args[1])
	if err != nil {
		return err
	}
	switch d.format {
	case "json":
		return d.writeJSON(result.changes)
	case "csv":
		return diff.WriteCSV(d.console, result.changes, result.renderer, d.separator())
	}
	return diff.WriteText(d.console, result.changes, result.renderer)
}

func (d *comparing) writeJSON(changes []diff.Change) error {
	out := bufio.NewWriter(d.console)
	for i := range changes {
		line, err := json.Marshal(&changes[i])
		if err != nil {
			return err
		}
		_, _ = out.Write(escapeControls(append(line, '\n'), "json", d.stdout.terminal)) // Flush reports any fault
	}
	return out.Flush()
}

func (d *comparing) writeBulletin(c *cobra.Command, args []string, out string) error {
	switch d.format {
	case "json":
		return usageError{message.New("diff.json-bulletin")}
	case "csv":
		return usageError{message.New("diff.csv-bulletin")}
	}
	b := diff.Bulletin{
		Institution: d.Institution,
		Old:         filepath.Base(args[0]),
		New:         filepath.Base(args[1]),
		Letter:      d.paper == "Letter",
	}
	if c.Flags().Changed("title") { // the setting title names the site
		b.Title = d.Title
	}
	return d.writePaper(c, args, out, func(ctx context.Context, args []string) ([]byte, error) {
		result, err := d.compare(ctx, args[0], args[1])
		if err != nil {
			return nil, err
		}
		b.OldChanged = result.oldChanged
		b.NewChanged = result.newChanged
		b.Logo, b.Pictures = d.logo()
		if err := b.CheckLogo(); err != nil {
			d.tell("note", err) // no warning, since the setting may be meant for the site alone
		}
		return b.Page(result.changes, result.renderer)
	})
}

// A comparison is what was found in two exports.
type comparison struct {
	changes                []diff.Change
	renderer               *render.Renderer
	oldChanged, newChanged string // the latest date of change in each
}

// compare reads the new export first, since its records choose the language.
func (d *comparing) compare(ctx context.Context, oldName, newName string) (*comparison, error) {
	newer, r, err := d.snapshot(ctx, newName, nil)
	if err != nil {
		return nil, err
	}
	debug.FreeOSMemory() // or the first file would still take its room beside the second
	older, _, err := d.snapshot(ctx, oldName, r)
	if err != nil {
		return nil, err
	}
	debug.FreeOSMemory()
	changes, err := diff.Compare(older, newer)
	if err != nil {
		return nil, err
	}
	d.summarise(changes)
	return &comparison{changes: changes, renderer: r, oldChanged: older.LastChange(), newChanged: newer.LastChange()}, nil
}

// snapshot displays an export by r, or by the renderer that the export chooses if r is nil.
func (d *comparing) snapshot(
	ctx context.Context, name string, r *render.Renderer,
) (*diff.Snapshot, *render.Renderer, error) {
	file, chosen, err := d.load([]string{name}, false)
	if err != nil {
		return nil, nil, err
	}
	if d.report.incomplete {
		return nil, nil, message.New("diff.incomplete", "file", name)
	}
	if r == nil {
		r = chosen
	}
	s, err := diff.Take(ctx, file, r, d.progress("diff.comparing"))
	return s, r, err
}

// summarise prints what reading the exports has brought up, and counts the changes.
func (d *comparing) summarise(changes []diff.Change) {
	counts := map[diff.Kind]int{}
	merged := 0
	for _, c := range changes {
		if c.Merged {
			merged++
		} else {
			counts[c.Kind]++
		}
	}
	d.printReport()
	if damaged := d.report.count("error"); damaged > 0 {
		d.tell("error", message.New("diff.damaged", "count", damaged))
	}
	d.say("diff.summary", "added", counts[diff.Added], "headings", counts[diff.Heading],
		"withdrawn", counts[diff.Withdrawn], "removed", counts[diff.Removed], "other", counts[diff.Other])
	if merged > 0 {
		d.say("diff.merged", "merged", merged)
	}
}
