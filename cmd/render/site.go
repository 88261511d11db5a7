package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site"
)

func siteCommand(j *job) *cobra.Command {
	var dir string
	var allowRemoval bool
	c := j.readsRecords(&cobra.Command{
		Use:        "site FILE... -o DIR",
		SuggestFor: []string{"publish", "build"},
		Short:      "Build a static site of the authority file",
		Example:    "  render site records.txt -o public --title \"Our authority file\"\n  render site records.txt -o public --config site.toml --layout packed",
		RunE:       func(c *cobra.Command, files []string) error { return j.buildSite(c, files, dir, allowRemoval) },
	})
	c.Flags().StringVarP(&dir, "output", "o", "public", "`DIR` for the site")
	addChoice(c, &j.Layout, "layout", "packed suits a large file (default: what DIR has, or pages)", "pages", "packed")
	c.Flags().IntVar(&j.Packs, "packs", 0, "`NUMBER` of packs of a new packed site: 8192, 16384, 32768, …")
	c.Flags().StringVar(&j.Title, "title", "", "`TEXT` that names the site")
	c.Flags().StringVar(&j.BaseURL, "base-url", "", "`URL` at which the site is published, for sitemaps and canonical links")
	c.Flags().BoolVar(&allowRemoval, "allow-removal", false, "removing many records from the site is meant")
	return c
}

func (j *job) buildSite(c *cobra.Command, files []string, dir string, allowRemoval bool) error {
	o := j.SiteOptions()
	if err := o.Validate(); err != nil {
		return usageError{err}
	}
	var err error
	if o.Workbench, err = j.workbenchCopy(); err != nil {
		return err
	}
	file, r, err := j.load(files, false)
	if err != nil {
		return err
	}
	if j.strict && (j.report.warned || j.report.failed) {
		return message.New("built.strict")
	}
	ctx, stop := untilInterrupted(c)
	defer stop()
	o.Messages, o.Warn, o.Progress = j.messages, j.report.warn, j.progress("progress.building")
	o.Incomplete, o.Damaged, o.AllowRemoval = j.report.incomplete, j.report.count("error"), allowRemoval
	o.Confirm = func(warning *marc.Error) bool {
		j.printReport()
		if j.strict || j.keyboard == nil || warning.Kind != "large-removal" {
			return !j.strict
		}
		return j.ask(ctx, j.messages.Say("built.remove-them"))
	}
	built, err := site.Build(ctx, dir, file, r, o)
	if err != nil {
		return err
	}
	j.printReport()
	j.noteOutdatedTemplates(j.ownTemplates(), ".", "site", "styles")
	j.tellWithheld(file.Census())
	for _, advice := range built.Advice {
		j.tell("note", errors.New(advice))
	}
	if unread := j.report.count("error"); unread > 0 && built.Kept > 0 {
		j.tell("error", message.New("built.unread-and-kept", "count", unread, "kept", built.Kept))
	} else if unread > 0 {
		j.tell("error", message.New("built.unread", "count", unread))
	}
	if built.Rebuilt {
		j.say("built.changes", "added", built.Added, "changed", built.Changed, "removed", built.Removed)
	}
	j.say("built.summary", "count", file.Len(), "files", built.Files,
		"megabytes", fmt.Sprintf("%.2f", float64(built.Bytes)/1e6), "page", filepath.Join(dir, "index.html"))
	return nil
}
