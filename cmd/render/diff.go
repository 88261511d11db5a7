package main

import (
	"bufio"
	"context"
	"encoding/json"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/diff"
	"kazalka/render/message"
)

func diffCommand(j *job) *cobra.Command {
	format, paper := "text", "A4"
	c := j.readsRecords(&cobra.Command{
		Use:        "diff OLD NEW",
		SuggestFor: []string{"compare", "changes"},
		Short:      "Tell what changed between two exports",
		Example:    "  render diff january.mrc february.mrc\n  render diff january.mrc february.mrc -o bulletin.pdf",
		RunE:       func(c *cobra.Command, args []string) error { return j.writeChanges(c.Context(), args, format) },
	})
	c.Args = func(_ *cobra.Command, args []string) error {
		if len(args) != 2 || args[0] == "-" && args[1] == "-" {
			return message.New("diff.usage")
		}
		return nil
	}
	addChoice(c, &format, "format", "form of the output", "text", "json")
	addChoice(c, &paper, "paper", "size of a bulletin's sheets", "A4", "Letter")
	c.Flags().StringVar(&j.Title, "title", "", "`TEXT` that names a bulletin")
	j.addBrowserFlag(c)
	j.writesResults(c)
	out, writeResults := c.Flags().Lookup("output"), c.RunE
	out.Usage = "`FILE` to write; one that ends in .html or .pdf is a bulletin (default: standard output)"
	c.RunE = func(c *cobra.Command, args []string) error {
		if ending := strings.ToLower(filepath.Ext(out.Value.String())); ending != ".html" && ending != ".pdf" {
			return writeResults(c, args)
		} else if format == "json" {
			return usageError{message.New("diff.json-bulletin")}
		}
		b := diff.Bulletin{Institution: j.Institution, Old: filepath.Base(args[0]), New: filepath.Base(args[1]), Letter: paper == "Letter"}
		if c.Flags().Changed("title") { // the setting title names the site
			b.Title = j.Title
		}
		return j.writePaper(c, args, out.Value.String(), func(ctx context.Context, args []string) ([]byte, error) {
			changes, r, err := j.compare(ctx, args[0], args[1])
			if err != nil {
				return nil, err
			}
			return b.Page(changes, r)
		})
	}
	return c
}

func (j *job) writeChanges(ctx context.Context, args []string, format string) error {
	changes, r, err := j.compare(ctx, args[0], args[1])
	if err != nil {
		return err
	}
	if format == "text" {
		return diff.WriteText(j.console, changes, r)
	}
	out := bufio.NewWriter(j.console)
	for i := range changes {
		line, err := json.Marshal(&changes[i])
		if err != nil {
			return err
		}
		_, _ = out.Write(escapeControls(append(line, '\n'), format, j.stdout.terminal)) // Flush reports any fault
	}
	return out.Flush()
}

// compare reads the new export first, since its records choose the language.
func (j *job) compare(ctx context.Context, oldName, newName string) ([]diff.Change, *render.Renderer, error) {
	newer, r, err := j.snapshot(ctx, newName, nil)
	if err != nil {
		return nil, nil, err
	}
	debug.FreeOSMemory() // or the first file would still take its room beside the second
	older, _, err := j.snapshot(ctx, oldName, r)
	if err != nil {
		return nil, nil, err
	}
	debug.FreeOSMemory()
	changes, err := diff.Compare(older, newer)
	if err != nil {
		return nil, nil, err
	}
	counts := map[diff.Kind]int{}
	for i := range changes {
		counts[changes[i].Kind]++
	}
	j.printReport()
	if damaged := j.report.count("error"); damaged > 0 {
		j.tell("error", message.New("diff.damaged", "count", damaged))
	}
	j.say("diff.summary", "added", counts[diff.Added], "headings", counts[diff.Heading], "withdrawn", counts[diff.Withdrawn],
		"removed", counts[diff.Removed], "other", counts[diff.Other])
	return changes, r, nil
}

// snapshot displays an export by r, or by the renderer that it chooses if r is nil.
func (j *job) snapshot(ctx context.Context, name string, r *render.Renderer) (*diff.Snapshot, *render.Renderer, error) {
	file, own, err := j.load([]string{name}, false)
	if err == nil && j.report.incomplete {
		err = message.New("diff.incomplete", "file", name)
	}
	if err != nil {
		return nil, nil, err
	}
	if r == nil {
		r = own
	}
	s, err := diff.Take(ctx, file, r, j.progress("diff.comparing"))
	return s, r, err
}
