package main

import (
	"errors"
	"net"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/message"
	"kazalka/site/preview"
)

func serveCommand(j *job) *cobra.Command {
	var address string
	var opens bool
	c := j.readsRecords(&cobra.Command{
		Use:        "serve [FILE...]",
		SuggestFor: []string{"preview", "workbench"},
		Short:      "Preview the site as you edit, and try records in a workbench",
		Example:    "  render serve\n  render serve records.txt --config site.toml\n  render serve lesson.md",
		RunE:       func(c *cobra.Command, files []string) error { return j.serve(c, files, address, opens) },
	})
	c.Args = cobra.ArbitraryArgs
	c.PreRunE = nil // the settings are read anew for each build
	j.addHandoutFlags(c)
	c.Flags().StringVar(&address, "addr", "127.0.0.1:8210", "`HOST:PORT` to listen on; the host must be this computer")
	c.Flags().BoolVar(&opens, "open", false, "open the preview in your browser, or without FILE the workbench")
	c.Flags().BoolVar(&j.reconciles, "reconcile", false, "answer OpenRefine at /reconcile, with the public data of FILE")
	return c
}

func (j *job) serve(c *cobra.Command, files []string, address string, opens bool) error {
	// The settings are read once now, for the language of messages, and so that a fault in them ends the run.
	first := j.aside()
	_, startFault := first.previewInput(nil)
	j.messages = first.messages
	j.noteUnusedSettings()
	if strings.HasPrefix(address, ":") {
		address = "127.0.0.1" + address
	}
	if _, _, err := net.SplitHostPort(address); err != nil || !preview.IsLoopback(address) {
		return usageError{message.New("usage.address", "address", address)}
	}
	if slices.Contains(files, "-") {
		return usageError{message.New("usage.watch-pipe")}
	}
	if j.reconciles && len(files) == 0 {
		return usageError{message.New("usage.no-records")}
	}
	if startFault != nil {
		return startFault
	}
	j.noteOutdatedTemplates(first.ownTemplates())
	l, err := net.Listen("tcp", address)
	// After a second double click the usual port is busy. Any other will do, since nobody has to type it.
	anyPortWillDo := opens && !c.Flags().Changed("addr")
	if err != nil && anyPortWillDo {
		l, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return message.New("serving.cannot-listen", "cause", err)
	}
	ctx, stop := untilInterrupted(c)
	defer stop()
	root := "http://" + l.Addr().String()
	firstPage := root + preview.WorkbenchPath
	if len(files) > 0 {
		firstPage = root + "/"
		j.say("serving.preview", "address", firstPage)
	}
	if j.reconciles {
		j.print("", "OpenRefine: "+root+preview.ReconcilePath)
	}
	j.say("serving.workbench", "address", root+preview.WorkbenchPath)
	if opens {
		go func() {
			if err := openInBrowser(firstPage); err != nil {
				j.tell("warning", message.New("preview.cannot-open", "cause", err))
			}
		}()
	}
	return preview.Serve(ctx, l, func() (preview.Input, error) {
		build := j.aside()
		in, err := build.previewInput(files)
		if err != nil {
			err = errors.New(build.messages.Text(err))
		}
		return in, err
	})
}

// previewInput reads the settings, the records and any handout. Also with an error, it says which files to watch.
func (j *job) previewInput(files []string) (in preview.Input, err error) {
	err = j.readSettings()
	named := slices.Concat(files, j.records, []string{j.config, j.Templates, j.Pages, j.Logo, j.ExtraCSS})
	in.Watch = slices.DeleteFunc(named, func(name string) bool { return name == "" })
	if err == nil {
		_, err = j.renderer(authority.Census{})
	}
	if err != nil {
		return in, err
	}
	document := ""
	if i := slices.IndexFunc(files, isMarkdown); i >= 0 {
		document = files[i]
		files = slices.Concat(files[:i], files[i+1:], j.records)
	}
	if document == "" && len(files) > 0 { // the preview is of the site
		j.Language = j.SiteLanguage()
	}
	var census authority.Census
	if len(files) > 0 {
		in.File, _, err = j.load(files, false)
		if err == nil {
			census = in.File.Census()
		}
	}
	if j.reconciles && in.File != nil && err == nil {
		in.Reconciled, err = j.publicFile(in.File, files)
	}
	if document != "" && err == nil {
		in.Handout, err = j.handout(document, in.File)
	}
	in.Render = j.renderOptions(census)
	in.RulesOff = j.RulesOff
	in.Privacy = j.shownPrivacy()
	in.Site = j.SiteOptions()
	in.Site.Messages = j.messages
	in.Settings = &j.settings
	if j.report.failed {
		var lines []error
		for _, d := range j.report.take() {
			lines = append(lines, d)
		}
		err = errors.Join(lines...)
	}
	return in, err
}

// publicFile returns a file as the public may see it. One that was read for staff is read again.
func (j *job) publicFile(file *authority.File, files []string) (*authority.File, error) {
	if !j.staff {
		return file, nil
	}
	public := j.aside()
	public.staff = false
	file, _, err := public.load(files, false)
	return file, err
}

func isMarkdown(name string) bool { return strings.EqualFold(filepath.Ext(name), ".md") }
