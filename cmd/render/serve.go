package main

import (
	"errors"
	"fmt"
	"net"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/site/preview"
)

func serveCommand(j *job) *cobra.Command {
	var address string
	c := j.readsRecords(&cobra.Command{
		Use:        "serve [FILE...]",
		SuggestFor: []string{"preview", "workbench"},
		Short:      "Preview the site as you edit, and try records in a workbench",
		Example:    "  render serve\n  render serve records.txt --config site.toml\n  render serve lesson.md",
		RunE:       func(c *cobra.Command, files []string) error { return j.serve(c, files, address) },
	})
	c.Args, c.PreRunE = cobra.ArbitraryArgs, nil // the settings are read anew for each build
	j.addHandoutFlags(c)
	c.Flags().StringVar(&address, "addr", "127.0.0.1:8210", "`HOST:PORT` to listen on; the host must be this computer")
	return c
}

func (j *job) serve(c *cobra.Command, files []string, address string) error {
	if strings.HasPrefix(address, ":") {
		address = "127.0.0.1" + address
	}
	if _, _, err := net.SplitHostPort(address); err != nil || !preview.IsLoopback(address) {
		return usageError{fmt.Errorf("--addr %s: give this computer and a port, as in 127.0.0.1:8210", address)}
	}
	if slices.Contains(files, "-") {
		return usageError{errors.New("standard input cannot be watched; name a file, or paste into the workbench")}
	}
	if _, err := j.aside().previewInput(nil); err != nil {
		return err
	}
	l, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("%w; if the port is taken, stop the other program or choose another port, as in --addr 127.0.0.1:8211", err)
	}
	ctx, stop := untilInterrupted(c)
	defer stop()
	if len(files) > 0 {
		j.tell("Preview:   http://%s/", l.Addr())
	}
	j.tell("Workbench: http://%s%s\nStop with Ctrl-C.", l.Addr(), preview.WorkbenchPath)
	return preview.Serve(ctx, l, func() (preview.Input, error) { return j.aside().previewInput(files) })
}

func (j *job) previewInput(files []string) (in preview.Input, err error) {
	err = j.readSettings()
	in.Watch = slices.DeleteFunc(slices.Concat(files, j.records, []string{j.config, j.Templates, j.Pages, j.Logo}), func(s string) bool { return s == "" })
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
	in.Render, in.Site, in.RulesOff = j.renderOptions(census), j.siteOptions(), j.RulesOff
	if j.report.failed {
		err = errors.New(strings.Join(j.report.takeLines(), "\n"))
	}
	return in, err
}
