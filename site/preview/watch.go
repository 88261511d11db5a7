package preview

import (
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
		s.rebuild(ctx, input, err)
		// A file saved while it was being read may have been read half.
		for changed := newest.After(started) && newest.Before(time.Now()); ; {
			select {
			case <-ctx.Done():
				return
			case <-time.After(watchInterval):
			}
			if now, _ := snapshot(input.Watch); changed || !maps.Equal(before, now) {
				break
			}
		}
	}
}

func snapshot(paths []string) (files map[string]string, newest time.Time) {
	files = map[string]string{}
	for _, pattern := range paths {
		matches, _ := filepath.Glob(pattern)
		for _, root := range append(matches, pattern) {
			root, _ = filepath.EvalSymlinks(root)
			_ = filepath.WalkDir(root, func(name string, entry fs.DirEntry, _ error) error {
				hidden := name != root && strings.HasPrefix(filepath.Base(name), ".")
				if hidden && entry.IsDir() {
					return fs.SkipDir
				}
				if info, err := os.Stat(name); err == nil && !hidden && !info.IsDir() {
					if files[name] = fmt.Sprint(info.Size(), info.ModTime()); info.ModTime().After(newest) {
						newest = info.ModTime()
					}
				}
				return nil
			})
		}
	}
	return files, newest
}

// rebuild keeps the last good site after a fault. If there is none yet, it
// shows the records that could be read.
func (s *server) rebuild(ctx context.Context, input Input, fault error) {
	next := *s.state.Load()
	if fault == nil || !next.built && input.File != nil && next.Version == 0 {
		r, err := render.New(input.Render)
		if err == nil && input.File != nil && input.Handout == nil {
			input.Site.BaseURL = "" // no link of a preview leads to the published site
			if input.Site.Layout == "" && input.File.Len() > mostInPages {
				input.Site.Layout = "packed"
			}
			_, err = site.Build(ctx, s.dir, input.File, r, input.Site)
		}
		if err != nil {
			fault = err
		} else {
			next = state{Version: time.Now().UnixMilli(), input: input, built: input.File != nil || input.Handout != nil}
			next.workbench = workbench.New(workbench.Options{
				Render: input.Render, File: input.File, RulesOff: input.RulesOff, Privacy: input.Privacy, HasSite: next.built,
			})
		}
	}
	if next.Fault = ""; fault != nil {
		next.Fault = input.Site.Messages.Text(fault)
	}
	s.state.Store(&next)
}
