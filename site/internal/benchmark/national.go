package main

import (
	"compress/gzip"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"kazalka/site/internal/address"
)

func (b *bench) national() error {
	records, err := b.writeRecords("records.mrc", b.file)
	settings := b.path("languages.toml")
	if err := errors.Join(err, os.WriteFile(settings, []byte(`languages = ["sl", "en"]`), 0o666)); err != nil {
		return err
	}
	build := b.buildSite(records, "packed")
	ours, err := b.compareBuilds(build, program{"two languages", slices.Concat(build, []string{"--config", settings})})
	if err != nil {
		return err
	}
	return errors.Join(b.measurePacks(), b.rebuild(build, ours))
}

func (b *bench) packed() error {
	if err := b.buildPacked(); err != nil {
		return err
	}
	return b.measurePacks()
}

func (b *bench) search() error {
	if err := b.buildPacked(); err != nil {
		return err
	}
	return b.measureSearch()
}

func (b *bench) buildPacked() error {
	records, err := b.writeRecords("records.mrc", b.file)
	if err == nil {
		_, err = b.compareBuilds(b.buildSite(records, "packed"))
	}
	return err
}

// measurePacks prints what a reader downloads to open a record.
func (b *bench) measurePacks() error {
	files, err := b.listSite()
	if err != nil {
		return err
	}
	packs := slices.DeleteFunc(slices.Collect(maps.Keys(files)), func(path string) bool {
		return !address.IsPack(filepath.ToSlash(path[len(b.path("site"))+1:]))
	})
	slices.SortFunc(packs, func(p, q string) int { return int(files[p].Size() - files[q].Size()) })
	fmt.Print("a pack with gzip:")
	for _, percentile := range []int{50, 99, 100} {
		text, err := os.ReadFile(packs[(len(packs)-1)*percentile/100])
		var size byteCount
		w := gzip.NewWriter(&size)
		_, writeErr := w.Write(text)
		if err := errors.Join(err, writeErr, w.Close()); err != nil {
			return err
		}
		fmt.Printf(" %d%% up to %d kB;", percentile, size/1000)
	}
	fmt.Println()
	return nil
}

type byteCount int

func (c *byteCount) Write(p []byte) (int, error) {
	*c += byteCount(len(p))
	return len(p), nil
}
