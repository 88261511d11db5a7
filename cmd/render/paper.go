package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/handout"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// A pageMaker makes a printable page from a command's arguments.
type pageMaker func(ctx context.Context, args []string) ([]byte, error)

// writesPaper gives a command the flags for an HTML or PDF file, and has it write the page that makePage returns.
func (j *job) writesPaper(c *cobra.Command, makePage pageMaker) {
	var out string
	c.Flags().StringVarP(&out, "output", "o", "", "`FILE` to write, ending in .html or .pdf")
	j.addBrowserFlag(c)
	c.RunE = func(c *cobra.Command, args []string) error { return j.writePaper(c, args, out, makePage) }
}

func (j *job) addBrowserFlag(c *cobra.Command) {
	c.Flags().StringVar(&j.Browser, "browser", "",
		"`PROGRAM` that prints the PDF: Chrome, Chromium or Edge (default: one that is installed)")
}

// logo returns the name of the library's logo and its folder. The name is empty if there is none.
func (j *job) logo() (name string, folder fs.FS) {
	if j.Logo == "" {
		return "", nil
	}
	return filepath.Base(j.Logo), j.guard.folder(filepath.Dir(j.Logo))
}

func isPaperName(name string) bool {
	ending := strings.ToLower(filepath.Ext(name))
	return ending == ".html" || ending == ".pdf"
}

// writePaper writes a page as HTML or PDF, by the ending of out.
func (j *job) writePaper(c *cobra.Command, args []string, out string, makePage pageMaker) error {
	if !isPaperName(out) {
		return usageError{message.New("usage.paper-name")}
	}
	if err := j.guardOutput(out, args); err != nil {
		return err
	}
	data, err := j.makePaper(c, args, out, makePage)
	if err == nil {
		err = writeBytes(out, data)
	}
	j.printReport()
	if err == nil {
		j.say("output.written", "file", out)
	}
	return err
}

// makePaper returns what the file out is to hold.
func (j *job) makePaper(c *cobra.Command, args []string, out string, makePage pageMaker) ([]byte, error) {
	page, err := makePage(c.Context(), args)
	if err := cmp.Or(j.guard.err(), err); err != nil {
		return nil, err
	}
	if ending := filepath.Ext(out); strings.EqualFold(ending, ".pdf") {
		return j.printPDF(c, page, strings.TrimSuffix(out, ending))
	}
	return page, nil
}

// printPDF returns the page as a PDF. If no browser prints it, the page is saved as HTML
// in its place, and the error says so. stem is the PDF's name without its ending.
func (j *job) printPDF(c *cobra.Command, page []byte, stem string) ([]byte, error) {
	ctx, stop := untilInterrupted(c)
	defer stop()
	pdf, err := handout.PDFWithWarnings(ctx, page, j.Browser, func(lack error) {
		j.report.warn(&marc.Error{Place: marc.Place{File: stem + ".pdf"}, Kind: "incomplete-pdf", Err: lack})
	})
	if err == nil {
		return pdf, nil
	}
	if ctx.Err() != nil {
		return nil, message.New("output.printing-stopped")
	}
	instead := substituteName(stem)
	if fault := writeBytes(instead, signSubstitute(page)); fault != nil {
		return nil, errors.Join(err, fault)
	}
	if errors.Is(err, handout.ErrNoBrowser) {
		return nil, message.New("output.no-browser", "cause", err, "file", instead)
	}
	return nil, errors.Join(err, message.New("output.print-by-hand", "file", instead))
}

const substituteMark = "<!-- Kazalka wrote this page in place of a PDF. "

// signSubstitute ends a page with its checksum, by which a later run knows that the page is ours and unedited.
func signSubstitute(page []byte) []byte {
	return fmt.Appendf(bytes.Clone(page), "%s%x -->\n", substituteMark, sha256.Sum256(page))
}

// substituteName returns the first of stem.html, stem-2.html and so on that is free, or is an earlier substitute.
func substituteName(stem string) string {
	name := stem + ".html"
	for n := 2; ; n++ {
		info, err := os.Lstat(name)
		if err != nil { // it is free
			return name
		}
		if info.Mode().IsRegular() && isSubstitute(name) {
			return name
		}
		name = fmt.Sprintf("%s-%d.html", stem, n)
	}
}

func isSubstitute(name string) bool {
	data, err := os.ReadFile(name)
	end := bytes.LastIndex(data, []byte(substituteMark))
	return err == nil && end >= 0 && bytes.Equal(data, signSubstitute(data[:end]))
}
