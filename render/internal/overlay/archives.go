//go:build !js

package overlay

import (
	"embed"
	"io/fs"
	"sync"
)

// Archives holds the templates of each release, in releases/1.zip, 2.zip and so on. Beside each, a .txt file lists
// the scripts that it joined into site.js and workbench.js, in order. After a release, add its list and its files:
//
//	git archive --format=zip -9 -o render/internal/overlay/releases/3.zip TAG:templates -- . ':!*.go'
//
//go:embed releases
var Archives embed.FS

// releases returns all releases, the newest first. A test checks that each can be opened.
var releases = sync.OnceValue(func() []*release { return openReleases(Archives) })

// releasesFor returns the releases that a user's folder may have been copied from.
func releasesFor(fs.FS) func() []*release { return releases }
