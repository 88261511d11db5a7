// Package rebuild compares the records of a new site with those of the site that it replaces.
//
// It reads the earlier records from the site's own files: the downloads of the
// pages layout, and the sections of the packs. So there is no list that could be
// published, lost or out of date, and a site of any release can be compared.
// Only the records at the site's root count, since other languages repeat them.
package rebuild

import (
	"cmp"
	"context"
	"hash/maphash"
	"path"
	"slices"
	"strings"
	"sync"

	"kazalka/render/authority"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/publish"
)

// A Comparison says which records a rebuild adds, and which it no longer has.
type Comparison struct {
	Earlier int // records of the earlier site
	Added   int

	folder  *publish.Folder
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

// Compare is called before the new site is written to folder.
func Compare(ctx context.Context, folder *publish.Folder, file *authority.File) (*Comparison, error) {
	c := &Comparison{folder: folder, Added: file.Len()}
	downloads, packs := recordFiles(slices.Collect(folder.Earlier()))
	if len(downloads)+len(packs) == 0 {
		return c, nil
	}
	records := newRecordSet(file)
	var mutex sync.Mutex
	note := func(p place) {
		n, found := records.find(p.key())
		mutex.Lock()
		defer mutex.Unlock()
		if !found {
			c.missing = append(c.missing, p)
		} else if !records.seen[n] {
			records.seen[n] = true
			c.Added--
		}
	}
	for _, download := range downloads {
		note(place{download, downloadName(download)})
	}
	err := parallel.Each(ctx, len(packs), nil, func(i int) error {
		return folder.ReadEarlier(packs[i], func(pack []byte) {
			for _, s := range sections(pack) {
				note(place{packs[i], s.name})
			}
		})
	})
	// After a change of layout that was cut off, a record stands in both.
	slices.SortFunc(c.missing, func(a, b place) int { return cmp.Compare(a.key(), b.key()) })
	c.missing = slices.CompactFunc(c.missing, func(a, b place) bool { return a.key() == b.key() })
	c.Earlier = file.Len() - c.Added + len(c.missing)
	return c, err
}

// Missing returns how many of the earlier records the new site lacks.
func (c *Comparison) Missing() int { return len(c.missing) }

// recordFiles picks the files that hold records. A page of the record with the id 1 is named as a pack is,
// and is known by its download.
func recordFiles(paths []string) (downloads, packs []string) {
	for _, p := range paths {
		if isDownload(p) {
			downloads = append(downloads, p)
		} else if address.IsPack(p) {
			packs = append(packs, p)
		}
	}
	pages := map[string]bool{}
	for _, d := range downloads {
		if page := strings.TrimSuffix(d, ".xml") + ".html"; address.IsPack(page) {
			pages[page] = true
		}
	}
	return downloads, slices.DeleteFunc(packs, func(p string) bool { return pages[p] })
}

// fileOfRecords returns the name of a file in one of the records' folders, or "".
func fileOfRecords(p string) string {
	if dir, name := path.Split(p); len(dir) == len("records/xx/") && strings.HasPrefix(dir, "records/") {
		return name
	}
	return ""
}

func isDownload(p string) bool {
	_, ending, _ := strings.Cut(fileOfRecords(p), ".")
	return ending == "xml"
}

func downloadName(download string) string { return strings.TrimSuffix(path.Base(download), ".xml") }

// A recordSet holds the keys of a file's records as sorted hashes, at 9 bytes a record.
type recordSet struct {
	seed   maphash.Seed
	hashes []uint64
	seen   []bool
}

func newRecordSet(file *authority.File) *recordSet {
	s := &recordSet{seed: maphash.MakeSeed(), hashes: make([]uint64, file.Len()), seen: make([]bool, file.Len())}
	var page []byte
	for n := range s.hashes {
		page = address.Pages.Append(page[:0], file.ID(n))
		s.hashes[n] = maphash.Bytes(s.seed, page[len("records/"):len(page)-len(".html")])
	}
	slices.Sort(s.hashes)
	return s
}

func (s *recordSet) find(key string) (n int, found bool) {
	return slices.BinarySearch(s.hashes, maphash.String(s.seed, key))
}
