package main

import (
	"fmt"
	"os"

	"kazalka/render/marc"
)

func (b *bench) national() error {
	records, err := b.writeRecords("records.mrc", b.file)
	if err != nil {
		return err
	}
	costs, err := b.inTurn(b.buildSite(records, "packed"))
	if err != nil {
		return err
	}
	files, err := b.listSite()
	if err != nil {
		return err
	}
	fmt.Printf("build %v  %v\n", costs[0], files)
	if err := b.measureSearch(); err != nil {
		return err
	}
	// The second change is made on top of the first.
	record := b.file.Record(b.file.Records/2 | 1)
	for _, change := range [][2]string{{"note", "300"}, {"heading", "200"}} {
		record.Field(change[1]).Subfields[0].Value += "ski"
		if err := os.WriteFile(b.path("update.txt"), marc.AppendTagged(nil, record), 0o666); err != nil {
			return err
		}
		cost, err := measure(append(b.buildSite(records, "packed"), b.path("update.txt"), "--replace"))
		if err != nil {
			return err
		}
		before := files
		if files, err = b.listSite(); err != nil {
			return err
		}
		fmt.Printf("rebuild with another %-7s %v  %d files written\n", change[0], cost, files.writtenSince(before))
	}
	return nil
}

func (l listing) writtenSince(before listing) (count int) {
	for path, info := range l {
		if old := before[path]; old == nil || !old.ModTime().Equal(info.ModTime()) {
			count++
		}
	}
	return count
}
