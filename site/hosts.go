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
	inFolder, fullest, most := map[string]int{}, "", 0
	for _, f := range files {
		if s.Bytes += f.Size; f.Size > largest.Size {
			largest = f
		}
		folder, _ := path.Split(f.Path)
		count := inFolder[folder] + 1
		if inFolder[folder] = count; count > most {
			fullest, most = folder, count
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
	if most > netlifyFolderFiles && l == address.Packed {
		advise("site.netlify-folder-packed", "folder", path.Dir(fullest), "count", most)
	} else if most > netlifyFolderFiles {
		advise("site.netlify-folder", "folder", path.Dir(fullest), "count", most)
	}
	if s.Bytes > gitHubBytes {
		advise("site.github-size", "size", fmt.Sprintf("%.1f", float64(s.Bytes)/1e9))
	}
	return s
}
