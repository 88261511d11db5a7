package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// weight builds both layouts of plain and of full records. With another version, it gives ours as a share of that.
func (b *bench) weight() error {
	for _, kind := range []string{"plain", "full"} {
		file := b.file
		file.Full = kind == "full"
		records, err := b.writeRecords("records.mrc", file)
		if err != nil {
			return err
		}
		for _, layout := range []string{"pages", "packed"} {
			fmt.Printf("\n%s records, %s\n", kind, layout)
			if _, err := b.compareBuilds(b.buildSite(records, layout)); err != nil {
				return err
			}
		}
	}
	return nil
}

// siteParts are the parts of a site whose sizes are told apart.
var siteParts = []string{"records", "browse", "search", "other"}

// A siteSize is the size of a site.
type siteSize struct {
	files, inFullestFolder int
	total, largestFile     int64
	bytes                  map[string]int64 // by part
}

func (l listing) size(root string) siteSize {
	size := siteSize{files: len(l), bytes: map[string]int64{}}
	inFolder := map[string]int{}
	for path, info := range l {
		part, _, _ := strings.Cut(filepath.ToSlash(path[len(root)+1:]), "/")
		if !slices.Contains(siteParts, part) {
			part = "other"
		}
		size.bytes[part] += info.Size()
		size.total += info.Size()
		size.largestFile = max(size.largestFile, info.Size())
		folder := filepath.Dir(path)
		inFolder[folder]++
		size.inFullestFolder = max(size.inFullestFolder, inFolder[folder])
	}
	return size
}

func (s siteSize) String() string {
	var parts []string
	for _, part := range siteParts {
		parts = append(parts, fmt.Sprintf("%s %.0f", part, float64(s.bytes[part])/1e6))
	}
	return fmt.Sprintf("%d files, %.0f MB (%s); the largest has %.1f MiB, and the fullest folder %d files",
		s.files, float64(s.total)/1e6, strings.Join(parts, ", "), float64(s.largestFile)/(1<<20), s.inFullestFolder)
}

// shareOf says what share a cost is of another.
func (c cost) shareOf(other cost) string {
	bytes := float64(c.site.total) / float64(other.site.total)
	search := float64(c.site.bytes["search"]) / float64(other.site.bytes["search"])
	return fmt.Sprintf("%.2f of its time, %.2f of its processor time, %.3f of its bytes, %.2f of its search folder",
		c.seconds/other.seconds, c.processorSeconds/other.processorSeconds, bytes, search)
}
