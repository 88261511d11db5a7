package main

import (
	"errors"
	"path/filepath"

	"github.com/spf13/cobra"

	"kazalka/site"
)

func siteCommand(j *job) *cobra.Command {
	var dir string
	c := j.readsRecords(&cobra.Command{
		Use:        "site FILE... -o DIR",
		SuggestFor: []string{"publish", "build"},
		Short:      "Build a static site of the authority file",
		Example:    "  render site records.txt -o public --title \"Our authority file\"\n  render site records.txt -o public --config site.toml --layout packed",
		RunE:       func(c *cobra.Command, files []string) error { return j.buildSite(c, files, dir) },
	})
	c.Flags().StringVarP(&dir, "output", "o", "public", "`DIR` for the site")
	addChoice(c, &j.Layout, "layout", "packed suits a large file (default: what DIR has, or pages)", "pages", "packed")
	c.Flags().StringVar(&j.Title, "title", "", "`TEXT` that names the site")
	c.Flags().StringVar(&j.BaseURL, "base-url", "", "`URL` at which the site is published, for sitemaps and canonical links")
	return c
}

func (j *job) buildSite(c *cobra.Command, files []string, dir string) error {
	o := j.siteOptions()
	if err := o.Validate(); err != nil {
		return usageError{err}
	}
	file, r, err := j.load(files, false)
	if err != nil {
		return err
	}
	if j.strict && (j.report.warned || j.report.failed) {
		return errors.New("the site is not built, because of --strict")
	}
	ctx, stop := untilInterrupted(c)
	defer stop()
	o.Warn, o.Progress = j.report.warn, j.progress("Building")
	built, err := site.Build(ctx, dir, file, r, o)
	if err != nil {
		return err
	}
	j.printReport()
	for _, advice := range built.Advice {
		j.tell("note: %s", advice)
	}
	if unread := j.report.count("error"); unread > 0 {
		j.tell("error: records or files that could not be read, and are not on the site: %d; mend them and build again before you publish", unread)
	}
	records := "records"
	if file.Len() == 1 {
		records = "record"
	}
	j.tell("%d %s, %d files, %.2f MB. Open %s", file.Len(), records, built.Files, float64(built.Bytes)/1e6, filepath.Join(dir, "index.html"))
	return nil
}
