package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/handout"
)

// writesPaper gives a command the flags for an HTML or PDF file, and has it write the page that makePage returns.
func (j *job) writesPaper(c *cobra.Command, makePage func(ctx context.Context, args []string) ([]byte, error)) {
	var out string
	c.Flags().StringVarP(&out, "output", "o", "", "file to write, ending in .html or .pdf")
	c.Flags().StringVar(&j.browser, "browser", "", "Chrome, Chromium or Edge that prints the PDF (default: one that is installed)")
	c.RunE = func(c *cobra.Command, args []string) error {
		ending := filepath.Ext(out)
		isPDF := strings.EqualFold(ending, ".pdf")
		if !isPDF && !strings.EqualFold(ending, ".html") {
			return usageError{errors.New("name the file to write with -o, ending in .html or .pdf")}
		}
		page, err := makePage(c.Context(), args)
		if err != nil {
			return err
		}
		if !isPDF {
			return writeWhole(out, page)
		}
		ctx, stop := untilInterrupted(c)
		defer stop()
		pdf, err := handout.PDF(ctx, page, j.browser)
		if errors.Is(err, handout.ErrNoBrowser) {
			beside := strings.TrimSuffix(out, ending) + ".html"
			return errors.Join(fmt.Errorf("%w; open %s in a browser and print it as PDF, or name one with --browser", err, beside), writeWhole(beside, page))
		} else if err != nil {
			return err
		}
		return writeWhole(out, pdf)
	}
}

// writeWhole leaves either the old file or the new one.
func writeWhole(name string, data []byte) error {
	draft := filepath.Join(filepath.Dir(name), "."+filepath.Base(name)+".new")
	err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(draft, data, 0o666))
	if err == nil {
		err = os.Rename(draft, name)
	}
	if err != nil {
		_ = os.Remove(draft)
		return fmt.Errorf("%s is not written: %w; close it if it is open", name, err)
	}
	return nil
}

func printCommand(j *job) *cobra.Command {
	var o handout.ListOptions
	var chosen selection
	c := j.readsRecords(&cobra.Command{
		Use:     "print FILE... -o OUT",
		Short:   "Print the filed authority list, or catalogue cards",
		Example: "  render print records.mrc -o list.pdf\n  render print records.mrc --cards --match izum -o cards.pdf",
	})
	chosen.addFlags(c)
	c.Flags().BoolVar(&o.Cards, "cards", false, "catalogue cards of 125 × 75 mm")
	c.Flags().StringVar(&o.Paper, "paper", "A4", "A4 or Letter")
	c.Flags().StringVar(&j.site.Title, "title", "", "title of the list")
	j.writesPaper(c, func(ctx context.Context, files []string) ([]byte, error) {
		file, r, err := j.load(files, false)
		if err != nil {
			return nil, err
		}
		if o.Select, err = chosen.filter(file); err != nil {
			return nil, err
		}
		o.Title = j.site.Title
		return handout.List(ctx, file, r, o)
	})
	return c
}

func handoutCommand(j *job) *cobra.Command {
	c := j.readsRecords(&cobra.Command{
		Use:     "handout DOC.md -o OUT",
		Short:   "Print a cataloguing handout written in Markdown",
		Example: "  render handout lesson.md -o lesson.pdf\n  render handout lesson.md --answers -o key.pdf",
	})
	c.Args = cobra.ExactArgs(1)
	j.addHandoutFlags(c)
	j.writesPaper(c, func(_ context.Context, args []string) (_ []byte, err error) {
		var file *authority.File
		if len(j.records) > 0 {
			if file, _, err = j.load(j.records, false); err != nil {
				return nil, err
			}
		}
		return j.handout(args[0], file)
	})
	return c
}

func (j *job) addHandoutFlags(c *cobra.Command) {
	c.Flags().StringArrayVar(&j.records, "records", nil, "file of records for a handout's blocks with id=; may be repeated")
	c.Flags().BoolVar(&j.answers, "answers", false, "print a handout's exercises with their answers")
}

func (j *job) handout(name string, records *authority.File) ([]byte, error) {
	source, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	census := authority.Census{Dialects: map[authority.Dialect]int{authority.COMARC: 1}}
	if records != nil {
		census = records.Census()
	}
	if _, err := j.renderer(census); err != nil {
		return nil, err
	}
	return handout.Page(name, source, handout.Options{Render: j.renderOptions(census), Records: records, Pictures: os.DirFS(filepath.Dir(name)), Answers: j.answers})
}
