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
		Use:     "site FILE...",
		Short:   "Build a static site of the authority file",
		Example: `  render site records.mrc -o public --title "Our authority file"`,
		RunE: func(c *cobra.Command, files []string) error {
			if err := j.site.Check(); err != nil {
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
			built, err := site.Build(ctx, dir, file, r, j.site)
			if err == nil {
				records := "records"
				if file.Len() == 1 {
					records = "record"
				}
				j.tell("%d %s, %d files, %.2f MB. Open %s", file.Len(), records, built.Files, float64(built.Bytes)/1e6, filepath.Join(dir, "index.html"))
			}
			return err
		},
	})
	c.Flags().StringVarP(&dir, "output", "o", "public", "folder for the site")
	c.Flags().StringVar(&j.site.Title, "title", "", "title of the site")
	c.Flags().StringVar(&j.site.BaseURL, "base-url", "", "address at which the site is published, for sitemaps and canonical links")
	return c
}
