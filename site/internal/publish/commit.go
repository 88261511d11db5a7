package publish

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"kazalka/render/message"
	"kazalka/site/internal/manifest"
)

// Commit moves the staged files into the folder, which makes it the site that m describes.
// It adds and then replaces, and RemoveDropped then removes, so that no link is broken at any moment.
//
// Until RemoveDropped is done, the folder's manifest lists the files of both sites and is marked
// as unfinished. If the process is killed, the next build thus knows every file, and trusts none.
func (f *Folder) Commit(m *manifest.Manifest) error {
	var planned moves
	if err := f.planMoves(".", &planned); err != nil {
		return err
	}
	paths := slices.Concat(planned.added, planned.replaced)
	dropped := f.droppedBy(m)
	if len(paths) > 0 || len(dropped) > 0 {
		m = unfinished(m, dropped)
	}
	if err := f.writeManifest(m); err != nil {
		return err
	}
	for _, path := range paths {
		if err := f.disk.Rename(filepath.Join(f.staging, path), filepath.Join(f.dir, path)); err != nil {
			return message.New("publish.partly-updated", "cause", err)
		}
	}
	if name := filepath.Join(f.dir, NoJekyll); !exists(name) {
		return os.WriteFile(name, nil, 0o666)
	}
	return nil
}

// RemoveDropped follows Commit of the same manifest. It removes the files that only the earlier site had.
// Those that cannot be removed stay in the manifest, for the next build to try again.
func (f *Folder) RemoveDropped(m *manifest.Manifest) error {
	var left []string
	var firstFault error
	for _, path := range f.droppedBy(m) {
		err := f.disk.Remove(filepath.Join(f.dir, path))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			left = append(left, path)
			firstFault = cmp.Or(firstFault, err)
		}
		f.removeEmptyFolders(filepath.Dir(path))
	}
	if len(left) == 0 {
		return f.writeManifest(m)
	}
	fault := message.New("publish.not-removed", "count", len(left), "cause", firstFault)
	return errors.Join(fault, f.writeManifest(unfinished(m, left)))
}

// removeEmptyFolders removes a folder of the site and those above it, up to the first that is not empty.
func (f *Folder) removeEmptyFolders(folder string) {
	for folder != "." && os.Remove(filepath.Join(f.dir, folder)) == nil {
		folder = filepath.Dir(folder)
	}
}

func (f *Folder) droppedBy(m *manifest.Manifest) []string {
	return slices.DeleteFunc(slices.Clone(f.Earlier.Files), m.Has)
}

// unfinished returns a copy of m that also lists some files of the earlier site.
func unfinished(m *manifest.Manifest, earlierFiles []string) *manifest.Manifest {
	both := *m
	both.Unfinished = true
	both.Files = slices.Concat(m.Files, earlierFiles)
	slices.Sort(both.Files)
	return &both
}

// writeManifest leaves either the old file or the whole new one, even if the power fails.
func (f *Folder) writeManifest(m *manifest.Manifest) error {
	text := m.Text()
	name := filepath.Join(f.dir, manifest.Name)
	if holds(name, text) {
		return nil
	}
	draft, err := os.Create(filepath.Join(f.dir, workName, manifest.Name))
	if err != nil {
		return err
	}
	_, err = draft.Write(text)
	_ = draft.Sync() // some network drives cannot
	if err := cmp.Or(err, draft.Close()); err != nil {
		return err
	}
	return f.disk.Rename(draft.Name(), name)
}

// moves are the paths of what is staged. A folder that is new moves as a whole.
type moves struct{ added, replaced []string }

// planMoves adds what is staged in a folder. It fails if a file of someone else's is in the way.
func (f *Folder) planMoves(folder string, planned *moves) error {
	entries, err := os.ReadDir(filepath.Join(f.staging, folder))
	if err != nil {
		return err
	}
	for _, entry := range entries {
		name := path.Join(folder, entry.Name())
		target := filepath.Join(f.dir, name)
		switch {
		case f.Earlier.Has(name):
			planned.replaced = append(planned.replaced, name)
		case !exists(target):
			planned.added = append(planned.added, name)
		case entry.IsDir() && isFolder(target):
			if err := f.planMoves(name, planned); err != nil {
				return err
			}
		default:
			return message.New("publish.in-the-way", "file", target)
		}
	}
	return nil
}

func isFolder(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.IsDir()
}
