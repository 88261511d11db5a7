package site

import (
	"fmt"
	"path"

	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/page"
)

// The limits of common free hosts.
const (
	cloudflareFiles     = 20_000
	cloudflareFileBytes = 25 << 20
	netlifyFolderFiles  = 54_000
	gitHubBytes         = 1e9
)

// hiddenFiles are the manifest and .nojekyll. A Summary leaves them out, but a host counts them.
const hiddenFiles = 2

// summarise counts a site's files, and advises on each limit of a host that they pass.
func summarise(files []page.File, manifestBytes int, layout address.Layout, messages *message.Catalog) Summary {
	s := Summary{Files: len(files)}
	largest := page.File{Path: manifest.Name, Size: int64(manifestBytes)}
	for _, file := range files {
		s.Bytes += file.Size
		if file.Size > largest.Size {
			largest = file
		}
	}
	advise := func(key string, arguments ...any) { s.Advice = append(s.Advice, messages.Say(key, arguments...)) }
	packed := layout == address.Packed

	if count := len(files) + hiddenFiles; count > cloudflareFiles && packed {
		advise("site.cloudflare-files-packed", "count", count)
	} else if count > cloudflareFiles {
		advise("site.cloudflare-files", "count", count)
	}
	if largest.Size > cloudflareFileBytes {
		mebibytes := float64(largest.Size) / (1 << 20)
		advise("site.cloudflare-size", "file", largest.Path, "size", fmt.Sprintf("%.1f", mebibytes))
	}
	if folder, count := fullestFolder(files); count > netlifyFolderFiles && packed {
		advise("site.netlify-folder-packed", "folder", folder, "count", count)
	} else if count > netlifyFolderFiles {
		advise("site.netlify-folder", "folder", folder, "count", count)
	}
	if bytes := s.Bytes + int64(manifestBytes); bytes > gitHubBytes {
		advise("site.github-size", "size", fmt.Sprintf("%.1f", float64(bytes)/1e9))
	}
	return s
}

func fullestFolder(files []page.File) (fullest string, count int) {
	counts := map[string]int{}
	for _, file := range files {
		folder, _ := path.Split(file.Path)
		counts[folder]++
		if counts[folder] > counts[fullest] {
			fullest = folder
		}
	}
	return path.Dir(fullest), counts[fullest]
}
