package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/handout"
)

// writesPaper gives a command the flags for an HTML or PDF file, and has it write the page that makePage returns.
func (j *job) writesPaper(c *cobra.Command, makePage func(ctx context.Context, args []string) ([]byte, error)) {
	var out string
	c.Flags().StringVarP(&out, "output", "o", "", "`FILE` to write, ending in .html or .pdf")
	c.Flags().StringVar(&j.Browser, "browser", "", "`PROGRAM` that prints the PDF: Chrome, Chromium or Edge (default: one that is installed)")
	c.RunE = func(c *cobra.Command, args []string) error {
		ending := filepath.Ext(out)
		isPDF := strings.EqualFold(ending, ".pdf")
		if !isPDF && !strings.EqualFold(ending, ".html") {
			return usageError{errors.New("name the file to write with -o, ending in .html or .pdf")}
		}
		data, err := makePage(c.Context(), args)
		if err == nil && isPDF {
			data, err = j.printPDF(c, data, strings.TrimSuffix(out, ending)+".html")
		}
		if err == nil {
			err = writeBytes(out, data)
		}
		if j.printReport(); err == nil {
			j.tell("Written: %s", out)
		}
		return err
	}
}

// printPDF writes the page under another name if there is no browser to print it.
func (j *job) printPDF(c *cobra.Command, page []byte, instead string) ([]byte, error) {
	ctx, stop := untilInterrupted(c)
	defer stop()
	pdf, err := handout.PDF(ctx, page, j.Browser)
	if errors.Is(err, handout.ErrNoBrowser) {
		err = errors.Join(fmt.Errorf("%w; open %s in a browser and print it as PDF, or give the path of one with --browser", err, instead), writeBytes(instead, page))
	}
	return pdf, err
}
