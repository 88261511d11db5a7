package overlay

import (
	"embed"
	"io/fs"
	"sync"
)

// Archives is empty in a browser. The workbench's file would grow with each release, and only
// a site's copy of it that has the library's own templates needs them. That copy carries them.
var Archives embed.FS

// releasesFor returns the releases that lie in the user's folder. They are asked for only if there is one.
func releasesFor(own fs.FS) func() []*release {
	return sync.OnceValue(func() []*release { return openReleases(own) })
}
