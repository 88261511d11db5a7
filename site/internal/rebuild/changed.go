package rebuild

import (
	"bytes"
	"context"
	"sync/atomic"

	"kazalka/render/marc"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
)

// CountChanged is called when the new site is written. It counts the records
// that are in both sites and whose published fields differ, so a new template
// or language changes none. Files that stayed the same are not read.
func (c *Comparison) CountChanged(ctx context.Context) (int, error) {
	if c.Earlier == 0 {
		return 0, nil
	}
	var changed atomic.Int64
	var files []string // downloads that differ, and packs that are new, gone or different
	written := map[string]bool{}
	for _, f := range c.folder.Files() {
		switch {
		case isDownload(f.Path) && f.Staged && c.folder.Had(f.Path):
			files = append(files, f.Path)
		case address.IsPack(f.Path):
			if written[f.Path] = true; f.Staged {
				files = append(files, f.Path)
			}
		}
	}
	for path := range c.folder.Earlier() {
		if address.IsPack(path) && !written[path] {
			files = append(files, path)
		}
	}
	err := parallel.Each(ctx, len(files), nil, func(i int) error {
		count := c.changedInPack
		if isDownload(files[i]) {
			count = c.changedDownload
		}
		n, err := count(files[i])
		changed.Add(int64(n))
		return err
	})
	return int(changed.Load()), err
}

func (c *Comparison) changedDownload(path string) (changed int, err error) {
	var before string
	if err := c.folder.ReadEarlier(path, func(text []byte) { before = fields(text) }); err != nil {
		return 0, err
	}
	err = c.folder.ReadStaged(path, func(text []byte) {
		if fields(text) != before {
			changed = 1
		}
	})
	return changed, err
}

// changedInPack compares the records of a pack of either site with their form in the other.
func (c *Comparison) changedInPack(pack string) (changed int, err error) {
	var before, after map[string][]byte
	if err := c.folder.ReadEarlier(pack, func(text []byte) { before = byName(bytes.Clone(text)) }); err != nil {
		return 0, err
	}
	if err := c.folder.ReadStaged(pack, func(text []byte) { after = byName(bytes.Clone(text)) }); err != nil {
		return 0, err
	}
	compareDownload := func(read func(string, func([]byte)) error, name string, section []byte) error {
		return read(pack[:len("records/xx/")]+name+".xml", func(download []byte) {
			if record, known := tagged(section); known && fields([]byte(record)) != fields(download) {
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
	return inFirst && inSecond && (first == second || fields([]byte(first)) == fields([]byte(second)))
}

// fields returns a record in a form that is the same however it was written, in any release.
// The lengths in its leader are left out, since they count the private fields too.
func fields(text []byte) string {
	record, err := marc.NewReader(bytes.NewReader(text), "").Read()
	if err != nil {
		return string(text)
	}
	if l := record.Leader; len(l) >= 17 {
		record.Leader = "00000" + l[5:12] + "00000" + l[17:]
	}
	return string(marc.AppendXML(nil, record))
}
