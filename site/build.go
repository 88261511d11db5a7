package site

import (
	"context"
	"errors"
	"sync"
	"time"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/export"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/publish"
	"kazalka/site/internal/rebuild"
)

// Build writes the site into dir, which must be new, empty or an earlier site.
// Files that did not change are not touched, and files of others stay. If
// Build fails or ctx is cancelled, the earlier site is left as it was.
//
// After ctx is cancelled, Build does not wait for a record that takes long. The work on that
// record ends in the background, and writes nothing.
func Build(ctx context.Context, dir string, file *authority.File, r *render.Renderer, o Options) (Summary, error) {
	if err := o.Validate(); err != nil {
		return Summary{}, err
	}
	folder, err := publish.Open(dir)
	if err != nil {
		return Summary{}, err
	}
	b := &builder{Options: o, dir: dir, file: file, renderer: r}
	made, err := b.buildInto(ctx, folder)
	if err != nil {
		if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
			err = message.New("site.stopped", "dir", dir, "cause", err)
		}
		return Summary{}, errors.Join(err, folder.Close())
	}
	// The site is whole by now.
	if err := folder.RemoveDropped(made.manifest); err != nil {
		b.warn(&marc.Error{Kind: "clean-up", Err: err})
	}
	if err := folder.Close(); err != nil {
		b.warn(&marc.Error{Kind: "clean-up", Err: message.New("publish.not-cleaned-up", "cause", err)})
	}
	return made.summary, nil
}

// buildInto makes the site beside the folder's earlier one, and moves it into place.
func (b *builder) buildInto(ctx context.Context, folder *publish.Folder) (*madeSite, error) {
	if err := b.prepare(ctx, rebuild.Site{Manifest: folder.Earlier, Read: folder.ReadEarlier}); err != nil {
		return nil, err
	}
	if err := b.warnOfExports(folder); err != nil {
		return nil, err
	}
	if err := b.checkRemoval(); err != nil {
		return nil, err
	}
	made, err := unlessStopped(ctx, func() (*madeSite, error) { return b.makeSite(ctx, folder) })
	if err != nil {
		return nil, err
	}
	if b.head.Layout == address.Packed && b.earlier.Layout != address.Packed {
		advice, err := b.advisePacks(made.files, folder.ReadStaged)
		if err != nil {
			return nil, err
		}
		made.summary.Advice = append(made.summary.Advice, advice...)
	}
	if b.Moving != nil {
		b.Moving()
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return made, folder.Commit(made.manifest)
}

// warnOfExports finds files of records that would be published with the site.
func (b *builder) warnOfExports(folder *publish.Folder) error {
	for name := range folder.Foreign() {
		verdict := export.JudgeFile(name)
		isExport := verdict == export.Records || verdict == export.Catalogue && b.Titles != nil
		if !isExport {
			continue
		}
		if err := b.confirm(name, "export-in-site", message.New("rebuild.export-inside")); err != nil {
			return err
		}
	}
	return nil
}

// unlessStopped returns what work does. Once ctx is cancelled, it waits only a moment for that.
func unlessStopped(ctx context.Context, work func() (*madeSite, error)) (*madeSite, error) {
	const moment = 500 * time.Millisecond
	var made *madeSite
	var err error
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer parallel.Recover(&err)
		made, err = work()
	}()
	select {
	case <-done:
		return made, err
	case <-ctx.Done():
	}
	select {
	case <-done:
	case <-time.After(moment):
	}
	return nil, ctx.Err()
}

// KeptPrivacy returns the settings that protect the site in dir. A build without a settings file
// must read its records with them. For a folder that holds no site, it is the zero Privacy.
func KeptPrivacy(dir string) (authority.Privacy, error) {
	earlier, err := publish.ReadManifest(dir)
	if err != nil {
		return authority.Privacy{}, err
	}
	return earlier.Protection.Kept(), nil
}

// Write makes the files that Build would put into an empty folder, and hands each to put, with its
// path in the site. It needs no disk, unless the Options name files. Calls of put come in no order
// and do not overlap, and put must not keep data.
func Write(
	ctx context.Context, put func(path string, data []byte) error, file *authority.File, r *render.Renderer, o Options,
) (Summary, error) {
	if err := o.Validate(); err != nil {
		return Summary{}, err
	}
	b := &builder{Options: o, file: file, renderer: r}
	if err := b.prepare(ctx, rebuild.Site{Manifest: new(manifest.Manifest)}); err != nil {
		return Summary{}, err
	}
	made, err := b.makeSite(ctx, &callbackFolder{put: put})
	if err != nil {
		return Summary{}, err
	}
	if err := put(publish.NoJekyll, nil); err != nil {
		return Summary{}, err
	}
	return made.summary, put(manifest.Name, made.manifest.Text())
}

// A callbackFolder hands the files that are written to it to a function, one at a time.
type callbackFolder struct {
	mutex sync.Mutex
	put   func(path string, data []byte) error
}

func (f *callbackFolder) Write(path string, data []byte) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.put(path, data)
}
