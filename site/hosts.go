package site

import (
	"fmt"
	"path"

	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/publish"
)

// The limits of common free hosts.
const (
	cloudflareFiles     = 20_000
	cloudflareFileBytes = 25 << 20
	netlifyFolderFiles  = 54_000
	gitHubBytes         = 1e9
)

func summarise(files []publish.File, l address.Layout, messages *message.Catalog) (s Summary) {
	var largest publish.File
	inFolder, fullest := map[string]int{}, ""
	for _, f := range files {
		if s.Bytes += f.Size; f.Size > largest.Size {
			largest = f
		}
		folder := path.Dir(f.Path)
		if inFolder[folder]++; inFolder[folder] > inFolder[fullest] {
			fullest = folder
		}
	}
	s.Files = len(files)
	advise := func(key string, arguments ...any) { s.Advice = append(s.Advice, messages.Say(key, arguments...)) }
	const hiddenFiles = 2
	if count := s.Files + hiddenFiles; count > cloudflareFiles && l == address.Packed {
		advise("site.cloudflare-files-packed", "count", count)
	} else if count > cloudflareFiles {
		advise("site.cloudflare-files", "count", count)
	}
	if largest.Size > cloudflareFileBytes {
		advise("site.cloudflare-size", "file", largest.Path, "size", fmt.Sprintf("%.1f", float64(largest.Size)/(1<<20)))
	}
	if count := inFolder[fullest]; count > netlifyFolderFiles && l == address.Packed {
		advise("site.netlify-folder-packed", "folder", fullest, "count", count)
	} else if count > netlifyFolderFiles {
		advise("site.netlify-folder", "folder", fullest, "count", count)
	}
	if s.Bytes > gitHubBytes {
		advise("site.github-size", "size", fmt.Sprintf("%.1f", float64(s.Bytes)/1e9))
	}
	return s
}
