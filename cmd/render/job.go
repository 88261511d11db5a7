package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site"
)

// A job is one run: its streams, diagnostics and flags.
type job struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	report         report
	flags
}

// flags are those that commands share, with the settings laid under them.
type flags struct {
	language, style, dialect, encoding, templates string
	config                                        string
	site                                          site.Options
	staff, strict, replace                        bool
	browser                                       string
	answers                                       bool
	records, rulesOff                             []string
}

func (j *job) tell(format string, args ...any) { _, _ = fmt.Fprintf(j.stderr, format+"\n", args...) }

// readsRecords gives a command its FILE arguments and the flags for reading and display.
func (j *job) readsRecords(c *cobra.Command) *cobra.Command {
	c.Args = func(_ *cobra.Command, files []string) error {
		if len(files) == 0 {
			return errors.New("name a file or folder of records, or - for standard input")
		}
		return nil
	}
	c.PreRunE = func(*cobra.Command, []string) error { return j.readSettings() }
	f := c.Flags()
	f.StringVar(&j.config, "config", "", "settings file in TOML; flags win over it")
	f.StringVar(&j.language, "lang", "", "language of labels, phrases and filing, such as sl, sr-Latn or en (default: the records')")
	f.StringVar(&j.style, "style", "", "heading punctuation: cobiss or afnor (default: afnor for French)")
	f.StringVar(&j.dialect, "dialect", "", "comarc, unimarc or marc21 (default: detected)")
	f.StringVar(&j.encoding, "encoding", "", "character set, such as windows-1250 or marc-8 (default: detected)")
	f.StringVar(&j.templates, "templates", "", "folder whose files replace the built-in templates and locales")
	f.BoolVar(&j.staff, "staff", false, "include what is meant for cataloguers only")
	f.BoolVar(&j.strict, "strict", false, "fail on warnings")
	f.BoolVar(&j.replace, "replace", false, "let a later record replace an earlier one with the same id")
	return c
}

func (j *job) renderOptions(census authority.Census) render.Options {
	o := render.Options{Language: j.language, Census: census, Style: j.style, Staff: j.staff}
	if j.templates != "" {
		o.Templates = os.DirFS(j.templates)
	}
	return o
}

func (j *job) renderer(census authority.Census) (*render.Renderer, error) {
	if info, err := os.Stat(j.templates); j.templates != "" && (err != nil || !info.IsDir()) {
		return nil, usageError{fmt.Errorf("--templates: %s is not a folder; make one with: render templates DIR", j.templates)}
	}
	return render.New(j.renderOptions(census))
}

// load reads all records. Wrong flags and templates are reported before that work.
func (j *job) load(files []string, keepHeadless bool) (*authority.File, *render.Renderer, error) {
	dialect, err := authority.ParseDialect(j.dialect)
	if err := errors.Join(err, marc.CheckEncoding(j.encoding)); err != nil {
		return nil, nil, usageError{err}
	}
	if _, err := j.renderer(authority.Census{}); err != nil {
		return nil, nil, err
	}
	src := marc.Open(files...)
	src.Encoding, src.Stdin, src.Warn = j.encoding, j.stdin, j.report.warn
	file, err := authority.Read(src, authority.Options{
		Dialect: dialect, Replace: j.replace, KeepHeadless: keepHeadless, Fail: j.report.fail, Warn: j.report.warn,
	})
	if err := errors.Join(err, src.Close()); err != nil {
		return nil, nil, err
	}
	r, err := j.renderer(file.Census())
	return file, r, err
}
