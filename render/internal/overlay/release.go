package overlay

import (
	"archive/zip"
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"
)

// The templates of each release are in releases/1.zip, 2.zip and so on. Beside each, a .txt file lists
// the scripts that it joined into site.js and workbench.js, in order. After a release, add its list and its files:
//
//	git archive --format=zip -9 -o render/internal/overlay/releases/3.zip TAG:templates -- . ':!*.go'
//
//go:embed releases
var archives embed.FS

// A release is the templates of an earlier version.
type release struct {
	files   fs.FS
	scripts []string // in the order in which it joined them
}

// text returns one of the release's files. ok is false if it had no such file.
func (r *release) text(name string) (text string, ok bool) {
	text, err := readText(r.files, name)
	return text, err == nil
}

// releases returns all releases, the newest first. A test checks that each can be opened.
var releases = sync.OnceValue(func() (all []*release) {
	for number := 1; ; number++ {
		r, err := openRelease(number)
		if err != nil {
			slices.Reverse(all)
			return all
		}
		all = append(all, r)
	}
})

func openRelease(number int) (*release, error) {
	scripts, err := readText(archives, fmt.Sprintf("releases/%d.txt", number))
	if err != nil {
		return nil, err
	}
	data, err := archives.ReadFile(fmt.Sprintf("releases/%d.zip", number))
	if err != nil {
		return nil, err
	}
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	return &release{files, strings.Fields(scripts)}, nil
}

// lastReleased returns a file as the newest release that had it.
func (f *Folder) lastReleased(name string) (text string, ok bool) {
	for _, r := range f.releases() {
		if text, ok := r.text(name); ok {
			return text, true
		}
	}
	return "", false
}
