package overlay

import (
	"archive/zip"
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"kazalka/templates"
)

// The templates of each release are in releases/1.zip, 2.zip and so on. After a release, add its own:
//
//	git archive --format=zip -9 -o render/internal/overlay/releases/3.zip TAG:templates -- . ':!*.go'
//
//go:embed releases/*.zip
var archives embed.FS

var releases = sync.OnceValue(func() (all []fs.FS) {
	for n := 1; ; n++ {
		data, err := archives.ReadFile(fmt.Sprintf("releases/%d.zip", n))
		if err != nil {
			slices.Reverse(all)
			return all
		}
		if archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data))); err == nil { // a test opens each
			all = append(all, archive)
		}
	}
})

// readOrigins returns the digest that each file had when "render templates" wrote it.
// The first release kept no such list, and users copy files without it.
func readOrigins(own fs.FS) map[string]string {
	origins := map[string]string{}
	text, _ := readText(own, templates.OriginsFile)
	for line := range strings.Lines(text) {
		if fields := strings.Fields(line); len(fields) == 2 {
			origins[fields[1]] = fields[0]
		}
	}
	return origins
}

// A file is taken for an edit of the version that the list of origins names, unless another version is
// nearer by more than this many lines. So a user can undo a small change of ours, and can also put
// a file of an earlier folder into a new one.
const listedHeadStart = 10

func (f *Folder) headStart(name, original string) int {
	if f.origins()[name] == templates.Digest(original) {
		return listedHeadStart
	}
	return 0
}

// originOf returns the release whose text the user started from, and that text. The release
// is nil for an edit of the present text, and for a file that was written anew.
func (f *Folder) originOf(name, own, present string) (release fs.FS, original string) {
	// A file of a group that resembles no version may still rely on the others of a release.
	isTied := groupOf(name) != nil && path.Ext(name) != ".css"
	least, resembles := compare(present, own)
	if listed := f.headStart(name, present); resembles || listed > 0 {
		least -= listed
	} else {
		least = len(own) + len(present)
	}
	for _, r := range f.releases() {
		text, err := readText(r, name)
		if err != nil || text == present {
			continue
		}
		distance, resembles := compare(text, own)
		if distance -= f.headStart(name, text); distance < least && (resembles || isTied) {
			release, original, least = r, text, distance
		}
	}
	return release, original
}

// compare counts the lines that only one of two texts has, and reports whether half of the original is kept.
func compare(original, edited string) (distance int, resembles bool) {
	counts, lines, kept := map[string]int{}, 0, 0
	for line := range strings.Lines(original) {
		counts[strings.TrimSpace(line)]++
		lines++
	}
	for line := range strings.Lines(edited) {
		if line = strings.TrimSpace(line); counts[line] > 0 {
			counts[line]--
			kept++
		} else {
			distance++
		}
	}
	return distance + lines - kept, 2*kept >= lines
}
