package main

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// A job is one run: its streams, diagnostics and flags.
type job struct {
	*console
	stdin            io.Reader
	report           report
	guard            *outputGuard // nil unless -o names a file that exists
	templatesChecked sync.Once
	inputDate        time.Time // when the newest file that was read was saved
	flags
}

// flags are those that commands share, with the settings laid under them.
type flags struct {
	settings
	dialect, encoding, config       string
	staff, strict, replace, answers bool
	records                         []string
	reconciles                      bool
	separatorName                   string
}

// readsRecords gives a command its FILE arguments and the flags for reading and display.
func (j *job) readsRecords(c *cobra.Command) *cobra.Command {
	c.Args = func(_ *cobra.Command, files []string) error {
		if len(files) == 0 {
			return message.New("usage.no-records")
		}
		return nil
	}
	c.PreRunE = func(*cobra.Command, []string) error {
		defer j.noteUnusedSettings()
		return j.readSettings()
	}
	f := c.Flags()
	f.StringVar(&j.config, "config", "", "settings `FILE` in TOML; flags win over it")
	f.StringVar(&j.Language, "lang", "",
		"language `TAG` of labels, phrases and filing, such as sl, sr-Latn or en (default: the records')")
	f.StringVar(&j.Style, "style", "", "`NAME` of the punctuation: cobiss or afnor (default: afnor for French)")
	f.StringVar(&j.dialect, "dialect", "", "`NAME` of the format: comarc, unimarc or marc21 (default: detected)")
	f.StringVar(&j.encoding, "encoding", "",
		"`NAME` of the character set, such as windows-1250 or marc-8 (default: detected)")
	f.StringVar(&j.Templates, "templates", "", "`DIR` whose files replace the built-in templates and locales")
	f.BoolVar(&j.staff, "staff", false, "include what is meant for cataloguers only")
	f.BoolVar(&j.strict, "strict", false, "fail on warnings")
	f.BoolVar(&j.replace, "replace", false, "let a later record replace an earlier one with the same id")
	completeWith(c, "lang", func() []string { return builtIn((*render.Renderer).Languages) })
	completeWith(c, "style", func() []string { return builtIn((*render.Renderer).Styles) })
	completeWith(c, "dialect", func() []string { return []string{"comarc", "unimarc", "marc21"} })
	return c
}

func (j *job) renderOptions(census authority.Census) render.Options {
	return render.Options{
		Language: j.Language, Census: census, Style: j.Style, Staff: j.staff, Templates: j.ownTemplates(),
	}
}

// ownTemplates is nil unless a folder of templates is named and is there.
func (j *job) ownTemplates() fs.FS {
	if info, err := os.Stat(j.Templates); err != nil || !info.IsDir() {
		return nil
	}
	return j.guard.folder(j.Templates)
}

func (j *job) renderer(census authority.Census) (*render.Renderer, error) {
	if j.Templates != "" && j.ownTemplates() == nil {
		return nil, usageError{message.New("usage.templates-not-a-folder", "folder", j.Templates)}
	}
	j.templatesChecked.Do(j.warnOfMisplacedTemplates)
	r, err := render.New(j.renderOptions(census))
	if err != nil {
		return nil, err
	}
	languageIsAssumed := j.Language == "" && len(census.Languages) == 0
	if languageIsAssumed && r.Language() != "en" && j.stderr.terminal {
		j.tell("note", message.New("command.assumed-language"))
	}
	return r, nil
}

// open returns the reader of the files, and the options to read them with. It reports
// wrong flags and templates first, so that the user does not wait for a large file in vain.
func (j *job) open(files []string, keepHeadless bool) (src *marc.Reader, o authority.Options, err error) {
	dialect, err := authority.ParseDialect(j.dialect)
	if err := errors.Join(err, marc.CheckEncoding(j.encoding)); err != nil {
		return nil, o, usageError{err}
	}
	if _, err := j.renderer(authority.Census{}); err != nil {
		return nil, o, err
	}
	src = marc.Open(files...)
	src.Encoding = j.encoding
	src.Language = j.Language
	src.Updates = j.replace
	src.Stdin = j.stdin
	src.Warn = j.report.warn
	src.Progress = j.progress("progress.reading")
	src.Opened = func(_ string, info fs.FileInfo) {
		j.guard.noteOpened(info)
		if info.Mode().IsRegular() && info.ModTime().After(j.inputDate) {
			j.inputDate = info.ModTime()
		}
	}
	o = authority.Options{
		Dialect: dialect, Replace: j.replace, KeepHeadless: keepHeadless, Fail: j.report.fail, Warn: j.report.warn,
	}
	if !keepHeadless { // a check and a conversion take in every field
		o.Privacy = j.shownPrivacy()
	}
	return src, o, nil
}

// load reads all records.
func (j *job) load(files []string, keepHeadless bool) (*authority.File, *render.Renderer, error) {
	src, o, err := j.open(files, keepHeadless)
	if err != nil {
		return nil, nil, err
	}
	file, err := authority.Read(src, o)
	err = errors.Join(err, src.Close())
	if err := cmp.Or(j.guard.err(), err); err != nil {
		return nil, nil, err
	}
	if replaced := file.Census().Replaced; replaced > 0 {
		j.tell("note", message.New("update.replaced", "count", replaced))
	}
	r, err := j.renderer(file.Census())
	return file, r, err
}

// aside is a job with the same flags, whose diagnostics and progress are not shown.
func (j *job) aside() *job {
	return &job{console: &console{messages: message.English().ForCommand()}, flags: j.flags}
}
