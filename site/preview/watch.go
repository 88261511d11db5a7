package preview

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"time"

	"kazalka/render"
	"kazalka/render/workbench"
	"kazalka/site"
	"kazalka/site/preview/internal/extension"
)

const watchInterval = 250 * time.Millisecond

// A preview of more records is packed, which reads the same and is built sooner.
const mostInPages = 5000

// watch rebuilds until ctx ends. It compares the files now and then: unlike
// notices from the system, that also works for wildcards, for network drives,
// and for editors that save by renaming.
func (s *server) watch(ctx context.Context) {
	for {
		started := time.Now()
		input, err := s.load()
		before, newest := snapshot(input.Watch)
		s.rebuild(ctx, input, cmp.Or(err, s.updateReconciler(ctx, input, err)))
		// A file that was saved while it was being read may have been read half.
		savedMeanwhile := newest.After(started) && newest.Before(time.Now())
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(watchInterval):
			}
			now, _ := snapshot(input.Watch)
			if savedMeanwhile || !maps.Equal(before, now) {
				break
			}
		}
	}
}

// snapshot returns the size and time of each file that the paths name, and the latest of those times.
// Hidden files below a folder, such as an editor's drafts, are left out.
func snapshot(paths []string) (files map[string]string, newest time.Time) {
	files = map[string]string{}
	for _, root := range expand(paths) {
		_ = filepath.WalkDir(root, func(name string, entry fs.DirEntry, _ error) error {
			isHidden := name != root && strings.HasPrefix(filepath.Base(name), ".")
			if isHidden && entry.IsDir() {
				return fs.SkipDir
			}
			info, err := os.Stat(name)
			if err != nil || isHidden || info.IsDir() {
				return nil // a file that is missing now shows as a change when it comes
			}
			files[name] = fmt.Sprint(info.Size(), info.ModTime())
			if info.ModTime().After(newest) {
				newest = info.ModTime()
			}
			return nil
		})
	}
	return files, newest
}

// expand returns the files and folders that exist, with wildcards and symbolic links resolved.
func expand(paths []string) (roots []string) {
	for _, pattern := range paths {
		matches, _ := filepath.Glob(pattern) // a malformed pattern may still be a file's name
		for _, name := range append(matches, pattern) {
			if root, err := filepath.EvalSymlinks(name); err == nil {
				roots = append(roots, root)
			}
		}
	}
	return roots
}

// rebuild builds the site from an input, whose loading ended with fault. After a fault the last good
// site stays. If there is none yet, the records that could be read are shown.
func (s *server) rebuild(ctx context.Context, input Input, fault error) {
	next := *s.state.Load()
	hasFirstRecords := next.Version == 0 && input.File != nil
	if fault == nil || hasFirstRecords {
		if built, err := s.build(ctx, input); err != nil {
			fault = err
		} else {
			next = *built
		}
	}
	next.Fault = ""
	if fault != nil {
		next.Fault = input.Site.Messages.Text(fault)
	}
	s.state.Store(&next)
}

// build writes the site, and returns the state that serves it.
func (s *server) build(ctx context.Context, input Input) (*state, error) {
	if err := s.writeSite(ctx, input); err != nil {
		return nil, err
	}
	built := input.File != nil || input.Handout != nil
	bench, err := extension.NewWorkbench(workbench.Options{
		Render: input.Render, File: input.File, RulesOff: input.RulesOff, Privacy: input.Privacy, HasSite: built,
	}, input.Settings)
	return &state{Version: time.Now().UnixMilli(), input: input, built: built, workbench: bench}, err
}

// writeSite only tries the templates for a handout, or without records.
func (s *server) writeSite(ctx context.Context, input Input) error {
	r, err := render.New(input.Render)
	if err != nil || input.File == nil || input.Handout != nil {
		return err
	}
	o := input.Site
	o.BaseURL = "" // no link of a preview leads to the published site
	if o.Layout == "" && input.File.Len() > mostInPages {
		o.Layout = "packed"
	}
	_, err = site.Build(ctx, s.dir, input.File, r, o)
	return err
}
