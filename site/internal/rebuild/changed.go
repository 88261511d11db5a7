package rebuild

import (
	"bytes"
	"context"
	"sync/atomic"

	"kazalka/render/marc"
	"kazalka/render/parallel"
)

// CountChanged is called when the new site is written. It counts the records
// that are in both sites and whose published fields differ, so a new template
// or language changes none. Files that stayed the same are not read.
func (c *Comparison) CountChanged(ctx context.Context) (int, error) {
	if c.Earlier == 0 {
		return 0, nil
	}
	var changed atomic.Int64
	var packs []string // whose records are compared, with the same pack or with downloads
	written := map[string]bool{}
	for _, f := range c.folder.Files() {
		switch {
		case isDownload(f.Path) && f.Staged && c.folder.Had(f.Path):
			changed.Add(1)
		case isPack(f.Path):
			if written[f.Path] = true; f.Staged {
				packs = append(packs, f.Path)
			}
		}
	}
	for path := range c.folder.Earlier() {
		if isPack(path) && !written[path] {
			packs = append(packs, path)
		}
	}
	err := parallel.Each(ctx, len(packs), nil, func(i int) error {
		n, err := c.changedIn(packs[i])
		changed.Add(int64(n))
		return err
	})
	return int(changed.Load()), err
}

// changedIn compares the records of a pack of either site with their form in the other.
func (c *Comparison) changedIn(pack string) (changed int, err error) {
	var before, after map[string][]byte
	if err := c.folder.ReadEarlier(pack, func(text []byte) { before = byName(bytes.Clone(text)) }); err != nil {
		return 0, err
	}
	if err := c.folder.ReadStaged(pack, func(text []byte) { after = byName(bytes.Clone(text)) }); err != nil {
		return 0, err
	}
	compareDownload := func(read func(string, func([]byte)) error, name string, section []byte) error {
		return read(pack[:len("records/xx/")]+name+".xml", func(download []byte) {
			if record, known := tagged(section); known && record != taggedDownload(download) {
				changed++
			}
		})
	}
	for name, section := range after {
		if earlier, found := before[name]; found && !sameRecord(earlier, section) {
			changed++
		} else if !found && err == nil {
			err = compareDownload(c.folder.ReadEarlier, name, section)
		}
	}
	for name, section := range before {
		if after[name] == nil && err == nil {
			err = compareDownload(c.folder.ReadStaged, name, section)
		}
	}
	return changed, err
}

// sameRecord compares two sections as a whole only if an edited template has left the record out.
func sameRecord(a, b []byte) bool {
	if bytes.Equal(a, b) {
		return true
	}
	first, inFirst := tagged(a)
	second, inSecond := tagged(b)
	return inFirst && inSecond && first == second
}

func taggedDownload(download []byte) string {
	record, err := marc.NewReader(bytes.NewReader(download), "").Read()
	if err != nil {
		return ""
	}
	return string(marc.AppendTagged(nil, record))
}
