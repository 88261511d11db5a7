package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site"
)

func siteCommand(j *job) *cobra.Command {
	var dir string
	var allowRemoval bool
	var catalogue []string
	c := j.readsRecords(&cobra.Command{
		Use:        "site FILE... -o DIR",
		SuggestFor: []string{"publish", "build"},
		Short:      "Build a static site of the authority file",
		Example: "  render site records.txt -o public --title \"Our authority file\"\n" +
			"  render site records.txt -o public --config site.toml --layout packed",
		RunE: func(c *cobra.Command, files []string) error {
			return j.buildSite(c, files, catalogue, dir, allowRemoval)
		},
	})
	f := c.Flags()
	f.StringVarP(&dir, "output", "o", "public", "`DIR` for the site")
	addChoice(c, &j.Layout, "layout", "packed suits a large file (default: what DIR has, or pages)", "pages", "packed")
	f.IntVar(&j.Packs, "packs", 0, "`NUMBER` of packs of a new packed site: 8192, 16384, 32768, …")
	f.StringVar(&j.Title, "title", "", "`TEXT` that names the site")
	f.StringVar(&j.BaseURL, "base-url", "", "`URL` at which the site is published, for sitemaps and canonical links")
	f.BoolVar(&allowRemoval, "allow-removal", false, "removing many records from the site is meant")
	f.StringArrayVar(&catalogue, "catalogue", nil, "`EXPORT` of bibliographic records, whose titles each page counts")
	return c
}

func (j *job) buildSite(c *cobra.Command, files, catalogue []string, dir string, allowRemoval bool) error {
	o, err := j.siteOptionsFor(dir)
	if err != nil {
		return err
	}
	j.Language = j.SiteLanguage()
	file, r, err := j.load(files, false)
	if err != nil {
		return err
	}
	o.Titles, err = j.countTitles(c.Context(), catalogue, file, r)
	if err != nil {
		return err
	}
	if j.strict && (j.report.warned || j.report.failed) {
		return message.New("built.strict")
	}
	ctx, stop := untilInterrupted(c)
	defer stop()
	shield := make(signalShield, 1)
	defer shield.lower()

	o.AllowRemoval = allowRemoval
	o.Incomplete = j.report.incomplete
	o.Damaged = j.report.count("error")
	o.Messages = j.messages
	o.Warn = j.report.warn
	o.Progress = j.progress("progress.building")
	o.Confirm = func(warning *marc.Error) bool { return j.confirmBuild(ctx, warning) }
	o.Moving = shield.raise
	built, err := site.Build(ctx, dir, file, r, o)
	if err != nil {
		return err
	}
	j.tellOfSite(built, file, dir)
	return nil
}

// siteOptionsFor is called before any record is read.
// Without a settings file, it gives the job the privacy that the folder keeps.
func (j *job) siteOptionsFor(dir string) (site.Options, error) {
	if j.config == "" && dir != "" {
		kept, err := site.KeptPrivacy(dir)
		if err != nil {
			return site.Options{}, err
		}
		j.Private = kept.Private
		j.HideSuppressed = kept.HideSuppressed
	}
	o := j.SiteOptions()
	o.NoSettingsFile = j.config == ""
	if err := o.Validate(); err != nil {
		return o, usageError{err}
	}
	var err error
	o.Workbench, err = j.workbenchCopy()
	return o, err
}

// confirmBuild shows the warnings so far, and reports whether the build is to go on after the last.
func (j *job) confirmBuild(ctx context.Context, warning *marc.Error) bool {
	j.printReport()
	switch {
	case j.strict:
		return false
	case j.keyboard != nil && warning.Kind == "large-removal":
		return j.ask(ctx, j.messages.Say("built.remove-them"))
	case j.keyboard != nil && warning.Kind == "no-settings":
		return j.ask(ctx, j.messages.Say("built.without-settings"))
	}
	return true
}

func (j *job) tellOfSite(built site.Summary, file *authority.File, dir string) {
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
	counts := []any{"added", built.Added, "changed", built.Changed, "removed", built.Removed, "merged", built.Merged}
	if built.Merged > 0 {
		j.say("built.changes-and-merges", counts...)
	} else if built.Rebuilt {
		j.say("built.changes", counts...)
	}
	j.say("built.summary", "count", file.Len(), "files", built.Files,
		"megabytes", fmt.Sprintf("%.2f", float64(built.Bytes)/1e6), "page", filepath.Join(dir, "index.html"))
}
