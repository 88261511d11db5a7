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
	c.Args, c.PreRunE = cobra.ArbitraryArgs, nil // the settings are read anew for each build
	j.addHandoutFlags(c)
	c.Flags().StringVar(&address, "addr", "127.0.0.1:8210", "`HOST:PORT` to listen on; the host must be this computer")
	c.Flags().BoolVar(&opens, "open", false, "open the preview in your browser, or without FILE the workbench")
	return c
}

func (j *job) serve(c *cobra.Command, files []string, address string, opens bool) error {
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
	if startFault != nil {
		return startFault
	}
	j.noteOutdatedTemplates(first.ownTemplates())
	l, err := net.Listen("tcp", address)
	if err != nil && opens && !c.Flags().Changed("addr") { // as after a second double click; nobody has to type the port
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

func (j *job) previewInput(files []string) (in preview.Input, err error) {
	err = j.readSettings()
	in.Watch = slices.DeleteFunc(slices.Concat(files, j.records, []string{j.config, j.Templates, j.Pages, j.Logo, j.ExtraCSS}), func(s string) bool { return s == "" })
	if err == nil {
		_, err = j.renderer(authority.Census{})
	}
	if err != nil {
		return in, err
	}
	document := ""
	if i := slices.IndexFunc(files, func(name string) bool { return strings.EqualFold(filepath.Ext(name), ".md") }); i >= 0 {
		document, files = files[i], slices.Concat(files[:i], files[i+1:], j.records)
	}
	var census authority.Census
	if len(files) > 0 {
		if in.File, _, err = j.load(files, false); err == nil {
			census = in.File.Census()
		}
	}
	if document != "" && err == nil {
		in.Handout, err = j.handout(document, in.File)
	}
	in.Render, in.Site, in.RulesOff = j.renderOptions(census), j.SiteOptions(), j.RulesOff
	in.Site.Messages, in.Privacy = j.messages, j.shownPrivacy()
	if j.report.failed {
		var lines []error
		for _, d := range j.report.take() {
			lines = append(lines, d)
		}
		err = errors.Join(lines...)
	}
	return in, err
}
