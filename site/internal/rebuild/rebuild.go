// Package rebuild compares the records of a new site with those of the site that it replaces.
//
// It reads the earlier records from the site's own files: the downloads of the
// pages layout, and the sections of the packs. So there is no list that could be
// published, lost or out of date, and a site of any release can be compared.
// Only the records at the site's root count, since other languages repeat them.
package rebuild

import (
	"bytes"
	"cmp"
	"context"
	"path"
	"slices"
	"strings"
	"sync"

	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/publish"
)

// A Comparison says which records a rebuild adds and changes, and which it no longer has.
type Comparison struct {
	Earlier int // records of the earlier site
	Added   int
	Changed int // records whose published fields differ, so a new template or language changes none

	folder  *publish.Folder
	mutex   sync.Mutex
	missing []place // the earlier records that the new site lacks, in order
}

// A place is where a record stands in a site.
type place struct {
	file string // its download or its pack
	name string
}

// key is the same in both layouts, as in "wm/6208099".
func (p place) key() string { return p.file[len("records/"):len("records/xx/")] + p.name }

func (p place) inPack() bool { return strings.HasSuffix(p.file, ".html") }

// recordFiles are the downloads and packs in one folder of records. A record has the same folder in both layouts.
type recordFiles struct {
	earlier []string
	now     []publish.File
}

// Compare is called when the new site, which has so many records, waits in folder for Commit.
// It reads only the folders of records in which a file is new, changed or gone.
func Compare(ctx context.Context, folder *publish.Folder, records int) (*Comparison, error) {
	c := &Comparison{folder: folder}
	folders := map[string]*recordFiles{}
	in := func(file string) *recordFiles {
		name := file[:len("records/xx")]
		if folders[name] == nil {
			folders[name] = new(recordFiles)
		}
		return folders[name]
	}
	for file := range folder.Earlier() {
		if isDownload(file) || address.IsPack(file) {
			in(file).earlier = append(in(file).earlier, file)
		}
	}
	if len(folders) == 0 {
		c.Added = records
		return c, nil
	}
	for _, f := range folder.Files() {
		if isDownload(f.Path) || address.IsPack(f.Path) {
			in(f.Path).now = append(in(f.Path).now, f)
		}
	}
	var different []*recordFiles
	for _, files := range folders {
		if len(files.now) != len(files.earlier) || slices.ContainsFunc(files.now, func(f publish.File) bool { return f.Staged }) {
			different = append(different, files)
		}
	}
	err := parallel.Each(ctx, len(different), nil, func(i int) error { return c.compareFolder(different[i]) })
	slices.SortFunc(c.missing, func(a, b place) int { return cmp.Compare(a.key(), b.key()) })
	c.Earlier = records - c.Added + len(c.missing)
	return c, err
}

// Missing returns how many of the earlier records the new site lacks.
func (c *Comparison) Missing() int { return len(c.missing) }

func (c *Comparison) compareFolder(files *recordFiles) error {
	slices.Sort(files.earlier)
	earlier := make([]publish.File, len(files.earlier))
	for i, file := range files.earlier {
		earlier[i].Path = file
	}
	before, err := c.versions(earlier)
	if err != nil {
		return err
	}
	after, err := c.versions(files.now)
	if err != nil {
		return err
	}
	added, changed := 0, 0
	for name, now := range after {
		if was, found := before[name]; !found {
			added++
		} else if differs, err := c.differ(was, now); err != nil {
			return err
		} else if differs {
			changed++
		}
		delete(before, name)
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.Added, c.Changed = c.Added+added, c.Changed+changed
	for name, was := range before {
		c.missing = append(c.missing, place{was.Path, name})
	}
	return nil
}

// versions returns the records in some files of one folder, by name.
// After a change of layout that was cut off, a record stands in two of them.
func (c *Comparison) versions(files []publish.File) (map[string]version, error) {
	all := map[string]version{}
	for _, f := range files {
		if isDownload(f.Path) {
			all[strings.TrimSuffix(path.Base(f.Path), ".xml")] = version{File: f}
			continue
		}
		// The page of a record with the id 1 is named as a pack is, but has no sections.
		err := c.read(f, func(pack []byte) {
			for name, section := range byName(bytes.Clone(pack)) {
				all[name] = version{f, section}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

func (c *Comparison) read(f publish.File, use func(text []byte)) error {
	if f.Staged {
		return c.folder.ReadStaged(f.Path, use)
	}
	return c.folder.ReadEarlier(f.Path, use)
}

func isDownload(p string) bool {
	dir, name := path.Split(p)
	_, ending, _ := strings.Cut(name, ".")
	return ending == "xml" && len(dir) == len("records/xx/") && strings.HasPrefix(dir, "records/")
}
